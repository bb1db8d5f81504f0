/* The drawing commands of pen plotters such as the HP 7475A and 7550A, which HP-GL/2 dropped. */
#include "fonts/symbol_set.h"
#include "pcl/hpgl/labels.h"
#include "pcl/hpgl/lines.h"
#include "pcl/hpgl/user_characters.h"

enum { DOWNLOADED_SET = -1 };

/* Sets 10 to 19 and 40 to 49 are the proportional forms of the ten before them. */
static pl_status designate_set(hpgl_font *chosen, int32_t set)
{
    static const uint16_t symbol_sets[] = {
        [6] = FONT_SYMBOL_SET(0, 'K'),  [7] = FONT_SYMBOL_SET(0, 'E'),
        [9] = FONT_SYMBOL_SET(2, 'U'),  [30] = FONT_SYMBOL_SET(3, 'S'),
        [31] = FONT_SYMBOL_SET(0, 'S'), [32] = FONT_SYMBOL_SET(0, 'D'),
        [33] = FONT_SYMBOL_SET(1, 'G'), [34] = FONT_SYMBOL_SET(0, 'F'),
        [35] = FONT_SYMBOL_SET(1, 'E'), [36] = FONT_SYMBOL_SET(0, 'I'),
        [37] = FONT_SYMBOL_SET(2, 'S'), [38] = FONT_SYMBOL_SET(4, 'S'),
        [39] = FONT_SYMBOL_SET(1, 'D')};
    const bool is_proportional = set / 10 == 1 || set / 10 == 4;
    const size_t index = (size_t)(is_proportional ? set - 10 : set);
    const bool is_listed = index < PL_COUNT(symbol_sets) && symbol_sets[index] != 0;
    chosen->request.symbol_set = is_listed ? symbol_sets[index] : (uint16_t)FONT_ROMAN_8;
    if (set == DOWNLOADED_SET)
        chosen->request.symbol_set = HPGL_DOWNLOADED_SYMBOL_SET;
    chosen->request.is_proportional = is_proportional;
    return PL_OK;
}

pl_status hpgl_standard_set(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return designate_set(&hpgl->labels.fonts[0], hpgl_integer(arguments, 0, 0));
}

pl_status hpgl_alternate_set(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return designate_set(&hpgl->labels.fonts[1], hpgl_integer(arguments, 0, 0));
}

pl_status hpgl_tick_length(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl->pen_plotter.tick_lengths = (pl_point){
        hpgl_real(arguments, 0, 0.5), hpgl_real(arguments, 1, arguments->count ? 0 : 0.5)};
    return PL_OK;
}

/* `span` is the length of a tick of 100 per cent. */
static pl_status draw_tick(hpgl_state *hpgl, pl_point span)
{
    const pl_point lengths = hpgl_times(hpgl->pen_plotter.tick_lengths, 0.01);
    pl_path_clear(&hpgl->shape);
    pl_path_move(&hpgl->shape, hpgl_add(hpgl->pen.position, hpgl_times(span, lengths.x)));
    pl_path_line(&hpgl->shape, hpgl_add(hpgl->pen.position, hpgl_times(span, -lengths.y)));
    return hpgl_stroke_solid(hpgl, &hpgl->shape);
}

pl_status hpgl_x_tick(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    return draw_tick(hpgl, (pl_point){0, hpgl->coordinates.p2.y - hpgl->coordinates.p1.y});
}

pl_status hpgl_y_tick(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    return draw_tick(hpgl, (pl_point){hpgl->coordinates.p2.x - hpgl->coordinates.p1.x, 0});
}

pl_status hpgl_buffer_label(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    /* A plotter keeps this many characters. */
    const size_t size = PL_MIN(arguments->text.size, (size_t)150);
    pl_buffer_clear(&hpgl->pen_plotter.label);
    return pl_buffer_append(&hpgl->pen_plotter.label, arguments->text.data, size);
}

pl_status hpgl_print_buffered_label(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    const pl_buffer *label = &hpgl->pen_plotter.label;
    return hpgl_draw_label(hpgl, (pl_bytes){label->bytes, label->size});
}
