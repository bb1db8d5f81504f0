#include "pcl/compression.h"

#include <string.h>

#include "pl/base/status.h"

enum { WORD = sizeof(uint64_t), COPIED_ROW_MAX = 4096 };

/* Where the next bytes come from and go to. `position` may pass the end of the row. */
typedef struct decoder {
    const uint8_t *next;
    const uint8_t *end;
    uint8_t *row;
    size_t size;
    size_t position;
} decoder;

static decoder start_decoder(pl_bytes data, const pcl_seed_row *seed)
{
    return (decoder){data.data, data.data + data.size, seed->bytes, seed->size, 0};
}

static size_t left(const decoder *self)
{
    return (size_t)(self->end - self->next);
}

static size_t room(const decoder *self)
{
    return self->size - PL_MIN(self->position, self->size);
}

static inline uint64_t word_at(const uint8_t *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

static inline void copy_bytes(decoder *self, size_t count)
{
    count = PL_MIN(count, left(self));
    const size_t kept = PL_MIN(count, room(self));
    if (kept > WORD)
        memcpy(self->row + self->position, self->next, kept);
    else
        for (size_t i = 0; i < kept; i++)
            self->row[self->position + i] = self->next[i];
    self->next += count;
    self->position += count;
}

static inline void repeat_byte(decoder *self, size_t count)
{
    if (left(self) == 0)
        return;
    if (room(self) > 0)
        memset(self->row + self->position, *self->next, PL_MIN(count, room(self)));
    self->next++;
    self->position += count;
}

/* A field that is all ones goes on in the following bytes, until one of them is not. */
static inline size_t extend(decoder *self, size_t value, size_t all_ones)
{
    bool goes_on = value == all_ones;
    while (goes_on && left(self) > 0) {
        value += *self->next;
        goes_on = *self->next++ == UINT8_MAX;
    }
    return value;
}

static void decode_run_length(decoder *self)
{
    while (left(self) >= 2)
        repeat_byte(self, (size_t)*self->next++ + 1);
}

static void decode_packbits(decoder *self)
{
    enum { NO_OPERATION = 128 };
    while (left(self) > 0) {
        const size_t control = *self->next++;
        if (control < NO_OPERATION)
            copy_bytes(self, control + 1);
        else if (control > NO_OPERATION)
            repeat_byte(self, 257 - control);
    }
}

static void decode_delta_row(decoder *self)
{
    while (left(self) > 0) {
        const size_t command = *self->next++;
        self->position += extend(self, command & 0x1F, 0x1F);
        copy_bytes(self, (command >> 5) + 1);
    }
}

/* The same without a branch on each count, which cannot be predicted. The rest of each word comes
 * from a copy of the row, as reading the row itself would wait for the word stored before. */
static size_t decode_delta_row_by_words(pl_bytes data, pcl_seed_row *seed)
{
    decoder own = start_decoder(data, seed); /* which can stay in registers */
    decoder *self = &own;
    static const uint8_t masks[2 * WORD] = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
    uint8_t above[COPIED_ROW_MAX];
    memcpy(above, self->row, self->size);
    while (left(self) > 0) {
        const size_t command = *self->next++;
        const size_t count = (command >> 5) + 1;
        self->position += extend(self, command & 0x1F, 0x1F);
        if (left(self) < WORD || self->position + WORD > self->size) {
            copy_bytes(self, count);
            continue;
        }
        const uint64_t mask = word_at(masks + WORD - count);
        const uint64_t word =
            (word_at(self->next) & mask) | (word_at(above + self->position) & ~mask);
        memcpy(self->row + self->position, &word, WORD);
        self->next += count;
        self->position += count;
    }
    return self->position;
}

static void decode_replacement_delta_row(decoder *self)
{
    while (left(self) > 0) {
        const size_t command = *self->next++;
        if (command & 0x80) {
            self->position += extend(self, command >> 5 & 0x03, 0x03);
            repeat_byte(self, extend(self, command & 0x1F, 0x1F) + 2);
        } else {
            self->position += extend(self, command >> 3 & 0x0F, 0x0F);
            copy_bytes(self, extend(self, command & 0x07, 0x07) + 1);
        }
    }
}

void pcl_clear_seed_row(pcl_seed_row *seed)
{
    if (seed->used > 0)
        memset(seed->bytes, 0, seed->used);
    seed->used = 0;
}

void pcl_decode_row(pcl_compression method, pl_bytes data, pcl_seed_row *seed)
{
    if (method < PCL_DELTA_ROW)
        pcl_clear_seed_row(seed);
    if (data.size == 0)
        return;
    decoder self = start_decoder(data, seed);
    if (method == PCL_UNENCODED)
        copy_bytes(&self, data.size);
    else if (method == PCL_RUN_LENGTH)
        decode_run_length(&self);
    else if (method == PCL_PACKBITS)
        decode_packbits(&self);
    else if (method == PCL_DELTA_ROW && seed->size <= COPIED_ROW_MAX)
        self.position = decode_delta_row_by_words(data, seed);
    else if (method == PCL_DELTA_ROW)
        decode_delta_row(&self);
    else if (method == PCL_REPLACEMENT_DELTA_ROW)
        decode_replacement_delta_row(&self);
    else if (method == PCL_NEAR_LOSSLESS_RGB)
        pcl_decode_rgb_deltas(data, seed);
    size_t used = PL_MAX(seed->used, PL_MIN(self.position, seed->size));
    while (used >= WORD && word_at(seed->bytes + used - WORD) == 0)
        used -= WORD;
    while (used > 0 && seed->bytes[used - 1] == 0)
        used--;
    seed->used = used;
}
