/* The cursor, and the current path's lines and curves. A move enters the path only when a segment
 * follows it, so text, which sets the cursor for every run, does not touch the path. */
#include "pxl/state.h"

pl_status pxl_require_cursor(pxl_state *xl)
{
    if (!xl->gs.path.has_cursor)
        return pxl_fail(xl, "CurrentCursorUndefined", "the cursor has not been set");
    return PL_OK;
}

void pxl_clear_path(pxl_state *xl)
{
    const pxl_path_place floor = xl->gs.path.floor;
    xl->gs.path = (pxl_current_path){.first = floor, .floor = floor};
    xl->paths.verb_count = floor.verb;
    xl->paths.point_count = floor.point;
}

pl_outline pxl_current_outline(const pxl_state *xl)
{
    const pl_path *store = &xl->paths;
    const pxl_path_place first = xl->gs.path.first;
    if (store->verb_count == first.verb)
        return (pl_outline){0};
    return (pl_outline){store->verbs + first.verb, store->points + first.point,
                        store->verb_count - first.verb, store->point_count - first.point};
}

static void place_cursor(pxl_current_path *path, pl_point device)
{
    path->cursor = device;
    path->has_cursor = true;
    path->is_drawing = false;
    path->has_moved = false;
}

static inline void start_drawing(pxl_state *xl)
{
    pxl_current_path *path = &xl->gs.path;
    if (path->is_drawing)
        return;
    pl_path_move(&xl->paths, path->cursor);
    path->subpath_start = path->cursor;
    path->is_drawing = true;
}

/* One device point is a line; three are a curve. */
static inline void add_segment(pxl_state *xl, const pl_point *points, size_t count)
{
    start_drawing(xl);
    if (count == 1)
        pl_path_line(&xl->paths, points[0]);
    else
        pl_path_curve(&xl->paths, points[0], points[1], points[2]);
    xl->gs.path.cursor = points[count - 1];
}

void pxl_move_to(pxl_state *xl, pl_point to)
{
    place_cursor(&xl->gs.path, pl_transform(&xl->gs.ctm, to));
}

void pxl_line_to(pxl_state *xl, pl_point to)
{
    const pl_point point = pl_transform(&xl->gs.ctm, to);
    add_segment(xl, &point, 1);
}

void pxl_curve_to(pxl_state *xl, pl_point control1, pl_point control2, pl_point to)
{
    const pl_matrix *ctm = &xl->gs.ctm;
    const pl_point points[] = {pl_transform(ctm, control1), pl_transform(ctm, control2),
                               pl_transform(ctm, to)};
    add_segment(xl, points, PL_COUNT(points));
}

void pxl_close_path(pxl_state *xl)
{
    if (!xl->gs.path.is_drawing)
        return;
    pl_path_close(&xl->paths);
    place_cursor(&xl->gs.path, xl->gs.path.subpath_start);
}

void pxl_append_outline(pxl_state *xl, const pl_outline *outline, const pl_matrix *to_device)
{
    const pl_point *next = outline->points;
    for (uint32_t i = 0; i < outline->verb_count; i++) {
        const pl_verb verb = outline->verbs[i];
        const size_t count = verb == PL_CURVE ? 3 : verb == PL_CLOSE ? 0 : 1;
        pl_point points[3];
        for (size_t k = 0; k < count; k++, next++)
            points[k] = to_device != NULL ? pl_transform(to_device, *next) : *next;
        if (verb == PL_MOVE)
            place_cursor(&xl->gs.path, points[0]);
        else if (verb == PL_CLOSE)
            pxl_close_path(xl);
        else
            add_segment(xl, points, count);
    }
}

pl_status pxl_new_path(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    pxl_clear_path(xl);
    return PL_OK;
}

pl_status pxl_close_sub_path(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    /* A subpath of one point, which a round or square cap makes a dot. */
    if (xl->gs.path.has_moved && !xl->gs.path.is_drawing)
        add_segment(xl, &(pl_point){xl->gs.path.cursor.x, xl->gs.path.cursor.y}, 1);
    pxl_close_path(xl);
    return xl->paths.status;
}

pl_status pxl_set_cursor(pxl_state *xl, const pxl_command *command)
{
    pxl_move_to(xl, pxl_xy(command, aPoint));
    xl->gs.path.has_moved = true;
    return PL_OK;
}

/* From user space, absolute or from the cursor, to device space. */
static inline pl_point locate(const pxl_state *xl, pl_point point, bool is_relative)
{
    if (!is_relative)
        return pl_transform(&xl->gs.ctm, point);
    const pl_point step = pl_transform_vector(&xl->gs.ctm, point);
    return (pl_point){xl->gs.path.cursor.x + step.x, xl->gs.path.cursor.y + step.y};
}

pl_status pxl_set_cursor_rel(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_require_cursor(xl));
    place_cursor(&xl->gs.path, locate(xl, pxl_xy(command, aPoint), true));
    xl->gs.path.has_moved = true;
    return PL_OK;
}

static inline int32_t coordinate_at(const uint8_t *data, size_t index, int32_t type,
                                    bool is_little_endian)
{
    if (type <= eSByte)
        return type == eSByte ? (int8_t)data[index] : data[index];
    const uint16_t word = pxl_load16(data + 2 * index, is_little_endian);
    return type == eSInt16 ? (int16_t)word : word;
}

static pl_status add_embedded_segments(pxl_state *xl, const pxl_command *command,
                                       size_t segment_points, bool is_relative)
{
    PL_TRY(pxl_require(xl, command, aNumberOfPoints));
    PL_TRY(pxl_require(xl, command, aPointType));
    PL_TRY(pxl_forbid_both(xl, command, aNumberOfPoints, aEndPoint));
    PL_TRY(pxl_require_cursor(xl));
    const size_t count = pxl_length(command, aNumberOfPoints);
    const int32_t type = pxl_integer(command, aPointType);
    if (count % segment_points != 0)
        return pxl_fail(xl, "IllegalDataLength", "%zu points are not a number of curves", count);
    PL_TRY(pxl_require_data(xl, command, count * (type <= eSByte ? 2 : 4)));
    const bool is_little_endian = xl->source.is_little_endian;
    for (size_t i = 0; i < count;) {
        pl_point points[3];
        for (size_t k = 0; k < segment_points; k++, i++) {
            const pl_point given = {
                coordinate_at(command->data, 2 * i, type, is_little_endian),
                coordinate_at(command->data, 2 * i + 1, type, is_little_endian)};
            points[k] = locate(xl, given, is_relative);
        }
        add_segment(xl, points, segment_points);
    }
    return xl->paths.status;
}

/* The points of a relative curve are all measured from its start. */
static pl_status add_segments(pxl_state *xl, const pxl_command *command, size_t segment_points,
                              bool is_relative)
{
    static const pxl_attribute_id curve_ids[] = {aControlPoint1, aControlPoint2, aEndPoint};
    if (pxl_has(command, aNumberOfPoints) || pxl_has(command, aPointType))
        return add_embedded_segments(xl, command, segment_points, is_relative);
    const pxl_attribute_id *ids = curve_ids + PL_COUNT(curve_ids) - segment_points;
    pl_point points[3];
    for (size_t k = 0; k < segment_points; k++) {
        PL_TRY(pxl_require(xl, command, ids[k]));
        points[k] = locate(xl, pxl_xy(command, ids[k]), is_relative);
    }
    PL_TRY(pxl_require_cursor(xl));
    if (command->data_size > 0)
        return pxl_require_data(xl, command, 0);
    add_segment(xl, points, segment_points);
    return xl->paths.status;
}

pl_status pxl_line_path(pxl_state *xl, const pxl_command *command)
{
    return add_segments(xl, command, 1, false);
}

pl_status pxl_line_rel_path(pxl_state *xl, const pxl_command *command)
{
    return add_segments(xl, command, 1, true);
}

pl_status pxl_bezier_path(pxl_state *xl, const pxl_command *command)
{
    return add_segments(xl, command, 3, false);
}

pl_status pxl_bezier_rel_path(pxl_state *xl, const pxl_command *command)
{
    return add_segments(xl, command, 3, true);
}
