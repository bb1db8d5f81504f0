#include "pcl/hpgl/sheet.h"

#include <math.h>
#include <strings.h>

#include "pcl/hpgl/vectors.h"
#include "pcl/hpgl/view.h"
#include "pcl/page.h"
#include "pl/base/diagnostics.h"
#include "pl/base/text.h"

#define POINT (HPGL_INCH / 72.0)

/* From frame space to a page on which x runs down and y to the right. */
#define TURNED ((pl_matrix){0, 1, 1, 0, 0, 0})

enum {
    /* A smaller first value of PS is a pen plotter's code for its paper. */
    PLOT_SIZE_MIN = 128,
    FITTED_MARGIN = 5 * HPGL_MILLIMETRE,
    BEGIN_PLOT_COPIES = 2,
    COPIES_MAX = 99
};

static bool read_plot_size(const pl_host *host, const char *name, double *length)
{
    const char *text = pl_host_variable(host, name);
    return text && pl_parse_decimal(text, length) && *length >= PLOT_SIZE_MIN;
}

static bool overriding_size(const pl_host *host, pl_point *size)
{
    const char *is_on = pl_host_variable(host, "PLOTSIZEOVERRIDE");
    pl_point read;
    if (!is_on || strcasecmp(is_on, "ON") != 0 || !read_plot_size(host, "PLOTSIZE1", &read.x) ||
        !read_plot_size(host, "PLOTSIZE2", &read.y))
        return false;
    *size = read;
    return true;
}

bool hpgl_job_needs_fitting(pl_host *host)
{
    const pl_job *job = pl_host_job(host);
    pl_point size;
    return job->is_language_sensed && !overriding_size(host, &size);
}

void hpgl_default_sheet(hpgl_state *hpgl)
{
    const pl_job *job = pl_host_job(hpgl->pcl->host);
    hpgl_sheet *sheet = &hpgl->sheet;
    sheet->size = (pl_point){job->sheet.width * POINT, job->sheet.height * POINT};
    sheet->is_named = false;
    sheet->is_forced = job->is_paper_fixed || overriding_size(hpgl->pcl->host, &sheet->size);
}

/* In plotter units. */
static pl_point page_size(const hpgl_sheet *sheet)
{
    return sheet->is_fitted ? sheet->fit.page_size : sheet->size;
}

static pl_box default_points(const hpgl_state *hpgl)
{
    const pl_point size = hpgl->sheet.size;
    /* GhostPCL's span the sheet laid crosswise, from its lower left corner. */
    if (hpgl->dialect == HPGL_IN_RTL)
        return size.x < size.y ? (pl_box){size.y - size.x, 0, size.y, size.y}
                               : (pl_box){0, 0, size.y, size.x};
    /* Instruments lay out their labels for the HP 7475A. */
    if (!hpgl->sheet.is_named && hpgl_job_needs_fitting(hpgl->pcl->host))
        return (pl_box){250, 596, 10250, 7796};
    return (pl_box){0, 0, hpgl->view.size.x, hpgl->view.size.y};
}

void hpgl_place_sheet(hpgl_state *hpgl)
{
    const hpgl_sheet *sheet = &hpgl->sheet;
    hpgl_view *view = &hpgl->view;
    const pl_point size = sheet->size;
    const bool is_turned = size.x < size.y;
    view->size = is_turned ? (pl_point){size.y, size.x} : size;

    /* To the page as it is delivered, from its top left corner. */
    const pl_point per_unit = hpgl_times(hpgl->pcl->geometry.per_inch, 1.0 / HPGL_INCH);
    const double bottom = round(size.y * per_unit.y) / per_unit.y;
    pl_matrix to_page = is_turned ? TURNED : (pl_matrix){1, 0, 0, -1, 0, bottom};
    if (sheet->is_fitted)
        to_page = sheet->fit.to_page;
    view->frame_to_device = pl_concat(to_page, pl_scaling(per_unit.x, per_unit.y));

    view->default_points = default_points(hpgl);
}

pl_status hpgl_load_sheet(hpgl_state *hpgl)
{
    if (hpgl->survey || pcl_page_is_marked(hpgl->pcl))
        return PL_OK;
    const pl_point points = hpgl_times(page_size(&hpgl->sheet), 1 / POINT);
    const pl_sheet *loaded = &hpgl->pcl->environment.layout.sheet;
    if (fabs(loaded->width - points.x) < 0.001 && fabs(loaded->height - points.y) < 0.001)
        return PL_OK;
    return pcl_set_plot_sheet(hpgl->pcl, points.x, points.y);
}

/* The drawing lies in the middle of the page, reduced if it must be. */
static hpgl_fit fit_drawing(const hpgl_state *hpgl, pl_box ink)
{
    const bool has_paper = pl_host_job(hpgl->pcl->host)->is_paper_chosen;
    const pl_point limit =
        has_paper ? hpgl->sheet.size : (pl_point){HPGL_FITTED_SIDE_MAX, HPGL_FITTED_SIDE_MAX};
    const double margins = fmin(2 * FITTED_MARGIN, fmin(limit.x, limit.y) / 2);
    const pl_point room = {limit.x - margins, limit.y - margins};
    const pl_point size = {fmax(ink.x1 - ink.x0, 1), fmax(ink.y1 - ink.y0, 1)};
    const double upright = fmin(1, fmin(room.x / size.x, room.y / size.y));
    const double turned = fmin(1, fmin(room.x / size.y, room.y / size.x));
    const double scale = fmax(upright, turned);
    if (scale < 1 && !has_paper)
        pl_warn(hpgl->context, "the drawing is over 200 inches long, and is reduced to that");

    hpgl_fit fit = {.page_size =
                        has_paper ? limit
                                  : (pl_point){size.x * scale + margins, size.y * scale + margins}};
    const pl_matrix centred = pl_concat(
        pl_translation(-(ink.x0 + ink.x1) / 2, -(ink.y0 + ink.y1) / 2), pl_scaling(scale, scale));
    fit.to_page = pl_concat(pl_concat(centred, turned > upright ? TURNED : pl_scaling(1, -1)),
                            pl_translation(fit.page_size.x / 2, fit.page_size.y / 2));
    const double reach = margins / 2 / scale;
    fit.limits = (pl_box){ink.x0 - reach, ink.y0 - reach, ink.x1 + reach, ink.y1 + reach};
    return fit;
}

hpgl_fit hpgl_fit_from_origin(pl_point size)
{
    return (hpgl_fit){size, {1, 0, 0, -1, 0, size.y}, {0, 0, size.x, size.y}};
}

/* Raster is placed from the sheet's corner at its own resolution, so only the far edges move. */
static hpgl_fit fit_raster(const hpgl_state *hpgl, pl_box ink)
{
    if (fmax(ink.x1, ink.y1) > HPGL_FITTED_SIDE_MAX)
        pl_warn(hpgl->context, "the plot is over 200 inches long, and is cut off there; "
                               "name its size with PS or -g");
    return hpgl_fit_from_origin(
        (pl_point){fmin(fmax(ink.x1, 0) + FITTED_MARGIN, HPGL_FITTED_SIDE_MAX),
                   fmin(fmax(ink.y1, 0) + FITTED_MARGIN, HPGL_FITTED_SIDE_MAX)});
}

pl_status hpgl_fit_sheet(hpgl_state *hpgl, const hpgl_survey *found)
{
    const bool has_paper = pl_host_job(hpgl->pcl->host)->is_paper_chosen;
    hpgl->sheet.is_fitted = found && !(found->has_raster && has_paper);
    if (found && hpgl->sheet.is_fitted)
        hpgl->sheet.fit =
            found->has_raster ? fit_raster(hpgl, found->ink) : fit_drawing(hpgl, found->ink);
    PL_TRY(hpgl_load_sheet(hpgl));
    hpgl_update_view(hpgl);
    return PL_OK;
}

static bool page_is_marked(const hpgl_state *hpgl)
{
    return hpgl->survey ? hpgl->survey->is_marked : pcl_page_is_marked(hpgl->pcl);
}

pl_status hpgl_plot_size(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_sheet *sheet = &hpgl->sheet;
    const double length = hpgl_real(arguments, 0, 0);
    const double width = hpgl_real(arguments, 1, length);
    if (page_is_marked(hpgl) || length < PLOT_SIZE_MIN)
        return PL_OK;
    if (width < PLOT_SIZE_MIN)
        return hpgl_reject(hpgl);
    if (!sheet->is_forced)
        sheet->size = (pl_point){length, width};
    sheet->is_named = true;
    PL_TRY(hpgl_load_sheet(hpgl));
    hpgl_start_frame(hpgl);
    return PL_OK;
}

pl_status hpgl_begin_plot(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return hpgl_initialize(hpgl, arguments);
}

/* BP's other attributes are for a plotter's queue and roll feed. */
pl_status hpgl_plot_attribute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const int32_t copies = hpgl_integer(arguments, 1, 1);
    if (hpgl_integer(arguments, 0, 0) == BEGIN_PLOT_COPIES && hpgl->dialect != HPGL_IN_PCL)
        hpgl->pcl->environment.layout.sheet.copies = (uint32_t)PL_CLAMP(copies, 1, COPIES_MAX);
    return PL_OK;
}

/* With a parameter, a plotter advances even a blank page; a fitted one would have no size. */
pl_status hpgl_advance_page(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const bool is_unconditional = arguments->count > 0 && hpgl->dialect != HPGL_BARE;
    hpgl->pen.is_down = false;
    hpgl_place_pen(hpgl, (pl_point){0, 0});
    if (!is_unconditional && !page_is_marked(hpgl))
        return PL_OK;
    if (!hpgl->survey)
        return pcl_eject_page(hpgl->pcl);
    hpgl->survey->is_page_over = true;
    return PL_OK;
}
