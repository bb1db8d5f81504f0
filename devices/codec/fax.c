#include "devices/codec/fax.h"

#include "devices/codec/changes.h"
#include "devices/codec/vectors.h"
#include "pl/base/memory.h"

enum { MAKE_UP_STEP = 64, LONGEST_MAKE_UP = 2560, VERTICAL_REACH = 3, LANES = 8 };

/* Around a row's changes are marks for the coder to run into: -1 before them, the width after. */
enum { START_MARKS = 2, END_MARKS = 2 * LANES };

typedef struct fax_code {
    uint8_t bits, length;
} fax_code;

/* T.4 table 2, for white and for black: runs of 0 to 63. */
static const fax_code terminating_codes[2][MAKE_UP_STEP] = {
    {{0x35, 8}, {0x07, 6}, {0x07, 4}, {0x08, 4}, {0x0B, 4}, {0x0C, 4}, {0x0E, 4}, {0x0F, 4},
     {0x13, 5}, {0x14, 5}, {0x07, 5}, {0x08, 5}, {0x08, 6}, {0x03, 6}, {0x34, 6}, {0x35, 6},
     {0x2A, 6}, {0x2B, 6}, {0x27, 7}, {0x0C, 7}, {0x08, 7}, {0x17, 7}, {0x03, 7}, {0x04, 7},
     {0x28, 7}, {0x2B, 7}, {0x13, 7}, {0x24, 7}, {0x18, 7}, {0x02, 8}, {0x03, 8}, {0x1A, 8},
     {0x1B, 8}, {0x12, 8}, {0x13, 8}, {0x14, 8}, {0x15, 8}, {0x16, 8}, {0x17, 8}, {0x28, 8},
     {0x29, 8}, {0x2A, 8}, {0x2B, 8}, {0x2C, 8}, {0x2D, 8}, {0x04, 8}, {0x05, 8}, {0x0A, 8},
     {0x0B, 8}, {0x52, 8}, {0x53, 8}, {0x54, 8}, {0x55, 8}, {0x24, 8}, {0x25, 8}, {0x58, 8},
     {0x59, 8}, {0x5A, 8}, {0x5B, 8}, {0x4A, 8}, {0x4B, 8}, {0x32, 8}, {0x33, 8}, {0x34, 8}},
    {{0x37, 10}, {0x02, 3},  {0x03, 2},  {0x02, 2},  {0x03, 3},  {0x03, 4},  {0x02, 4},
     {0x03, 5},  {0x05, 6},  {0x04, 6},  {0x04, 7},  {0x05, 7},  {0x07, 7},  {0x04, 8},
     {0x07, 8},  {0x18, 9},  {0x17, 10}, {0x18, 10}, {0x08, 10}, {0x67, 11}, {0x68, 11},
     {0x6C, 11}, {0x37, 11}, {0x28, 11}, {0x17, 11}, {0x18, 11}, {0xCA, 12}, {0xCB, 12},
     {0xCC, 12}, {0xCD, 12}, {0x68, 12}, {0x69, 12}, {0x6A, 12}, {0x6B, 12}, {0xD2, 12},
     {0xD3, 12}, {0xD4, 12}, {0xD5, 12}, {0xD6, 12}, {0xD7, 12}, {0x6C, 12}, {0x6D, 12},
     {0xDA, 12}, {0xDB, 12}, {0x54, 12}, {0x55, 12}, {0x56, 12}, {0x57, 12}, {0x64, 12},
     {0x65, 12}, {0x52, 12}, {0x53, 12}, {0x24, 12}, {0x37, 12}, {0x38, 12}, {0x27, 12},
     {0x28, 12}, {0x58, 12}, {0x59, 12}, {0x2B, 12}, {0x2C, 12}, {0x5A, 12}, {0x66, 12},
     {0x67, 12}}};

/* T.4 table 3: runs of 64, 128 and so on. */
static const fax_code make_up_codes[2][LONGEST_MAKE_UP / MAKE_UP_STEP] = {
    {{0x1B, 5},  {0x12, 5},  {0x17, 6},  {0x37, 7},  {0x36, 8},  {0x37, 8},  {0x64, 8},
     {0x65, 8},  {0x68, 8},  {0x67, 8},  {0xCC, 9},  {0xCD, 9},  {0xD2, 9},  {0xD3, 9},
     {0xD4, 9},  {0xD5, 9},  {0xD6, 9},  {0xD7, 9},  {0xD8, 9},  {0xD9, 9},  {0xDA, 9},
     {0xDB, 9},  {0x98, 9},  {0x99, 9},  {0x9A, 9},  {0x18, 6},  {0x9B, 9},  {0x08, 11},
     {0x0C, 11}, {0x0D, 11}, {0x12, 12}, {0x13, 12}, {0x14, 12}, {0x15, 12}, {0x16, 12},
     {0x17, 12}, {0x1C, 12}, {0x1D, 12}, {0x1E, 12}, {0x1F, 12}},
    {{0x0F, 10}, {0xC8, 12}, {0xC9, 12}, {0x5B, 12}, {0x33, 12}, {0x34, 12}, {0x35, 12},
     {0x6C, 13}, {0x6D, 13}, {0x4A, 13}, {0x4B, 13}, {0x4C, 13}, {0x4D, 13}, {0x72, 13},
     {0x73, 13}, {0x74, 13}, {0x75, 13}, {0x76, 13}, {0x77, 13}, {0x52, 13}, {0x53, 13},
     {0x54, 13}, {0x55, 13}, {0x5A, 13}, {0x5B, 13}, {0x64, 13}, {0x65, 13}, {0x08, 11},
     {0x0C, 11}, {0x0D, 11}, {0x12, 12}, {0x13, 12}, {0x14, 12}, {0x15, 12}, {0x16, 12},
     {0x17, 12}, {0x1C, 12}, {0x1D, 12}, {0x1E, 12}, {0x1F, 12}}};

/* T.4 table 4. The vertical codes run from VL(3) to VR(3). */
static const fax_code pass_code = {1, 4};
static const fax_code horizontal_code = {1, 3};
static const fax_code vertical_codes[] = {{2, 7}, {2, 6}, {2, 3}, {1, 1}, {3, 3}, {3, 6}, {3, 7}};

static void list_row(const codec_fax *coder, const uint8_t *pixels, codec_fax_row *row)
{
    row->count = pixels ? codec_list_changes(pixels, coder->width, row->entries + START_MARKS,
                                             coder->use_portable_loops)
                        : 0;
    row->entries[0] = row->entries[1] = -1;
    int32_t *end = row->entries + START_MARKS + row->count;
    const int32_t width = coder->width;
    for (size_t i = 0; i < END_MARKS; i++)
        end[i] = width;
}

pl_status codec_fax_begin(codec_fax *coder, pl_buffer *output, int32_t width)
{
    const size_t entries = START_MARKS + (size_t)width + CODEC_CHANGES_SLACK + END_MARKS;
    PL_TRY(
        PL_RESERVE(output->context, coder->reference.entries, coder->reference.capacity, entries));
    PL_TRY(PL_RESERVE(output->context, coder->current.entries, coder->current.capacity, entries));
    coder->output = output;
    coder->width = width;
    coder->bits = (codec_bits){0};
    codec_fax_set_reference(coder, NULL);
    return PL_OK;
}

void codec_fax_release(codec_fax *coder)
{
    pl_free(coder->reference.entries);
    pl_free(coder->current.entries);
    *coder = (codec_fax){0};
}

void codec_fax_set_reference(codec_fax *coder, const uint8_t *row)
{
    list_row(coder, row, &coder->reference);
}

pl_status codec_fax_open_row(codec_fax *coder, const uint8_t *row)
{
    list_row(coder, row, &coder->current);
    /* No change costs over 4 bytes, apart from the make-up codes of very long runs. */
    const size_t size = 4 * (coder->current.count + coder->reference.count + END_MARKS) +
                        (size_t)coder->width / 1024;
    return codec_bits_open(&coder->bits, coder->output, size);
}

void codec_fax_close_row(codec_fax *coder)
{
    codec_bits_close(&coder->bits, coder->output);
    const codec_fax_row spare = coder->reference;
    coder->reference = coder->current;
    coder->current = spare;
}

static inline void put_code(codec_bits *bits, fax_code code)
{
    codec_bits_put(bits, code.bits, code.length);
}

static inline void put_run(codec_bits *bits, size_t is_black, int32_t run)
{
    while (run >= MAKE_UP_STEP) {
        const int32_t steps = PL_MIN(run, LONGEST_MAKE_UP) / MAKE_UP_STEP;
        put_code(bits, make_up_codes[is_black][steps - 1]);
        run -= steps * MAKE_UP_STEP;
    }
    put_code(bits, terminating_codes[is_black][run]);
}

/* Halftones are mostly pairs of short runs, whose three codes go out together. */
CODEC_INLINE void put_horizontal(codec_bits *bits, size_t is_black, int32_t run, int32_t next_run)
{
    if ((run | next_run) < MAKE_UP_STEP) {
        const fax_code first = terminating_codes[is_black][run];
        const fax_code second = terminating_codes[1 - is_black][next_run];
        codec_bits_put(bits,
                       ((uint64_t)horizontal_code.bits << first.length | first.bits)
                               << second.length |
                           second.bits,
                       (uint32_t)horizontal_code.length + first.length + second.length);
    } else {
        put_code(bits, horizontal_code);
        put_run(bits, is_black, run);
        put_run(bits, 1 - is_black, next_run);
    }
}

void codec_fax_put_runs(codec_fax *coder)
{
    codec_bits bits = coder->bits;
    const int32_t *changes = coder->current.entries + START_MARKS;
    for (size_t i = 0; i <= coder->current.count; i++)
        put_run(&bits, i % 2, changes[i] - (i > 0 ? changes[i - 1] : 0));
    coder->bits = bits;
}

void codec_fax_put_unmoved(codec_bits *bits, size_t count)
{
    while (count > 0) {
        const uint32_t length = (uint32_t)PL_MIN(count, 56);
        codec_bits_put(bits, (UINT64_C(1) << length) - 1, length);
        count -= length;
    }
}

/* The names are those of T.4. A change with an even index is to black. */
typedef struct position {
    int32_t a0;
    const int32_t *a1, *b1;
} position;

static inline position first_position(const codec_fax *coder)
{
    return (position){0, coder->current.entries + START_MARKS,
                      coder->reference.entries + START_MARKS};
}

static inline bool is_vertical(int32_t a1, int32_t b1)
{
    return (uint32_t)(a1 - b1 + VERTICAL_REACH) < PL_COUNT(vertical_codes);
}

/* Finds b1 from a change of the right colour that is not past it. False at the end of the row. */
CODEC_INLINE bool settle(position *at, int32_t width)
{
    if (at->a0 >= width)
        return false;
    while (*at->b1 <= at->a0)
        at->b1 += 2;
    return true;
}

CODEC_INLINE bool put_mode(codec_bits *bits, position *at, const int32_t *changes, int32_t width)
{
    const int32_t a1 = *at->a1;
    const uint32_t vertical = (uint32_t)(a1 - *at->b1 + VERTICAL_REACH);
    if (at->b1[1] < a1) {
        put_code(bits, pass_code);
        *at = (position){at->b1[1], at->a1, at->b1 + 2};
        return true;
    }
    if (vertical < PL_COUNT(vertical_codes)) {
        put_code(bits, vertical_codes[vertical]);
        *at = (position){a1, at->a1 + 1, at->b1[-1] > a1 ? at->b1 - 1 : at->b1 + 1};
    } else {
        put_horizontal(bits, (size_t)(at->a1 - changes) % 2, a1 - at->a0, at->a1[1] - a1);
        *at = (position){at->a1[1], at->a1 + 2, at->b1};
    }
    return settle(at, width);
}

#ifdef CODEC_AVX2
/* Joins the codes in the first `count` lanes, which hold a1 - b1 + 3, and puts them. */
CODEC_AVX2 static inline void put_vertical_codes(codec_bits *bits, __m256i verticals, int count)
{
    const __m256i is_used =
        _mm256_cmpgt_epi32(_mm256_set1_epi32(count), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
    __m256i codes = _mm256_and_si256(
        is_used, _mm256_permutevar8x32_epi32(_mm256_setr_epi32(2, 2, 2, 1, 3, 3, 3, 0), verticals));
    __m256i lengths = _mm256_and_si256(
        is_used, _mm256_permutevar8x32_epi32(_mm256_setr_epi32(7, 6, 3, 1, 3, 6, 7, 0), verticals));
    __m256i next_lengths = _mm256_srli_si256(lengths, 4);
    codes = _mm256_or_si256(_mm256_sllv_epi32(codes, next_lengths), _mm256_srli_si256(codes, 4));
    lengths = _mm256_add_epi32(lengths, next_lengths);
    next_lengths = _mm256_srli_si256(lengths, 8);
    codes = _mm256_or_si256(_mm256_sllv_epi32(codes, next_lengths), _mm256_srli_si256(codes, 8));
    lengths = _mm256_add_epi32(lengths, next_lengths);
    const uint32_t last_length = (uint32_t)_mm256_extract_epi32(lengths, 4);
    codec_bits_put(bits,
                   (uint64_t)_mm256_cvtsi256_si32(codes) << last_length |
                       (uint32_t)_mm256_extract_epi32(codes, 4),
                   (uint32_t)_mm256_cvtsi256_si32(lengths) + last_length);
}

/* Mostly the changes of the two rows pair off in vertical mode. Puts up to LANES such pairs, and
 * returns their number. */
CODEC_AVX2 static inline int put_pairs(codec_bits *bits, const position *at)
{
    const __m256i a0 = codec_load_vector(at->a1 - 1);
    const __m256i a1 = codec_load_vector(at->a1);
    const __m256i b1 = codec_load_vector(at->b1);
    const __m256i distances = _mm256_sub_epi32(a1, b1);
    const __m256i is_far =
        _mm256_cmpgt_epi32(_mm256_abs_epi32(distances), _mm256_set1_epi32(VERTICAL_REACH));
    const __m256i is_passed = _mm256_cmpgt_epi32(a1, codec_load_vector(at->b1 + 1));
    const __m256i has_earlier_b1 = _mm256_cmpgt_epi32(codec_load_vector(at->b1 - 2), a0);
    const __m256i is_b1 = _mm256_cmpgt_epi32(b1, a0);
    const __m256i is_pair = _mm256_andnot_si256(
        _mm256_or_si256(_mm256_or_si256(is_far, is_passed), has_earlier_b1), is_b1);
    const int count = __builtin_ctz(~(unsigned)_mm256_movemask_ps(_mm256_castsi256_ps(is_pair)));

    put_vertical_codes(bits, _mm256_add_epi32(distances, _mm256_set1_epi32(VERTICAL_REACH)), count);
    return count;
}

CODEC_AVX2 static void put_differences_with_avx2(codec_fax *coder)
{
    codec_bits bits = coder->bits;
    position at = first_position(coder);
    const int32_t *const changes = at.a1;
    const int32_t width = coder->width;
    while (put_mode(&bits, &at, changes, width)) {
        if (!is_vertical(at.a1[0], at.b1[0]) || !is_vertical(at.a1[2], at.b1[2]))
            continue;
        const int32_t *const start = at.a1;
        for (int count = LANES; count == LANES; at.a1 += count, at.b1 += count)
            count = put_pairs(&bits, &at);
        if (at.a1 == start)
            continue;
        at.a0 = at.a1[-1];
        at.b1 -= at.b1[-2] > at.a0 ? 2 : 0;
        if (!settle(&at, width))
            break;
    }
    coder->bits = bits;
}
#endif

void codec_fax_put_differences(codec_fax *coder)
{
#ifdef CODEC_AVX2
    if (!coder->use_portable_loops && codec_has_avx2()) {
        put_differences_with_avx2(coder);
        return;
    }
#endif
    codec_bits bits = coder->bits;
    position at = first_position(coder);
    const int32_t *const changes = at.a1;
    while (put_mode(&bits, &at, changes, coder->width))
        continue;
    coder->bits = bits;
}
