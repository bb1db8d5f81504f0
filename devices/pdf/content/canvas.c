#include "devices/pdf/content/canvas.h"

#include <string.h>

#include "devices/pdf/content/paths.h"
#include "devices/pdf/syntax.h"

enum { POINTS_PER_INCH = 72 };

pl_matrix pdf_device_to_points(const pl_page *page)
{
    return (pl_matrix){.xx = POINTS_PER_INCH / page->x_resolution,
                       .yy = -POINTS_PER_INCH / page->y_resolution,
                       .ty = page->sheet.height};
}

void pdf_canvas_begin(pdf_canvas *canvas, pdf_studio *studio, pdf_object_kind kind)
{
    pl_context *context = studio->page->context;
    *canvas = (pdf_canvas){.studio = studio,
                           .object = pdf_object_empty(context, kind),
                           .to_pattern_space = PL_IDENTITY,
                           .object_names.context = context,
                           .ink_names.context = context,
                           .fonts.context = context};
}

pl_status pdf_canvas_end(pdf_canvas *canvas, const pdf_object **listed)
{
    pdf_canvas_reset(canvas);
    pl_map_release(&canvas->object_names, pl_free);
    pl_map_release(&canvas->ink_names, pl_free);
    pl_map_release(&canvas->fonts, NULL);
    return pdf_objects_add(canvas->studio->objects, &canvas->object, listed);
}

void pdf_canvas_fail(pdf_canvas *canvas, pl_status status)
{
    pdf_fail_with(&canvas->object.stream.data, status);
}

pl_buffer *pdf_canvas_at(pdf_canvas *canvas, pdf_text_depth depth)
{
    static const char *const closers[] = {
        [PDF_IN_TEXT] = "ET\n", [PDF_IN_ARRAY] = "]TJ\n", [PDF_IN_STRING] = ")"};
    pl_buffer *out = &canvas->object.stream.data;
    for (; canvas->text.depth > depth; canvas->text.depth--)
        pl_buffer_append_text(out, closers[canvas->text.depth]);
    return out;
}

pl_buffer *pdf_canvas_change(pdf_canvas *canvas)
{
    if (!canvas->state.is_changed)
        pdf_print(pdf_canvas_at(canvas, PDF_OUTSIDE), "q\n");
    canvas->state.is_changed = true;
    return pdf_canvas_at(canvas, PDF_IN_TEXT);
}

void pdf_canvas_reset(pdf_canvas *canvas)
{
    pl_buffer *out = pdf_canvas_at(canvas, PDF_OUTSIDE);
    if (canvas->state.is_changed)
        pdf_print(out, "Q\n");
    canvas->state = (pdf_graphics_state){0};
}

pdf_graphics_state pdf_canvas_save(pdf_canvas *canvas)
{
    const pdf_graphics_state saved = canvas->state;
    pdf_print(pdf_canvas_at(canvas, PDF_OUTSIDE), "q\n");
    canvas->state.is_changed = true;
    return saved;
}

void pdf_canvas_restore(pdf_canvas *canvas, const pdf_graphics_state *saved)
{
    pdf_print(pdf_canvas_at(canvas, PDF_OUTSIDE), "Q\n");
    canvas->state = *saved;
}

uint32_t pdf_canvas_name(pdf_canvas *canvas, const pdf_object *object)
{
    pl_context *context = canvas->studio->page->context;
    pdf_resources *resources = &canvas->object.resources;
    const uint32_t *known = pl_map_get(&canvas->object_names, (uintptr_t)object);
    if (known)
        return *known;
    const uint32_t name = (uint32_t)resources->object_count;
    uint32_t *entry = pl_copy(context, &name, sizeof name);
    if (entry &&
        PL_RESERVE(context, resources->objects, resources->object_capacity, name + 1) == PL_OK &&
        pl_map_put(&canvas->object_names, (uintptr_t)object, entry) == PL_OK) {
        resources->objects[resources->object_count++] = object;
    } else {
        pl_free(entry);
        pdf_canvas_fail(canvas, PL_ERROR_MEMORY);
    }
    return name;
}

static pl_status list_font(pdf_canvas *canvas, uint32_t font)
{
    pdf_resources *resources = &canvas->object.resources;
    if (pl_map_get(&canvas->fonts, font))
        return PL_OK;
    PL_TRY(PL_RESERVE(canvas->fonts.context, resources->fonts, resources->font_capacity,
                      resources->font_count + 1));
    PL_TRY(pl_map_put(&canvas->fonts, font, canvas));
    resources->fonts[resources->font_count++] = font;
    return PL_OK;
}

void pdf_canvas_set_font(pdf_canvas *canvas, uint32_t font, double size)
{
    pdf_canvas_fail(canvas, list_font(canvas, font));
    pdf_print(pdf_canvas_change(canvas), "/F%u %.3f Tf\n", font, size);
    canvas->state.font = font;
    canvas->state.font_size = size;
}

void pdf_canvas_set_blend(pdf_canvas *canvas, pdf_blend blend)
{
    if (canvas->state.blend == blend)
        return;
    pdf_print(pdf_canvas_change(canvas), "/B%u gs\n", (unsigned)blend);
    canvas->object.resources.blends |= 1U << blend;
    canvas->studio->uses_blending = true;
    canvas->state.blend = blend;
}

void pdf_canvas_set_colour(pdf_canvas *canvas, pl_rgb colour, bool is_for_stroke)
{
    uint32_t *current = is_for_stroke ? &canvas->state.stroke : &canvas->state.fill;
    if (*current == colour)
        return;
    *current = colour;
    const double red = (colour >> 16) / 255.0, green = (colour >> 8 & 0xFF) / 255.0;
    const double blue = (colour & 0xFF) / 255.0;
    if (pl_rgb_is_gray(colour))
        pdf_print(pdf_canvas_change(canvas), "%.3f %s\n", blue, is_for_stroke ? "G" : "g");
    else
        pdf_print(pdf_canvas_change(canvas), "%.3f %.3f %.3f %s\n", red, green, blue,
                  is_for_stroke ? "RG" : "rg");
}

bool pdf_can_clip(const pl_clip *clip)
{
    for (; clip; clip = clip->parent)
        if (clip->is_exterior && clip->rule == PL_NONZERO && !pdf_is_convex(&clip->outline))
            return false;
    return true;
}

static void put_clip(pl_buffer *out, const pl_clip *clip, const pl_page *page)
{
    const pl_rect sheet = {0, 0, page->width, page->height};
    pdf_put_rect(out, pl_rect_intersect(clip->bounds, sheet));
    pdf_print(out, "W n\n");
    for (; clip; clip = clip->parent) {
        if (clip->outline.verb_count == 0)
            continue;
        if (clip->is_exterior)
            pdf_put_rect(out, sheet);
        pdf_put_outline(out, &clip->outline, NULL);
        pdf_print(out, clip->is_exterior || clip->rule == PL_EVEN_ODD ? "W* n\n" : "W n\n");
    }
}

/* A mark's bounds are cut to its clip, so one that touches the edge may have passed it. */
static bool leaves_alone(const pl_clip *clip, const pl_mark *mark)
{
    if (!clip)
        return true;
    const int32_t margin = mark->kind != PL_MARK_RECT;
    const pl_rect inner = mark->bounds, outer = clip->bounds;
    return pl_clip_is_rect(clip) && inner.x0 >= outer.x0 + margin &&
           inner.y0 >= outer.y0 + margin && inner.x1 <= outer.x1 - margin &&
           inner.y1 <= outer.y1 - margin;
}

static bool is_same_clip(const pl_clip *a, const pl_clip *b)
{
    return a == b || (a && b && pl_clip_is_rect(a) && pl_clip_is_rect(b) &&
                      memcmp(&a->bounds, &b->bounds, sizeof a->bounds) == 0);
}

void pdf_canvas_set_clip(pdf_canvas *canvas, const pl_mark *mark)
{
    const pl_clip *clip = mark->paint->clip;
    const bool is_needed = !leaves_alone(clip, mark);
    if (is_same_clip(clip, canvas->state.clip) ||
        (!is_needed && leaves_alone(canvas->state.clip, mark)))
        return;
    pdf_canvas_reset(canvas);
    if (is_needed) {
        put_clip(pdf_canvas_change(canvas), clip, canvas->studio->page);
        canvas->state.clip = clip;
    }
}
