#include "pl/page/clip.h"

#include "pl/base/limits.h"

static const pl_rect everywhere = {-PL_COORDINATE_MAX, -PL_COORDINATE_MAX, PL_COORDINATE_MAX,
                                   PL_COORDINATE_MAX};

static void destroy_clip(void *object)
{
    pl_clip *clip = object;
    pl_drop(clip->parent);
    pl_arena_release(&clip->storage);
    pl_free(clip);
}

static pl_clip *new_link(pl_context *context, const pl_clip *parent, pl_rect bounds)
{
    pl_clip *clip = pl_object_new(context, sizeof *clip, destroy_clip);
    if (!clip)
        return NULL;
    clip->storage.context = context;
    clip->bounds = pl_rect_intersect(bounds, parent ? parent->bounds : everywhere);
    if (pl_rect_is_empty(clip->bounds))
        clip->bounds = (pl_rect){0};
    if (parent) {
        clip->parent = pl_keep(parent->outline.verb_count ? parent : parent->parent);
        clip->depth = parent->depth;
    }
    return clip;
}

pl_status pl_clip_new_rect(pl_context *context, const pl_clip *parent, pl_rect rect,
                           const pl_clip **clip)
{
    const pl_clip *made = new_link(context, parent, rect);
    if (!made)
        return PL_ERROR_MEMORY;
    *clip = made;
    return PL_OK;
}

pl_status pl_clip_new_outline(pl_context *context, const pl_clip *parent, const pl_outline *outline,
                              pl_fill_rule rule, bool is_exterior, const pl_clip **clip)
{
    pl_box box;
    if (outline->verb_count == 0)
        return pl_clip_new_rect(context, parent, is_exterior ? everywhere : (pl_rect){0}, clip);
    if (!is_exterior && pl_outline_is_box(outline, &box))
        return pl_clip_new_rect(context, parent, pl_box_cover(box), clip);

    PL_TRY(pl_limit_check(context, PL_LIMIT_CLIP_DEPTH, parent ? parent->depth + 1 : 1));
    const pl_rect bounds = is_exterior ? everywhere : pl_box_cover(pl_outline_bounds(outline));
    pl_clip *made = new_link(context, parent, bounds);
    if (!made || pl_outline_copy(&made->storage, outline, &made->outline) != PL_OK) {
        pl_drop(made);
        return PL_ERROR_MEMORY;
    }
    made->rule = rule;
    made->is_exterior = is_exterior;
    made->depth++;
    *clip = made;
    return PL_OK;
}
