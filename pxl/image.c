/* Images: raster data with its top left corner on the cursor. */
#include "pxl/state.h"

/* From the source's pixels, counted from row `top`. */
static pl_matrix source_to_device(const pxl_state *xl, int32_t top)
{
    const pxl_raster *raster = &xl->raster;
    pl_matrix at_cursor = xl->gs.ctm;
    at_cursor.tx = xl->gs.path.cursor.x;
    at_cursor.ty = xl->gs.path.cursor.y;
    const pl_matrix to_user = pl_scaling(raster->destination_size.x / raster->width,
                                         raster->destination_size.y / raster->height);
    return pl_concat(pl_translation(0, top), pl_concat(to_user, at_cursor));
}

typedef struct stretch {
    double scale, shift;
} stretch;

/* Maps `low` to `high` onto the one pixel that they lie in, if they hold no pixel's centre. */
static stretch widening(double low, double high)
{
    if (pl_ceil(low - 0.5) < pl_ceil(high - 0.5) || !(high - low > 1e-6))
        return (stretch){1, 0};
    return (stretch){1 / (high - low), pl_floor((low + high) / 2) - low / (high - low)};
}

/* Drivers send rules as images, which must not vanish at a fax's resolution. A ROP that can invert
 * the page is left alone, because it would act twice on a pixel that a neighbour paints. */
static pl_matrix kept_visible(const pxl_state *xl, const pl_image *part, pl_matrix to_device)
{
    const uint8_t rop = xl->gs.rop;
    if ((rop & ~(rop >> 1) & ~PL_ROP_D) != 0)
        return to_device;
    const pl_box box = pl_transform_box(&to_device, (pl_box){0, 0, part->width, part->height});
    const stretch across = widening(box.x0, box.x1), down = widening(box.y0, box.y1);
    return pl_concat(to_device,
                     (pl_matrix){across.scale, 0, 0, down.scale, across.shift, down.shift});
}

static pl_status paint_part(pxl_state *xl, const pl_image *part, int32_t top, int32_t height)
{
    if (xl->gs.brush.is_null && pl_rop_uses_texture(xl->gs.rop))
        return PL_OK;
    xl->has_marked_page = true;
    pl_paint paint = pxl_paint_of(xl, &xl->gs.brush, PL_OBJECT_RASTER);
    pl_matrix to_device = source_to_device(xl, top);
    /* A JPEG with fewer columns than the image is stretched over its block. */
    const bool is_narrow = part->width < xl->raster.width;
    if (is_narrow)
        to_device = pl_concat(
            pl_scaling((double)xl->raster.width / part->width, (double)height / part->height),
            to_device);
    if (is_narrow || (part->width == xl->raster.width && part->height <= height)) {
        to_device = kept_visible(xl, part, to_device);
        return pl_page_add_image(xl->page, &paint, part, &to_device);
    }

    /* A JPEG that is padded to whole blocks. */
    const pl_box wanted = pl_transform_box(&to_device, (pl_box){0, 0, xl->raster.width, height});
    PL_TRY(pl_clip_new_rect(xl->context, xl->gs.clip, pl_box_round(wanted), &paint.clip));
    const pl_status status = pl_page_add_image(xl->page, &paint, part, &to_device);
    pl_drop(paint.clip);
    return status;
}

pl_status pxl_begin_image(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_raster_begin(xl, command, paint_part));
    PL_TRY(pxl_require_cursor(xl));
    xl->phase = PXL_IN_IMAGE;
    return PL_OK;
}

pl_status pxl_read_image(pxl_state *xl, const pxl_command *command)
{
    return pxl_raster_begin_block(xl, command);
}

pl_status pxl_end_image(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    if (xl->raster.rows_read < xl->raster.height)
        pl_warn(xl->context, "a PCL XL image has fewer rows than its SourceHeight");
    xl->phase = PXL_IN_PAGE;
    return pxl_raster_flush(xl);
}
