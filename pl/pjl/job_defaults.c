/* From PJL's variables to the defaults that a language starts with. */
#include "pl/pjl/environment.h"

#include <stdio.h>
#include <string.h>

#include "fonts/symbol_set.h"
#include "pl/base/text.h"
#include "pl/page/media.h"

enum { DECIPOINTS_PER_POINT = 10, PWG_MANUAL_FEED = 4 };

static const char *text_of(const pl_pjl_environment *environment, const char *name)
{
    return pl_pjl_get(environment, PL_PJL_CURRENT, name);
}

static double number_of(const pl_pjl_environment *environment, const char *name)
{
    double number;
    return pl_parse_decimal(text_of(environment, name), &number) ? number : 0;
}

static bool is(const pl_pjl_environment *environment, const char *name, const char *value)
{
    return strcmp(text_of(environment, name), value) == 0;
}

static bool is_on(const pl_pjl_environment *environment, const char *name)
{
    return is(environment, name, "ON") || is(environment, name, "YES");
}

static void describe_sheet(const pl_pjl_environment *environment, pl_job *job)
{
    const pl_media *media = pl_media_named(text_of(environment, "PAPER"));
    if (!media)
        media = pl_media_named("LETTER");
    const double width = number_of(environment, "PAPERWIDTH") / DECIPOINTS_PER_POINT;
    const double length = number_of(environment, "PAPERLENGTH") / DECIPOINTS_PER_POINT;
    const bool is_custom = width > 0 && length > 0;
    const pl_duplex binding =
        is(environment, "BINDING", "SHORTEDGE") ? PL_DUPLEX_SHORT_EDGE : PL_DUPLEX_LONG_EDGE;

    job->is_paper_chosen = is_custom || pl_pjl_get_chosen(environment, "PAPER");
    job->sheet = (pl_sheet){
        .width = is_custom ? width : media->width,
        .height = is_custom ? length : media->height,
        .orientation = is(environment, "ORIENTATION", "LANDSCAPE") ? PL_LANDSCAPE : PL_PORTRAIT,
        .duplex = is_on(environment, "DUPLEX") ? binding : PL_SIMPLEX,
        .copies = (uint32_t)number_of(environment, "COPIES"),
        .source = is_on(environment, "MANUALFEED") ? PWG_MANUAL_FEED : 0};
    snprintf(job->sheet.media_type, sizeof job->sheet.media_type, "%s",
             text_of(environment, "MEDIATYPE"));
}

void pl_pjl_describe_job(const pl_pjl_environment *environment, pl_job *job)
{
    describe_sheet(environment, job);
    job->is_wide_a4 = is_on(environment, "WIDEA4");
    job->is_edge_to_edge = is_on(environment, "EDGETOEDGE");
    job->form_lines = pl_pjl_get_chosen(environment, "FORMLINES")
                          ? (int32_t)number_of(environment, "FORMLINES")
                          : 0;
    job->line_termination = (int32_t)number_of(environment, "LINETERMINATION");
    job->font_number = (int32_t)number_of(environment, "FONTNUMBER");
    job->font_source = text_of(environment, "FONTSOURCE")[0];
    job->symbol_set = font_symbol_set_by_name(text_of(environment, "SYMSET"));
    job->pitch = number_of(environment, "PITCH");
    job->point_size = number_of(environment, "PTSIZE");
    job->is_resolution_chosen = pl_pjl_get_chosen(environment, "RESOLUTION") != NULL;
    job->printer_resolution = (int32_t)number_of(environment, "RESOLUTION");
}
