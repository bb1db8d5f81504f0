#include "pl/base/limits.h"

#include <inttypes.h>

#include "pl/base/context_state.h"

static const struct {
    const char *option;
    const char *measure;
    uint64_t initial;
} limits[PL_LIMIT_COUNT] = {
    [PL_LIMIT_MEMORY] = {"MaxMemory", "KiB of memory", 2 << 20},
    [PL_LIMIT_PAGE_PIXELS] = {"MaxPagePixels", "pixels on a page", 8000000000},
    [PL_LIMIT_PAGES] = {"MaxPages", "pages in a job", 1000000},
    [PL_LIMIT_NESTING] = {"MaxNesting", "levels of macros or streams", 32},
    [PL_LIMIT_REPLAY] = {"MaxReplay", "bytes of macros or streams run for a page", 128 << 20},
    [PL_LIMIT_PATH_POINTS] = {"MaxPathPoints", "points in a path", 8000000},
    [PL_LIMIT_DASHES] = {"MaxDashes", "dashes or hatch lines in a path", 1000000},
    [PL_LIMIT_DRAWING] = {"MaxDrawing", "steps to draw the lines and fills of a page", 40000000},
    [PL_LIMIT_GLYPH_PIXELS] = {"MaxGlyphPixels", "pixels in a glyph", (uint64_t)16384 * 16384},
    [PL_LIMIT_IMAGE_PIXELS] = {"MaxImagePixels", "pixels in an image", 2000000000},
    [PL_LIMIT_CLIP_DEPTH] = {"MaxClipDepth", "outlines in one clip", 2000},
};

uint64_t pl_limit_default(pl_limit limit)
{
    return limits[limit].initial;
}

uint64_t pl_limit_value(const pl_context *context, pl_limit limit)
{
    return context->limits[limit];
}

void pl_limit_set(pl_context *context, pl_limit limit, uint64_t value)
{
    context->limits[limit] = value;
}

const char *pl_limit_option(pl_limit limit)
{
    return limits[limit].option;
}

pl_status pl_limit_check(pl_context *context, pl_limit limit, uint64_t amount)
{
    if (amount <= context->limits[limit])
        return PL_OK;
    return pl_fail(context, PL_ERROR_LIMIT, "over the limit of %" PRIu64 " %s; -d%s=N raises it",
                   context->limits[limit], limits[limit].measure, limits[limit].option);
}
