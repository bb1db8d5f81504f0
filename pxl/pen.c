/* How lines are stroked: width, caps, joins and dashes. */
#include "pxl/state.h"

pl_pen pxl_current_pen(const pxl_state *xl)
{
    const pxl_line_style *line = &xl->gs.line;
    pl_pen pen = {
        .to_device = xl->gs.ctm,
        .width = line->width,
        .miter_limit = line->miter_limit,
        .cap = line->cap,
        .join = line->join,
        .dashes = line->dashes,
        .dash_count = line->dash_count,
        .dash_offset = line->dash_offset,
    };
    if (line->custom_cap != NULL)
        pen.custom_cap = pl_path_outline(&line->custom_cap->path);
    return pen;
}

/* A negative length, which a printer draws backwards, is taken out of the lengths after it. */
static pl_status read_dashes(pxl_state *xl, const pxl_value *lengths)
{
    if (lengths->count == 0 || lengths->count > PXL_MAX_DASHES)
        return pxl_fail(xl, "IllegalArraySize", "LineDashStyle has 1 to %d lengths",
                        PXL_MAX_DASHES);
    int32_t debt = 0, total = 0;
    for (uint32_t i = 0; i < lengths->count; i++) {
        const int32_t length = pxl_short_element(lengths, i) - debt;
        debt = PL_MAX(-length, 0);
        total += PL_MAX(length, 0);
        xl->gs.line.dashes[i] = PL_MAX(length, 0);
    }
    if (total == 0)
        return pxl_fail(xl, "IllegalAttributeValue", "LineDashStyle has no length");
    xl->gs.line.dash_count = lengths->count;
    return PL_OK;
}

pl_status pxl_set_line_dash(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_forbid_both(xl, command, aSolidLine, aLineDashStyle));
    PL_TRY(pxl_forbid_both(xl, command, aSolidLine, aDashOffset));
    xl->gs.line.dash_count = 0;
    xl->gs.line.dash_offset = pxl_integer_or(command, aDashOffset, 0);
    if (pxl_has(command, aSolidLine))
        return PL_OK;
    PL_TRY(pxl_require(xl, command, aLineDashStyle));
    return read_dashes(xl, &command->values[aLineDashStyle]);
}

static void set_custom_cap(pxl_line_style *line, const pxl_line_cap *cap)
{
    pl_drop(line->custom_cap);
    line->custom_cap = cap;
}

pl_status pxl_set_line_cap(pxl_state *xl, const pxl_command *command)
{
    static const pl_cap caps[] = {[eButtCap] = PL_CAP_BUTT,
                                  [eRoundCap] = PL_CAP_ROUND,
                                  [eSquareCap] = PL_CAP_SQUARE,
                                  [eTriangleCap] = PL_CAP_TRIANGLE};
    xl->gs.line.cap = caps[pxl_integer(command, aLineCapStyle)];
    set_custom_cap(&xl->gs.line, NULL);
    return PL_OK;
}

pl_status pxl_set_line_join(pxl_state *xl, const pxl_command *command)
{
    static const pl_join joins[] = {[eMiterJoin] = PL_JOIN_MITER,
                                    [eRoundJoin] = PL_JOIN_ROUND,
                                    [eBevelJoin] = PL_JOIN_BEVEL,
                                    [eNoJoin] = PL_JOIN_NONE};
    xl->gs.line.join = joins[pxl_integer(command, aLineJoinStyle)];
    return PL_OK;
}

pl_status pxl_set_miter_limit(pxl_state *xl, const pxl_command *command)
{
    const int32_t limit = pxl_integer(command, aMiterLength);
    xl->gs.line.miter_limit = limit != 0 ? limit : PXL_DEFAULT_MITER_LIMIT;
    return PL_OK;
}

pl_status pxl_set_pen_width(pxl_state *xl, const pxl_command *command)
{
    xl->gs.line.width = pxl_integer(command, aPenWidth);
    return PL_OK;
}

/* The path built between these two operators is the cap of a line of the current width that ends
 * at the origin, heading along x. It is built in a state of its own, with the width as its unit. */
pl_status pxl_begin_user_defined_line_caps(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_push_gs(xl, command));
    const double unit = 1 / PL_MAX(xl->gs.line.width, 1);
    pxl_clear_path(xl);
    pxl_forget_strike(xl);
    xl->gs.ctm = pl_scaling(unit, unit);
    xl->phase = PXL_IN_LINE_CAP;
    return PL_OK;
}

static void destroy_cap(void *object)
{
    pxl_line_cap *cap = object;
    pl_path_release(&cap->path);
    pl_free(cap);
}

pl_status pxl_end_user_defined_line_caps(pxl_state *xl, const pxl_command *command)
{
    pxl_line_cap *cap = pl_object_new(xl->context, sizeof *cap, destroy_cap);
    if (cap == NULL)
        return PL_ERROR_MEMORY;
    const pl_outline outline = pxl_current_outline(xl);
    cap->path.context = xl->context;
    pl_path_append(&cap->path, &outline, NULL);
    const pl_status status = pxl_pop_gs(xl, command);
    set_custom_cap(&xl->gs.line, cap);
    xl->phase = PXL_IN_PAGE;
    return status != PL_OK ? status : cap->path.status;
}
