/* The graphics state's defaults and stack, and the page's coordinate system. */
#include <math.h>

#include "pxl/state.h"

enum { MAX_SAVED_STATES = 10000 };

/* Keeps every product of a CTM and a coordinate finite. */
static const double largest_ctm_entry = 1e12;

static void keep(const void *object)
{
    pl_keep(object);
}

static void visit_references(const pxl_graphics *gs, void (*visit)(const void *object))
{
    const void *const objects[] = {
        gs->clip,    gs->brush.pattern, gs->brush.screens, gs->pen.pattern, gs->pen.screens,
        gs->palette, gs->screens,       gs->text.font,     gs->text.strike, gs->line.custom_cap};
    for (size_t i = 0; i < PL_COUNT(objects); i++)
        if (objects[i] != NULL)
            visit(objects[i]);
}

/* The table of section 2.1. */
static const pxl_graphics defaults = {
    .clip_mode = PL_NONZERO,
    .fill_mode = PL_NONZERO,
    .brush.colour = PL_BLACK,
    .pen.colour = PL_BLACK,
    .rop = PL_ROP_DEFAULT,
    .is_adaptive = {true, true, true},
    .controls = {[PL_OBJECT_TEXT] = {.trapping = PL_TRAP_NORMAL},
                 [PL_OBJECT_VECTOR] = {.trapping = PL_TRAP_NORMAL},
                 [PL_OBJECT_RASTER] = {.trapping = PL_TRAP_NORMAL, .is_process_black = true}},
    .line = {.width = 1,
             .miter_limit = PXL_DEFAULT_MITER_LIMIT,
             .cap = PL_CAP_BUTT,
             .join = PL_JOIN_MITER},
    .text = {.scale = {1, 1}, .steps = {PXL_CHAR_ANGLE, PXL_CHAR_SCALE, PXL_CHAR_SHEAR}},
};

pl_status pxl_reset_graphics(pxl_state *xl)
{
    const pxl_screens *screens = NULL;
    PL_TRY(pxl_new_default_screens(xl, &screens));
    pxl_clear_path(xl);
    const pxl_current_path path = xl->gs.path;
    visit_references(&xl->gs, pl_drop);
    xl->gs = defaults;
    xl->gs.ctm = xl->default_ctm;
    xl->gs.path = path;
    xl->gs.screens = screens;
    xl->gs.brush.screens = pl_keep(screens);
    xl->gs.pen.screens = pl_keep(screens);
    return PL_OK;
}

void pxl_release_graphics(pxl_state *xl)
{
    while (xl->saved_count > 0)
        visit_references(&xl->saved[--xl->saved_count], pl_drop);
    visit_references(&xl->gs, pl_drop);
    xl->gs = (pxl_graphics){0};
    pl_path_clear(&xl->paths);
}

pl_status pxl_set_default_gs(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    return pxl_reset_graphics(xl);
}

pl_status pxl_push_gs(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    if (xl->saved_count == MAX_SAVED_STATES)
        return pxl_fail(xl, "MaxGSLevelsExceeded", "%d states are saved", MAX_SAVED_STATES);
    PL_TRY(PL_RESERVE(xl->context, xl->saved, xl->saved_capacity, xl->saved_count + 1));
    visit_references(&xl->gs, keep);
    xl->saved[xl->saved_count++] = xl->gs;
    xl->gs.path.floor = (pxl_path_place){xl->paths.verb_count, xl->paths.point_count};
    return PL_OK;
}

/* HP's printers let a PopGS with no PushGS pass. */
pl_status pxl_pop_gs(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    if (xl->saved_count == 0)
        return PL_OK;
    pxl_clear_path(xl);
    visit_references(&xl->gs, pl_drop);
    xl->gs = xl->saved[--xl->saved_count];
    xl->paths.start = xl->gs.path.subpath_start;
    xl->paths.current = xl->gs.path.cursor;
    pxl_pop_patterns(xl);
    return PL_OK;
}

void pxl_forget_strike(pxl_state *xl)
{
    pl_drop(xl->gs.text.strike);
    xl->gs.text.strike = NULL;
}

void pxl_follow_paper(pxl_state *xl)
{
    const pl_matrix old = xl->default_ctm;
    xl->default_ctm = pxl_default_ctm(xl);
    const pl_point shift = {xl->default_ctm.tx - old.tx, xl->default_ctm.ty - old.ty};
    if (shift.x == 0 && shift.y == 0)
        return;
    for (size_t level = 0; level <= xl->saved_count; level++) {
        pxl_graphics *gs = level < xl->saved_count ? &xl->saved[level] : &xl->gs;
        gs->ctm.tx += shift.x;
        gs->ctm.ty += shift.y;
        gs->path.cursor.x += shift.x;
        gs->path.cursor.y += shift.y;
    }
}

static pl_status set_ctm(pxl_state *xl, pl_matrix ctm)
{
    const pl_matrix *old = &xl->gs.ctm;
    if (fabs(ctm.xx) + fabs(ctm.xy) + fabs(ctm.yx) + fabs(ctm.yy) + fabs(ctm.tx) + fabs(ctm.ty) >
        largest_ctm_entry)
        return pxl_fail(xl, "InternalOverflow", "the page's transformation is too large");
    if (ctm.xx != old->xx || ctm.xy != old->xy || ctm.yx != old->yx || ctm.yy != old->yy)
        pxl_forget_strike(xl);
    xl->gs.ctm = ctm;
    return PL_OK;
}

pl_status pxl_set_page_default_ctm(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    return set_ctm(xl, xl->default_ctm);
}

pl_status pxl_set_page_origin(pxl_state *xl, const pxl_command *command)
{
    const pl_point origin = pxl_xy(command, aPageOrigin);
    return set_ctm(xl, pl_concat(pl_translation(origin.x, origin.y), xl->gs.ctm));
}

pl_status pxl_set_page_rotation(pxl_state *xl, const pxl_command *command)
{
    const int32_t angle = pxl_integer(command, aPageAngle);
    if (angle % 90 != 0)
        return pxl_fail(xl, "IllegalAttributeValue", "PageAngle is not a multiple of 90");
    return set_ctm(xl, pl_concat(pl_rotation(-angle), xl->gs.ctm));
}

pl_status pxl_set_page_scale(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_forbid_both(xl, command, aPageScale, aUnitsPerMeasure));
    pl_point scale;
    if (pxl_has(command, aUnitsPerMeasure)) {
        PL_TRY(pxl_require(xl, command, aMeasure));
        const pl_point units = pxl_units_per_inch(command);
        scale = (pl_point){xl->units_per_inch.x / units.x, xl->units_per_inch.y / units.y};
    } else {
        PL_TRY(pxl_require(xl, command, aPageScale));
        scale = pxl_xy(command, aPageScale);
    }
    return set_ctm(xl, pl_concat(pl_scaling(scale.x, scale.y), xl->gs.ctm));
}
