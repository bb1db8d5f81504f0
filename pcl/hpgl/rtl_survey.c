#include "pcl/hpgl/rtl_survey.h"

#include <string.h>

#include "pcl/dispatch.h"
#include "pcl/hpgl/sheet.h"
#include "pcl/hpgl/view.h"
#include "pcl/page.h"

enum { POINTS_PER_INCH = 72 };

/* The largest sheet, so that the cursor and the rows are not stopped by an edge. Its page keeps no
 * marks, and so is exempt from the limit on pixels. */
pl_status hpgl_begin_rtl_survey(pcl_state *surveyor)
{
    pl_sheet sheet = surveyor->environment.layout.sheet;
    sheet.width = sheet.height = 1;
    pcl_discard_page(surveyor);
    const pl_point per_inch = surveyor->geometry.per_inch;
    PL_TRY(pl_page_new(surveyor->context, &sheet, per_inch.x, per_inch.y, &surveyor->page));
    const double inches = (double)HPGL_FITTED_SIDE_MAX / HPGL_INCH;
    surveyor->page->width = pl_round(inches * per_inch.x);
    surveyor->page->height = pl_round(inches * per_inch.y);
    surveyor->page->printable = (pl_rect){0};
    surveyor->is_tracing = false;

    sheet.width = sheet.height = inches * POINTS_PER_INCH;
    pcl_set_sheet(surveyor, &sheet);
    pcl_home_cursor(surveyor);
    hpgl_sheet *plot_sheet = &surveyor->hpgl->sheet;
    plot_sheet->is_fitted = true;
    plot_sheet->fit = hpgl_fit_from_origin((pl_point){HPGL_FITTED_SIDE_MAX, HPGL_FITTED_SIDE_MAX});
    hpgl_update_view(surveyor->hpgl);
    return PL_OK;
}

static double dots_in_a_row(const pcl_state *surveyor)
{
    const pcl_raster *raster = &surveyor->raster;
    if (surveyor->environment.raster.width != PCL_NOT_SET)
        return surveyor->environment.raster.width;
    size_t used = 0;
    for (int32_t plane = 0; plane < raster->plane_count; plane++)
        used = PL_MAX(used, raster->seeds[plane].used);
    return (double)used * 8 / raster->bits_per_pixel;
}

static void measure_raster(pcl_state *surveyor)
{
    pcl_raster *raster = &surveyor->raster;
    hpgl_survey *survey = surveyor->hpgl->survey;
    raster->picture.height_limit = raster->picture.height; /* no more rows are kept */
    survey->is_marked = true;
    const pl_box dots = {0, 0, dots_in_a_row(surveyor), (double)raster->rows};
    if (dots.x1 == 0 || dots.y1 == 0)
        return;
    /* PCL's x runs up the sheet, and its y to the right. */
    const double scale = (double)HPGL_INCH / PCL_INCH;
    const pl_matrix to_frame = pl_concat(raster->to_logical, (pl_matrix){0, scale, scale, 0, 0, 0});
    const pl_box box = pl_transform_box(&to_frame, dots);
    survey->ink = survey->has_ink ? hpgl_box_union(survey->ink, box) : box;
    survey->has_ink = survey->has_raster = true;
}

static bool is_among(const pcl_command_row *row, const char *const *starts)
{
    for (; row && *starts; starts++)
        if (strncmp(row->key, *starts, strlen(*starts)) == 0)
            return true;
    return false;
}

/* With no size given, it is scaled to fill the sheet. */
static bool raster_follows_sheet(const pcl_state *surveyor)
{
    const pcl_raster_settings *settings = &surveyor->environment.raster;
    return settings->is_scaled && settings->destination.x == 0 && settings->destination.y == 0;
}

static pl_status survey_reset(pcl_state *surveyor)
{
    PL_TRY(pcl_finish_marks(surveyor));
    /* Even a blank page ends here, because the job may. */
    surveyor->hpgl->survey->is_page_over = true;
    /* Not pcl_reset: the fonts are shared, and the drawer has yet to use them. */
    pcl_reset_palettes(&surveyor->palettes);
    pcl_default_environment(surveyor, &pl_host_job(surveyor->host)->sheet);
    hpgl_reset(surveyor->hpgl);
    return hpgl_begin_rtl_survey(surveyor);
}

pl_status hpgl_survey_sequence(pcl_state *surveyor, pl_input *input)
{
    static const char *const followed[] = {"%A", "%B", "&aH", "&aV", "&lE", "&uD", "*b",
                                           "*g", "*p", "*r",  "*t",  "*vW", NULL};
    static const char *const unmeasured[] = {"*cP", "&fX", NULL};
    hpgl_survey *survey = surveyor->hpgl->survey;
    pl_input after = *input;
    pcl_scanner scanner = surveyor->scanner;
    pcl_command command;
    const pcl_command_row *row = NULL;
    const pcl_scan_result result = pcl_scan(&scanner, &surveyor->commands, &after, &command, &row);
    if (result != PCL_SCAN_COMMAND)
        row = NULL;
    if (result == PCL_SCAN_NEEDS_MORE || (row && pcl_command_is_uel(&command))) {
        survey->is_over = row || input->is_last;
        return survey->is_over ? pcl_finish_marks(surveyor) : PL_OK;
    }

    pl_input one = {input->next, after.next, pl_input_offset(input, after.next), false};
    if (is_among(row, followed))
        PL_TRY(pcl_run(surveyor, &surveyor->scanner, &one));
    else if (row && strcmp(row->key, "E") == 0)
        PL_TRY(survey_reset(surveyor));
    const bool is_in_raster = surveyor->raster.is_active;
    if ((is_among(row, unmeasured) && !surveyor->is_in_hpgl) ||
        (is_in_raster && raster_follows_sheet(surveyor))) {
        *survey = (hpgl_survey){.is_over = true};
        return PL_OK;
    }
    if (is_in_raster)
        measure_raster(surveyor);
    surveyor->scanner = scanner;
    input->next = after.next;
    return PL_OK;
}

void hpgl_turn_survey_page(pcl_state *surveyor)
{
    pcl_abandon_raster(surveyor);
    pcl_home_cursor(surveyor);
}
