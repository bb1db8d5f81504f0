#include "devices/pdf/content/marks.h"

#include "devices/pdf/content/images.h"
#include "devices/pdf/content/shapes.h"
#include "devices/pdf/content/text.h"
#include "devices/pdf/model/idioms.h"
#include "devices/pdf/model/strips.h"
#include "devices/pdf/syntax.h"

static const pl_placed_glyph *glyphs_of(const pl_page *owner, const pl_mark *mark)
{
    return &owner->glyphs[mark->glyphs.first];
}

static pdf_picture stencil_of(const pl_mark *mark, uint8_t index)
{
    return (pdf_picture){.image = mark->image.image, .is_stencil = true, .painted_index = index};
}

/* Readers fail to paint Type 3 glyphs with a pattern. */
static bool can_ink(const pl_mark *mark, const pdf_ink *ink)
{
    if (mark->kind != PL_MARK_GLYPHS || !ink->pattern)
        return true;
    const pl_typeface_kind kind = mark->glyphs.strike->typeface->kind;
    return kind != PL_TYPEFACE_BITMAP && kind != PL_TYPEFACE_INTELLIFONT;
}

/* Paints the mark's shape, or for a 1-bit image the pixels that have `index`. */
static void draw_inked(pdf_canvas *canvas, const pl_page *owner, const pl_mark *mark, uint8_t index,
                       const pdf_ink *ink)
{
    const bool is_clear = pdf_ink_is_clear(ink);
    if (is_clear && mark->kind != PL_MARK_GLYPHS)
        return;
    pdf_canvas_set_clip(canvas, mark);
    if (mark->kind == PL_MARK_GLYPHS) {
        if (!is_clear)
            pdf_set_ink(canvas, ink, false);
        pdf_draw_glyphs(canvas, mark->glyphs.strike, glyphs_of(owner, mark), mark->glyphs.count,
                        is_clear);
    } else if (mark->kind == PL_MARK_IMAGE) {
        const pdf_picture stencil = stencil_of(mark, index);
        pdf_set_ink(canvas, ink, false);
        pdf_draw_picture(canvas, &stencil, NULL, mark->image.to_device);
    } else {
        pdf_draw_shape(canvas, mark, ink);
    }
}

static bool is_opaque(const pdf_ink *ink)
{
    return !ink->pattern && ink->colour != PDF_CLEAR && ink->tint.blend == PDF_NORMAL;
}

static bool has_overlapping_boxes(const pl_page *owner, const pl_mark *mark)
{
    pl_rect covered = {0};
    for (uint32_t i = 0; i < mark->glyphs.count; i++) {
        const pl_rect box = pdf_glyph_box(mark->glyphs.strike, &glyphs_of(owner, mark)[i]);
        if (!pl_rect_is_empty(pl_rect_intersect(covered, box)))
            return true;
        covered = pl_rect_union(covered, box);
    }
    return false;
}

/* Glyphs whose boxes paint too. */
static bool draw_boxed_glyphs(pdf_canvas *canvas, const pl_page *owner, const pl_mark *mark,
                              const pdf_ink *ink)
{
    pdf_studio *studio = canvas->studio;
    pdf_ink paper;
    if (!pdf_reduce_ink(&studio->reducer, mark, PL_WHITE, &paper))
        return false;
    const bool overlaps = has_overlapping_boxes(owner, mark);
    if (overlaps && (paper.tint.ground != PDF_ON_ANY || ink->tint.ground != PDF_ON_ANY))
        return false;
    if (pdf_ink_is_clear(&paper) ||
        (is_opaque(&paper) && paper.colour == PL_WHITE && !overlaps &&
         pdf_backdrop_under(&studio->backdrop, mark->bounds) == PDF_ON_WHITE)) {
        draw_inked(canvas, owner, mark, 0, ink);
        return true;
    }
    if (!is_opaque(ink) || !pl_is_rectilinear(&mark->glyphs.strike->to_device))
        return false;
    pdf_canvas_set_clip(canvas, mark);
    for (uint32_t i = 0; i < mark->glyphs.count; i++) {
        const pl_placed_glyph *placed = &glyphs_of(owner, mark)[i];
        const pl_mark box = {.kind = PL_MARK_RECT,
                             .bounds = pdf_glyph_box(mark->glyphs.strike, placed)};
        if (!pl_rect_is_empty(box.bounds))
            pdf_draw_shape(canvas, &box, &paper);
        pdf_set_ink(canvas, ink, false);
        pdf_draw_glyphs(canvas, mark->glyphs.strike, placed, 1, false);
    }
    return true;
}

/* A 1-bit image is two shapes, each with its own ink. Two opaque colours stay one image. */
static bool draw_bilevel(pdf_canvas *canvas, const pl_page *owner, const pl_mark *mark)
{
    pdf_ink inks[2];
    for (uint8_t index = 0; index < 2; index++)
        if (!pdf_reduce_ink(&canvas->studio->reducer, mark, mark->image.image->palette[index],
                            &inks[index]))
            return false;
    pl_rgb texture;
    if (is_opaque(&inks[0]) && is_opaque(&inks[1]) &&
        pdf_solid_texture(&canvas->studio->survey, mark->paint, &texture))
        return false;
    for (uint8_t index = 0; index < 2; index++)
        draw_inked(canvas, owner, mark, index, &inks[index]);
    return true;
}

static bool draw_image(pdf_canvas *canvas, const pl_page *owner, const pl_mark *mark)
{
    pdf_picture picture = {.image = mark->image.image};
    if (picture.image->format == PL_IMAGE_INDEXED1 && draw_bilevel(canvas, owner, mark))
        return true;
    if (!pdf_reduce_image(&canvas->studio->reducer, mark, &picture.tint))
        return false;
    pdf_canvas_set_clip(canvas, mark);
    pdf_canvas_set_blend(canvas, picture.tint.blend);
    pdf_draw_picture(canvas, &picture, NULL, mark->image.to_device);
    return true;
}

/* Runs of marks share a paint. */
static bool get_ink(pdf_studio *studio, const pl_mark *mark, pdf_ink *ink)
{
    if (mark->paint == studio->plain_paint) {
        *ink = studio->plain_ink;
        return true;
    }
    if (!pdf_reduce_ink(&studio->reducer, mark, PL_BLACK, ink))
        return false;
    if (ink->tint.ground == PDF_ON_ANY && ink->tint.blend == PDF_NORMAL) {
        studio->plain_paint = mark->paint;
        studio->plain_ink = *ink;
    }
    return true;
}

static bool draw_mark(pdf_canvas *canvas, const pl_page *owner, const pl_mark *mark)
{
    if (mark->paint->rop == PL_ROP_D && mark->kind != PL_MARK_GLYPHS)
        return true;
    if (!pdf_can_clip(mark->paint->clip))
        return false;
    if (mark->kind == PL_MARK_IMAGE)
        return draw_image(canvas, owner, mark);
    pdf_ink ink;
    if (!get_ink(canvas->studio, mark, &ink) || !can_ink(mark, &ink))
        return false;
    if (mark->kind == PL_MARK_GLYPHS && mark->paint->fills_glyph_box)
        return draw_boxed_glyphs(canvas, owner, mark, &ink);
    draw_inked(canvas, owner, mark, 0, &ink);
    return true;
}

/* A piece of an idiom's picture, as it comes out on the idiom's ground. */
typedef struct piece_look {
    pdf_picture picture; /* if it has an image */
    pdf_ink ink;
} piece_look;

static bool reduce_piece(pdf_canvas *canvas, const pdf_idiom *idiom, size_t index, piece_look *look)
{
    const pdf_reducer reducer = {.survey = &canvas->studio->survey, .assumed = idiom->ground};
    const pl_mark *piece = &idiom->pieces[index];
    *look = (piece_look){0};
    if (piece->kind != PL_MARK_IMAGE)
        return pdf_reduce_ink(&reducer, piece, PL_BLACK, &look->ink);
    look->picture.image = piece->image.image;
    return pdf_reduce_image(&reducer, piece, &look->picture.tint);
}

static void draw_pieces_within(pdf_canvas *canvas, const pdf_idiom *idiom, const pl_mark *mask)
{
    pdf_canvas_set_clip(canvas, mask);
    pdf_canvas_set_blend(canvas, PDF_NORMAL);
    const pdf_graphics_state outer = pdf_canvas_save(canvas);
    pdf_clip_to_shape(pdf_canvas_at(canvas, PDF_OUTSIDE), mask);
    for (size_t i = 0; i < idiom->piece_count; i++) {
        const pl_mark *piece = &idiom->pieces[i];
        piece_look look;
        reduce_piece(canvas, idiom, i, &look);
        if (look.picture.image)
            pdf_draw_picture(canvas, &look.picture, NULL, piece->image.to_device);
        else
            pdf_draw_shape(canvas, piece, &look.ink);
    }
    pdf_canvas_restore(canvas, &outer);
}

static bool draw_cutout(pdf_canvas *canvas, const pl_page *owner, const pdf_idiom *idiom)
{
    const pl_mark *end = idiom->masks + idiom->mask_count;
    piece_look look = {0};
    for (size_t i = 0; i < idiom->piece_count; i++)
        if (!reduce_piece(canvas, idiom, i, &look))
            return false;
    for (const pl_mark *mask = idiom->masks; mask < end; mask++)
        if (!pdf_can_clip(mask->paint->clip) || !can_ink(mask, &look.ink))
            return false;
    for (const pl_mark *mask = idiom->masks; mask < end; mask++) {
        const uint8_t index = mask->kind == PL_MARK_IMAGE && pdf_mask_index(mask);
        if (idiom->piece_count == 1 && !look.picture.image) {
            draw_inked(canvas, owner, mask, index, &look.ink);
        } else if (mask->kind == PL_MARK_IMAGE) {
            const pdf_picture stencil = stencil_of(mask, index);
            pdf_canvas_set_clip(canvas, mask);
            pdf_canvas_set_blend(canvas, PDF_NORMAL);
            pdf_draw_picture(canvas, &look.picture, &stencil, idiom->pieces->image.to_device);
        } else {
            draw_pieces_within(canvas, idiom, mask);
        }
    }
    return true;
}

static bool draw_strips(pdf_canvas *canvas, const pl_page *owner, const pl_mark *strips,
                        size_t count)
{
    pl_mark joined;
    const pl_status status = pdf_join_strips(strips, count, &joined);
    pdf_canvas_fail(canvas, status);
    if (status != PL_OK)
        return false;
    const bool is_drawn = draw_mark(canvas, owner, &joined);
    pl_drop(joined.image.image);
    return is_drawn;
}

static void leave_to_rasteriser(pdf_canvas *canvas, const pl_page *owner, const pl_mark *marks,
                                size_t count, pl_rect *unexpressed)
{
    for (const pl_mark *mark = marks; mark < marks + count; mark++) {
        *unexpressed = pl_rect_union(*unexpressed, mark->bounds);
        if (mark->kind == PL_MARK_GLYPHS)
            pdf_draw_glyphs(canvas, mark->glyphs.strike, glyphs_of(owner, mark), mark->glyphs.count,
                            true);
    }
}

size_t pdf_draw_marks(pdf_canvas *canvas, const pl_page *owner, size_t index, pl_rect *unexpressed)
{
    const pl_mark *mark = &owner->marks[index];
    pdf_idiom idiom;
    if (pdf_find_idiom(&canvas->studio->survey, mark, owner->mark_count - index, &idiom)) {
        if (!idiom.is_cutout || !draw_cutout(canvas, owner, &idiom))
            leave_to_rasteriser(canvas, owner, idiom.masks, idiom.mask_count, unexpressed);
        return idiom.length;
    }
    const size_t count = pdf_count_strips(mark, owner->mark_count - index);
    if (!(count > 1 ? draw_strips(canvas, owner, mark, count) : draw_mark(canvas, owner, mark)))
        leave_to_rasteriser(canvas, owner, mark, count, unexpressed);
    return count;
}
