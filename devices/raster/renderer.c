#include "devices/raster/renderer.h"

#include <pthread.h>

typedef struct raster_tables {
    pthread_mutex_t lock;
    raster_screen *screens[RASTER_SCREEN_GRADES][PL_SCREEN_COUNT][2]; /* last, by is_linear */
    raster_screen *fine;
    raster_transform *vivid;
} raster_tables;

static int32_t detail_of(int32_t alpha_bits)
{
    return (alpha_bits >= 2) + (alpha_bits >= 4);
}

static void choose_pipeline(raster *renderer, const raster_settings *settings)
{
    const raster_format format = settings->format;
    renderer->format = format;
    renderer->scale = PL_CLAMP(settings->down_scale, 1, 32);
    renderer->is_screened = format == RASTER_MONO1 || format == RASTER_CMYK4;
    if (format == RASTER_MONO1 && renderer->scale == 1 && !settings->output_profile)
        renderer->depth = RASTER_BITS;
    else
        renderer->depth =
            format == RASTER_MONO1 || format == RASTER_GRAY8 ? RASTER_GRAY : RASTER_RGB;
    renderer->has_tags =
        raster_is_cmyk(format) || (renderer->is_screened && renderer->depth != RASTER_BITS);
    if (!renderer->is_screened) {
        renderer->text_detail = detail_of(settings->text_alpha_bits);
        renderer->graphics_detail = detail_of(settings->graphics_alpha_bits);
    }
    renderer->loops =
        settings->use_portable_loops ? &raster_portable_loops : raster_fastest_loops();
}

pl_status raster_new(pl_context *context, const raster_settings *settings, raster **renderer)
{
    raster *made = PL_NEW(context, raster);
    if (!made)
        return PL_ERROR_MEMORY;
    made->context = context;
    choose_pipeline(made, settings);
    if (made->depth != RASTER_RGB)
        raster_luminance_init(&made->luminance);
    made->tables = PL_NEW(context, raster_tables);
    pl_status status = made->tables ? PL_OK : PL_ERROR_MEMORY;
    if (status == PL_OK)
        pthread_mutex_init(&made->tables->lock, NULL);
    if (status == PL_OK && (settings->output_profile || raster_is_cmyk(settings->format)))
        status = raster_transform_new_output(context, settings, &made->output);
    if (status == PL_OK)
        *renderer = made;
    else
        raster_drop(made);
    return status;
}

void raster_drop(raster *renderer)
{
    if (!renderer)
        return;
    raster_tables *tables = renderer->tables;
    if (tables) {
        for (int grade = 0; grade < RASTER_SCREEN_GRADES; grade++)
            for (int kind = 0; kind < PL_SCREEN_COUNT; kind++)
                for (int is_linear = 0; is_linear < 2; is_linear++)
                    pl_free(tables->screens[grade][kind][is_linear]);
        pl_free(tables->fine);
        raster_transform_drop(tables->vivid);
        pthread_mutex_destroy(&tables->lock);
        pl_free(tables);
    }
    raster_transform_drop(renderer->output);
    pl_free(renderer);
}

pl_status raster_get_screen(const raster *renderer, const pl_halftone *halftone, double resolution,
                            const raster_screen **screen)
{
    raster_tables *tables = renderer->tables;
    const pl_screen kind = halftone->screen;
    const int32_t grade = raster_is_clustered(kind) ? raster_screen_grade(resolution) : 0;
    raster_screen **kept = &tables->screens[grade][kind][halftone->is_linear];
    pthread_mutex_lock(&tables->lock);
    if (!*kept)
        *kept = raster_screen_new(renderer->context, kind, grade, halftone->is_linear);
    *screen = *kept;
    pthread_mutex_unlock(&tables->lock);
    return *screen ? PL_OK : PL_ERROR_MEMORY;
}

pl_status raster_get_fine_screen(const raster *renderer, const raster_screen **screen)
{
    raster_tables *tables = renderer->tables;
    pthread_mutex_lock(&tables->lock);
    if (!tables->fine)
        tables->fine = raster_screen_new_fine(renderer->context);
    *screen = tables->fine;
    pthread_mutex_unlock(&tables->lock);
    return *screen ? PL_OK : PL_ERROR_MEMORY;
}

pl_status raster_get_vivid(const raster *renderer, const raster_transform **vivid)
{
    raster_tables *tables = renderer->tables;
    pthread_mutex_lock(&tables->lock);
    const pl_status status =
        tables->vivid ? PL_OK : raster_transform_new_vivid(renderer->context, &tables->vivid);
    *vivid = tables->vivid;
    pthread_mutex_unlock(&tables->lock);
    return status;
}

size_t raster_row_size(raster_format format, int32_t width)
{
    static const size_t bits[] = {[RASTER_MONO1] = 1,
                                  [RASTER_GRAY8] = 8,
                                  [RASTER_RGB24] = 24,
                                  [RASTER_CMYK32] = 32,
                                  [RASTER_CMYK4] = 4};
    return ((size_t)width * bits[format] + 7) / 8;
}
