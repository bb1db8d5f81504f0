#include "devices/codec/g4.h"

enum { EOFB_CODE = FAX_EOL_CODE << FAX_EOL_LENGTH | FAX_EOL_CODE };

pl_status codec_g4_put_row(codec_fax *coder, const uint8_t *row)
{
    PL_TRY(codec_fax_open_row(coder, row));
    codec_fax_put_differences(coder);
    codec_fax_close_row(coder);
    return PL_OK;
}

pl_status codec_g4_repeat_row(codec_fax *coder, int32_t count)
{
    const size_t codes = (size_t)count * (coder->reference.count + 1);
    PL_TRY(codec_bits_open(&coder->bits, coder->output, codes / 8));
    codec_fax_put_unmoved(&coder->bits, codes);
    codec_bits_close(&coder->bits, coder->output);
    return PL_OK;
}

pl_status codec_g4_put_white_rows(codec_fax *coder, int32_t count)
{
    if (count <= 0)
        return PL_OK;
    PL_TRY(codec_g4_put_row(coder, NULL));
    return codec_g4_repeat_row(coder, count - 1);
}

pl_status codec_g4_end(codec_fax *coder)
{
    PL_TRY(codec_bits_open(&coder->bits, coder->output, 4));
    codec_bits_put(&coder->bits, EOFB_CODE, 2 * FAX_EOL_LENGTH);
    codec_bits_align(&coder->bits);
    codec_bits_close(&coder->bits, coder->output);
    codec_fax_set_reference(coder, NULL);
    return PL_OK;
}
