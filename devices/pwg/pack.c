#include "devices/pwg/pack.h"

#include "devices/codec/compare.h"
#include "devices/codec/vectors.h"
#include "pl/base/status.h"

enum { LONGEST_RUN = 128, LITERAL_BASE = 257, SHORT_COPY = 32, BLOCK = 64, EDGE_BATCH = 512 };

typedef struct packer {
    const uint8_t *line;
    size_t size;
    size_t done; /* units */
    uint8_t *next;
} packer;

size_t pwg_packed_bound(size_t size)
{
    return 2 * size + 2 * SHORT_COPY;
}

/* One unit has the code 0, as a run of one. */
CODEC_INLINE void put_literals(packer *pack, size_t end, size_t unit)
{
    const size_t count = end - pack->done;
    if (count * unit <= SHORT_COPY && pack->done * unit + SHORT_COPY <= pack->size) {
        *pack->next = (uint8_t)(LITERAL_BASE - count);
        memcpy(pack->next + 1, pack->line + pack->done * unit, SHORT_COPY);
        pack->next += count * unit + (count > 0);
        pack->done = end;
    }
    while (pack->done < end) {
        const size_t taken = PL_MIN(end - pack->done, LONGEST_RUN);
        *pack->next++ = (uint8_t)(LITERAL_BASE - taken);
        pack->next = mempcpy(pack->next, pack->line + pack->done * unit, taken * unit);
        pack->done += taken;
    }
}

/* Each byte from `from` up to `to` equals the one a unit later. */
CODEC_INLINE void put_run(packer *pack, size_t from, size_t to, size_t unit)
{
    const size_t first = PL_MAX((from + unit - 1) / unit, pack->done);
    const size_t end = to / unit + 1;
    if (first + 2 > end)
        return;
    put_literals(pack, first, unit);
    do {
        const size_t taken = PL_MIN(end - pack->done, LONGEST_RUN);
        *pack->next++ = (uint8_t)(taken - 1);
        pack->next = mempcpy(pack->next, pack->line + first * unit, unit);
        pack->done += taken;
    } while (pack->done < end);
}

/* Lists where runs start and end, many at a time, and only then codes them: two simple loops are
 * mispredicted less than one that decides at every byte. A single equal byte is not worth a run. */
CODEC_INLINE uint8_t *pack_units(packer pack, size_t unit)
{
    const size_t compared = pack.size - unit;
    size_t edges[EDGE_BATCH + BLOCK + 1];
    size_t count = 0;
    uint64_t equal_before = 0;
    uint64_t run_before = 0;
    for (size_t at = 0; at <= compared; at += BLOCK) {
        const uint8_t *bytes = pack.line + at;
        const bool is_last = compared - at < BLOCK;
        const uint64_t equal = is_last ? codec_equal_mask(bytes, bytes + unit, compared - at)
                                       : codec_equal_mask(bytes, bytes + unit, BLOCK);
        const uint64_t run = equal & (equal << 1 | equal_before >> 63);
        for (uint64_t bits = run ^ (run << 1 | run_before >> 63); bits != 0; bits &= bits - 1)
            edges[count++] = at + (size_t)__builtin_ctzll(bits);
        equal_before = equal;
        run_before = run;
        if (is_last || count >= EDGE_BATCH) {
            for (size_t i = 0; i + 1 < count; i += 2)
                put_run(&pack, edges[i] - 1, edges[i + 1], unit);
            edges[0] = count > 0 ? edges[count - 1] : 0;
            count %= 2;
        }
    }
    put_literals(&pack, pack.size / unit, unit);
    return pack.next;
}

/* The common units get code of their own, without divisions. */
uint8_t *pwg_pack_line(const uint8_t *line, size_t size, size_t unit, uint8_t *packed)
{
    packer pack = {.line = line, .size = size};
    pack.next = packed;
    switch (unit) {
    case 1:
        return pack_units(pack, 1);
    case 3:
        return pack_units(pack, 3);
    case 4:
        return pack_units(pack, 4);
    default:
        return pack_units(pack, unit);
    }
}
