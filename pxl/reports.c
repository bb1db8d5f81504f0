/* Errors and warnings. Each goes to the user at once. HP's form of them goes to the back channel
 * and the error page when the session ends, if its ErrorReport asks. */
#include <stdarg.h>
#include <stdio.h>

#include "fonts/strike.h"
#include "fonts/xl.h"
#include "pl/base/text.h"
#include "pxl/state.h"

enum {
    MESSAGE_SIZE = 256,
    MAX_WARNING_BYTES = 2000, /* about what a page holds */
    ROMAN_8 = 277,
    /* The error page, in points. */
    SMALLEST_SIDE = 360,
    LEFT_MARGIN = 36,
    FIRST_BASELINE = 90,
    TYPE_SIZE = 10,
    LINE_HEIGHT = 15
};

void pxl_set_report_mode(pxl_state *xl, int32_t mode)
{
    xl->reports.mode = xl->reports.forced_mode >= 0 ? (int32_t)xl->reports.forced_mode : mode;
}

pl_status pxl_fail(pxl_state *xl, const char *name, const char *cause, ...)
{
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, cause);
    vsnprintf(text, sizeof text, cause, arguments);
    va_end(arguments);
    const char *operator_name = xl->operator_name != NULL ? xl->operator_name : "none";
    const unsigned long long position = xl->position;
    snprintf(xl->reports.error, sizeof xl->reports.error,
             "    Subsystem:  KERNEL\n    Error:      %s\n    Operator:   %s\n"
             "    Position:   %llu\n",
             name, operator_name, position);
    return pl_fail(xl->context, PL_ERROR_DATA, "PCL XL error %s, operator %s, position %llu: %s",
                   name, operator_name, position, text);
}

pl_status pxl_fail_cut_short(pxl_state *xl, const char *where)
{
    xl->reports.is_cut_short = true;
    return pxl_fail(xl, "MissingData", "the job is cut short (truncated) %s", where);
}

pl_status pxl_warn(pxl_state *xl, const char *format, ...)
{
    char raw[MESSAGE_SIZE], text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(raw, sizeof raw, format, arguments);
    va_end(arguments);
    pxl_reports *reports = &xl->reports;
    if (pl_dictionary_get(&reports->warned, pl_text_bytes(raw)) != NULL)
        return PL_OK;
    PL_TRY(pl_dictionary_put(&reports->warned, pl_text_bytes(raw), reports));
    pl_warn(xl->context, "PCL XL warning %s, operator %s, position %llu", raw, xl->operator_name,
            (unsigned long long)xl->position);
    if (reports->mode > eBackChAndErrPage || reports->warnings.size > MAX_WARNING_BYTES)
        return PL_OK;
    pl_escape(text, sizeof text, pl_text_bytes(raw));
    return pl_buffer_printf(&reports->warnings, "    Warning:    %s\n", text);
}

static pl_status print_lines(pl_page *page, pl_strike *strike, const char *text)
{
    const pl_matrix to_device = pl_page_upright_to_device(page, PL_PORTRAIT);
    const pl_paint paint = pl_paint_default(PL_OBJECT_TEXT);
    pl_point cursor = {LEFT_MARGIN, FIRST_BASELINE};
    for (; *text != '\0'; text++) {
        if (*text == '\n') {
            cursor = (pl_point){LEFT_MARGIN, cursor.y + LINE_HEIGHT};
            continue;
        }
        const pl_point at = pl_transform(&to_device, cursor);
        pl_placed_glyph placed = {NULL, (float)at.x, (float)at.y};
        PL_TRY(font_strike_glyph(strike, (uint8_t)*text, &placed.glyph));
        if (placed.glyph == NULL)
            continue;
        PL_TRY(pl_page_add_glyphs(page, &paint, strike, &placed, 1));
        cursor.x += placed.glyph->shape->advance * TYPE_SIZE;
    }
    return PL_OK;
}

/* On the paper of the last page, if the report fits it. */
static pl_status print_error_page(pxl_state *xl, const char *text)
{
    const bool is_large_enough = PL_MIN(xl->sheet.width, xl->sheet.height) >= SMALLEST_SIDE;
    pl_sheet sheet = is_large_enough ? xl->sheet : pl_host_job(xl->host)->sheet;
    sheet.is_back_side = false;
    sheet.orientation = PL_PORTRAIT;
    sheet.duplex = PL_SIMPLEX;
    sheet.copies = 1;
    pl_page *page = NULL;
    PL_TRY(pl_host_new_page(xl->host, &sheet, &page));
    const font_style style = {
        .symbol_set = ROMAN_8,
        .to_device =
            pl_scaling(TYPE_SIZE * page->x_resolution / 72, -TYPE_SIZE * page->y_resolution / 72),
    };
    font *courier = font_xl_substitute(xl->fonts, pl_text_bytes("Courier"), ROMAN_8);
    pl_strike *strike = NULL;
    pl_status status = font_strike_get(xl->fonts, courier, &style, &strike);
    if (status == PL_OK)
        status = print_lines(page, strike, text);
    pl_drop(strike);
    if (status == PL_OK)
        return pl_host_emit_page(xl->host, page);
    pl_drop(page);
    return status;
}

static pl_status send_report(pxl_state *xl)
{
    pxl_reports *reports = &xl->reports;
    const int32_t mode =
        reports->mode > eBackChAndErrPage ? reports->mode - eBackChAndErrPage : reports->mode;
    pl_buffer_clear(&xl->scratch);
    PL_TRY(pl_buffer_printf(&xl->scratch, "PCL XL error\n%s%s",
                            pl_buffer_string(&reports->warnings), reports->error));
    if (mode & eBackChannel)
        PL_TRY(pl_host_reply(xl->host, xl->scratch.bytes, xl->scratch.size));
    /* A printer would still be waiting for the rest of a job that is cut short. */
    if ((mode & eErrorPage) && !reports->is_cut_short)
        PL_TRY(print_error_page(xl, pl_buffer_string(&xl->scratch)));
    return PL_OK;
}

pl_status pxl_deliver_reports(pxl_state *xl)
{
    pxl_reports *reports = &xl->reports;
    const bool has_report = reports->error[0] != '\0' || reports->warnings.size > 0;
    const pl_status status = has_report ? send_report(xl) : PL_OK;
    reports->error[0] = '\0';
    pxl_set_report_mode(xl, eNoReporting);
    pl_buffer_release(&reports->warnings);
    pl_dictionary_release(&reports->warned, NULL);
    return status;
}
