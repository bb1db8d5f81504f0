#include "pcl/fax.h"

#include "pl/base/memory.h"

enum { TERMINATING_CODES = 64, RUN_CODES = 104, END_OF_LINE_ZEROS = 11, NO_RUN = -1 };

/* T.4 tables 2 and 3, for white and for black: runs of 0 to 63, then of 64, 128 and so on. Each
 * code has a 1 in front of it, which marks its length. */
static const uint16_t run_codes[2][RUN_CODES] = {
    {0x0135, 0x0047, 0x0017, 0x0018, 0x001B, 0x001C, 0x001E, 0x001F, 0x0033, 0x0034, 0x0027, 0x0028,
     0x0048, 0x0043, 0x0074, 0x0075, 0x006A, 0x006B, 0x00A7, 0x008C, 0x0088, 0x0097, 0x0083, 0x0084,
     0x00A8, 0x00AB, 0x0093, 0x00A4, 0x0098, 0x0102, 0x0103, 0x011A, 0x011B, 0x0112, 0x0113, 0x0114,
     0x0115, 0x0116, 0x0117, 0x0128, 0x0129, 0x012A, 0x012B, 0x012C, 0x012D, 0x0104, 0x0105, 0x010A,
     0x010B, 0x0152, 0x0153, 0x0154, 0x0155, 0x0124, 0x0125, 0x0158, 0x0159, 0x015A, 0x015B, 0x014A,
     0x014B, 0x0132, 0x0133, 0x0134, 0x003B, 0x0032, 0x0057, 0x00B7, 0x0136, 0x0137, 0x0164, 0x0165,
     0x0168, 0x0167, 0x02CC, 0x02CD, 0x02D2, 0x02D3, 0x02D4, 0x02D5, 0x02D6, 0x02D7, 0x02D8, 0x02D9,
     0x02DA, 0x02DB, 0x0298, 0x0299, 0x029A, 0x0058, 0x029B, 0x0808, 0x080C, 0x080D, 0x1012, 0x1013,
     0x1014, 0x1015, 0x1016, 0x1017, 0x101C, 0x101D, 0x101E, 0x101F},
    {0x0437, 0x000A, 0x0007, 0x0006, 0x000B, 0x0013, 0x0012, 0x0023, 0x0045, 0x0044, 0x0084, 0x0085,
     0x0087, 0x0104, 0x0107, 0x0218, 0x0417, 0x0418, 0x0408, 0x0867, 0x0868, 0x086C, 0x0837, 0x0828,
     0x0817, 0x0818, 0x10CA, 0x10CB, 0x10CC, 0x10CD, 0x1068, 0x1069, 0x106A, 0x106B, 0x10D2, 0x10D3,
     0x10D4, 0x10D5, 0x10D6, 0x10D7, 0x106C, 0x106D, 0x10DA, 0x10DB, 0x1054, 0x1055, 0x1056, 0x1057,
     0x1064, 0x1065, 0x1052, 0x1053, 0x1024, 0x1037, 0x1038, 0x1027, 0x1028, 0x1058, 0x1059, 0x102B,
     0x102C, 0x105A, 0x1066, 0x1067, 0x040F, 0x10C8, 0x10C9, 0x105B, 0x1033, 0x1034, 0x1035, 0x206C,
     0x206D, 0x204A, 0x204B, 0x204C, 0x204D, 0x2072, 0x2073, 0x2074, 0x2075, 0x2076, 0x2077, 0x2052,
     0x2053, 0x2054, 0x2055, 0x205A, 0x205B, 0x2064, 0x2065, 0x0808, 0x080C, 0x080D, 0x1012, 0x1013,
     0x1014, 0x1015, 0x1016, 0x1017, 0x101C, 0x101D, 0x101E, 0x101F}};

static bool has_bits(const pcl_fax_decoder *self)
{
    return self->position / 8 < self->data.size;
}

/* Zeros follow the data. */
static uint32_t read_bit(pcl_fax_decoder *self)
{
    if (!has_bits(self))
        return 0;
    const size_t position = self->position++;
    return self->data.data[position / 8] >> (7 - position % 8) & 1;
}

static void index_codes(pcl_fax_decoder *self)
{
    for (size_t colour = 0; colour < 2; colour++)
        for (size_t i = 0; i < RUN_CODES; i++)
            self->code_numbers[colour][run_codes[colour][i]] = (uint8_t)(i + 1);
}

static int32_t read_run(pcl_fax_decoder *self, size_t colour)
{
    int64_t run = 0;
    for (uint32_t code = 2 | read_bit(self); code < PCL_FAX_CODE_LIMIT;
         code = code << 1 | read_bit(self)) {
        const int32_t index = self->code_numbers[colour][code] - 1;
        if (index < 0)
            continue;
        if (index < TERMINATING_CODES)
            return (int32_t)PL_MIN(run + index, self->width);
        run += (int64_t)(index - TERMINATING_CODES + 1) * TERMINATING_CODES;
        code = 1;
    }
    return NO_RUN;
}

/* A run of no length cancels the change before it, so the columns always rise. */
static bool add_change(pcl_fax_decoder *self, int64_t column)
{
    pcl_fax_changes *row = &self->row;
    const int32_t held = (int32_t)PL_CLAMP(column, 0, self->width);
    if (row->count > 0 && row->columns[row->count - 1] >= held) {
        row->count--;
        return true;
    }
    self->status = PL_RESERVE(self->context, row->columns, row->capacity, row->count + 1);
    if (self->status == PL_OK)
        row->columns[row->count++] = held;
    return self->status == PL_OK;
}

static bool read_change(pcl_fax_decoder *self, int64_t *column)
{
    const int32_t run = read_run(self, self->row.count % 2);
    *column = PL_MAX(*column, 0) + run;
    return run != NO_RUN && add_change(self, *column);
}

static bool read_one_dimensional_row(pcl_fax_decoder *self)
{
    for (int64_t column = 0; column < self->width;)
        if (!read_change(self, &column))
            return false;
    return true;
}

static size_t count_zeros(pcl_fax_decoder *self)
{
    size_t zeros = 0;
    while (has_bits(self) && read_bit(self) == 0)
        zeros++;
    return zeros;
}

static int32_t change_above(const pcl_fax_decoder *self, size_t index)
{
    return index < self->above.count ? self->above.columns[index] : self->width;
}

/* T.4 table 4: a mode is told by the zeros before its first 1. */
static bool read_two_dimensional_row(pcl_fax_decoder *self)
{
    enum { VERTICAL_0, VERTICAL_1, HORIZONTAL, PASS, VERTICAL_2, VERTICAL_3 };
    size_t passed = 0; /* the changes above that are not right of a0 */
    for (int64_t a0 = -1; a0 < self->width;) {
        while (passed < self->above.count && self->above.columns[passed] <= a0)
            passed++;
        const size_t b1 = passed + (passed + self->row.count) % 2;
        const size_t mode = has_bits(self) ? count_zeros(self) : SIZE_MAX;
        if (mode == PASS) {
            a0 = change_above(self, b1 + 1);
        } else if (mode == HORIZONTAL) {
            for (size_t run = 0; run < 2; run++)
                if (!read_change(self, &a0))
                    return false;
        } else if (mode <= VERTICAL_3) {
            const int64_t distance = (int64_t)(mode >= VERTICAL_2 ? mode - 2 : mode);
            const bool is_right = distance > 0 && read_bit(self);
            a0 = PL_MAX(change_above(self, b1) + (is_right ? distance : -distance), a0);
            if (!add_change(self, a0))
                return false;
        } else {
            return false;
        }
    }
    return true;
}

/* Takes the end-of-line codes and the fill before a row. False at the end of the data. */
static bool find_row(pcl_fax_decoder *self, bool *is_two_dimensional)
{
    const bool is_tagged = self->method == PCL_CCITT_GROUP_3_2D;
    *is_two_dimensional = self->method == PCL_CCITT_GROUP_4;
    for (bool has_tag = false;; has_tag = true) {
        const size_t start = self->position;
        const size_t zeros = count_zeros(self);
        if (zeros == self->position - start)
            return false;
        const bool is_end_of_line = zeros >= END_OF_LINE_ZEROS;
        if (!is_end_of_line)
            self->position = start;
        if (is_tagged && (is_end_of_line || !has_tag))
            *is_two_dimensional = read_bit(self) == 0;
        if (!is_end_of_line)
            return true;
    }
}

static void paint_row(const pcl_fax_changes *row, int32_t width, pcl_seed_row *seed)
{
    pcl_clear_seed_row(seed);
    for (size_t i = 0; i < row->count; i += 2) {
        const size_t end = (size_t)(i + 1 < row->count ? row->columns[i + 1] : width);
        const size_t stop = PL_MIN(end, seed->size * 8);
        for (size_t x = (size_t)row->columns[i]; x < stop;) {
            const size_t bits = PL_MIN(8 - x % 8, stop - x);
            seed->bytes[x / 8] |= (uint8_t)((0xFF00U >> bits & 0xFF) >> x % 8);
            seed->used = x / 8 + 1;
            x += bits;
        }
    }
}

bool pcl_fax_decode_row(pcl_fax_decoder *decoder, pcl_seed_row *seed)
{
    if (decoder->position == 0)
        index_codes(decoder);
    bool is_two_dimensional = false;
    if (!find_row(decoder, &is_two_dimensional))
        return false;
    const pcl_fax_changes spare = decoder->above;
    decoder->above = decoder->row;
    decoder->row = spare;
    decoder->row.count = 0;
    if (!(is_two_dimensional ? read_two_dimensional_row(decoder)
                             : read_one_dimensional_row(decoder))) {
        decoder->is_damaged = decoder->status == PL_OK;
        return false;
    }
    paint_row(&decoder->row, decoder->width, seed);
    return true;
}

void pcl_fax_release(pcl_fax_decoder *decoder)
{
    pl_free(decoder->above.columns);
    pl_free(decoder->row.columns);
}
