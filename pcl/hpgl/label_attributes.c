/* The commands that say how labels look and where they go. */
#include <stdio.h>

#include "fonts/pcl.h"
#include "fonts/symbol_set.h"
#include "pcl/hpgl/labels.h"
#include "pl/base/diagnostics.h"

enum { SYMBOL_SET = 1, FONT_SPACING, PITCH, HEIGHT, POSTURE, STROKE_WEIGHT, TYPEFACE };
enum { END_OF_TEXT = 3, WEIGHT_MAX = 7 };

static void default_font(hpgl_font *chosen)
{
    pl_drop(chosen->by_id);
    *chosen = (hpgl_font){.request = {.symbol_set = FONT_ROMAN_8,
                                      .pitch = 9,
                                      .height = 11.5,
                                      .typeface = HPGL_STICK_TYPEFACE}};
}

void hpgl_default_labels(hpgl_state *hpgl)
{
    hpgl_labels *labels = &hpgl->labels;
    default_font(&labels->fonts[0]);
    default_font(&labels->fonts[1]);
    *labels = (hpgl_labels){.fonts = {labels->fonts[0], labels->fonts[1]},
                            .direction = {1, 0},
                            .origin = 1,
                            .terminator = END_OF_TEXT,
                            .edge_pen = -1,
                            .carriage_return = hpgl->pen.position};
}

static pl_status set_font_attribute(hpgl_state *hpgl, hpgl_font *chosen,
                                    const hpgl_arguments *arguments)
{
    font_request *request = &chosen->request;
    const int32_t kind = hpgl_integer(arguments, 0, 0), value = hpgl_integer(arguments, 1, 0);
    const double real = arguments->values[1];
    if (kind != STROKE_WEIGHT && (real < 0 || value > UINT16_MAX))
        return hpgl_reject(hpgl);
    switch (kind) {
    case SYMBOL_SET:
        request->symbol_set = value ? (uint16_t)value : (uint16_t)FONT_ROMAN_8;
        break;
    case FONT_SPACING:
        request->is_proportional = value != 0;
        break;
    case PITCH:
        request->pitch = real > 0 ? PL_CLAMP(real, 0.01, 576) : request->pitch;
        break;
    case HEIGHT:
        request->height = real > 0 ? PL_CLAMP(real, 0.25, 7200) : request->height;
        break;
    case POSTURE:
        request->style = (uint16_t)value;
        break;
    case STROKE_WEIGHT:
        chosen->takes_pen_width = value == HPGL_PEN_WIDTH_WEIGHT;
        request->weight =
            (int8_t)(chosen->takes_pen_width ? 0 : PL_CLAMP(value, -WEIGHT_MAX, WEIGHT_MAX));
        break;
    case TYPEFACE:
        request->typeface = (uint16_t)value;
        break;
    default:
        return hpgl_reject(hpgl);
    }
    pl_drop(chosen->by_id);
    chosen->by_id = NULL;
    return PL_OK;
}

pl_status hpgl_standard_font_attribute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return set_font_attribute(hpgl, &hpgl->labels.fonts[0], arguments);
}

pl_status hpgl_alternate_font_attribute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return set_font_attribute(hpgl, &hpgl->labels.fonts[1], arguments);
}

pl_status hpgl_end_standard_font(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    if (arguments->groups == 0 && arguments->count == 0)
        default_font(&hpgl->labels.fonts[0]);
    return PL_OK;
}

pl_status hpgl_end_alternate_font(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    if (arguments->groups == 0 && arguments->count == 0)
        default_font(&hpgl->labels.fonts[1]);
    return PL_OK;
}

static pl_status report_missing_font(hpgl_state *hpgl, int32_t id)
{
    if (hpgl->survey)
        return PL_OK;
    char name[32];
    (void)snprintf(name, sizeof name, "soft font %d", id);
    pl_warn(hpgl->context,
            "HP-GL/2 selects %s, which was never downloaded; name the file that downloads it "
            "before this one",
            name);
    return pl_host_note_missing_font(hpgl->pcl->host, name, NULL);
}

static pl_status select_by_id(hpgl_state *hpgl, hpgl_font *chosen, const hpgl_arguments *arguments)
{
    const int32_t id = hpgl_integer(arguments, 0, 0);
    if (id < 0 || id > INT16_MAX)
        return hpgl_reject(hpgl);
    font *found = font_pcl_find(hpgl->pcl->fonts, (font_id){.number = (uint16_t)id});
    if (!found)
        return report_missing_font(hpgl, id);
    pl_drop(chosen->by_id);
    chosen->by_id = pl_keep(found);
    font_choose(hpgl->pcl->fonts, found, &chosen->request);
    hpgl->labels.allows_bitmaps |= !font_attributes_of(found)->is_scalable;
    return PL_OK;
}

pl_status hpgl_primary_font_by_id(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return select_by_id(hpgl, &hpgl->labels.fonts[0], arguments);
}

pl_status hpgl_secondary_font_by_id(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return select_by_id(hpgl, &hpgl->labels.fonts[1], arguments);
}

pl_status hpgl_select_standard_font(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    hpgl->labels.is_alternate = false;
    return PL_OK;
}

pl_status hpgl_select_alternate_font(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    hpgl->labels.is_alternate = true;
    return PL_OK;
}

pl_status hpgl_scalable_or_bitmap(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return hpgl_set_switch(hpgl, arguments, false, &hpgl->labels.allows_bitmaps);
}

pl_status hpgl_character_fill(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const int32_t mode = hpgl_integer(arguments, 0, 0);
    if (mode < 0 || mode > 3 || hpgl_integer(arguments, 1, 0) < 0)
        return hpgl_reject(hpgl);
    hpgl->labels.fill_mode = mode;
    hpgl->labels.edge_pen = hpgl_integer(arguments, 1, -1);
    return PL_OK;
}

static pl_status set_direction(hpgl_state *hpgl, const hpgl_arguments *arguments, bool is_relative)
{
    const pl_point direction = {hpgl_real(arguments, 0, 1), hpgl_real(arguments, 1, 0)};
    if (arguments->count == 1 || (direction.x == 0 && direction.y == 0))
        return hpgl_reject(hpgl);
    hpgl->labels.direction = direction;
    hpgl->labels.is_direction_relative = is_relative;
    hpgl->labels.carriage_return = hpgl->pen.position;
    return PL_OK;
}

pl_status hpgl_absolute_direction(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return set_direction(hpgl, arguments, false);
}

pl_status hpgl_relative_direction(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return set_direction(hpgl, arguments, true);
}

pl_status hpgl_define_terminator(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const uint8_t terminator = arguments->text.size ? arguments->text.data[0] : END_OF_TEXT;
    if (terminator == '\0' || terminator == '\n')
        return hpgl_reject(hpgl);
    hpgl->labels.terminator = terminator;
    hpgl->labels.prints_terminator = hpgl_integer(arguments, 0, 1) == 0;
    return PL_OK;
}

pl_status hpgl_text_path(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const int32_t path = hpgl_integer(arguments, 0, 0), line = hpgl_integer(arguments, 1, 0);
    if (path < 0 || path > 3 || line < 0 || line > 1)
        return hpgl_reject(hpgl);
    hpgl->labels.path = path;
    hpgl->labels.reverses_line_feed = line;
    hpgl->labels.carriage_return = hpgl->pen.position;
    return PL_OK;
}

pl_status hpgl_extra_space(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl->labels.extra_space = (pl_point){hpgl_real(arguments, 0, 0), hpgl_real(arguments, 1, 0)};
    return PL_OK;
}

pl_status hpgl_label_origin(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const int32_t origin = hpgl_integer(arguments, 0, 1);
    if (origin < 1 || origin > 21 || origin % 10 == 0)
        return hpgl_reject(hpgl);
    hpgl->labels.origin = origin;
    hpgl->labels.carriage_return = hpgl->pen.position;
    return PL_OK;
}

pl_status hpgl_label_mode(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const int32_t mode = hpgl_integer(arguments, 0, 0), row = hpgl_integer(arguments, 1, 0);
    if (mode < 0 || mode > 3 || row < 0 || row > UINT8_MAX)
        return hpgl_reject(hpgl);
    hpgl->labels.mode = mode;
    hpgl->labels.row = (uint8_t)row;
    return PL_OK;
}

static pl_status set_size(hpgl_state *hpgl, const hpgl_arguments *arguments, hpgl_size_mode mode)
{
    const pl_point size = {hpgl_real(arguments, 0, 0.75), hpgl_real(arguments, 1, 1.5)};
    if (arguments->count == 1 || size.x == 0 || size.y == 0)
        return hpgl_reject(hpgl);
    hpgl->labels.size_mode = mode;
    hpgl->labels.size = size;
    return PL_OK;
}

pl_status hpgl_absolute_size(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return set_size(hpgl, arguments, arguments->count ? HPGL_ABSOLUTE_SIZE : HPGL_FONT_SIZE);
}

pl_status hpgl_relative_size(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return set_size(hpgl, arguments, HPGL_RELATIVE_SIZE);
}

pl_status hpgl_slant(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const double tangent = hpgl_real(arguments, 0, 0);
    hpgl->labels.slant = PL_CLAMP(tangent, INT16_MIN, INT16_MAX);
    return PL_OK;
}

pl_status hpgl_transparent_data(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return hpgl_set_switch(hpgl, arguments, false, &hpgl->labels.is_transparent);
}

pl_status hpgl_symbol_mode(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const uint8_t symbol = arguments->text.size ? arguments->text.data[0] : 0;
    hpgl->labels.symbol = (symbol & 0x7F) > ' ' && (symbol & 0x7F) != 0x7F ? symbol : 0;
    return PL_OK;
}
