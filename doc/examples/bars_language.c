/* A language plug-in. A job is the line "%BARS", then lines of up to 72 asterisks; it prints a
 * page with a bar for each line, a tenth of an inch long for each asterisk.
 *
 *     cc -shared -fPIC bars_language.c -o bars.so $(pkg-config --cflags platen)
 */
#include <string.h>

#include "pl/base/diagnostics.h"
#include "pl/plugin.h"

#define HEADER "%BARS\n"
enum { HEADER_SIZE = sizeof HEADER - 1, LONGEST_BAR = 72, BARS_ON_A_PAGE = 18 };

typedef struct bars {
    pl_host *host;
    pl_page *page; /* NULL until something is drawn */
    int32_t count; /* of the bars on it */
} bars;

static pl_confidence sense(pl_bytes start)
{
    const bool has_header = start.size >= HEADER_SIZE && !memcmp(start.data, HEADER, HEADER_SIZE);
    return has_header ? PL_SURELY_MINE : PL_NOT_MINE;
}

static pl_status open_language(pl_host *host, void **language)
{
    bars *self = PL_NEW(pl_host_context(host), bars);
    if (!self)
        return PL_ERROR_MEMORY;
    self->host = host;
    *language = self;
    return PL_OK;
}

static pl_status begin_job(void *language)
{
    ((bars *)language)->count = 0;
    return PL_OK;
}

static pl_status emit_page(bars *self)
{
    pl_page *page = self->page;
    self->page = NULL;
    self->count = 0;
    return page ? pl_host_emit_page(self->host, page) : PL_OK;
}

static pl_status draw_bar(bars *self, int32_t length)
{
    if (!self->page)
        PL_TRY(pl_host_new_page(self->host, &pl_host_job(self->host)->sheet, &self->page));
    const double x = self->page->x_resolution, y = self->page->y_resolution;
    const double top = 1 + 0.5 * self->count++;
    const pl_rect bar = {pl_round(0.5 * x), pl_round(top * y), pl_round((0.5 + 0.1 * length) * x),
                         pl_round((top + 0.25) * y)};
    const pl_paint black = pl_paint_default(PL_OBJECT_VECTOR);
    PL_TRY(pl_page_add_rect(self->page, &black, bar));
    return self->count == BARS_ON_A_PAGE ? emit_page(self) : PL_OK;
}

static pl_status feed(void *language, pl_input *input)
{
    bars *self = language;
    pl_context *context = pl_host_context(self->host);
    while (input->next < input->end) {
        const pl_match exit = pl_input_match_uel(input, input->next);
        if (exit != PL_NO_MATCH)
            return exit == PL_MATCH ? PL_END_OF_JOB : PL_OK;

        pl_set_offset(context, pl_input_offset(input, input->next));
        const size_t available = PL_MIN((size_t)(input->end - input->next), LONGEST_BAR + 1);
        const uint8_t *line_end = memchr(input->next, '\n', available);
        if (!line_end && available <= LONGEST_BAR && !input->is_last)
            return PL_OK; /* this line comes again, with more bytes behind it */
        if (!line_end)
            return pl_fail(context, PL_ERROR_DATA, "a line is too long, or has no end");
        if (*input->next != '%')
            PL_TRY(draw_bar(self, (int32_t)(line_end - input->next)));
        input->next = line_end + 1;
    }
    return PL_OK;
}

static pl_status end_job(void *language, pl_status outcome)
{
    (void)outcome;
    return emit_page(language);
}

static const pl_language_module languages[] = {{.name = "BARS",
                                                .description = "bar charts",
                                                .sense = sense,
                                                .open = open_language,
                                                .close = pl_free,
                                                .begin_job = begin_job,
                                                .feed = feed,
                                                .end_job = end_job},
                                               {0}};

const pl_plugin platen_plugin = {PL_PLUGIN_ABI, .languages = languages};
