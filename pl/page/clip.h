/* The area that marks may paint: an immutable chain, each link narrowing its parent.
 * NULL is the whole page. Release a clip with pl_drop. */
#ifndef PL_PAGE_CLIP_H
#define PL_PAGE_CLIP_H

#include "pl/base/memory.h"
#include "pl/page/path.h"

/* The pixels of `bounds` that this link's outline and all its ancestors' outlines admit. */
typedef struct pl_clip {
    pl_object object;
    const struct pl_clip *parent; /* NULL, or a link that has an outline */
    pl_rect bounds;               /* already within the parent's */
    pl_outline outline;           /* device space, PL_PIXELS_TOUCHED; no verbs: only `bounds` */
    pl_fill_rule rule;
    bool is_exterior; /* admits the pixels that filling the outline would not paint */
    uint32_t depth;   /* outlines in the chain */
    pl_arena storage;
} pl_clip;

pl_status pl_clip_new_rect(pl_context *context, const pl_clip *parent, pl_rect rect,
                           const pl_clip **clip);

/* An interior outline that is an upright rectangle becomes `bounds` alone. */
pl_status pl_clip_new_outline(pl_context *context, const pl_clip *parent, const pl_outline *outline,
                              pl_fill_rule rule, bool is_exterior, const pl_clip **clip);

static inline bool pl_clip_is_rect(const pl_clip *clip)
{
    return clip == NULL || clip->depth == 0;
}

#endif
