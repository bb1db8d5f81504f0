#include "pl/page/page.h"

#include <math.h>

#include "pl/base/diagnostics.h"
#include "pl/base/limits.h"
#include "pl/page/storage.h"

enum { POINTS_PER_INCH = 72, LONGEST_SIDE = PL_COORDINATE_MAX / 2 };

static void destroy_page(void *object)
{
    pl_page *page = object;
    pl_page_storage_release(page->storage);
    pl_free(page->marks);
    pl_free(page->glyphs);
    pl_free(page);
}

/* Ghostscript holds a page's size in single precision, which decides where half a pixel goes. */
static int32_t pixels_in(double points, double resolution)
{
    const int32_t pixels =
        pl_round((float)pl_clamp_coordinate(points) * resolution / POINTS_PER_INCH);
    return PL_MAX(pixels, 1);
}

pl_status pl_page_new(pl_context *context, const pl_sheet *sheet, double x_resolution,
                      double y_resolution, pl_page **page)
{
    const int32_t width = pixels_in(sheet->width, x_resolution);
    const int32_t height = pixels_in(sheet->height, y_resolution);
    PL_TRY(pl_limit_check(context, PL_LIMIT_PAGE_PIXELS, (uint64_t)width * (uint64_t)height));
    if (width > LONGEST_SIDE || height > LONGEST_SIDE)
        return pl_fail(
            context, PL_ERROR_LIMIT,
            "a side of the page is over the limit of %d pixels; lower the resolution (-r)",
            LONGEST_SIDE);

    pl_page *made = pl_object_new(context, sizeof *made + sizeof *made->storage, destroy_page);
    if (!made)
        return PL_ERROR_MEMORY;
    made->context = context;
    made->sheet = *sheet;
    made->width = width;
    made->height = height;
    made->printable = (pl_rect){0, 0, width, height};
    made->x_resolution = x_resolution;
    made->y_resolution = y_resolution;
    made->storage = (pl_page_storage *)(made + 1);
    made->storage->arena.context = context;
    *page = made;
    return PL_OK;
}

pl_status pl_page_new_like(const pl_page *model, pl_page **page)
{
    PL_TRY(
        pl_page_new(model->context, &model->sheet, model->x_resolution, model->y_resolution, page));
    (*page)->width = model->width;
    (*page)->height = model->height;
    (*page)->printable = model->printable;
    (*page)->packs_images = model->packs_images;
    (*page)->snaps_boxes = model->snaps_boxes;
    return PL_OK;
}

pl_matrix pl_page_upright_to_device(const pl_page *page, pl_orientation orientation)
{
    const double x = page->x_resolution / POINTS_PER_INCH, y = page->y_resolution / POINTS_PER_INCH;
    /* Rounded, so that a sheet of whole pixels turns without a fraction creeping in. */
    const double right = round(page->sheet.width * x * 4096) / 4096;
    const double bottom = round(page->sheet.height * y * 4096) / 4096;
    switch (orientation) {
    case PL_LANDSCAPE:
        return (pl_matrix){0, -y, x, 0, 0, bottom};
    case PL_REVERSE_PORTRAIT:
        return (pl_matrix){-x, 0, 0, -y, right, bottom};
    case PL_REVERSE_LANDSCAPE:
        return (pl_matrix){0, y, -x, 0, right, 0};
    default:
        return pl_scaling(x, y);
    }
}

size_t pl_page_weight(const pl_page *page)
{
    return page->mark_count * sizeof *page->marks + page->glyph_count * sizeof *page->glyphs +
           page->storage->arena.size + page->storage->image_bytes;
}

const pl_mark *pl_mark_walk_next(pl_mark_walk *walk)
{
    for (; walk->index < walk->page->mark_count; walk->index++, walk->form_index = 0) {
        const pl_mark *mark = &walk->page->marks[walk->index];
        if (mark->kind != PL_MARK_FORM) {
            walk->owner = walk->page;
            walk->index++;
            return mark;
        }
        if (walk->form_index < mark->form->mark_count) {
            walk->owner = mark->form;
            return &mark->form->marks[walk->form_index++];
        }
    }
    return NULL;
}
