/* What follows painting, each step only where the output needs it: reduction, conversion to the
 * output's colours, trapping, screening, and the move to the view's first column. */
#include "devices/raster/trap.h"
#include "devices/raster/worker.h"

/* The band as it passes from step to step, in output pixels. */
typedef struct stage {
    raster_worker *worker;
    const raster *renderer;
    const raster_styles *styles;
    const raster_plane *pixels, *tags;
    pl_rect area;
    size_t pixel_size; /* 0 for bits */
} stage;

static pl_status shape_plane(const stage *band, raster_plane *plane, size_t pixel_size)
{
    plane->top = band->area.y0;
    return raster_plane_shape(band->worker->context, plane,
                              raster_words_to(band->area.x1) * 64 * pixel_size,
                              band->area.y1 - band->area.y0);
}

static uint8_t *first_pixel(const stage *band, const raster_plane *plane, int32_t y, size_t size)
{
    return (uint8_t *)raster_plane_row(plane, y) + (size_t)band->area.x0 * size;
}

static void reduce_row(const stage *band, int32_t y)
{
    const size_t scale = (size_t)band->renderer->scale, depth = band->pixel_size;
    const size_t width = (size_t)(band->area.x1 - band->area.x0), size = width * scale * depth;
    uint16_t *sums = raster_scratch_row(band->worker, RASTER_SUM_ROW);
    memset(sums, 0, size * sizeof *sums);
    for (size_t line = 0; line < scale; line++) {
        const uint8_t *bytes =
            first_pixel(band, band->pixels, y * (int32_t)scale + (int32_t)line, scale * depth);
        for (size_t i = 0; i < size; i++)
            sums[i] += bytes[i];
    }
    uint8_t *mean = first_pixel(band, &band->worker->reduced, y, depth);
    const uint32_t count = (uint32_t)(scale * scale);
    const uint64_t reciprocal = (UINT64_C(1) << 32) / count + 1;
    for (size_t x = 0; x < width; x++, sums += scale * depth)
        for (size_t channel = 0; channel < depth; channel++) {
            uint32_t sum = count / 2;
            for (size_t i = 0; i < scale; i++)
                sum += sums[i * depth + channel];
            *mean++ = (uint8_t)(sum * reciprocal >> 32);
        }
}

/* A reduced pixel takes the latest style that has a part in it, and is an edge if any part is. */
static void reduce_tags(const stage *band, int32_t y)
{
    const int32_t scale = band->renderer->scale;
    raster_tag *reduced = raster_plane_row(&band->worker->reduced_tags, y);
    for (int32_t x = band->area.x0; x < band->area.x1; x++) {
        raster_tag greatest = 0;
        for (int32_t line = y * scale; line < (y + 1) * scale; line++) {
            const raster_tag *tags = raster_plane_row(band->tags, line);
            for (int32_t i = x * scale; i < (x + 1) * scale; i++)
                greatest = PL_MAX(greatest, tags[i]);
        }
        reduced[x] = greatest;
    }
}

static pl_status reduce(stage *band)
{
    raster_worker *worker = band->worker;
    PL_TRY(shape_plane(band, &worker->reduced, band->pixel_size));
    if (band->renderer->has_tags)
        PL_TRY(shape_plane(band, &worker->reduced_tags, sizeof(raster_tag)));
    for (int32_t y = band->area.y0; y < band->area.y1; y++) {
        reduce_row(band, y);
        if (band->renderer->has_tags)
            reduce_tags(band, y);
    }
    band->pixels = &worker->reduced;
    band->tags = &worker->reduced_tags;
    return PL_OK;
}

static void apply_profile(const stage *band)
{
    const raster_transform *transform = band->renderer->output;
    const size_t width = (size_t)(band->area.x1 - band->area.x0);
    for (int32_t y = band->area.y0; y < band->area.y1; y++) {
        uint8_t *pixels = first_pixel(band, band->pixels, y, band->pixel_size);
        if (band->pixel_size == RASTER_RGB)
            raster_transform_row(transform, pixels, pixels, width);
        else
            for (size_t x = 0; x < width; x++)
                pixels[x] = *raster_transform_gray(transform, pixels[x]);
    }
}

/* The end of the run of pixels that have the tag of pixel `x`. */
static int32_t end_of_tag(const raster_tag *tags, int32_t x, int32_t end)
{
    const raster_tag tag = tags[x];
    const uint64_t four = tag * UINT64_C(0x0001000100010001);
    while (x + 4 <= end && raster_load(tags + x) == four)
        x += 4;
    while (x < end && tags[x] == tag)
        x++;
    return x;
}

static void separate_run(const stage *band, raster_tag tag, const uint8_t *rgb, uint8_t *inks,
                         size_t count)
{
    raster_transform_row(band->renderer->output, inks, rgb, count);
    if (raster_style_of(band->styles, tag)->is_process_black)
        return;
    for (; count > 0; count--, rgb += 3, inks += 4)
        if (rgb[0] == rgb[1] && rgb[0] == rgb[2])
            memcpy(inks, (const uint8_t[]){0, 0, 0, (uint8_t)~rgb[0]}, 4);
}

static bool is_white(const uint8_t *bytes, size_t size)
{
    return bytes[0] == 0xFF && memcmp(bytes, bytes + 1, size - 1) == 0;
}

static pl_status separate(stage *band)
{
    raster_plane *inks = &band->worker->inks;
    PL_TRY(shape_plane(band, inks, 4));
    for (int32_t y = band->area.y0; y < band->area.y1; y++) {
        const raster_tag *tags = raster_plane_row(band->tags, y);
        for (int32_t x = band->area.x0, end; x < band->area.x1; x = end) {
            end = end_of_tag(tags, x, band->area.x1);
            const uint8_t *rgb = (const uint8_t *)raster_plane_row(band->pixels, y) + 3 * (size_t)x;
            uint8_t *target = (uint8_t *)raster_plane_row(inks, y) + 4 * (size_t)x;
            const size_t count = (size_t)(end - x);
            if (is_white(rgb, 3 * count))
                memset(target, 0, 4 * count);
            else
                separate_run(band, tags[x], rgb, target, count);
        }
    }
    band->pixels = inks;
    band->pixel_size = 4;
    return PL_OK;
}

static pl_status trap(stage *band, pl_rect area)
{
    const pl_rect known = band->area;
    raster_plane *trapped = &band->worker->trapped;
    band->area = area;
    PL_TRY(shape_plane(band, trapped, 4));
    raster_trap(band->styles, band->pixels, band->tags, known, trapped, area);
    band->pixels = trapped;
    return PL_OK;
}

static const raster_placed_screen *screen_of(const stage *band, raster_tag tag)
{
    const raster_style *style = raster_style_of(band->styles, tag);
    return tag & RASTER_TAG_EDGE ? &style->fine : &style->screen;
}

/* Screens one ink's levels, for which 0 is solid, run by run of one style. */
static void screen_ink(const stage *band, int32_t y, const uint8_t *levels, int32_t ink,
                       uint64_t *bits)
{
    /* Each ink has its dots in another place, so that light tints cover the paper evenly. */
    const int32_t plane = ink < 3 ? ink : RASTER_GRAY_PLANE;
    const raster_tag *tags = raster_plane_row(band->tags, y);
    for (int32_t x = band->area.x0, end; x < band->area.x1; x = end) {
        end = end_of_tag(tags, x, band->area.x1);
        const raster_placed_screen *screen = screen_of(band, tags[x]);
        const int32_t step = ink < 3 ? screen->screen->ink_offset : 0;
        const size_t first = raster_word_of(x);
        const uint64_t before = bits[first];
        band->renderer->loops->screen(bits + first, levels + first * 64,
                                      raster_screen_at(screen, plane,
                                                       (int32_t)first * 64 + (ink + 1) * step,
                                                       y + ink % 2 * step),
                                      raster_words_to(end) - first);
        bits[first] = raster_select(raster_mask_from(x), bits[first], before);
    }
}

static void screen_cmyk(const stage *band, int32_t y, uint8_t *row, int32_t origin)
{
    const uint8_t *inks = raster_plane_row(band->pixels, y);
    uint8_t *levels = raster_scratch_row(band->worker, RASTER_SOURCE_ROW);
    uint64_t *bits = raster_scratch_row(band->worker, RASTER_SOURCE_BITS_ROW);
    const int32_t end = band->area.x1;
    for (int32_t ink = 0; ink < 4; ink++) {
        for (size_t x = (size_t)band->area.x0; x < (size_t)end; x++)
            levels[x] = (uint8_t)~inks[4 * x + (size_t)ink];
        screen_ink(band, y, levels, ink, bits);
        for (int32_t x = raster_skip_bits(bits, band->area.x0, end, 0); x < end;
             x = raster_skip_bits(bits, x + 1, end, 0))
            row[(x - origin) >> 1] |= (uint8_t)(((x - origin) & 1 ? 0x08 : 0x80) >> ink);
    }
}

/* Puts row `y` in the white `row`, whose first pixel is the sheet's `origin`. */
static void place_row(const stage *band, int32_t y, void *row, int32_t origin)
{
    const pl_rect area = band->area;
    const uint8_t *pixels = raster_plane_row(band->pixels, y);
    if (band->renderer->format == RASTER_CMYK4) {
        screen_cmyk(band, y, row, origin);
    } else if (band->renderer->format == RASTER_MONO1) {
        uint64_t *bits = raster_scratch_row(band->worker, RASTER_SOURCE_BITS_ROW);
        if (band->pixel_size > 0)
            screen_ink(band, y, pixels, 3, bits);
        raster_copy_bits(row, area.x0 - origin, area.x1 - origin,
                         band->pixel_size > 0 ? (const uint8_t *)bits : pixels, area.x0, 0);
    } else {
        memcpy((uint8_t *)row + (size_t)(area.x0 - origin) * band->pixel_size,
               pixels + (size_t)area.x0 * band->pixel_size,
               (size_t)(area.x1 - area.x0) * band->pixel_size);
    }
}

static pl_status place(const stage *band, raster_plane *output)
{
    const raster_page *prepared = band->worker->prepared;
    const size_t row_size = raster_page_row_size(prepared);
    output->top = band->area.y0;
    PL_TRY(
        raster_plane_shape(band->worker->context, output, row_size, band->area.y1 - band->area.y0));
    for (int32_t y = band->area.y0; y < band->area.y1; y++) {
        void *row = memset(raster_plane_row(output, y), raster_white_byte(band->renderer->format),
                           output->stride);
        place_row(band, y, row, prepared->view.x0);
    }
    return PL_OK;
}

pl_status raster_finish(raster_worker *worker, pl_rect area, const raster_plane **rows)
{
    const raster_page *prepared = worker->prepared;
    const raster *renderer = prepared->renderer;
    stage band = {worker,
                  renderer,
                  &prepared->styles,
                  &worker->pixels,
                  &worker->tags,
                  pl_rect_intersect(raster_rect_widened(area, prepared->margin), prepared->sheet),
                  renderer->depth};
    if (renderer->scale > 1)
        PL_TRY(reduce(&band));
    if (raster_is_cmyk(renderer->format))
        PL_TRY(separate(&band));
    else if (renderer->output)
        apply_profile(&band);
    if (prepared->margin > 0)
        PL_TRY(trap(&band, area));

    /* Painted rows are white as far as the view reaches; the later planes hold only the area. */
    const bool needs_screening = renderer->is_screened && renderer->depth != RASTER_BITS;
    const bool is_whole = band.pixels == &worker->pixels || area.x1 == prepared->view.x1;
    *rows = band.pixels;
    if (!needs_screening && is_whole && prepared->view.x0 == 0)
        return PL_OK;
    *rows = &worker->output;
    return place(&band, &worker->output);
}
