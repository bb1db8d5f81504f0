#include "fonts/recovery/picture.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include FT_OUTLINE_H

/* The size in FreeType's units at which a shape's outline is handed over. */
enum { OUTLINE_UNITS = 8192, UNITS_PER_PIXEL = 64 };

/* Ink that is thinner than this, in shape space, is none. */
static const double THINNEST = 1e-4;

pl_matrix font_upright_matrix(int32_t quarter_turns)
{
    return pl_rotation(-90.0 * quarter_turns);
}

font_pixels font_picture_pixels(font_picture *picture)
{
    return (font_pixels){picture->values, picture->width, picture->height, FONT_PICTURE_SIDE};
}

font_pixels font_pixels_crop(font_pixels pixels, int32_t top, int32_t bottom)
{
    pl_rect ink = {0};
    for (int32_t y = top; y < bottom; y++)
        for (int32_t x = 0; x < pixels.width; x++)
            if (pixels.values[y * pixels.row_size + x] >= 64)
                ink = pl_rect_union(ink, (pl_rect){x, y, x + 1, y + 1});
    return (font_pixels){pixels.values + ink.y0 * pixels.row_size + ink.x0, ink.x1 - ink.x0,
                         ink.y1 - ink.y0, pixels.row_size};
}

/* The source pixels that one target pixel averages. The window is at least a source pixel wide, so
 * that enlarging interpolates. */
typedef struct window {
    float start, end, scale;
    int32_t first, last;
} window;

static window window_at(int32_t target, double origin, double step, int32_t size)
{
    const double centre = (target + 0.5 - origin) * step;
    const double reach = PL_MAX(step, 1) / 2;
    return (window){(float)(centre - reach), (float)(centre + reach), (float)(0.5 / reach),
                    PL_MAX(0, pl_floor(centre - reach)),
                    PL_MIN(size - 1, pl_floor(centre + reach))};
}

static float weight_in(const window *range, int32_t source)
{
    return (PL_MIN(range->end, (float)(source + 1)) - PL_MAX(range->start, (float)source)) *
           range->scale;
}

/* Averages the source's rows that a window takes in. */
static void blend_rows(font_pixels source, window down, float *restrict row)
{
    memset(row, 0, (size_t)source.width * sizeof *row);
    for (int32_t from = down.first; from <= down.last; from++) {
        const float weight = weight_in(&down, from);
        const uint8_t *values = &source.values[from * source.row_size];
        for (int32_t x = 0; x < source.width; x++)
            row[x] += weight * (float)values[x];
    }
}

void font_pixels_draw(font_pixels source, font_pixels target, pl_box box)
{
    if (!(box.x1 - box.x0 > 0.01 && box.y1 - box.y0 > 0.01))
        return;
    const double x_step = source.width / (box.x1 - box.x0);
    const double y_step = source.height / (box.y1 - box.y0);
    const pl_rect area =
        pl_rect_intersect(pl_box_cover((pl_box){box.x0 - 1, box.y0 - 1, box.x1 + 1, box.y1 + 1}),
                          (pl_rect){0, 0, target.width, target.height});
    const int32_t width = PL_MIN(area.x1 - area.x0, FONT_PICTURE_SIDE);
    window columns[FONT_PICTURE_SIDE];
    for (int32_t x = 0; x < width; x++)
        columns[x] = window_at(area.x0 + x, box.x0, x_step, source.width);
    for (int32_t y = area.y0; y < area.y1; y++) {
        float row[FONT_PICTURE_SIDE];
        blend_rows(source, window_at(y, box.y0, y_step, source.height), row);
        uint8_t *values = &target.values[y * target.row_size + area.x0];
        for (int32_t x = 0; x < width; x++) {
            float sum = (float)values[x] + 0.5F;
            for (int32_t from = columns[x].first; from <= columns[x].last; from++)
                sum += weight_in(&columns[x], from) * row[from];
            values[x] = (uint8_t)PL_CLAMP(sum, 0, 255);
        }
    }
}

pl_status font_pixels_fill(FT_Library library, FT_Outline *outline, font_pixels target, pl_box box)
{
    FT_BBox bounds;
    FT_Outline_Get_CBox(outline, &bounds);
    const double x_scale = (box.x1 - box.x0) / (double)PL_MAX(1, bounds.xMax - bounds.xMin);
    const double y_scale = (box.y1 - box.y0) / (double)PL_MAX(1, bounds.yMax - bounds.yMin);
    for (FT_Vector *point = outline->points; point < outline->points + outline->n_points; point++) {
        const double x = box.x0 + (double)(point->x - bounds.xMin) * x_scale;
        const double y = target.height - box.y1 + (double)(point->y - bounds.yMin) * y_scale;
        *point = (FT_Vector){pl_round(x * UNITS_PER_PIXEL), pl_round(y * UNITS_PER_PIXEL)};
    }
    const FT_Bitmap bitmap = {.rows = (unsigned)target.height,
                              .width = (unsigned)target.width,
                              .pitch = target.row_size,
                              .buffer = target.values,
                              .num_grays = 256,
                              .pixel_mode = FT_PIXEL_MODE_GRAY};
    /* An outline that FreeType refuses leaves the picture blank, which matches nothing. */
    const FT_Error error = FT_Outline_Get_Bitmap(library, outline, &bitmap);
    return error == FT_Err_Out_Of_Memory ? PL_ERROR_MEMORY : PL_OK;
}

static pl_rect inked_part(const pl_bitmap *bitmap)
{
    pl_rect ink = {0};
    for (int32_t y = 0; bitmap->bits && y < bitmap->height; y++) {
        const uint8_t *row = bitmap->bits + (size_t)y * bitmap->row_size;
        for (int32_t x = 0; x < bitmap->width; x += 8) {
            const unsigned byte = row[x / 8];
            if (byte)
                ink = pl_rect_union(ink, (pl_rect){x + __builtin_clz(byte) - 24, y,
                                                   x + 8 - __builtin_ctz(byte), y + 1});
        }
    }
    return ink;
}

pl_box font_shape_ink(const pl_shape *shape, int32_t quarter_turns)
{
    pl_box ink = {0};
    if (shape->is_bitmap) {
        const pl_rect part = inked_part(&shape->bitmap);
        const double left = shape->bitmap.left;
        const double top = -(double)shape->bitmap.top;
        ink = (pl_box){left + part.x0, top - part.y1, left + part.x1, top - part.y0};
    } else if (shape->outline.point_count > 0) {
        ink = pl_outline_bounds(&shape->outline);
    }
    if (PL_MIN(ink.x1 - ink.x0, ink.y1 - ink.y0) < THINNEST)
        return (pl_box){0};
    const pl_matrix upright = font_upright_matrix(quarter_turns);
    return pl_transform_box(&upright, ink);
}

static uint32_t bit_at(const pl_bitmap *bitmap, int32_t x, int32_t y)
{
    return bitmap->bits[(size_t)y * bitmap->row_size + (size_t)x / 8] >> (7 - (size_t)x % 8) & 1;
}

/* The share of ink, out of 255, in a block of the bitmap. */
static uint8_t coverage(const pl_bitmap *bitmap, pl_rect block)
{
    uint64_t inked = 0;
    for (int32_t y = block.y0; y < block.y1; y++)
        for (int32_t x = block.x0; x < block.x1; x++)
            inked += bit_at(bitmap, x, y);
    return (uint8_t)(inked * 255 /
                     ((uint64_t)(block.x1 - block.x0) * (uint64_t)(block.y1 - block.y0)));
}

/* Where the unturned picture's first pixel goes, and how far its next column and row are. */
typedef struct turning {
    int32_t first, column_step, row_step;
} turning;

static turning turning_for(const font_picture *picture, int32_t quarter_turns)
{
    const int32_t right = picture->width - 1;
    const int32_t bottom = (picture->height - 1) * FONT_PICTURE_SIDE;
    const turning turnings[] = {{0, 1, FONT_PICTURE_SIDE},
                                {right, FONT_PICTURE_SIDE, -1},
                                {bottom + right, -1, -FONT_PICTURE_SIDE},
                                {bottom, -FONT_PICTURE_SIDE, 1}};
    return turnings[quarter_turns];
}

static int32_t share_of(int32_t length, int32_t part, int32_t parts)
{
    return (int32_t)((int64_t)length * part / parts);
}

static void take_bitmap(const pl_bitmap *bitmap, int32_t quarter_turns, font_picture *picture)
{
    const pl_rect ink = inked_part(bitmap);
    if (pl_rect_is_empty(ink))
        return;
    const int32_t width = ink.x1 - ink.x0;
    const int32_t height = ink.y1 - ink.y0;
    const int32_t step = (PL_MAX(width, height) + FONT_PICTURE_SIDE - 1) / FONT_PICTURE_SIDE;
    const int32_t columns = (width + step - 1) / step;
    const int32_t rows = (height + step - 1) / step;
    picture->width = quarter_turns % 2 ? rows : columns;
    picture->height = quarter_turns % 2 ? columns : rows;
    const turning turn = turning_for(picture, quarter_turns);
    int32_t edges[FONT_PICTURE_SIDE + 1];
    for (int32_t x = 0; x <= columns; x++)
        edges[x] = ink.x0 + share_of(width, x, columns);
    for (int32_t y = 0; y < rows; y++) {
        const int32_t top = ink.y0 + share_of(height, y, rows);
        const int32_t bottom = ink.y0 + share_of(height, y + 1, rows);
        uint8_t *row = &picture->values[turn.first + y * turn.row_step];
        for (int32_t x = 0; x < columns; x++)
            row[x * turn.column_step] =
                step == 1 ? (uint8_t)(255 * bit_at(bitmap, edges[x], top))
                          : coverage(bitmap, (pl_rect){edges[x], top, edges[x + 1], bottom});
    }
}

/* `flat` has lines only, and `target` room for its points, and as many contours. */
static void convert_outline(const pl_outline *flat, pl_box bounds, FT_Outline *target)
{
    const double scale = OUTLINE_UNITS / PL_MAX(bounds.x1 - bounds.x0, bounds.y1 - bounds.y0);
    target->n_points = target->n_contours = 0;
    for (uint32_t i = 0; i < flat->verb_count; i++) {
        if (flat->verbs[i] == PL_CLOSE)
            continue;
        if (flat->verbs[i] == PL_MOVE)
            target->n_contours++;
        const pl_point point = flat->points[target->n_points];
        target->points[target->n_points] = (FT_Vector){pl_round((point.x - bounds.x0) * scale),
                                                       pl_round((point.y - bounds.y0) * scale)};
        target->tags[target->n_points] = FT_CURVE_TAG_ON;
        target->contours[target->n_contours - 1] = target->n_points++;
    }
}

static pl_status take_flat_outline(FT_Library library, const pl_outline *flat,
                                   font_picture *picture)
{
    const pl_box ink = pl_outline_bounds(flat);
    const double side = PL_MAX(ink.x1 - ink.x0, ink.y1 - ink.y0);
    if (PL_MIN(ink.x1 - ink.x0, ink.y1 - ink.y0) < THINNEST)
        return PL_OK;
    picture->width = PL_MAX(1, pl_round((ink.x1 - ink.x0) / side * FONT_PICTURE_SIDE));
    picture->height = PL_MAX(1, pl_round((ink.y1 - ink.y0) / side * FONT_PICTURE_SIDE));
    memset(picture->values, 0, sizeof picture->values);
    if (flat->point_count > SHRT_MAX)
        return PL_OK;
    FT_Outline outline;
    if (FT_Outline_New(library, flat->point_count, (FT_Int)flat->point_count, &outline))
        return PL_ERROR_MEMORY;
    convert_outline(flat, ink, &outline);
    const pl_status status = font_pixels_fill(library, &outline, font_picture_pixels(picture),
                                              (pl_box){0, 0, picture->width, picture->height});
    FT_Outline_Done(library, &outline);
    return status;
}

pl_status font_picture_take(pl_context *context, FT_Library library, const pl_shape *shape,
                            int32_t quarter_turns, font_picture *picture)
{
    picture->width = picture->height = 0;
    if (shape->is_bitmap) {
        take_bitmap(&shape->bitmap, quarter_turns, picture);
        return PL_OK;
    }
    if (shape->outline.point_count == 0)
        return PL_OK;
    const pl_box bounds = pl_outline_bounds(&shape->outline);
    const double side = fmax(bounds.x1 - bounds.x0, bounds.y1 - bounds.y0);
    pl_path flat = {.context = context};
    pl_outline_flatten(&shape->outline, fmax(side, 0.01) / 500, &flat);
    const pl_outline outline = pl_path_outline(&flat);
    pl_status status = flat.status;
    if (status == PL_OK && outline.point_count > 0)
        status = take_flat_outline(library, &outline, picture);
    pl_path_release(&flat);
    return status;
}
