#include "devices/pdf/content/images.h"

#include "devices/pdf/model/strips.h"
#include "devices/pdf/model/tiles.h"
#include "devices/pdf/syntax.h"

/* In pdf_graphics_state, a pattern is its name plus this. */
enum { FIRST_PATTERN = PL_WHITE + 1 };

static pl_status list_picture(pdf_studio *studio, const pdf_picture *picture,
                              const pdf_object *mask, const pdf_object **listed)
{
    pdf_object draft = pdf_object_empty(studio->page->context, PDF_IMAGE);
    draft.key = pdf_survey_key(&studio->survey, picture->image);
    draft.picture = *picture;
    draft.mask = mask;
    pl_keep(picture->image);
    return pdf_objects_add(studio->objects, &draft, listed);
}

static pl_status put_reference(pdf_canvas *canvas, const pdf_picture *picture,
                               const pdf_picture *mask)
{
    const pdf_object *listed_mask = NULL, *listed;
    if (mask)
        PL_TRY(list_picture(canvas->studio, mask, NULL, &listed_mask));
    PL_TRY(list_picture(canvas->studio, picture, listed_mask, &listed));
    pdf_print(pdf_canvas_at(canvas, PDF_OUTSIDE), "/R%u Do", pdf_canvas_name(canvas, listed));
    return PL_OK;
}

static void draw_whole(pdf_canvas *canvas, const pdf_picture *picture, const pdf_picture *mask,
                       const pl_matrix *to_device)
{
    const double width = picture->image->width, height = picture->image->height;
    const pl_matrix place = pl_concat((pl_matrix){width, 0, 0, -height, 0, height}, *to_device);
    pl_buffer *out = pdf_canvas_at(canvas, PDF_OUTSIDE);
    pdf_print(out, "q %.3f %.3f %.3f %.3f %.3f %.3f cm ", place.xx, place.xy, place.yx, place.yy,
              place.tx, place.ty);
    if (mask || !pdf_picture_put_inline(picture, out))
        pdf_canvas_fail(canvas, put_reference(canvas, picture, mask));
    pdf_print(out, " Q\n");
}

static pl_status draw_bands(pdf_canvas *canvas, const pdf_picture *picture, int32_t band_height,
                            const pl_matrix *to_device)
{
    const pl_image *image = picture->image;
    for (int32_t top = 0, height = 0; top < image->height; top += height) {
        const pl_matrix place = pl_concat(pl_translation(0, top), *to_device);
        pdf_picture part = *picture;
        pl_image *band;
        height = PL_MIN(band_height, image->height - top);
        PL_TRY(pdf_cut_band(image, top, height, &band));
        part.image = band;
        draw_whole(canvas, &part, NULL, &place);
        pl_drop(band);
    }
    return PL_OK;
}

void pdf_draw_picture(pdf_canvas *canvas, const pdf_picture *picture, const pdf_picture *mask,
                      const pl_matrix *to_device)
{
    const int32_t band_height = pdf_band_height(picture->image);
    if (mask || band_height == picture->image->height)
        draw_whole(canvas, picture, mask, to_device);
    else
        pdf_canvas_fail(canvas, draw_bands(canvas, picture, band_height, to_device));
}

/* A 1-bit tile with a clear colour is a stencil. */
static void draw_tile(pdf_canvas *cell, const pl_image *tile, const pdf_tint *tint)
{
    pdf_picture picture = {.image = tile, .prefers_deflate = true, .tint = *tint};
    for (uint8_t index = 0; tile->format == PL_IMAGE_INDEXED1 && index < 2; index++) {
        if (pdf_tint_apply(tint, tile->palette[!index]) != PDF_CLEAR)
            continue;
        picture = (pdf_picture){
            .image = tile, .is_stencil = true, .painted_index = index, .prefers_deflate = true};
        cell->state.fill = PDF_CLEAR; /* readers differ in the colour that a cell starts with */
        pdf_canvas_set_colour(cell, pdf_tint_apply(tint, tile->palette[index]), false);
    }
    pdf_draw_picture(cell, &picture, NULL, &PL_IDENTITY);
}

static pl_status list_pattern(pdf_canvas *canvas, const pdf_ink *ink, const pdf_object **listed)
{
    const pl_page *page = canvas->studio->page;
    const pl_matrix to_points = pl_concat(ink->pattern->to_device, pdf_device_to_points(page));
    const pl_image *tile;
    PL_TRY(pdf_make_cell(page->context, ink->pattern->tile, &to_points, &tile));
    const pl_matrix matrix = pl_concat(ink->pattern->to_device, canvas->to_pattern_space);
    pdf_canvas cell;
    pdf_canvas_begin(&cell, canvas->studio, PDF_PATTERN);
    pl_buffer *entries = &cell.object.stream.entries;
    pdf_print(entries,
              "/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 %d %d]/XStep %d/YStep %d/Matrix[",
              tile->width, tile->height, tile->width, tile->height);
    pdf_put_matrix(entries, &matrix);
    pdf_print(entries, "]");
    draw_tile(&cell, tile, &ink->tint);
    pl_drop(tile);
    return pdf_canvas_end(&cell, listed);
}

static pl_status name_pattern(pdf_canvas *canvas, const pdf_ink *ink, uint32_t *name)
{
    const uint64_t key = pl_hash(ink->pattern->object.id, &ink->tint, sizeof ink->tint);
    const uint32_t *known = pl_map_get(&canvas->ink_names, key);
    if (known) {
        *name = *known;
        return PL_OK;
    }
    const pdf_object *listed;
    PL_TRY(list_pattern(canvas, ink, &listed));
    *name = pdf_canvas_name(canvas, listed);
    uint32_t *entry = pl_copy(canvas->ink_names.context, name, sizeof *name);
    if (entry && pl_map_put(&canvas->ink_names, key, entry) == PL_OK)
        return PL_OK;
    pl_free(entry);
    return PL_ERROR_MEMORY;
}

void pdf_set_ink(pdf_canvas *canvas, const pdf_ink *ink, bool is_for_stroke)
{
    pdf_canvas_set_blend(canvas, ink->tint.blend);
    if (!ink->pattern) {
        pdf_canvas_set_colour(canvas, ink->colour, is_for_stroke);
        return;
    }
    uint32_t *current = is_for_stroke ? &canvas->state.stroke : &canvas->state.fill;
    uint32_t name = 0;
    pdf_canvas_fail(canvas, name_pattern(canvas, ink, &name));
    if (*current != FIRST_PATTERN + name)
        pdf_print(pdf_canvas_change(canvas), "/Pattern %s/R%u %s\n", is_for_stroke ? "CS" : "cs",
                  name, is_for_stroke ? "SCN" : "scn");
    *current = FIRST_PATTERN + name;
}
