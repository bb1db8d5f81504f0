/* The life of the HP-GL/2 context: creation, defaults, and the ways in from PCL and back. */
#include "pcl/hpgl/fills.h"
#include "pcl/hpgl/labels.h"
#include "pcl/hpgl/lines.h"
#include "pcl/hpgl/pens.h"
#include "pcl/hpgl/polygons.h"
#include "pcl/hpgl/sheet.h"
#include "pcl/hpgl/user_characters.h"
#include "pcl/hpgl/vectors.h"
#include "pcl/hpgl/view.h"

enum { PATH_COUNT = 8, BUFFER_COUNT = 4 };

typedef struct storage {
    pl_path *paths[PATH_COUNT];
    pl_buffer *buffers[BUFFER_COUNT];
} storage;

static storage storage_of(hpgl_state *hpgl)
{
    return (storage){{&hpgl->polyline.path, &hpgl->polygon.area, &hpgl->polygon.edges,
                      &hpgl->pen_plotter.character.strokes, &hpgl->shape, &hpgl->flattened,
                      &hpgl->dashes, &hpgl->on_device},
                     {&hpgl->parser.text, &hpgl->parser.trace, &hpgl->raster_fill.pens,
                      &hpgl->pen_plotter.label}};
}

pl_status hpgl_new(pl_context *context, pcl_state *pcl, hpgl_state **hpgl)
{
    hpgl_state *made = PL_NEW(context, hpgl_state);
    if (!made)
        return PL_ERROR_MEMORY;
    made->context = context;
    made->pcl = pcl;
    made->downloaded.context = context;
    const storage parts = storage_of(made);
    for (size_t i = 0; i < PATH_COUNT; i++)
        parts.paths[i]->context = context;
    for (size_t i = 0; i < BUFFER_COUNT; i++)
        parts.buffers[i]->context = context;
    hpgl_stick_cache_start(&made->stick_cache, context);
    *hpgl = made;
    return PL_OK;
}

void hpgl_drop(hpgl_state *hpgl)
{
    if (!hpgl)
        return;
    const storage parts = storage_of(hpgl);
    for (size_t i = 0; i < PATH_COUNT; i++)
        pl_path_release(parts.paths[i]);
    for (size_t i = 0; i < BUFFER_COUNT; i++)
        pl_buffer_release(parts.buffers[i]);
    hpgl_default_fills(hpgl);
    hpgl_default_labels(hpgl);
    hpgl_forget_clip(hpgl);
    hpgl_forget_downloaded_characters(hpgl);
    hpgl_stick_cache_release(&hpgl->stick_cache);
    pl_free(hpgl);
}

static void set_defaults(hpgl_state *hpgl)
{
    hpgl->coordinates.scaling = HPGL_UNSCALED;
    hpgl->coordinates.has_window = false;
    hpgl_update_scaling(hpgl);
    hpgl->pen.is_relative = false;
    hpgl->is_transparent = true;
    hpgl->pen_plotter.tick_lengths = (pl_point){0.5, 0.5};
    hpgl->pen_plotter.is_tolerance_deviation = false;
    pl_buffer_clear(&hpgl->pen_plotter.label);
    hpgl_clear_polygon(hpgl);
    hpgl_default_lines(hpgl);
    hpgl_default_fills(hpgl);
    hpgl_default_labels(hpgl);
}

/* What IN does, but for the settings that are PCL's too. */
static void initialize(hpgl_state *hpgl)
{
    hpgl->coordinates.quarter_turns = 0;
    hpgl->coordinates.scaling = HPGL_UNSCALED;
    hpgl->lines.are_widths_relative = false;
    hpgl->pen.is_down = false;
    hpgl->pen.was_ever_taken &= hpgl->pen.number != 0;
    hpgl_forget_downloaded_characters(hpgl);
    hpgl_start_frame(hpgl);
    set_defaults(hpgl);
}

pl_status hpgl_default_values(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    set_defaults(hpgl);
    return PL_OK;
}

pl_status hpgl_initialize(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    initialize(hpgl);
    hpgl->pcl->environment.model.rop = PL_ROP_DEFAULT;
    hpgl->pcl->environment.model.is_grid_centred = false;
    PL_TRY(pcl_palette_reset_pens(hpgl->pcl));
    return hpgl_default_pen_widths(hpgl);
}

void hpgl_reset(hpgl_state *hpgl)
{
    if (hpgl->pcl->personality != PCL_RTL)
        hpgl->dialect = HPGL_IN_PCL;
    else
        hpgl->dialect = pl_host_job(hpgl->pcl->host)->is_language_sensed ? HPGL_BARE : HPGL_IN_RTL;
    hpgl->frame = (hpgl_frame){0};
    hpgl->coordinates.uses_pcl_units = false;
    hpgl->pen = (hpgl_pen){.number = 1};
    hpgl->polyline.has_dot = false;
    pl_path_clear(&hpgl->polyline.path);
    hpgl_parser_reset(hpgl);
    if (hpgl->dialect != HPGL_IN_PCL)
        hpgl_default_sheet(hpgl);
    initialize(hpgl);
}

bool hpgl_reset_ends_job(const hpgl_state *hpgl)
{
    return hpgl->dialect == HPGL_BARE && pl_host_job_has_pages(hpgl->pcl->host);
}

pl_status hpgl_enter(hpgl_state *hpgl, int32_t mode, pl_point cursor)
{
    if (hpgl->dialect != HPGL_IN_PCL)
        PL_TRY(hpgl_load_sheet(hpgl));
    hpgl->coordinates.uses_pcl_units = mode == 2 || mode == 3;
    hpgl_update_view(hpgl);
    if (mode == 1 || mode == 3)
        hpgl_place_pen(hpgl, hpgl_point_from_device(hpgl, cursor));
    return PL_OK;
}

pl_status hpgl_leave(hpgl_state *hpgl, pl_point *pen)
{
    pl_status status = hpgl_finish_command(hpgl);
    if (status == PL_OK)
        status = hpgl_draw_line(hpgl);
    *pen = pl_transform(&hpgl->view.to_device, hpgl->pen.position);
    return status;
}
