/* The picture frame, and how it or a plot's sheet lies on the page. */
#include "pcl/hpgl/view.h"

#include <math.h>

#include "pcl/hpgl/polygons.h"
#include "pcl/hpgl/sheet.h"
#include "pcl/hpgl/vectors.h"

enum { DECIPOINTS_PER_INCH = 720, LENGTH_MAX = 32767 };

/* Less than this is no size: PCL's values have four decimals. */
#define LENGTH_MIN 0.0001

static void place_picture_frame(hpgl_state *hpgl)
{
    const hpgl_frame *frame = &hpgl->frame;
    const pl_matrix *to_device = &hpgl->pcl->geometry.logical_to_device;
    const pl_box usual = pcl_default_picture_frame(hpgl->pcl);
    const pl_point anchor =
        frame->is_anchored ? hpgl_times(frame->anchor, PCL_INCH) : (pl_point){usual.x0, usual.y0};
    const double width = frame->width > 0 ? frame->width * PCL_INCH : fmax(usual.x1 - usual.x0, 1);
    const double height =
        frame->height > 0 ? frame->height * PCL_INCH : fmax(usual.y1 - usual.y0, 1);
    const pl_point size = {
        HPGL_INCH * (frame->plot_width > 0 ? frame->plot_width : width / PCL_INCH),
        HPGL_INCH * (frame->plot_height > 0 ? frame->plot_height : height / PCL_INCH)};
    /* The frame's lower edge runs through its last row of pixels, as on GhostPCL's pages. */
    const double row = 1 / hypot(to_device->yx, to_device->yy);
    const pl_matrix to_logical = {width / size.x,   0,        0,
                                  -height / size.y, anchor.x, anchor.y + height - row};
    hpgl->view.size = size;
    hpgl->view.rise = row * size.y / height;
    hpgl->view.default_points = (pl_box){0, 0, size.x, size.y};
    hpgl->view.frame_to_device = pl_concat(to_logical, *to_device);
}

pl_matrix hpgl_turn_matrix(const hpgl_state *hpgl)
{
    const int32_t turns = hpgl->coordinates.quarter_turns;
    pl_matrix turn = pl_rotation(90.0 * turns);
    turn.tx = turns == 1 || turns == 2 ? hpgl->view.size.x : 0;
    turn.ty = turns >= 2 ? hpgl->view.size.y : 0;
    return turn;
}

/* A pen takes the smaller of a plot's two scale factors. */
static void shape_pen(hpgl_view *view, pl_point per_inch)
{
    const pl_matrix *matrix = &view->to_device;
    const double along_x = hypot(matrix->xx / per_inch.x, matrix->xy / per_inch.y);
    const double along_y = hypot(matrix->yx / per_inch.x, matrix->yy / per_inch.y);
    const double inches = fmin(along_x, along_y);
    view->pen_to_device = pl_concat(pl_scaling(inches / along_x, inches / along_y), *matrix);
    view->millimetre = HPGL_MILLIMETRE / (inches * HPGL_INCH);
    view->pixel = 1 / (inches * fmin(per_inch.x, per_inch.y));
}

void hpgl_update_view(hpgl_state *hpgl)
{
    hpgl_view *view = &hpgl->view;
    if (hpgl->dialect == HPGL_IN_PCL)
        place_picture_frame(hpgl);
    else
        hpgl_place_sheet(hpgl);
    view->to_device = pl_concat(hpgl_turn_matrix(hpgl), view->frame_to_device);
    shape_pen(view, hpgl->pcl->geometry.per_inch);
    if (hpgl->sheet.is_fitted) /* a reduced drawing keeps its look */
        view->millimetre = HPGL_MILLIMETRE;
    view->revision = hpgl->pcl->geometry.revision;
    hpgl_update_scaling(hpgl);
}

void hpgl_follow_geometry(hpgl_state *hpgl)
{
    if (hpgl->view.revision != hpgl->pcl->geometry.revision)
        hpgl_update_view(hpgl);
}

void hpgl_start_frame(hpgl_state *hpgl)
{
    hpgl_update_view(hpgl);
    hpgl->coordinates.has_window = false;
    hpgl_default_points(hpgl);
    hpgl_clear_polygon(hpgl);
    hpgl_place_pen(hpgl, (pl_point){0, 0});
}

pl_box hpgl_box_from_frame(const hpgl_state *hpgl, pl_box box)
{
    const pl_matrix turn = hpgl_turn_matrix(hpgl);
    pl_matrix back;
    return pl_invert(&turn, &back) ? pl_transform_box(&back, box) : box;
}

pl_point hpgl_point_from_device(const hpgl_state *hpgl, pl_point point)
{
    pl_matrix back;
    return pl_invert(&hpgl->view.to_device, &back) ? pl_transform(&back, point) : (pl_point){0, 0};
}

void hpgl_forget_clip(hpgl_state *hpgl)
{
    pl_drop(hpgl->view.clip);
    pl_drop(hpgl->view.outer_clip);
    hpgl->view.clip = hpgl->view.outer_clip = NULL;
}

/* A limit is inclusive: a line that lies on it shows. */
static pl_rect pixels_within(const pl_matrix *to_device, pl_box limits)
{
    const double slack = 0.001;
    const pl_box box = pl_transform_box(to_device, limits);
    return pl_box_cover((pl_box){box.x0 - slack, box.y0 - slack, box.x1 + slack, box.y1 + slack});
}

pl_status hpgl_get_clip(hpgl_state *hpgl, const pl_clip *outer, const pl_clip **clip)
{
    hpgl_view *view = &hpgl->view;
    if (!view->clip || view->outer_clip != outer) {
        hpgl_forget_clip(hpgl);
        const pl_box limits = hpgl->sheet.is_fitted ? hpgl->sheet.fit.limits
                                                    : (pl_box){0, 0, view->size.x, view->size.y};
        pl_rect rect = pixels_within(&view->frame_to_device, limits);
        if (hpgl->coordinates.has_window)
            rect = pl_rect_intersect(rect, pixels_within(&view->to_device, hpgl_window(hpgl)));
        PL_TRY(pl_clip_new_rect(hpgl->context, outer, rect, &view->clip));
        view->outer_clip = pl_keep(outer);
    }
    *clip = view->clip;
    return PL_OK;
}

static void change_frame(hpgl_state *hpgl, const hpgl_frame *frame)
{
    if (hpgl->dialect != HPGL_IN_PCL)
        return;
    hpgl->frame = *frame;
    hpgl_start_frame(hpgl);
}

void hpgl_reset_frame(hpgl_state *hpgl)
{
    change_frame(hpgl, &(hpgl_frame){0});
}

static double length_or_default(double value)
{
    return value >= LENGTH_MIN ? fmin(value, LENGTH_MAX) : 0;
}

void hpgl_set_frame_width(hpgl_state *hpgl, double decipoints)
{
    hpgl_frame frame = hpgl->frame;
    frame.width = length_or_default(decipoints) / DECIPOINTS_PER_INCH;
    change_frame(hpgl, &frame);
}

void hpgl_set_frame_height(hpgl_state *hpgl, double decipoints)
{
    hpgl_frame frame = hpgl->frame;
    frame.height = length_or_default(decipoints) / DECIPOINTS_PER_INCH;
    change_frame(hpgl, &frame);
}

void hpgl_set_plot_width(hpgl_state *hpgl, double inches)
{
    hpgl_frame frame = hpgl->frame;
    frame.plot_width = length_or_default(inches);
    change_frame(hpgl, &frame);
}

void hpgl_set_plot_height(hpgl_state *hpgl, double inches)
{
    hpgl_frame frame = hpgl->frame;
    frame.plot_height = length_or_default(inches);
    change_frame(hpgl, &frame);
}

void hpgl_set_frame_anchor(hpgl_state *hpgl, pl_point cursor)
{
    pl_matrix to_logical;
    if (!pl_invert(&hpgl->pcl->geometry.logical_to_device, &to_logical))
        return;
    hpgl_frame frame = hpgl->frame;
    frame.anchor = hpgl_times(pl_transform(&to_logical, cursor), 1.0 / PCL_INCH);
    frame.is_anchored = true;
    change_frame(hpgl, &frame);
}
