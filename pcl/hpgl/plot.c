/* The language RTL: PCL's interpreter with a plotter's personality.
 *
 * A plot that names no size is run twice. A second interpreter, the surveyor, goes ahead and only
 * measures, while the bytes are held. At the end of each page the sheet is fitted to what it found,
 * and the page is drawn. Once the plot names a size, it is simply drawn. */
#include "pcl/hpgl/rtl_survey.h"
#include "pcl/hpgl/sheet.h"
#include "pcl/interpreter.h"
#include "pcl/palette.h"

enum { ESCAPE = 27, FORM_FEED = 12 };

typedef struct plot {
    pl_host *host;
    pcl_state *drawer;
    pcl_state *surveyor; /* made when first needed */
    hpgl_survey survey;
    bool is_surveying;
    pl_buffer held; /* the surveyor has passed these bytes, and the drawer has not */
    uint64_t held_end_offset;
} plot;

const char *const hpgl_plot_aliases[] = {"HPGL2", "HPGL", NULL};

pl_status hpgl_plot_open(pl_host *host, void **language)
{
    plot *self = PL_NEW(pl_host_context(host), plot);
    if (!self)
        return PL_ERROR_MEMORY;
    void *drawer;
    const pl_status status = pcl_open_rtl(host, &drawer);
    if (status != PL_OK) {
        pl_free(self);
        return status;
    }
    *self = (plot){.host = host, .drawer = drawer, .held.context = pl_host_context(host)};
    *language = self;
    return PL_OK;
}

void hpgl_plot_close(void *language)
{
    plot *self = language;
    if (self->surveyor)
        pcl_close(self->surveyor);
    pcl_close(self->drawer);
    pl_buffer_release(&self->held);
    pl_free(self);
}

/* A pen plotter has its coloured pens whether or not a plot starts with IN. */
static pl_status begin_interpreter(pcl_state *state)
{
    PL_TRY(pcl_begin_job(state));
    return state->hpgl->dialect == HPGL_BARE ? pcl_palette_reset_pens(state) : PL_OK;
}

pl_status hpgl_plot_begin_job(void *language)
{
    plot *self = language;
    self->drawer->hpgl->sheet.is_fitted = false;
    self->is_surveying = hpgl_job_needs_fitting(self->host);
    self->survey = (hpgl_survey){0};
    pl_buffer_clear(&self->held);
    if (self->is_surveying) {
        if (!self->surveyor) {
            void *surveyor;
            PL_TRY(pcl_open_rtl(self->host, &surveyor));
            self->surveyor = surveyor;
            self->surveyor->hpgl->survey = &self->survey;
        }
        PL_TRY(begin_interpreter(self->surveyor));
        PL_TRY(hpgl_begin_rtl_survey(self->surveyor));
    }
    return begin_interpreter(self->drawer);
}

static pl_status end_survey_command(plot *self)
{
    pl_point pen;
    return hpgl_leave(self->surveyor->hpgl, &pen);
}

/* Goes on to the end of a page, of the survey or of the input. */
static pl_status survey_page(plot *self, pl_input *input)
{
    pcl_state *surveyor = self->surveyor;
    while (self->is_surveying && !self->survey.is_page_over && input->next < input->end) {
        const uint8_t *start = input->next;
        const bool is_in_sequence = surveyor->scanner.parameter != 0;
        if (surveyor->is_in_hpgl && !is_in_sequence) {
            PL_TRY(hpgl_feed(surveyor->hpgl, input));
            self->is_surveying = !surveyor->hpgl->sheet.is_named;
            if (!self->is_surveying || self->survey.is_page_over || input->next > start)
                continue;
        }
        if (*input->next != ESCAPE && !is_in_sequence) {
            self->survey.is_page_over = *input->next++ == FORM_FEED && self->survey.is_marked;
            continue;
        }
        PL_TRY(hpgl_survey_sequence(surveyor, input));
        self->is_surveying = !self->survey.is_over;
        if (input->next == start && is_in_sequence == (surveyor->scanner.parameter != 0))
            break;
    }
    return PL_OK;
}

/* The survey stops only between commands, so the drawer takes all that is held. */
static pl_status draw_held(plot *self, bool is_last)
{
    const bool fits = self->survey.has_ink && !self->surveyor->hpgl->sheet.is_named;
    PL_TRY(hpgl_fit_sheet(self->drawer->hpgl, fits ? &self->survey : NULL));
    hpgl_turn_survey_page(self->surveyor);
    self->survey = (hpgl_survey){0};
    if (self->held.size == 0)
        return PL_OK;
    pl_input input = {self->held.bytes, self->held.bytes + self->held.size, self->held_end_offset,
                      is_last};
    self->held.size = 0;
    return pcl_feed(self->drawer, &input);
}

pl_status hpgl_plot_feed(void *language, pl_input *input)
{
    plot *self = language;
    while (self->is_surveying) {
        const uint8_t *start = input->next;
        const pl_status status = survey_page(self, input);
        PL_TRY(pl_buffer_append(&self->held, start, (size_t)(input->next - start)));
        self->held_end_offset = pl_input_offset(input, input->next);
        if (status == PL_STOPPED || status == PL_ERROR_MEMORY)
            return status;
        /* The drawer meets the same fault, after it has drawn all that comes before. */
        self->is_surveying &= status == PL_OK;
        const bool is_file_over = input->is_last && input->next == input->end;
        if (is_file_over && self->is_surveying && !self->survey.is_page_over) {
            self->is_surveying = false;
            PL_TRY(end_survey_command(self));
        }
        if (self->is_surveying && !self->survey.is_page_over)
            return PL_OK;
        PL_TRY(draw_held(self, is_file_over));
        if (is_file_over)
            return PL_OK;
    }
    return pcl_feed(self->drawer, input);
}

pl_status hpgl_plot_end_job(void *language, pl_status outcome)
{
    plot *self = language;
    pl_status status = PL_OK;
    if (self->is_surveying && outcome == PL_OK) {
        status = end_survey_command(self);
        if (status == PL_OK)
            status = draw_held(self, true);
    }
    pl_buffer_release(&self->held);
    const pl_status ended = pcl_end_job(self->drawer, status == PL_OK ? outcome : status);
    return status == PL_OK ? ended : status;
}
