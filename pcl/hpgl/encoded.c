/* PE. A number is doubled, with its sign in the low bit, and written from its low digit up in base
 * 64 or 32. Its last digit comes from a second range of characters. */
#include <math.h>

#include "pcl/hpgl/pens.h"
#include "pcl/hpgl/vectors.h"
#include "pcl/hpgl/view.h"

enum {
    ESCAPE = 27,
    FIRST_DIGIT = 63,
    LAST_DIGIT_BASE_32 = 95,
    LAST_DIGIT_BASE_64 = 191,
    FRACTION_BITS_MAX = 26
};

#define ENCODED_MAX 2147483647.0

static pl_status plot_pair(hpgl_state *hpgl, pl_point pair)
{
    hpgl_decoder *decoder = &hpgl->parser.decoder;
    if (hpgl->parser.is_tracing) {
        static const char *const flags[] = {"", "<", "=", "<="};
        hpgl_trace_parameter(hpgl, flags[decoder->is_pen_up + 2 * decoder->is_absolute], pair.x);
        hpgl_trace_parameter(hpgl, "", pair.y);
    }
    const pl_point to = hpgl_locate(hpgl, pair, !decoder->is_absolute);
    PL_TRY(hpgl_lower_pen(hpgl, !decoder->is_pen_up));
    decoder->is_pen_up = decoder->is_absolute = false;
    return hpgl_plot_to(hpgl, to);
}

static pl_status take_number(hpgl_state *hpgl)
{
    hpgl_decoder *decoder = &hpgl->parser.decoder;
    const int32_t doubled = (int32_t)PL_MIN(decoder->value, ENCODED_MAX);
    const int32_t value = doubled & 1 ? -(doubled >> 1) : doubled >> 1;
    const uint8_t flag = decoder->flag;
    decoder->value = 0;
    decoder->weight = 1;
    decoder->flag = 0;

    if (flag == ':') {
        hpgl_trace_parameter(hpgl, ":", value);
        return hpgl->polygon.is_open ? PL_OK : hpgl_take_pen(hpgl, value);
    }
    if (flag == '>') {
        hpgl_trace_parameter(hpgl, ">", value);
        decoder->unit = ldexp(1, -PL_CLAMP(value, -FRACTION_BITS_MAX, FRACTION_BITS_MAX));
        return PL_OK;
    }
    decoder->has_x = !decoder->has_x;
    if (decoder->has_x) {
        decoder->x = value * decoder->unit;
        return PL_OK;
    }
    return plot_pair(hpgl, (pl_point){decoder->x, value * decoder->unit});
}

static void take_flag(hpgl_decoder *decoder, uint8_t flag)
{
    if (flag == ':' || flag == '>')
        decoder->flag = flag;
    decoder->is_pen_up |= flag == '<';
    decoder->is_absolute |= flag == '=';
    decoder->is_seven_bit |= flag == '7';
}

pl_status hpgl_decode_polyline(hpgl_state *hpgl, pl_input *input)
{
    hpgl_decoder *decoder = &hpgl->parser.decoder;
    for (; input->next < input->end; input->next++) {
        const uint8_t byte = *input->next;
        const uint8_t low_bits = byte & 0x7F;
        if (byte == ';' || byte == ESCAPE)
            break;
        if (low_bits < FIRST_DIGIT || low_bits == 0x7F) {
            take_flag(decoder, low_bits);
            continue;
        }
        const int32_t code = decoder->is_seven_bit ? low_bits : byte;
        const int32_t last = decoder->is_seven_bit ? LAST_DIGIT_BASE_32 : LAST_DIGIT_BASE_64;
        decoder->value += decoder->weight * (code - (code >= last ? last : FIRST_DIGIT));
        if (code >= last)
            PL_TRY(take_number(hpgl));
        else if (decoder->weight < ENCODED_MAX)
            decoder->weight *= decoder->is_seven_bit ? 32 : 64;
    }
    return PL_OK;
}
