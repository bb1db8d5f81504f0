#include "devices/pdf/objects.h"

#include <string.h>

pdf_object pdf_object_empty(pl_context *context, pdf_object_kind kind)
{
    return (pdf_object){.kind = kind, .stream = pdf_stream_empty(context)};
}

void pdf_object_release(pdf_object *object)
{
    pdf_stream_release(&object->stream);
    pl_free(object->resources.objects);
    pl_free(object->resources.fonts);
    pl_drop(object->picture.image);
    object->resources = (pdf_resources){0};
    object->picture.image = NULL;
}

static void add_stream_to_key(pdf_object *object)
{
    pdf_key_add(&object->key, object->stream.entries.bytes, object->stream.entries.size);
    pdf_key_add(&object->key, object->stream.data.bytes, object->stream.data.size);
}

static void complete_key(pdf_object *object)
{
    const pdf_picture *picture = &object->picture;
    const uint8_t use[] = {(uint8_t)object->kind, picture->is_stencil, picture->painted_index};
    pdf_key_add(&object->key, use, sizeof use);
    pdf_key_add(&object->key, &picture->tint, sizeof picture->tint);
    if (object->mask)
        pdf_key_add(&object->key, &object->mask->key, sizeof(pdf_key));
    for (size_t i = 0; i < object->resources.object_count; i++)
        pdf_key_add(&object->key, &object->resources.objects[i]->key, sizeof(pdf_key));
    add_stream_to_key(object);
}

static pl_status add(pdf_objects *objects, pdf_object *draft, const pdf_object **listed)
{
    const pl_page *page = objects->page;
    const bool is_shared = draft->kind != PDF_CONTENTS && draft->kind != PDF_PATCH;
    PL_TRY(pdf_stream_status(&draft->stream));
    if (is_shared) {
        complete_key(draft);
        *listed = pl_map_get(&objects->by_key, draft->key.hash);
        if (*listed && pdf_key_equal((*listed)->key, draft->key))
            return PL_OK;
    }
    if (draft->kind == PDF_PATCH && !objects->renderer) {
        const raster_settings settings = {.format = RASTER_RGB24,
                                          .x_resolution = page->x_resolution,
                                          .y_resolution = page->y_resolution,
                                          .text_alpha_bits = 1,
                                          .graphics_alpha_bits = 1};
        PL_TRY(raster_new(page->context, &settings, &objects->renderer));
    }
    PL_TRY(PL_RESERVE(page->context, objects->items, objects->capacity, objects->count + 1));
    pdf_object *object = pl_copy(page->context, draft, sizeof *draft);
    if (!object)
        return PL_ERROR_MEMORY;
    *draft = pdf_object_empty(page->context, draft->kind);
    *listed = objects->items[objects->count++] = object;
    return is_shared ? pl_map_put(&objects->by_key, object->key.hash, object) : PL_OK;
}

pl_status pdf_objects_add(pdf_objects *objects, pdf_object *draft, const pdf_object **listed)
{
    const pl_status status = add(objects, draft, listed);
    pdf_object_release(draft);
    return status;
}

void pdf_objects_release(pdf_objects *objects)
{
    for (size_t i = 0; i < objects->count; i++) {
        pdf_object_release(objects->items[i]);
        pl_free(objects->items[i]);
    }
    pl_free(objects->items);
    pl_map_release(&objects->by_key, NULL);
    if (objects->renderer)
        raster_drop(objects->renderer);
}

size_t pdf_object_weight(const pdf_object *object)
{
    const pl_rect area = object->view.area;
    const pl_image *image = object->picture.image;
    if (object->kind == PDF_PATCH)
        return 3 * (size_t)(area.x1 - area.x0) * (size_t)(area.y1 - area.y0);
    if (object->kind == PDF_IMAGE)
        return image->rows ? image->row_size * (size_t)image->height : image->jpeg.size;
    return object->stream.data.size;
}

static pl_status take_band(void *user, const raster_band *band)
{
    pl_image *image = user;
    for (int32_t y = 0; y < band->height; y++) {
        const uint8_t *pixels = band->pixels ? band->pixels + (size_t)y * band->stride : NULL;
        uint8_t *row;
        if (y > 0 && (!pixels || memcmp(pixels, pixels - band->stride, image->row_size) == 0)) {
            PL_TRY(pl_image_repeat_row(image, image->height - 1, 1));
            continue;
        }
        PL_TRY(pl_image_add_row(image, &row));
        if (pixels)
            memcpy(row, pixels, image->row_size);
        else
            memset(row, raster_white_byte(RASTER_RGB24), image->row_size);
    }
    return PL_OK;
}

static pl_status draw_patch(const pdf_objects *objects, const raster_view *view, pdf_coder *coder,
                            pl_image *image)
{
    raster_page *prepared;
    if (!coder->raster_worker)
        PL_TRY(raster_worker_new(coder->context, &coder->raster_worker));
    PL_TRY(raster_page_new(objects->renderer, objects->page, view, &prepared));
    const pl_status status = raster_draw(coder->raster_worker, prepared, 0,
                                         raster_page_height(prepared), take_band, image);
    raster_page_drop(prepared);
    return status;
}

static pl_status encode_patch(const pdf_objects *objects, pdf_object *object, pdf_coder *coder)
{
    const pl_rect area = object->view.area;
    pl_image *image;
    PL_TRY(pl_image_new(coder->context, PL_IMAGE_RGB24, area.x1 - area.x0, &image));
    const pdf_picture picture = {.image = image, .prefers_deflate = true, .tint = PDF_PLAIN_TINT};
    pl_status status = draw_patch(objects, &object->view, coder, image);
    if (status == PL_OK)
        status = pdf_picture_encode(coder, &picture, &object->stream);
    pl_drop(image);
    add_stream_to_key(object);
    return status;
}

pl_status pdf_object_encode(const pdf_objects *objects, pdf_object *object, pdf_coder *coder)
{
    if (object->is_encoded)
        return PL_OK;
    object->is_encoded = true;
    if (object->kind == PDF_PATCH)
        return encode_patch(objects, object, coder);
    if (object->kind == PDF_IMAGE)
        return pdf_picture_encode(coder, &object->picture, &object->stream);
    return pdf_deflate(coder, &object->stream);
}
