#include "devices/pdf/model/backdrop.h"

enum { GRID_SIZE = 48 };

/* Each cell of a coarse grid knows its own marks' bounds to the pixel, so that neighbours such as
 * the strips of one picture do not seem to overlap. */
typedef struct pdf_backdrop_cell {
    pl_rect inked, impure;
} cell;

static bool is_pure_image(const pl_image *image)
{
    if (!image->palette)
        return false;
    for (size_t i = 0; i < (size_t)1 << pl_image_bits_per_pixel(image->format); i++)
        if (!pdf_is_pure(image->palette[i]))
            return false;
    return true;
}

static bool keeps_purity(const pl_mark *mark)
{
    const pl_paint *paint = mark->paint;
    if (mark->kind == PL_MARK_IMAGE && pl_rop_uses_source(paint->rop) &&
        !is_pure_image(mark->image.image))
        return false;
    return !pl_rop_uses_texture(paint->rop) ||
           (paint->pattern ? is_pure_image(paint->pattern->tile) : pdf_is_pure(paint->colour));
}

static bool keeps_white(const pl_mark *mark)
{
    const pl_paint *paint = mark->paint;
    if (mark->kind == PL_MARK_IMAGE || paint->pattern || paint->fills_glyph_box)
        return false;
    const pdf_tint tint = pdf_tint_of(paint, false, PL_BLACK);
    return pdf_tint_effect(&tint, paint->colour).on_white == PL_WHITE;
}

static pl_point cell_size(const pl_page *page)
{
    return (pl_point){pl_ceil((double)page->width / GRID_SIZE),
                      pl_ceil((double)page->height / GRID_SIZE)};
}

static pl_rect cells_under(const pl_page *page, pl_rect area)
{
    const pl_point size = cell_size(page);
    const pl_box box = {area.x0 / size.x, area.y0 / size.y, area.x1 / size.x, area.y1 / size.y};
    return pl_rect_intersect(pl_box_cover(box), (pl_rect){0, 0, GRID_SIZE, GRID_SIZE});
}

static void add_mark(pdf_backdrop *backdrop, const pl_mark *mark)
{
    const bool inks = !keeps_white(mark), is_impure = !keeps_purity(mark);
    const pl_point size = cell_size(backdrop->walk.page);
    const int32_t width = (int32_t)size.x, height = (int32_t)size.y;
    const pl_rect range = cells_under(backdrop->walk.page, mark->bounds);
    for (int32_t y = range.y0; y < range.y1; y++) {
        for (int32_t x = range.x0; x < range.x1; x++) {
            cell *here = &backdrop->cells[y * GRID_SIZE + x];
            const pl_rect part = pl_rect_intersect(
                mark->bounds, (pl_rect){x * width, y * height, (x + 1) * width, (y + 1) * height});
            if (inks)
                here->inked = pl_rect_union(here->inked, part);
            if (is_impure)
                here->impure = pl_rect_union(here->impure, part);
        }
    }
}

pdf_ground pdf_backdrop_under(pdf_backdrop *backdrop, pl_rect area)
{
    const pl_page *page = backdrop->walk.page;
    if (!backdrop->cells)
        backdrop->cells = pl_alloc_zeroed(page->context, GRID_SIZE * GRID_SIZE, sizeof(cell));
    if (!backdrop->cells) {
        backdrop->status = PL_ERROR_MEMORY;
        return PDF_ON_ANY;
    }
    for (; backdrop->marks_read < backdrop->marks_drawn; backdrop->marks_read++)
        add_mark(backdrop, pl_mark_walk_next(&backdrop->walk));

    bool is_inked = false, is_impure = false;
    const pl_rect range = cells_under(page, area);
    for (int32_t y = range.y0; y < range.y1; y++) {
        for (int32_t x = range.x0; x < range.x1; x++) {
            const cell *here = &backdrop->cells[y * GRID_SIZE + x];
            const bool has_ink = !pl_rect_is_empty(pl_rect_intersect(here->inked, area));
            is_inked |= has_ink;
            is_impure |= has_ink && !pl_rect_is_empty(pl_rect_intersect(here->impure, area));
        }
    }
    return is_impure ? PDF_ON_ANY : is_inked ? PDF_ON_PURE : PDF_ON_WHITE;
}

void pdf_backdrop_release(pdf_backdrop *backdrop)
{
    pl_free(backdrop->cells);
    backdrop->cells = NULL;
}
