/* AC, FT, SV and RF. */
#include <math.h>
#include <string.h>

#include "pcl/hpgl/fills.h"
#include "pcl/hpgl/view.h"

enum {
    FILL_SOLID = 1,
    FILL_SOLID_ONE_WAY = 2,
    FILL_HATCHED = 3,
    FILL_CROSS_HATCHED = 4,
    FILL_SHADED = 10,
    FILL_RASTER = 11,
    FILL_PCL_CROSS_HATCH = 21,
    FILL_PCL_PATTERN = 22
};

enum { SCREEN_NONE = 0, SCREEN_SHADED = 1, SCREEN_RASTER = 2 };
enum { RASTER_HEADER_SIZE = 3, RASTER_SIDE_MAX = 255 };

static void drop_raster_fill(hpgl_state *hpgl, int32_t index)
{
    pl_drop(hpgl->fills.raster_fills[index]);
    hpgl->fills.raster_fills[index] = NULL;
}

static void drop_raster_fills(hpgl_state *hpgl)
{
    for (int32_t i = 0; i < HPGL_RASTER_FILLS; i++)
        drop_raster_fill(hpgl, i);
}

void hpgl_default_fills(hpgl_state *hpgl)
{
    drop_raster_fills(hpgl);
    hpgl->fills = (hpgl_fills){.texture.options = {[HPGL_SHADED] = 50, 1, 1}};
}

double hpgl_hatch_spacing(const hpgl_state *hpgl, const hpgl_hatch *hatch)
{
    const pl_matrix *from_user = &hpgl->coordinates.from_user;
    if (hatch->spacing == 0)
        return hpgl_diagonal(hpgl) / 100;
    return hatch->spacing * (hatch->is_scaled ? hypot(from_user->xx, from_user->xy) : 1);
}

void hpgl_fix_hatch_spacing(hpgl_state *hpgl)
{
    for (size_t i = 0; i < PL_COUNT(hpgl->fills.hatches); i++) {
        hpgl_hatch *hatch = &hpgl->fills.hatches[i];
        if (hatch->spacing > 0)
            hatch->spacing = hpgl_hatch_spacing(hpgl, hatch);
        hatch->is_scaled = false;
    }
}

pl_status hpgl_anchor_corner(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    if (arguments->count == 1)
        return hpgl_reject(hpgl);
    hpgl->fills.anchor =
        arguments->count ? hpgl_locate(hpgl, hpgl_pair(arguments, 0), false) : (pl_point){0, 0};
    return PL_OK;
}

static pl_status set_texture(hpgl_state *hpgl, hpgl_texture *texture, hpgl_texture_kind kind,
                             const hpgl_arguments *arguments)
{
    const int32_t option = hpgl_integer(arguments, 1, texture->options[kind]);
    if (option < 0 && kind != HPGL_SOLID)
        return hpgl_reject(hpgl);
    texture->kind = kind;
    texture->options[kind] = option;
    if (kind == HPGL_RASTER_FILL)
        texture->takes_pen_colour = hpgl_integer(arguments, 2, 0) == 1;
    return PL_OK;
}

static pl_status set_hatch(hpgl_state *hpgl, uint32_t directions, const hpgl_arguments *arguments)
{
    hpgl_hatch *hatch = &hpgl->fills.hatches[directions - 1];
    if (hpgl_real(arguments, 1, 0) < 0)
        return hpgl_reject(hpgl);
    hatch->is_scaled |= arguments->count > 1;
    hatch->spacing = hpgl_real(arguments, 1, hatch->spacing);
    hatch->angle = fmod(hpgl_real(arguments, 2, hatch->angle), 360);
    hpgl->fills.hatch_directions = directions;
    return PL_OK;
}

pl_status hpgl_fill_type(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_texture_kind kind;
    switch (hpgl_integer(arguments, 0, FILL_SOLID)) {
    case FILL_HATCHED:
        return set_hatch(hpgl, 1, arguments);
    case FILL_CROSS_HATCHED:
        return set_hatch(hpgl, 2, arguments);
    case FILL_SOLID:
    case FILL_SOLID_ONE_WAY:
        kind = HPGL_SOLID;
        break;
    case FILL_SHADED:
        kind = HPGL_SHADED;
        break;
    case FILL_RASTER:
        kind = HPGL_RASTER_FILL;
        break;
    case FILL_PCL_CROSS_HATCH:
        kind = HPGL_PCL_CROSS_HATCH;
        break;
    case FILL_PCL_PATTERN:
        kind = HPGL_PCL_PATTERN;
        break;
    default:
        return hpgl_reject(hpgl);
    }
    hpgl->fills.hatch_directions = 0;
    return set_texture(hpgl, &hpgl->fills.texture, kind, arguments);
}

pl_status hpgl_screened_vectors(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_texture *texture = &hpgl->lines.texture;
    switch (hpgl_integer(arguments, 0, SCREEN_NONE)) {
    case SCREEN_NONE:
        return set_texture(hpgl, texture, HPGL_SOLID, arguments);
    case SCREEN_SHADED:
        return set_texture(hpgl, texture, HPGL_SHADED, arguments);
    case SCREEN_RASTER:
        return set_texture(hpgl, texture, HPGL_RASTER_FILL, arguments);
    case FILL_PCL_CROSS_HATCH:
        return set_texture(hpgl, texture, HPGL_PCL_CROSS_HATCH, arguments);
    case FILL_PCL_PATTERN:
        return set_texture(hpgl, texture, HPGL_PCL_PATTERN, arguments);
    default:
        return hpgl_reject(hpgl);
    }
}

/* RF's values are its index, width and height, and then a pen for each pixel. */
pl_status hpgl_raster_fill_value(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_raster_fill *fill = &hpgl->raster_fill;
    const int32_t value = hpgl_integer(arguments, 0, 0);
    if (arguments->groups < RASTER_HEADER_SIZE) {
        fill->header[arguments->groups] = value;
        pl_buffer_clear(&fill->pens);
        return PL_OK;
    }
    if (fill->pens.size >= (size_t)RASTER_SIDE_MAX * RASTER_SIDE_MAX)
        return PL_OK;
    return pl_buffer_append_byte(&fill->pens, (uint8_t)PL_CLAMP(value, 0, UINT8_MAX));
}

/* Pixels that the command left out take pen 0. */
static pl_status add_raster_rows(pl_image *image, const pl_buffer *pens, int32_t height)
{
    size_t next = 0;
    for (int32_t y = 0; y < height; y++) {
        uint8_t *row;
        PL_TRY(pl_image_add_row(image, &row));
        memset(row, 0, image->row_size);
        for (int32_t x = 0; x < image->width && next < pens->size; x++, next++) {
            if (image->format == PL_IMAGE_INDEXED8)
                row[x] = pens->bytes[next];
            else
                row[x / 8] |= (uint8_t)(pens->bytes[next] << (7 - x % 8));
        }
    }
    return PL_OK;
}

static pl_status make_raster_fill(hpgl_state *hpgl, int32_t width, int32_t height,
                                  const pcl_tile **tile)
{
    const pl_buffer *pens = &hpgl->raster_fill.pens;
    bool is_coloured = false;
    for (size_t i = 0; i < pens->size; i++)
        is_coloured |= pens->bytes[i] > 1;
    pl_image *image;
    PL_TRY(pl_image_new(hpgl->context, is_coloured ? PL_IMAGE_INDEXED8 : PL_IMAGE_INDEXED1, width,
                        &image));
    pl_status status = add_raster_rows(image, pens, height);
    if (status == PL_OK)
        status =
            pcl_tile_new(hpgl->context, image, hpgl->pcl->geometry.per_inch, is_coloured, tile);
    pl_drop(image);
    return status;
}

pl_status hpgl_end_raster_fill(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    if (arguments->groups == 0) {
        drop_raster_fills(hpgl);
        return PL_OK;
    }
    const int32_t *header = hpgl->raster_fill.header;
    const int32_t index = header[0] - 1, width = header[1], height = header[2];
    if (index < 0 || index >= HPGL_RASTER_FILLS)
        return hpgl_reject(hpgl);
    drop_raster_fill(hpgl, index);
    if (arguments->groups == 1)
        return PL_OK;
    if (arguments->groups < RASTER_HEADER_SIZE || width < 1 || width > RASTER_SIDE_MAX ||
        height < 1 || height > RASTER_SIDE_MAX)
        return hpgl_reject(hpgl);
    return make_raster_fill(hpgl, width, height, &hpgl->fills.raster_fills[index]);
}
