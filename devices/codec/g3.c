#include "devices/codec/g3.h"

static void put_end_of_line(codec_bits *bits)
{
    const uint32_t fill = -(bits->count + FAX_EOL_LENGTH) % 8;
    codec_bits_put(bits, FAX_EOL_CODE, fill + FAX_EOL_LENGTH);
}

pl_status codec_g3_put_row(codec_fax *coder, const uint8_t *row, codec_g3_coding coding)
{
    PL_TRY(codec_fax_open_row(coder, row));
    if (coding != CODEC_G3_BARE_RUNS)
        put_end_of_line(&coder->bits);
    if (coding == CODEC_G3_TAGGED_RUNS || coding == CODEC_G3_TAGGED_DIFFERENCES)
        codec_bits_put(&coder->bits, coding == CODEC_G3_TAGGED_RUNS, 1);
    if (coding == CODEC_G3_TAGGED_DIFFERENCES)
        codec_fax_put_differences(coder);
    else
        codec_fax_put_runs(coder);
    if (coding == CODEC_G3_BARE_RUNS)
        codec_bits_align(&coder->bits);
    codec_fax_close_row(coder);
    return PL_OK;
}

pl_status codec_g3_end(codec_fax *coder)
{
    return codec_bits_finish(&coder->bits, coder->output);
}
