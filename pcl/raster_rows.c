/* From decoded planes to the pixels of the picture. */
#include <string.h>

#include "pcl/state.h"

enum { RGB_BITS = 24, DIRECT_PLANES = 3 };

static pl_image_format indexed_format(int32_t bits)
{
    return bits == 1 ? PL_IMAGE_INDEXED1 : bits <= 4 ? PL_IMAGE_INDEXED4 : PL_IMAGE_INDEXED8;
}

static void choose_form(pcl_state *state)
{
    const pcl_palette *palette = pcl_active_palette(state);
    const pcl_inks *inks = &state->environment.raster.inks;
    pcl_raster *raster = &state->raster;
    raster->plane_count = 1;
    raster->bits_per_pixel = 1;
    raster->picture.format = PL_IMAGE_RGB24;
    if (inks->count > 0) {
        raster->form = PCL_ROW_OF_INKS;
        raster->plane_count = inks->planes;
        raster->bits_per_pixel = RGB_BITS;
    } else if (palette->encoding == PCL_DIRECT_BY_PIXEL) {
        raster->form = pcl_pixels_need_converting(state) ? PCL_ROW_TO_CONVERT : PCL_ROW_AS_IT_IS;
        raster->bits_per_pixel = RGB_BITS;
    } else if (palette->encoding == PCL_INDEXED_BY_PIXEL) {
        raster->form = palette->bits_per_index == 2 ? PCL_ROW_OF_2_BIT_PIXELS : PCL_ROW_AS_IT_IS;
        raster->bits_per_pixel = palette->bits_per_index;
        raster->picture.format = indexed_format(palette->bits_per_index);
    } else {
        raster->plane_count =
            palette->encoding == PCL_DIRECT_BY_PLANE ? DIRECT_PLANES : palette->bits_per_index;
        raster->form = raster->plane_count == 1 ? PCL_ROW_AS_IT_IS : PCL_ROW_OF_PLANES;
        raster->picture.format = indexed_format(raster->plane_count);
    }
}

/* For a direct encoding, the low three bits of `index` turn the components fully on. */
static pl_rgb colour_of_index(pcl_state *state, uint32_t index)
{
    if (pcl_active_palette(state)->encoding < PCL_DIRECT_BY_PLANE)
        return pcl_palette_colour(state, index);
    uint8_t pixel[3];
    for (size_t i = 0; i < 3; i++)
        pixel[i] = index >> i & 1 ? UINT8_MAX : 0;
    pcl_convert_pixels(state, pixel, 1);
    return pl_rgb_of(pixel[0], pixel[1], pixel[2]);
}

pl_status pcl_prepare_rows(pcl_state *state)
{
    pcl_raster *raster = &state->raster;
    pcl_picture *picture = &raster->picture;
    choose_form(state);
    picture->blank = raster->form == PCL_ROW_OF_INKS ? PL_WHITE : colour_of_index(state, 0);
    picture->blanks_show =
        picture->blank != PL_WHITE || !state->environment.model.is_source_transparent;

    const size_t width = ((size_t)picture->width_limit + 7) / 8 * 8;
    const size_t seed_size = width * (size_t)raster->bits_per_pixel / 8;
    const size_t seeds_size = seed_size * (size_t)raster->plane_count;
    pl_buffer_clear(&raster->storage);
    uint8_t *storage = pl_buffer_reserve(&raster->storage, seeds_size + 3 * width);
    if (storage == NULL)
        return PL_ERROR_MEMORY;
    memset(storage, 0, seeds_size);
    for (size_t i = 0; i < (size_t)raster->plane_count; i++)
        raster->seeds[i] = (pcl_seed_row){storage + i * seed_size, seed_size, 0};
    raster->composed = storage + seeds_size;
    raster->next_plane = 0;
    return PL_OK;
}

void pcl_colour_picture(pcl_state *state)
{
    pl_image *image = state->raster.picture.image;
    if (image->palette == NULL)
        return;
    for (uint32_t i = 0; i < 1U << pl_image_bits_per_pixel(image->format); i++)
        image->palette[i] = colour_of_index(state, i);
}

/* Moves each bit of a byte to the low end of a byte of its own, the leftmost bit lowest. */
static uint64_t spread_bits(uint8_t bits)
{
    return (bits * UINT64_C(0x8040201008040201)) >> 7 & UINT64_C(0x0101010101010101);
}

static void merge_planes(const pcl_raster *raster, size_t width)
{
    uint8_t *next = raster->composed;
    const bool is_packed = raster->picture.format == PL_IMAGE_INDEXED4;
    for (size_t column = 0; column < (width + 7) / 8; column++) {
        uint64_t indices = 0;
        for (int32_t plane = 0; plane < raster->plane_count; plane++)
            indices |= spread_bits(raster->seeds[plane].bytes[column]) << plane;
        if (is_packed)
            for (size_t i = 0; i < 4; i++, indices >>= 16)
                *next++ = (uint8_t)(indices << 4 | indices >> 8);
        else
            for (size_t i = 0; i < 8; i++, indices >>= 8)
                *next++ = (uint8_t)indices;
    }
}

static void widen_2_bit_pixels(const pcl_raster *raster, size_t width)
{
    for (size_t i = 0; i < (width + 1) / 2; i++) {
        const uint32_t pair = (uint32_t)raster->seeds[0].bytes[i / 2] >> (i % 2 ? 0 : 4);
        raster->composed[i] = (uint8_t)((pair & 0x0C) << 2 | (pair & 0x03));
    }
}

static const uint8_t *compose_row(pcl_state *state, size_t width)
{
    const pcl_raster *raster = &state->raster;
    if (raster->form == PCL_ROW_AS_IT_IS)
        return raster->seeds[0].bytes;
    if (raster->form == PCL_ROW_OF_PLANES) {
        merge_planes(raster, width);
    } else if (raster->form == PCL_ROW_OF_2_BIT_PIXELS) {
        widen_2_bit_pixels(raster, width);
    } else {
        memcpy(raster->composed, raster->seeds[0].bytes, 3 * width);
        pcl_convert_pixels(state, raster->composed, width);
    }
    return raster->composed;
}

static pl_status add_strip(pcl_state *state)
{
    pcl_raster *raster = &state->raster;
    const pcl_inks *inks = &state->environment.raster.inks;
    size_t width = 0;
    PL_TRY(pcl_picture_widen(&raster->picture, (size_t)raster->picture.width_limit, &width));
    for (int32_t row = 0; row < inks->rows; row++) {
        pcl_mix_inks(inks, raster->seeds, row, raster->composed, width);
        PL_TRY(pcl_picture_add_rows(&raster->picture, raster->composed, 1));
    }
    return PL_OK;
}

static int64_t picture_rows(const pcl_state *state, int64_t count)
{
    return state->raster.form == PCL_ROW_OF_INKS ? count * state->environment.raster.inks.rows
                                                 : count;
}

pl_status pcl_add_rows(pcl_state *state, int64_t count)
{
    pcl_raster *raster = &state->raster;
    pcl_picture *picture = &raster->picture;
    size_t used = 0;
    for (int32_t plane = 0; plane < raster->plane_count; plane++)
        used = PL_MAX(used, raster->seeds[plane].used);
    raster->next_plane = 0;
    raster->rows += picture_rows(state, count);
    if (used == 0 || count == 0 || picture->height == picture->height_limit) {
        pcl_picture_add_blank_rows(picture, picture_rows(state, count));
        return PL_OK;
    }
    if (raster->form == PCL_ROW_OF_INKS)
        return add_strip(state);
    const size_t bits = (size_t)raster->bits_per_pixel;
    size_t width = 0;
    PL_TRY(pcl_picture_widen(picture, (used * 8 + bits - 1) / bits, &width));
    return pcl_picture_add_rows(picture, compose_row(state, width), count);
}

void pcl_skip_rows(pcl_state *state, int64_t count)
{
    pcl_raster *raster = &state->raster;
    for (int32_t plane = 0; plane < raster->plane_count; plane++)
        pcl_clear_seed_row(&raster->seeds[plane]);
    raster->next_plane = 0;
    raster->rows += picture_rows(state, count);
    pcl_picture_add_blank_rows(&raster->picture, picture_rows(state, count));
}
