#include "devices/raster/prepared.h"

#include "devices/raster/jpeg.h"
#include "devices/raster/transpose.h"
#include "devices/raster/trap.h"

enum {
    LEAST_BIN_SHIFT = 9,
    ENTRIES_PER_ITEM = 8 /* bins are made taller until tall marks fit in so many */
};

bool raster_is_bilevel(const pl_image *image)
{
    return image->format == PL_IMAGE_INDEXED1 &&
           (image->palette[0] == PL_BLACK || image->palette[0] == PL_WHITE) &&
           image->palette[1] == (image->palette[0] ^ PL_WHITE);
}

const pl_image *raster_page_image(const raster_page *prepared, const pl_image *image)
{
    return image->jpeg.size > 0 ? pl_map_get(&prepared->decoded, image->object.id) : image;
}

pl_rect raster_page_source_of(const raster_page *prepared, pl_rect area)
{
    const int32_t scale = prepared->renderer->scale;
    const pl_rect wide =
        pl_rect_intersect(raster_rect_widened(area, prepared->margin), prepared->sheet);
    if (pl_rect_is_empty(wide))
        return (pl_rect){0};
    return (pl_rect){wide.x0 * scale, wide.y0 * scale, wide.x1 * scale, wide.y1 * scale};
}

/* Takes over `made`. */
static pl_status hold_image(pl_map *images, const pl_image *original, pl_image *made)
{
    const pl_status status = pl_map_put(images, original->object.id, made);
    if (status != PL_OK)
        pl_drop(made);
    return status;
}

static pl_status decode_if_jpeg(raster_page *prepared, const pl_image *image)
{
    if (raster_page_image(prepared, image))
        return PL_OK;
    pl_image *decoded = NULL;
    PL_TRY(
        raster_decode_jpeg(prepared->renderer->context, image, prepared->page->number, &decoded));
    return hold_image(&prepared->decoded, image, decoded);
}

/* Not if little of it is drawn, or if its rows are mostly repeats, which the copy would spell out.
 */
static bool is_worth_transposing(const raster_page *prepared, const raster_item *item)
{
    enum { LEAST_SIDE = 16, PIXELS_TO_PAY = 32, GROWTH = 16 };
    const pl_image *image = item->mark->image.image;
    const pl_matrix *to_device = item->mark->image.to_device;
    const pl_rect shown = pl_rect_intersect(item->bounds, prepared->drawn);
    const uint64_t pixels = (uint64_t)image->width * (uint64_t)image->height;
    return image->format == PL_IMAGE_INDEXED1 && image->rows && to_device->xx == 0 &&
           to_device->yy == 0 && image->height >= LEAST_SIDE &&
           pixels / 8 <= GROWTH * (uint64_t)image->storage.size &&
           pixels / PIXELS_TO_PAY <=
               (uint64_t)(shown.x1 - shown.x0) * (uint64_t)(shown.y1 - shown.y0);
}

static pl_status transpose_if_turned(raster_page *prepared, raster_item *item)
{
    const pl_image *image = item->mark->image.image;
    item->is_transposed = is_worth_transposing(prepared, item);
    if (!item->is_transposed || pl_map_get(&prepared->transposed, image->object.id))
        return PL_OK;
    pl_image *transposed = NULL;
    PL_TRY(raster_transpose(prepared->renderer->context, image, &transposed));
    return hold_image(&prepared->transposed, image, transposed);
}

static bool has_tones(const pl_mark *mark)
{
    const pl_paint *paint = mark->paint;
    if (mark->kind == PL_MARK_IMAGE && !raster_is_bilevel(mark->image.image))
        return true;
    if (paint->pattern)
        return !raster_is_bilevel(paint->pattern->tile);
    return paint->colour != PL_BLACK && paint->colour != PL_WHITE;
}

static pl_rect bounds_of(const raster_page *prepared, const pl_mark *mark)
{
    if (mark->kind != PL_MARK_GLYPHS || prepared->renderer->text_detail == 0 ||
        pl_rect_is_empty(mark->bounds))
        return mark->bounds;
    const pl_rect wide = pl_rect_intersect(
        raster_rect_widened(mark->bounds, RASTER_SMOOTH_GLYPH_MARGIN), prepared->page->printable);
    return mark->paint->clip ? pl_rect_intersect(wide, mark->paint->clip->bounds) : wide;
}

/* Bounds are rounded outwards, so they may overlap by a pixel. */
static bool lies_below(pl_rect upper, pl_rect lower)
{
    enum { LEAST_SIDE = 3 }; /* anything thinner is all edge, and has no seams */
    return upper.x0 == lower.x0 && upper.x1 == lower.x1 && upper.x1 - upper.x0 >= LEAST_SIDE &&
           (lower.y0 == upper.y1 || lower.y0 == upper.y1 - 1);
}

static pl_rect transposed(pl_rect rect)
{
    return (pl_rect){rect.y0, rect.x0, rect.y1, rect.x1};
}

static bool share_side(const pl_mark *mark, const pl_mark *other)
{
    const pl_rect a = mark->bounds, b = other->bounds;
    return other->kind == mark->kind &&
           (lies_below(a, b) || lies_below(b, a) || lies_below(transposed(a), transposed(b)) ||
            lies_below(transposed(b), transposed(a))) &&
           has_tones(other);
}

/* Drivers send a picture in strips and a gradient as rectangles. Their edges would show as seams.
 */
static bool is_tile(const pl_mark *mark, const pl_page *owner)
{
    return (mark->kind == PL_MARK_IMAGE || mark->kind == PL_MARK_RECT) &&
           ((mark > owner->marks && share_side(mark, mark - 1)) ||
            (mark + 1 < owner->marks + owner->mark_count && share_side(mark, mark + 1)));
}

static pl_status add_item(raster_page *prepared, const pl_mark *mark, const pl_page *owner)
{
    raster_item item = {.mark = mark, .bounds = bounds_of(prepared, mark)};
    if (pl_rect_is_empty(pl_rect_intersect(item.bounds, prepared->drawn)))
        return PL_OK;
    if (mark->kind == PL_MARK_GLYPHS)
        item.glyphs = owner->glyphs + mark->glyphs.first;
    if (mark->kind == PL_MARK_IMAGE) {
        PL_TRY(decode_if_jpeg(prepared, mark->image.image));
        PL_TRY(transpose_if_turned(prepared, &item));
    }
    if (mark->paint->pattern)
        PL_TRY(decode_if_jpeg(prepared, mark->paint->pattern->tile));
    const raster_item *last =
        prepared->item_count ? &prepared->items[prepared->item_count - 1] : NULL;
    if (last && last->mark->paint == mark->paint && has_tones(last->mark) == has_tones(mark))
        item.style = last->style;
    else
        PL_TRY(raster_styles_find(&prepared->styles, mark->paint, has_tones(mark), &item.style));
    /* Sequences of ROPs that cancel each other need the same dots in each of their steps. */
    item.is_adaptive = item.style->fine.screen && !pl_rop_uses_destination(mark->paint->rop) &&
                       !is_tile(mark, owner);
    PL_TRY(PL_RESERVE(prepared->renderer->context, prepared->items, prepared->item_capacity,
                      prepared->item_count + 1));
    prepared->items[prepared->item_count++] = item;
    return PL_OK;
}

static pl_status list_items(raster_page *prepared, size_t mark_count)
{
    const pl_page *page = prepared->page;
    for (size_t i = 0; i < mark_count; i++) {
        const pl_mark *mark = &page->marks[i];
        if (mark->kind != PL_MARK_FORM)
            PL_TRY(add_item(prepared, mark, page));
        else
            for (size_t k = 0; k < mark->form->mark_count; k++)
                PL_TRY(add_item(prepared, &mark->form->marks[k], mark->form));
    }
    return PL_OK;
}

/* The output rows, from y0 up to y1, that depend on the item. */
static pl_rect rows_of(const raster_page *prepared, const raster_item *item)
{
    const int32_t scale = prepared->renderer->scale;
    pl_rect rows = item->bounds;
    if (scale > 1) {
        rows.y0 /= scale;
        rows.y1 = (rows.y1 + scale - 1) / scale;
    }
    rows.y0 = PL_MAX(rows.y0 - prepared->margin, 0);
    rows.y1 = PL_MIN(rows.y1 + prepared->margin, prepared->sheet.y1);
    return rows;
}

/* Drivers often start a page by painting it white. */
static bool leaves_paper_white(const pl_mark *mark)
{
    enum { WHITE_TEXTURE_AND_PAPER = 0xA0 };
    const pl_paint *paint = mark->paint;
    return mark->kind != PL_MARK_IMAGE && !paint->pattern && paint->colour == PL_WHITE &&
           (paint->rop & WHITE_TEXTURE_AND_PAPER) == WHITE_TEXTURE_AND_PAPER;
}

static pl_status find_inked_rows(raster_page *prepared)
{
    prepared->inked = pl_alloc_zeroed(prepared->renderer->context,
                                      raster_words_to(prepared->sheet.y1), sizeof(uint64_t));
    if (!prepared->inked)
        return PL_ERROR_MEMORY;
    for (size_t i = 0; i < prepared->item_count; i++) {
        const pl_rect rows = rows_of(prepared, &prepared->items[i]);
        if (!leaves_paper_white(prepared->items[i].mark))
            raster_fill_bits(prepared->inked, rows.y0, rows.y1, UINT64_MAX);
    }
    return PL_OK;
}

static void choose_bin_height(raster_page *prepared)
{
    /* Deeper pixels make shorter bands. */
    int32_t shift =
        prepared->renderer->depth == RASTER_BITS ? LEAST_BIN_SHIFT : LEAST_BIN_SHIFT - 2;
    uint64_t rows = 0;
    for (size_t i = 0; i < prepared->item_count; i++) {
        const pl_rect reach = rows_of(prepared, &prepared->items[i]);
        rows += (uint64_t)(reach.y1 - reach.y0);
    }
    while (rows >> shift > (uint64_t)prepared->item_count * ENTRIES_PER_ITEM + (1 << 16))
        shift++;
    prepared->bin_shift = shift;
}

static pl_status fill_bins(raster_page *prepared)
{
    pl_context *context = prepared->renderer->context;
    const int32_t shift = prepared->bin_shift;
    const size_t bins = (size_t)(prepared->sheet.y1 >> shift) + 1;
    size_t *starts = prepared->bin_starts = pl_alloc_zeroed(context, bins + 1, sizeof *starts);
    if (!starts)
        return PL_ERROR_MEMORY;
    for (size_t i = 0; i < prepared->item_count; i++) {
        const pl_rect rows = rows_of(prepared, &prepared->items[i]);
        for (int32_t bin = rows.y0 >> shift; bin <= (rows.y1 - 1) >> shift; bin++)
            starts[bin]++;
    }
    for (size_t bin = 1; bin <= bins; bin++)
        starts[bin] += starts[bin - 1];
    prepared->binned = pl_alloc_zeroed(context, starts[bins] + 1, sizeof *prepared->binned);
    if (!prepared->binned)
        return PL_ERROR_MEMORY;
    /* Filled from the back, which turns each bin's end into its start. */
    for (size_t i = prepared->item_count; i-- > 0;) {
        const pl_rect rows = rows_of(prepared, &prepared->items[i]);
        for (int32_t bin = rows.y0 >> shift; bin <= (rows.y1 - 1) >> shift; bin++)
            prepared->binned[--starts[bin]] = (uint32_t)i;
    }
    return PL_OK;
}

static pl_status prepare(raster_page *prepared, const raster_view *view)
{
    const raster *renderer = prepared->renderer;
    const pl_page *page = prepared->page;
    const double resolution = PL_MIN(page->x_resolution, page->y_resolution) / renderer->scale;
    PL_TRY(raster_styles_init(&prepared->styles, renderer, resolution));
    prepared->has_passed_limit = PL_NEW(renderer->context, atomic_bool);
    if (!prepared->has_passed_limit)
        return PL_ERROR_MEMORY;
    prepared->sheet = (pl_rect){0, 0, PL_MAX(page->width / renderer->scale, 1),
                                PL_MAX(page->height / renderer->scale, 1)};
    prepared->view = view && !pl_rect_is_empty(view->area) ? view->area : prepared->sheet;

    /* The items tell how much trapping there is, so they are chosen as for the most. */
    if (raster_is_cmyk(renderer->format))
        prepared->margin = raster_trap_margin(PL_TRAP_MAX, resolution);
    prepared->drawn = raster_page_source_of(prepared, prepared->view);
    const bool is_cut = view && view->mark_count > 0 && view->mark_count < page->mark_count;
    PL_TRY(list_items(prepared, is_cut ? view->mark_count : page->mark_count));
    prepared->margin = raster_trap_margin(prepared->styles.most_trapping, resolution);

    PL_TRY(find_inked_rows(prepared));
    choose_bin_height(prepared);
    return fill_bins(prepared);
}

pl_status raster_page_new(const raster *renderer, const pl_page *page, const raster_view *view,
                          raster_page **prepared)
{
    raster_page *made = PL_NEW(renderer->context, raster_page);
    if (!made)
        return PL_ERROR_MEMORY;
    made->renderer = renderer;
    made->page = page;
    made->id = pl_context_new_id(renderer->context);
    made->decoded.context = made->transposed.context = renderer->context;
    const pl_status status = prepare(made, view);
    if (status == PL_OK)
        *prepared = made;
    else
        raster_page_drop(made);
    return status;
}

static void drop_image(void *image)
{
    pl_drop(image);
}

void raster_page_drop(raster_page *prepared)
{
    if (!prepared)
        return;
    pl_free(prepared->inked);
    pl_free(prepared->items);
    pl_free(prepared->bin_starts);
    pl_free(prepared->binned);
    pl_free(prepared->has_passed_limit);
    raster_styles_release(&prepared->styles);
    pl_map_release(&prepared->decoded, drop_image);
    pl_map_release(&prepared->transposed, drop_image);
    pl_free(prepared);
}

int32_t raster_page_width(const raster_page *prepared)
{
    return prepared->view.x1 - prepared->view.x0;
}

int32_t raster_page_height(const raster_page *prepared)
{
    return prepared->view.y1 - prepared->view.y0;
}

size_t raster_page_row_size(const raster_page *prepared)
{
    return raster_row_size(prepared->renderer->format, raster_page_width(prepared));
}
