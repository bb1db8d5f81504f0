#include "devices/pdf/content/page.h"

#include "devices/pdf/content/marks.h"
#include "devices/pdf/content/patches.h"
#include "devices/pdf/content/paths.h"
#include "devices/pdf/syntax.h"

enum { TURNED_GLYPHS_MIN = 40 };

/* Returns the index after the marks that it drew. */
static size_t draw_next(pdf_canvas *canvas, const pl_page *owner, size_t index,
                        pl_rect *unexpressed)
{
    const size_t drawn = pdf_draw_marks(canvas, owner, index, unexpressed);
    canvas->studio->backdrop.marks_drawn += drawn;
    return index + drawn;
}

/* A form is composed for each use, since what lies under it may differ. It is stored once for all
 * uses that come out the same. */
static pl_status draw_form(pdf_canvas *canvas, const pl_page *form, pl_rect *unexpressed)
{
    pdf_canvas inner;
    const pdf_object *listed;
    pdf_canvas_begin(&inner, canvas->studio, PDF_FORM);
    pdf_print(&inner.object.stream.entries, "/Subtype/Form/BBox[0 0 %d %d]", form->width,
              form->height);
    for (size_t i = 0; i < form->mark_count;)
        i = draw_next(&inner, form, i, unexpressed);
    PL_TRY(pdf_canvas_end(&inner, &listed));
    pdf_canvas_reset(canvas);
    pdf_print(pdf_canvas_at(canvas, PDF_OUTSIDE), "/R%u Do\n", pdf_canvas_name(canvas, listed));
    return PL_OK;
}

static void put_prologue(pl_buffer *out, const pdf_canvas *canvas)
{
    const pl_page *page = canvas->studio->page;
    const pl_rect sheet = {0, 0, page->width, page->height}, printable = page->printable;
    pdf_print(out, "q ");
    pdf_put_matrix(out, &canvas->to_pattern_space);
    pdf_print(out, " cm\n");
    /* PDF's paper is no backdrop to a blend mode until it is painted. */
    if (canvas->studio->uses_blending) {
        pdf_print(out, "1 g ");
        pdf_put_rect(out, sheet);
        pdf_print(out, "f 0 g\n");
    }
    if (printable.x0 > 0 || printable.y0 > 0 || printable.x1 < sheet.x1 ||
        printable.y1 < sheet.y1) {
        pdf_put_rect(out, pl_rect_is_empty(printable) ? (pl_rect){0} : printable);
        pdf_print(out, "W n\n");
    }
}

static pl_status compose(pdf_studio *studio)
{
    const pl_page *page = studio->page;
    pdf_patches patches = {0};
    pdf_canvas canvas;
    pdf_canvas_begin(&canvas, studio, PDF_CONTENTS);
    canvas.to_pattern_space = pdf_device_to_points(page);
    for (size_t i = 0; i < page->mark_count && canvas.object.stream.data.status == PL_OK;) {
        pl_rect unexpressed = {0};
        if (page->marks[i].kind == PL_MARK_FORM)
            pdf_canvas_fail(&canvas, draw_form(&canvas, page->marks[i++].form, &unexpressed));
        else
            i = draw_next(&canvas, page, i, &unexpressed);
        pdf_patches_add(&patches, &canvas, (raster_view){unexpressed, i});
    }

    pl_buffer whole = {.context = page->context};
    put_prologue(&whole, &canvas);
    pdf_patches_splice(&patches, &canvas, &whole);
    pdf_print(&whole, "Q");
    pl_buffer_release(&canvas.object.stream.data);
    canvas.object.stream.data = whole;
    const pdf_object *listed;
    return pdf_canvas_end(&canvas, &listed);
}

/* Some drivers turn the content themselves, on a page that they call portrait. So the job's word
 * stands unless nearly all of a fair amount of text says otherwise. */
static int32_t upright_turns(const pdf_studio *studio)
{
    const size_t *votes = studio->glyphs_by_turns;
    const size_t total = votes[0] + votes[1] + votes[2] + votes[3];
    for (int32_t turns = 0; turns < 4; turns++)
        if (votes[turns] >= TURNED_GLYPHS_MIN && votes[turns] >= total - total / 10)
            return turns;
    return (int32_t)studio->page->sheet.orientation;
}

pl_status pdf_compose_page(const pdf_settings *settings, const pdf_characters *characters,
                           pdf_objects *objects, int32_t *turns)
{
    const pl_page *page = objects->page;
    pdf_studio studio = {
        .page = page,
        .characters = characters,
        .objects = objects,
        .survey = {.storage.context = page->context, .images.context = page->context},
        .backdrop.walk.page = page};
    studio.reducer = (pdf_reducer){.survey = &studio.survey,
                                   .backdrop = &studio.backdrop,
                                   .allows_blending = settings->allows_blending};
    const pl_status status = compose(&studio);
    *turns = settings->turns_pages ? upright_turns(&studio) : 0;
    pdf_survey_release(&studio.survey);
    pdf_backdrop_release(&studio.backdrop);
    PL_TRY(status);
    PL_TRY(studio.survey.status);
    return studio.backdrop.status;
}
