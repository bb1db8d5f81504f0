#include "fonts/freetype.h"

#include FT_MODULE_H

enum {
    SUBPIXELS = 64,         /* FreeType's 26.6 numbers */
    EMBOLDENING_EM = 16384, /* fine enough that rounding does not show */
    HINTED_PIXELS_MAX = 2000,
    POINTS_MAX = 32000 /* FreeType counts them in a short */
};

static void *noted(font_engine *engine, void *block)
{
    engine->ran_out |= !block;
    return block;
}

static void *allocate(FT_Memory memory, long size)
{
    font_engine *engine = memory->user;
    return noted(engine, pl_alloc(engine->context, (size_t)size));
}

static void *reallocate(FT_Memory memory, long old_size, long size, void *block)
{
    (void)old_size;
    font_engine *engine = memory->user;
    return noted(engine, pl_resize(engine->context, block, (size_t)size));
}

static void deallocate(FT_Memory memory, void *block)
{
    (void)memory;
    pl_free(block);
}

pl_status font_engine_start(font_engine *engine, pl_context *context)
{
    if (engine->library)
        return PL_OK;
    engine->context = context;
    engine->memory = (struct FT_MemoryRec_){engine, allocate, deallocate, reallocate};
    if (FT_New_Library(&engine->memory, &engine->library) == 0)
        FT_Add_Default_Modules(engine->library);
    if (font_engine_status(engine) == PL_OK && engine->library)
        return PL_OK;
    font_engine_stop(engine);
    return PL_ERROR_MEMORY;
}

void font_engine_stop(font_engine *engine)
{
    if (engine->library)
        FT_Done_Library(engine->library);
    engine->library = NULL;
}

pl_status font_engine_status(font_engine *engine)
{
    const bool ran_out = engine->ran_out;
    engine->ran_out = false;
    return ran_out ? PL_ERROR_MEMORY : PL_OK;
}

typedef struct tracing {
    pl_path *path;
    pl_matrix matrix;
    bool is_open;
} tracing;

static pl_point traced(const tracing *trace, const FT_Vector *vector)
{
    return pl_transform(&trace->matrix, (pl_point){(double)vector->x, (double)vector->y});
}

static int trace_move(const FT_Vector *to, void *user)
{
    tracing *trace = user;
    if (trace->is_open)
        pl_path_close(trace->path);
    pl_path_move(trace->path, traced(trace, to));
    trace->is_open = true;
    return 0;
}

static int trace_line(const FT_Vector *to, void *user)
{
    tracing *trace = user;
    pl_path_line(trace->path, traced(trace, to));
    return 0;
}

static int trace_conic(const FT_Vector *control, const FT_Vector *to, void *user)
{
    tracing *trace = user;
    font_path_quadratic(trace->path, traced(trace, control), traced(trace, to));
    return 0;
}

static int trace_cubic(const FT_Vector *first, const FT_Vector *second, const FT_Vector *to,
                       void *user)
{
    tracing *trace = user;
    pl_path_curve(trace->path, traced(trace, first), traced(trace, second), traced(trace, to));
    return 0;
}

void font_path_quadratic(pl_path *path, pl_point control, pl_point to)
{
    const pl_point from = path->current;
    pl_path_curve(path, (pl_point){(from.x + 2 * control.x) / 3, (from.y + 2 * control.y) / 3},
                  (pl_point){(to.x + 2 * control.x) / 3, (to.y + 2 * control.y) / 3}, to);
}

/* The shift keeps the midpoints that FreeType works out between control points exact. */
static bool trace_outline(FT_Outline *outline, pl_matrix matrix, pl_path *path)
{
    static const FT_Outline_Funcs steps = {trace_move, trace_line, trace_conic, trace_cubic, 1, 0};
    tracing trace = {path, pl_concat(pl_scaling(0.5, 0.5), matrix), false};
    const bool is_traced = FT_Outline_Decompose(outline, &steps, &trace) == 0;
    if (trace.is_open)
        pl_path_close(path);
    return is_traced;
}

bool font_loaded_outline(FT_Face face, const pl_matrix *fit, pl_path *path)
{
    const double unit = 1.0 / face->units_per_EM;
    return face->glyph->format == FT_GLYPH_FORMAT_OUTLINE &&
           trace_outline(&face->glyph->outline, pl_concat(pl_scaling(unit, unit), *fit), path);
}

static bool load_hinted(FT_Face face, uint32_t glyph_id, pl_point pixels)
{
    if (!(pixels.x >= 1 && pixels.x <= HINTED_PIXELS_MAX && pixels.y >= 1 &&
          pixels.y <= HINTED_PIXELS_MAX))
        return false;
    FT_Size_RequestRec size = {FT_SIZE_REQUEST_TYPE_NOMINAL, pl_round(pixels.x * SUBPIXELS),
                               pl_round(pixels.y * SUBPIXELS), 0, 0};
    const FT_Int32 flags = FT_LOAD_NO_BITMAP | FT_LOAD_NO_AUTOHINT | FT_LOAD_TARGET_MONO;
    return FT_Request_Size(face, &size) == 0 && FT_Load_Glyph(face, glyph_id, flags) == 0 &&
           face->glyph->format == FT_GLYPH_FORMAT_OUTLINE;
}

bool font_face_outline(FT_Face face, uint32_t glyph_id, pl_point pixels, const pl_matrix *fit,
                       pl_path *path)
{
    if (pixels.y <= 0)
        return FT_Load_Glyph(face, glyph_id, FT_LOAD_NO_SCALE) == 0 &&
               font_loaded_outline(face, fit, path);
    const pl_point em = {pixels.x * fit->xx, pixels.y * fit->yy};
    if (!load_hinted(face, glyph_id, em))
        return false;
    pl_matrix matrix = pl_concat(pl_scaling(1 / (em.x * SUBPIXELS), 1 / (em.y * SUBPIXELS)), *fit);
    /* A hinted outline may move only by whole pixels. */
    matrix.tx = pl_round(matrix.tx * pixels.x) / pixels.x;
    matrix.ty = pl_round(matrix.ty * pixels.y) / pixels.y;
    return trace_outline(&face->glyph->outline, matrix, path);
}

bool font_engine_takes(const pl_outline *outline)
{
    return outline->point_count <= POINTS_MAX;
}

/* The arrays are one block, which the caller frees through `converted->points`. */
static pl_status convert_outline(pl_context *context, const pl_outline *outline,
                                 const pl_matrix *matrix, FT_Outline *converted)
{
    const size_t count = outline->point_count;
    FT_Vector *points = pl_alloc(context, (count + 1) * (sizeof *points + sizeof(short) + 1));
    if (!points)
        return PL_ERROR_MEMORY;
    short *contours = (short *)(points + count);
    char *tags = (char *)(contours + count);
    for (size_t i = 0; i < count; i++) {
        const pl_point point = pl_transform(matrix, outline->points[i]);
        points[i] = (FT_Vector){pl_round(point.x), pl_round(point.y)};
    }

    short contour_count = 0;
    short used = 0;
    for (uint32_t i = 0; i < outline->verb_count; i++) {
        const uint8_t verb = outline->verbs[i];
        if (verb == PL_CLOSE)
            continue;
        if (verb == PL_MOVE)
            contour_count++;
        if (verb == PL_CURVE) {
            tags[used++] = FT_CURVE_TAG_CUBIC;
            tags[used++] = FT_CURVE_TAG_CUBIC;
        }
        contours[contour_count - 1] = used;
        tags[used++] = FT_CURVE_TAG_ON;
    }
    *converted = (FT_Outline){.n_contours = contour_count,
                              .n_points = used,
                              .points = points,
                              .tags = (void *)tags,
                              .contours = (void *)contours};
    return PL_OK;
}

pl_status font_engine_render(font_engine *engine, const pl_outline *outline,
                             const pl_matrix *to_device, const pl_bitmap *bitmap, uint8_t *bits)
{
    /* FreeType's origin is the bottom left corner, with y up. */
    const pl_matrix to_bitmap = {SUBPIXELS,
                                 0,
                                 0,
                                 -SUBPIXELS,
                                 -(double)bitmap->left * SUBPIXELS,
                                 (double)(bitmap->top + bitmap->height) * SUBPIXELS};
    const pl_matrix matrix = pl_concat(*to_device, to_bitmap);
    FT_Outline converted;
    PL_TRY(convert_outline(engine->context, outline, &matrix, &converted));
    converted.flags = FT_OUTLINE_SMART_DROPOUTS | FT_OUTLINE_HIGH_PRECISION;
    FT_Bitmap target = {.rows = (unsigned)bitmap->height,
                        .width = (unsigned)bitmap->width,
                        .pitch = (int)bitmap->row_size,
                        .pixel_mode = FT_PIXEL_MODE_MONO};
    target.buffer = bits;
    const FT_Error error = FT_Outline_Get_Bitmap(engine->library, &converted, &target);
    pl_free(converted.points);
    PL_TRY(font_engine_status(engine));
    return error ? PL_ERROR_DATA : PL_OK;
}

pl_status font_embolden_outline(const pl_outline *outline, pl_point amount, double shift,
                                pl_path *path)
{
    const pl_matrix to_units = pl_scaling(EMBOLDENING_EM, EMBOLDENING_EM);
    FT_Outline converted;
    PL_TRY(convert_outline(path->context, outline, &to_units, &converted));
    FT_Outline_EmboldenXY(&converted, pl_round(amount.x * EMBOLDENING_EM),
                          pl_round(amount.y * EMBOLDENING_EM));
    trace_outline(&converted,
                  (pl_matrix){1.0 / EMBOLDENING_EM, 0, 0, 1.0 / EMBOLDENING_EM, shift, 0}, path);
    pl_free(converted.points);
    return path->status;
}
