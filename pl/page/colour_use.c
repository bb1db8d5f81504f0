#include "pl/page/colour_use.h"

static bool could_hold_colour(const pl_image *image)
{
    if (!image->palette)
        return image->format == PL_IMAGE_RGB24;
    for (uint32_t i = 0; i < 1U << pl_image_bits_per_pixel(image->format); i++)
        if (!pl_rgb_is_gray(image->palette[i]))
            return true;
    return false;
}

static bool holds_colour(const pl_image *image)
{
    if (!could_hold_colour(image))
        return false;
    for (int32_t y = 0; image->rows && y < image->height; y++) {
        const bool is_repeat = y > 0 && image->rows[y] == image->rows[y - 1];
        for (int32_t x = 0; !is_repeat && x < image->width; x++)
            if (!pl_rgb_is_gray(pl_image_pixel(image, x, y)))
                return true;
    }
    return !image->rows;
}

bool pl_page_uses_colour(const pl_page *page)
{
    const pl_pattern *gray_pattern = NULL;
    pl_mark_walk walk = {.page = page};
    for (const pl_mark *mark; (mark = pl_mark_walk_next(&walk));) {
        const pl_paint *paint = mark->paint;
        if (mark->kind == PL_MARK_IMAGE && pl_rop_uses_source(paint->rop) &&
            holds_colour(mark->image.image))
            return true;
        if (!pl_rop_uses_texture(paint->rop) || (paint->pattern && paint->pattern == gray_pattern))
            continue;
        if (paint->pattern ? holds_colour(paint->pattern->tile) : !pl_rgb_is_gray(paint->colour))
            return true;
        gray_pattern = paint->pattern ? paint->pattern : gray_pattern;
    }
    return false;
}
