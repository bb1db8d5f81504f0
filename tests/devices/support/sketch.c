#include "tests/devices/support/sketch.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pl/base/diagnostics.h"

static void note_diagnostic(void *user, const pl_diagnostic *diagnostic)
{
    sketch *drawing = user;
    const size_t used = strlen(drawing->diagnostics);
    snprintf(drawing->diagnostics + used, sizeof drawing->diagnostics - used, "%s\n",
             diagnostic->message);
}

sketch *sketch_new(int32_t width, int32_t height, double resolution)
{
    sketch *drawing = calloc(1, sizeof *drawing);
    assert_non_null(drawing);
    drawing->context = pl_context_new();
    drawing->storage.context = pl_context_new(); /* pictures are outside the page's budget */
    pl_set_diagnostic_handler(drawing->context, note_diagnostic, drawing);
    const pl_sheet sheet = {.width = width * 72 / resolution, .height = height * 72 / resolution};
    assert_int_equal(pl_page_new(drawing->context, &sheet, resolution, resolution, &drawing->page),
                     PL_OK);
    drawing->paint = (pl_paint){.rop = PL_ROP_DEFAULT, .kind = PL_OBJECT_VECTOR};
    return drawing;
}

void sketch_drop(sketch *drawing)
{
    pl_drop(drawing->page);
    for (size_t i = 0; i < drawing->held_count; i++)
        pl_drop(drawing->held[i]);
    pl_context *storage = drawing->storage.context;
    pl_arena_release(&drawing->storage);
    assert_int_equal(pl_memory_in_use(drawing->context), 0);
    pl_context_drop(drawing->context);
    pl_context_drop(storage);
    free(drawing);
}

const void *sketch_hold(sketch *drawing, const void *object)
{
    assert_non_null(object);
    assert_true(drawing->held_count < PL_COUNT(drawing->held));
    return drawing->held[drawing->held_count++] = object;
}

pl_outline sketch_lines(sketch *drawing, const pl_point *points, size_t count, bool is_closed)
{
    pl_path path = {.context = drawing->context};
    pl_path_move(&path, points[0]);
    for (size_t i = 1; i < count; i++)
        pl_path_line(&path, points[i]);
    if (is_closed)
        pl_path_close(&path);
    pl_outline outline = pl_path_outline(&path), copy;
    assert_int_equal(pl_outline_copy(&drawing->storage, &outline, &copy), PL_OK);
    pl_path_release(&path);
    return copy;
}

/* Often white, for transparency to act on. */
static pl_rgb random_colour(uint64_t *seed)
{
    return random_below(seed, 4) == 0 ? PL_WHITE : random_below(seed, 1 << 24);
}

pl_image *sketch_random_image(sketch *drawing, pl_image_format format, int32_t width,
                              int32_t height, uint64_t *seed)
{
    pl_image *image = NULL;
    assert_int_equal(pl_image_new(drawing->context, format, width, &image), PL_OK);
    if (format == PL_IMAGE_INDEXED4 || format == PL_IMAGE_INDEXED8)
        for (uint32_t i = 0; i < 1U << pl_image_bits_per_pixel(format); i++)
            image->palette[i] = random_colour(seed);
    while (image->height < height) {
        uint8_t *row = NULL;
        if (image->height > 0 && random_below(seed, 5) == 0) {
            assert_int_equal(pl_image_repeat_row(image, image->height - 1, 1), PL_OK);
            continue;
        }
        assert_int_equal(pl_image_add_row(image, &row), PL_OK);
        for (size_t i = 0; i < image->row_size; i++)
            row[i] = (uint8_t)random_below(seed, 256);
        memset(row, 0xFF, random_below(seed, (uint32_t)image->row_size));
    }
    sketch_hold(drawing, image);
    return image;
}

const pl_pattern *sketch_pattern(sketch *drawing, const pl_image *tile, pl_matrix to_device)
{
    const pl_pattern *pattern = NULL;
    assert_int_equal(pl_pattern_new(drawing->context, tile, &to_device, &pattern), PL_OK);
    return sketch_hold(drawing, pattern);
}

const pl_glyph *sketch_random_glyph(sketch *drawing, int32_t width, int32_t height,
                                    bool is_rendered, uint64_t *seed)
{
    const uint32_t row_size = (uint32_t)(width + 63) / 64 * 8;
    uint8_t *bits = pl_arena_alloc(&drawing->storage, (size_t)row_size * (size_t)height);
    memset(bits, 0, (size_t)row_size * (size_t)height);
    for (int32_t y = 0; y < height; y++)
        for (int32_t x = 0; x < width; x++)
            if (random_below(seed, 4) > 0)
                bits[y * (int32_t)row_size + x / 8] |= (uint8_t)(0x80 >> x % 8);
    const pl_bitmap bitmap = {bits, 1, -height, width, height, row_size};
    const pl_shape shape = {.is_bitmap = true, .bitmap = bitmap};
    const int32_t reach = 2 * PL_MAX(width, height) + 2;
    pl_glyph glyph = {pl_arena_copy(&drawing->storage, &shape, sizeof shape),
                      is_rendered,
                      bitmap,
                      {1, -height, 1 + width, 0}};
    if (!is_rendered)
        glyph = (pl_glyph){.shape = glyph.shape, .bounds = {-reach, -reach, reach, reach}};
    return pl_arena_copy(&drawing->storage, &glyph, sizeof glyph);
}

void sketch_glyph(sketch *drawing, const pl_glyph *glyph, pl_matrix to_device)
{
    pl_strike *strike = pl_object_new(drawing->context, sizeof *strike, NULL);
    const pl_placed_glyph placed = {glyph, (float)to_device.tx, (float)to_device.ty};
    strike->to_device = to_device;
    strike->to_device.tx = strike->to_device.ty = 0;
    assert_int_equal(pl_page_add_glyphs(drawing->page, &drawing->paint, strike, &placed, 1), PL_OK);
    pl_drop(strike);
}

void sketch_rect(sketch *drawing, pl_rect rect, pl_rgb colour)
{
    pl_paint paint = drawing->paint;
    paint.colour = colour;
    assert_int_equal(pl_page_add_rect(drawing->page, &paint, rect), PL_OK);
}

double sketch_random(uint64_t *seed, int32_t low, int32_t high)
{
    return low + random_below(seed, (uint32_t)(high - low) * 16) / 16.0;
}

static pl_status keep_band(void *user, const raster_band *band)
{
    sketch_picture *picture = user;
    assert_int_equal(band->y, picture->height);
    assert_int_equal(((uintptr_t)band->pixels | band->stride) % 8, 0);
    for (int32_t y = 0; y < band->height; y++) {
        uint8_t *row = picture->bytes + (size_t)picture->height++ * picture->row_size;
        if (band->pixels)
            memcpy(row, band->pixels + (size_t)y * band->stride, picture->row_size);
        else
            memset(row, raster_white_byte(picture->format), picture->row_size);
    }
    picture->blank_rows += band->pixels ? 0 : band->height;
    return PL_OK;
}

pl_status sketch_try(sketch *drawing, raster_settings settings, const raster_view *view,
                     int32_t step, sketch_picture *picture)
{
    raster *renderer = NULL;
    raster_page *prepared = NULL;
    raster_worker *worker = NULL;
    pl_status status = raster_new(drawing->context, &settings, &renderer);
    if (status == PL_OK)
        status = raster_page_new(renderer, drawing->page, view, &prepared);
    if (status == PL_OK)
        status = raster_worker_new(drawing->context, &worker);
    if (status == PL_OK) {
        const int32_t height = raster_page_height(prepared);
        *picture = (sketch_picture){.format = settings.format,
                                    .width = raster_page_width(prepared),
                                    .row_size = raster_page_row_size(prepared)};
        picture->bytes = pl_arena_alloc(&drawing->storage, picture->row_size * (size_t)height);
        status = picture->bytes ? PL_OK : PL_ERROR_MEMORY;
        for (int32_t y = 0; y < height && status == PL_OK; y = picture->height)
            status = raster_draw(worker, prepared, y, step ? PL_MIN(y + step, height) : height,
                                 keep_band, picture);
    }
    raster_worker_drop(worker);
    raster_page_drop(prepared);
    raster_drop(renderer);
    return status;
}

sketch_picture sketch_draw_with(sketch *drawing, raster_settings settings)
{
    sketch_picture picture = {0};
    assert_int_equal(sketch_try(drawing, settings, NULL, 0, &picture), PL_OK);
    return picture;
}

sketch_picture sketch_draw(sketch *drawing, raster_format format)
{
    return sketch_draw_with(drawing, (raster_settings){.format = format});
}

uint32_t sketch_pixel(const sketch_picture *picture, int32_t x, int32_t y)
{
    const uint8_t *row = picture->bytes + (size_t)y * picture->row_size;
    uint32_t value = 0;
    if (picture->format == RASTER_MONO1)
        return row[x / 8] << x % 8 & 0x80 ? PL_BLACK : PL_WHITE;
    if (picture->format == RASTER_GRAY8)
        return row[x] * 0x010101U;
    const int32_t channels = picture->format == RASTER_RGB24 ? 3 : 4;
    for (int32_t i = 0; i < channels; i++)
        if (picture->format == RASTER_CMYK4)
            value = value << 8 | (row[x / 2] << (x % 2 * 4 + i) & 0x80 ? 0xFF : 0);
        else
            value = value << 8 | row[x * channels + i];
    return value;
}

int32_t sketch_ink(const sketch_picture *picture, pl_rect area)
{
    const uint32_t paper = picture->format >= RASTER_CMYK32 ? 0 : PL_WHITE;
    int32_t count = 0;
    for (int32_t y = area.y0; y < area.y1; y++)
        for (int32_t x = area.x0; x < area.x1; x++)
            count += sketch_pixel(picture, x, y) != paper;
    return count;
}

void sketch_assert_looks(const sketch_picture *picture, const char *art)
{
    char seen[1024] = "";
    assert_true(strlen(art) < sizeof seen);
    for (int32_t i = 0, x = 0, y = 0; art[i] != '\0'; i++) {
        const uint32_t pixel = art[i] == '|' ? 0 : sketch_pixel(picture, x, y);
        seen[i] = art[i] == '|' ? '|' : pixel == PL_BLACK ? '#' : pixel == PL_WHITE ? '.' : '?';
        x = art[i] == '|' ? 0 : x + 1;
        y += art[i] == '|';
    }
    assert_string_equal(seen, art);
}
