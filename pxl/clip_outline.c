/* The outline of a chain of clips, for SetPathToClip. The clips are scan converted together, at
 * pixel centres, and the border of the admitted pixels is followed. Its loops do not cross, so
 * both fill rules give the same area. */
#include <stdlib.h>

#include "pl/base/limits.h"
#include "pxl/state.h"

static const double flatness = 0.2;

/* Where an outline passes the centre line of a row, left of pixel x. */
typedef struct crossing {
    int32_t y, x;
    uint32_t link;
    int32_t winding;
} crossing;

/* One outline of the chain. */
typedef struct clip_link {
    const pl_clip *clip;
    int32_t winding;
} clip_link;

/* A corner of the border. They come in pairs, joined by a horizontal edge. */
typedef struct corner {
    int32_t x, y;
    size_t other_end; /* of its vertical edge */
    bool starts_edge; /* going clockwise round the area */
} corner;

/* Where a span of a row starts or ends: alternately, from the left. */
typedef struct side {
    int32_t x;
    size_t top; /* the corner at which this vertical edge began */
} side;

typedef struct row {
    side *sides;
    size_t count, capacity;
} row;

typedef struct tracer {
    pl_context *context;
    pl_rect bounds;
    clip_link *links;
    size_t link_count, link_capacity;
    uint32_t interior_count;
    crossing *crossings;
    size_t crossing_count, crossing_capacity;
    corner *corners;
    size_t corner_count, corner_capacity;
    row above, below;
} tracer;

static pl_status add_edge(tracer *self, pl_point from, pl_point to)
{
    const int32_t first = PL_MAX(pl_ceil(PL_MIN(from.y, to.y) - 0.5), self->bounds.y0);
    const int32_t end = PL_MIN(pl_ceil(PL_MAX(from.y, to.y) - 0.5), self->bounds.y1);
    if (first >= end)
        return PL_OK;
    const size_t needed = self->crossing_count + (size_t)(end - first);
    PL_TRY(pl_limit_check(self->context, PL_LIMIT_PATH_POINTS, needed));
    PL_TRY(PL_RESERVE(self->context, self->crossings, self->crossing_capacity, needed));
    for (int32_t y = first; y < end; y++) {
        const int32_t x = pl_round(from.x + (to.x - from.x) * (y + 0.5 - from.y) / (to.y - from.y));
        self->crossings[self->crossing_count++] =
            (crossing){y, PL_CLAMP(x, self->bounds.x0, self->bounds.x1),
                       (uint32_t)self->link_count - 1, to.y > from.y ? 1 : -1};
    }
    return PL_OK;
}

static pl_status add_polygons(tracer *self, const pl_path *flat)
{
    const pl_point *next = flat->points;
    pl_point start = {0, 0}, current = {0, 0};
    for (uint32_t i = 0; i < flat->verb_count; i++) {
        const pl_point to = flat->verbs[i] == PL_LINE ? *next++ : start;
        PL_TRY(add_edge(self, current, to));
        current = to;
        if (flat->verbs[i] == PL_MOVE)
            start = current = *next++;
    }
    return add_edge(self, current, start);
}

/* `clip` is NULL for the box that bounds all the others. */
static pl_status add_link(tracer *self, const pl_clip *clip)
{
    PL_TRY(PL_RESERVE(self->context, self->links, self->link_capacity, self->link_count + 1));
    self->links[self->link_count++] = (clip_link){clip, 0};
    self->interior_count += clip == NULL || !clip->is_exterior;
    pl_path flat = {.context = self->context};
    const pl_rect box = self->bounds;
    if (clip != NULL)
        pl_outline_flatten(&clip->outline, flatness, &flat);
    else
        pl_path_box(&flat, &PL_IDENTITY, (pl_box){box.x0, box.y0, box.x1, box.y1});
    const pl_status status = flat.status != PL_OK ? flat.status : add_polygons(self, &flat);
    pl_path_release(&flat);
    return status;
}

static bool admits(const clip_link *link)
{
    if (link->clip == NULL)
        return link->winding != 0;
    const bool is_inside =
        link->clip->rule == PL_EVEN_ODD ? link->winding % 2 != 0 : link->winding != 0;
    return is_inside != link->clip->is_exterior;
}

/* Makes `below` the sides of row `y`, from the crossings at `*next`. */
static pl_status find_sides(tracer *self, int32_t y, size_t *next)
{
    row *found = &self->below;
    found->count = 0;
    int64_t refusals = self->interior_count;
    while (*next < self->crossing_count && self->crossings[*next].y == y) {
        const crossing *at = &self->crossings[(*next)++];
        clip_link *link = &self->links[at->link];
        refusals += admits(link);
        link->winding += at->winding;
        refusals -= admits(link);
        if ((refusals == 0) == (found->count % 2 == 1))
            continue;
        if (found->count > 0 && found->sides[found->count - 1].x == at->x) {
            found->count--;
            continue;
        }
        PL_TRY(PL_RESERVE(self->context, found->sides, found->capacity, found->count + 1));
        found->sides[found->count++] = (side){at->x, 0};
    }
    return PL_OK;
}

/* Adds a corner on the line `y` for each side that is not in both rows. */
static pl_status join_rows(tracer *self, int32_t y)
{
    const row *above = &self->above, *below = &self->below;
    PL_TRY(PL_RESERVE(self->context, self->corners, self->corner_capacity,
                      self->corner_count + above->count + below->count));
    for (size_t a = 0, b = 0; a < above->count || b < below->count;) {
        const int32_t above_x = a < above->count ? above->sides[a].x : INT32_MAX;
        const int32_t below_x = b < below->count ? below->sides[b].x : INT32_MAX;
        const size_t index = self->corner_count;
        if (above_x == below_x && a % 2 == b % 2) {
            below->sides[b++].top = above->sides[a++].top;
        } else if (above_x <= below_x) {
            self->corners[above->sides[a].top].other_end = index;
            self->corners[self->corner_count++] =
                (corner){above_x, y, above->sides[a].top, a % 2 == 0};
            a++;
        } else {
            below->sides[b].top = index;
            self->corners[self->corner_count++] = (corner){below_x, y, 0, b % 2 == 1};
            b++;
        }
    }
    return PL_OK;
}

static void follow_loops(tracer *self, pl_path *outline)
{
    for (size_t first = 0; first < self->corner_count; first++) {
        corner *at = &self->corners[first];
        if (!at->starts_edge)
            continue;
        pl_path_move(outline, (pl_point){at->x, at->y});
        while (at->starts_edge) {
            const corner *end = &self->corners[at->other_end];
            pl_path_line(outline, (pl_point){end->x, end->y});
            at->starts_edge = false;
            at = &self->corners[at->other_end ^ 1];
            if (at->starts_edge)
                pl_path_line(outline, (pl_point){at->x, at->y});
        }
        pl_path_close(outline);
    }
}

static int compare_crossings(const void *first, const void *second)
{
    const crossing *a = first, *b = second;
    return a->y != b->y ? a->y - b->y : a->x - b->x;
}

static pl_status trace(tracer *self, const pl_clip *clip, pl_path *outline)
{
    PL_TRY(add_link(self, NULL));
    for (; clip != NULL; clip = clip->parent)
        if (clip->outline.verb_count > 0)
            PL_TRY(add_link(self, clip));
    qsort(self->crossings, self->crossing_count, sizeof *self->crossings, compare_crossings);
    size_t next = 0;
    for (int32_t y = self->bounds.y0; y <= self->bounds.y1; y++) {
        PL_TRY(find_sides(self, y, &next));
        PL_TRY(join_rows(self, y));
        const row done = self->above;
        self->above = self->below;
        self->below = done;
    }
    follow_loops(self, outline);
    return outline->status;
}

pl_status pxl_trace_clip(const pl_clip *clip, pl_rect bounds, pl_path *outline)
{
    if (pl_rect_is_empty(bounds))
        return PL_OK;
    if (pl_clip_is_rect(clip)) {
        pl_path_box(outline, &PL_IDENTITY, (pl_box){bounds.x0, bounds.y0, bounds.x1, bounds.y1});
        return outline->status;
    }
    tracer self = {.context = outline->context, .bounds = bounds};
    const pl_status status = trace(&self, clip, outline);
    pl_free(self.links);
    pl_free(self.crossings);
    pl_free(self.corners);
    pl_free(self.above.sides);
    pl_free(self.below.sides);
    return status;
}
