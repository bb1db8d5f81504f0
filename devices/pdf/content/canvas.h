/* One content stream in the making, in device space. It knows the graphics state, and writes only
 * what changes. Failures stick in the stream. */
#ifndef DEVICES_PDF_CONTENT_CANVAS_H
#define DEVICES_PDF_CONTENT_CANVAS_H

#include "devices/pdf/fonts/codes.h"
#include "devices/pdf/model/reduce.h"
#include "devices/pdf/objects.h"

/* What the canvases of one page share. */
typedef struct pdf_studio {
    const pl_page *page;
    const pdf_characters *characters;
    pdf_objects *objects;
    pdf_survey survey;
    pdf_backdrop backdrop;
    pdf_reducer reducer;
    const pl_paint *plain_paint; /* the last one whose ink was the same on any ground */
    pdf_ink plain_ink;
    size_t glyphs_by_turns[4]; /* anticlockwise, of the baseline on the sheet */
    bool uses_blending;
} pdf_studio;

/* Zeroed, it is the state in which a canvas starts. */
typedef struct pdf_graphics_state {
    bool is_changed; /* from that */
    const pl_clip *clip;
    uint32_t fill, stroke; /* a colour, or above those a pattern's name */
    pdf_blend blend;
    double line_width, miter_limit;
    int32_t cap, join;
    uint64_t dashes; /* a hash; 0 is solid */
    uint32_t font;
    double font_size;
    bool hides_text;
} pdf_graphics_state;

/* How far into BT [( the stream is. */
typedef enum pdf_text_depth {
    PDF_OUTSIDE,
    PDF_IN_TEXT,
    PDF_IN_ARRAY,
    PDF_IN_STRING
} pdf_text_depth;

/* How the characters of one strike and em are set. */
typedef struct pdf_setting {
    const pl_strike *strike;
    double em;
    int32_t quarter_turns;
    int32_t sheet_turns; /* of the baseline */
    double size;         /* 0 if the characters have no extent */
    double unit;         /* of widths: a thousandth of the size */
    double tolerance;    /* how far a glyph may be from its place before the line is adjusted */
} pdf_setting;

/* Line space is device space, turned and slanted as the text is. */
typedef struct pdf_text_state {
    pdf_text_depth depth;
    pdf_setting setting;
    pl_matrix line_to_device, device_to_line;
    pl_point line_start, pen; /* in line space */
    bool has_pen;             /* it is behind the last glyph, even if that text object has ended */
    bool has_space;           /* the job placed one since then */
} pdf_text_state;

typedef struct pdf_canvas {
    pdf_studio *studio;
    pdf_object object;
    pl_matrix to_pattern_space; /* from device space */
    pl_map object_names, ink_names, fonts;
    pdf_graphics_state state;
    pdf_text_state text;
} pdf_canvas;

/* To PDF's default space. */
pl_matrix pdf_device_to_points(const pl_page *page);

void pdf_canvas_begin(pdf_canvas *canvas, pdf_studio *studio, pdf_object_kind kind);

/* Lists the canvas's object and releases the rest. */
pl_status pdf_canvas_end(pdf_canvas *canvas, const pdf_object **listed);

void pdf_canvas_fail(pdf_canvas *canvas, pl_status status);

/* The stream, once it is no deeper into text than `depth`. */
pl_buffer *pdf_canvas_at(pdf_canvas *canvas, pdf_text_depth depth);

/* The stream, ready for an operator that changes `state`. */
pl_buffer *pdf_canvas_change(pdf_canvas *canvas);

/* Returns to the starting state. */
void pdf_canvas_reset(pdf_canvas *canvas);

/* Around a narrower clip. The state cannot be reset in between. */
pdf_graphics_state pdf_canvas_save(pdf_canvas *canvas);
void pdf_canvas_restore(pdf_canvas *canvas, const pdf_graphics_state *saved);

/* The number by which the stream names a listed object. */
uint32_t pdf_canvas_name(pdf_canvas *canvas, const pdf_object *object);

void pdf_canvas_set_font(pdf_canvas *canvas, uint32_t font, double size);
void pdf_canvas_set_blend(pdf_canvas *canvas, pdf_blend blend);
void pdf_canvas_set_colour(pdf_canvas *canvas, pl_rgb colour, bool is_for_stroke);

/* Call it before the others: a new clip resets the state. */
void pdf_canvas_set_clip(pdf_canvas *canvas, const pl_mark *mark);

/* PDF cannot turn the non-zero rule inside out. */
bool pdf_can_clip(const pl_clip *clip);

#endif
