/* The clipping operators. Each of those that set the clip leaves the path empty. */
#include "pxl/state.h"

static void set_clip(pxl_state *xl, const pl_clip *clip)
{
    pl_drop(xl->gs.clip);
    xl->gs.clip = clip;
    pxl_clear_path(xl);
}

static pl_status clip_to_path(pxl_state *xl, const pxl_command *command, const pl_clip *parent)
{
    const bool is_exterior = pxl_integer(command, aClipRegion) == eExterior;
    if (is_exterior && xl->gs.clip_mode != PL_EVEN_ODD)
        return pxl_fail(xl, "ClipModeMismatch", "eExterior needs the ClipMode eEvenOdd");
    const pl_outline outline = pxl_current_outline(xl);
    const pl_clip *clip = NULL;
    PL_TRY(
        pl_clip_new_outline(xl->context, parent, &outline, xl->gs.clip_mode, is_exterior, &clip));
    set_clip(xl, clip);
    return PL_OK;
}

pl_status pxl_set_clip_replace(pxl_state *xl, const pxl_command *command)
{
    return clip_to_path(xl, command, NULL);
}

/* On HP's printers, which drivers are written for, an exterior replaces the clip. */
pl_status pxl_set_clip_intersect(pxl_state *xl, const pxl_command *command)
{
    const bool is_exterior = pxl_integer(command, aClipRegion) == eExterior;
    return clip_to_path(xl, command, is_exterior ? NULL : xl->gs.clip);
}

pl_status pxl_set_clip_rectangle(pxl_state *xl, const pxl_command *command)
{
    pxl_clear_path(xl);
    PL_TRY(pxl_rectangle_path(xl, command));
    return clip_to_path(xl, command, NULL);
}

pl_status pxl_set_clip_to_page(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    set_clip(xl, NULL);
    return PL_OK;
}

pl_status pxl_set_clip_mode(pxl_state *xl, const pxl_command *command)
{
    xl->gs.clip_mode = pxl_integer(command, aClipMode) == eEvenOdd ? PL_EVEN_ODD : PL_NONZERO;
    return PL_OK;
}

/* Whether the clip is the inside of one outline that nothing has cut. */
static bool is_one_outline(const pl_clip *clip, pl_rect bounds)
{
    if (clip == NULL || clip->depth != 1 || clip->is_exterior || clip->outline.verb_count == 0)
        return false;
    const pl_box box = pl_outline_bounds(&clip->outline);
    return box.x0 >= bounds.x0 && box.y0 >= bounds.y0 && box.x1 <= bounds.x1 && box.y1 <= bounds.y1;
}

pl_status pxl_set_path_to_clip(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    const pl_clip *clip = xl->gs.clip;
    pl_rect bounds = {0, 0, xl->page->width, xl->page->height};
    if (clip != NULL)
        bounds = pl_rect_intersect(bounds, clip->bounds);
    pxl_clear_path(xl);
    if (is_one_outline(clip, bounds)) {
        pxl_append_outline(xl, &clip->outline, NULL);
        return xl->paths.status;
    }
    if (!pl_clip_is_rect(clip) && !pl_rect_is_empty(bounds))
        xl->streams.steps += (size_t)(bounds.y1 - bounds.y0) * clip->depth;
    pl_path border = {.context = xl->context};
    const pl_status status = pxl_trace_clip(clip, bounds, &border);
    const pl_outline outline = pl_path_outline(&border);
    if (status == PL_OK)
        pxl_append_outline(xl, &outline, NULL);
    pl_path_release(&border);
    return status != PL_OK ? status : xl->paths.status;
}
