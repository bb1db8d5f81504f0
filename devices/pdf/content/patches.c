#include "devices/pdf/content/patches.h"

#include <string.h>

#include "devices/pdf/syntax.h"

enum {
    /* Readers place and smooth edges in their own ways; the patch must cover what they draw. */
    MARGIN = 2,
    WASTE_MAX = 128 * 128, /* pixels that joining two patches may add */
    STRIP_PIXELS = 1 << 21
};

/* The patch that wastes least when joined with `area`; `count` if it had better stand alone. */
static size_t best_partner(const pdf_patches *patches, pl_rect area)
{
    size_t best = patches->count;
    int64_t least = patches->count == PDF_PATCHES_MAX ? INT64_MAX : WASTE_MAX;
    for (size_t i = 0; i < patches->count; i++) {
        const pl_rect other = patches->items[i].view.area;
        const int64_t waste =
            pdf_area_of(pl_rect_union(area, other)) - pdf_area_of(area) - pdf_area_of(other);
        if (waste < least) {
            least = waste;
            best = i;
        }
    }
    return best;
}

void pdf_patches_add(pdf_patches *patches, pdf_canvas *canvas, raster_view view)
{
    if (pl_rect_is_empty(view.area))
        return;
    const pl_rect wider = {view.area.x0 - MARGIN, view.area.y0 - MARGIN, view.area.x1 + MARGIN,
                           view.area.y1 + MARGIN};
    view.area = pl_rect_intersect(wider, canvas->studio->page->printable);
    for (size_t i; (i = best_partner(patches, view.area)) < patches->count;) {
        view.area = pl_rect_union(view.area, patches->items[i].view.area);
        patches->count--;
        memmove(&patches->items[i], &patches->items[i + 1],
                (patches->count - i) * sizeof *patches->items);
    }
    pdf_canvas_reset(canvas);
    patches->items[patches->count++] = (pdf_patch){view, canvas->object.stream.data.size};
}

/* In strips, which bound the memory and are drawn in parallel. */
static pl_status put_patch(pdf_canvas *canvas, raster_view view, pl_buffer *out)
{
    const pl_rect area = view.area;
    const int32_t width = area.x1 - area.x0, rows = PL_MAX(STRIP_PIXELS / width, 1);
    for (int32_t top = area.y0; top < area.y1; top += rows) {
        const int32_t bottom = PL_MIN(top + rows, area.y1);
        pdf_object draft = pdf_object_empty(out->context, PDF_PATCH);
        const pdf_object *listed;
        draft.view = (raster_view){{area.x0, top, area.x1, bottom}, view.mark_count};
        PL_TRY(pdf_objects_add(canvas->studio->objects, &draft, &listed));
        pdf_print(out, "q %d 0 0 %d %d %d cm/R%u Do Q\n", width, top - bottom, area.x0, bottom,
                  pdf_canvas_name(canvas, listed));
    }
    return PL_OK;
}

void pdf_patches_splice(const pdf_patches *patches, pdf_canvas *canvas, pl_buffer *out)
{
    pdf_canvas_reset(canvas);
    const pl_buffer *stream = &canvas->object.stream.data;
    size_t done = 0;
    for (size_t i = 0; i <= patches->count; i++) {
        const size_t end = i < patches->count ? patches->items[i].offset : stream->size;
        if (end > done)
            pl_buffer_append(out, stream->bytes + done, end - done);
        done = end;
        if (i < patches->count)
            pdf_fail_with(out, put_patch(canvas, patches->items[i].view, out));
    }
    pdf_fail_with(out, stream->status);
}
