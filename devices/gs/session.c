#include "devices/gs/session.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "pl/base/text.h"

static pl_status append_arguments(bridge_session *session, const pl_device_setup *setup)
{
    pl_buffer *arguments = &session->arguments;
    bridge_add_argument(arguments, "-sDEVICE=", session->name);
    /* Some drivers take their margins from the first size, which would be the system's default. */
    bridge_add_argument(arguments, "-sPAPERSIZE=", "letter");
    bridge_add_argument(arguments, "--permit-file-all=", bridge_path_of(&session->folder, "").text);
    bridge_add_argument(arguments,
                        "-sPlatenInput=", bridge_path_of(&session->folder, BRIDGE_INPUT).text);
    pl_buffer_append_text(arguments, "-sOutputFile=");
    for (const char *next = session->folder.path; *next; next++)
        pl_buffer_append(arguments, *next == '%' ? "%%" : next, *next == '%' ? 2 : 1);
    bridge_add_argument(arguments, "/" BRIDGE_OUTPUT,
                        session->family->kind == BRIDGE_PICTURE ? "%d" : "");
    if (setup->has_resolution) {
        pl_buffer_append_text(arguments, "-r");
        pl_append_decimal(arguments, setup->traits.x_resolution, 4);
        pl_buffer_append_byte(arguments, 'x');
        pl_append_decimal(arguments, setup->traits.y_resolution, 4);
        pl_buffer_append_byte(arguments, '\0');
    }
    PL_TRY(arguments->status);
    return bridge_append_parameters(setup, session->name, arguments);
}

static pl_status start(bridge_session *session)
{
    session->sheet = (pl_sheet){.copies = 1};
    session->pages_shown = session->pictures_delivered = 0;
    session->bytes_delivered = 0;
    return bridge_start(&session->interpreter, &session->arguments);
}

static raster_format format_for(double colours, double levels)
{
    if (colours == 1)
        return levels == 2 ? RASTER_MONO1 : RASTER_GRAY8;
    if (colours == 3)
        return RASTER_RGB24;
    return levels == 2 ? RASTER_CMYK4 : RASTER_CMYK32;
}

static pl_status ask_device(bridge_session *session)
{
    enum { X_RESOLUTION, Y_RESOLUTION, COLOURS, LEVELS, IS_HIGH_LEVEL, ANSWERS };
    static const char query[] =
        "<< /HighLevelDevice false >> begin mark currentdevice getdeviceprops >> begin "
        "(#) print [HWResolution aload pop Colors GrayValues HighLevelDevice {1} {0} ifelse] "
        "{=only ( ) print} forall end end flush";
    PL_TRY(bridge_run(&session->interpreter, query));
    double answers[ANSWERS];
    const char *next = strrchr(pl_buffer_string(&session->interpreter.printed), '#');
    for (size_t i = 0; i < ANSWERS && next; i++)
        next = *next ? pl_parse_decimal(next + 1, &answers[i]) : NULL;
    if (!next || answers[X_RESOLUTION] < 1 || answers[Y_RESOLUTION] < 1)
        return PL_ERROR_IO;
    pl_buffer_clear(&session->interpreter.printed);
    session->x_resolution = answers[X_RESOLUTION];
    session->y_resolution = answers[Y_RESOLUTION];
    session->format = format_for(answers[COLOURS], answers[LEVELS]);
    session->wants_shapes = answers[IS_HIGH_LEVEL] != 0 || session->family->wants_shapes;
    return PL_OK;
}

pl_status bridge_open_session(bridge_session *session, const pl_device_setup *setup)
{
    pl_context *context = setup->context;
    const char *name = strncmp(setup->name, "gs:", 3) == 0 ? setup->name + 3 : setup->name;
    *session = (bridge_session){.name = name,
                                .family = bridge_family_of(name),
                                .folder = {.context = context},
                                .interpreter = BRIDGE_INTERPRETER(context),
                                .arguments = {.context = context},
                                .code = {.context = context}};
    if (!bridge_is_plain_name(name))
        return bridge_check_name(context, name);
    PL_TRY(bridge_make_folder(&session->folder));
    PL_TRY(append_arguments(session, setup));
    pl_status status = start(session);
    if (status == PL_ERROR_IO)
        PL_TRY(bridge_check_name(context, name));
    if (status == PL_OK)
        status = ask_device(session);
    status = bridge_report(&session->interpreter, status, name, 0);
    return status == PL_ERROR_IO ? PL_ERROR_USAGE : status;
}

void bridge_close_session(bridge_session *session)
{
    bridge_release(&session->interpreter);
    bridge_remove_folder(&session->folder);
    pl_buffer_release(&session->arguments);
    pl_buffer_release(&session->code);
}

static bool changes_size(const bridge_session *session, const pl_sheet *sheet)
{
    return !session->wants_shapes &&
           (sheet->width != session->sheet.width || sheet->height != session->sheet.height);
}

static uint32_t copies_of(const bridge_session *session, const pl_sheet *sheet)
{
    return session->family->repeats_copies ? 1 : PL_CLAMP(sheet->copies, 1, INT32_MAX);
}

bool bridge_changes_sheet(const bridge_session *session, const pl_sheet *sheet)
{
    return changes_size(session, sheet) || sheet->duplex != session->sheet.duplex ||
           copies_of(session, sheet) != session->sheet.copies;
}

/* Only changes are told, so that the user's -dDuplex holds for a job that asks for nothing. */
void bridge_append_sheet(bridge_session *session, const pl_sheet *sheet)
{
    if (!bridge_changes_sheet(session, sheet))
        return;
    pl_buffer *code = &session->code;
    const pl_sheet told = session->sheet;
    const bool resizes = changes_size(session, sheet);
    session->sheet = *sheet;
    session->sheet.copies = copies_of(session, sheet);
    pl_buffer_append_text(code, "<<");
    if (resizes) {
        pl_buffer_append_text(code, " /PageSize [");
        pl_append_decimal(code, sheet->width, 4);
        pl_buffer_append_byte(code, ' ');
        pl_append_decimal(code, sheet->height, 4);
        pl_buffer_append_byte(code, ']');
    }
    if (sheet->duplex != told.duplex)
        pl_buffer_printf(code, " /Duplex %s /Tumble %s",
                         sheet->duplex != PL_SIMPLEX ? "true" : "false",
                         sheet->duplex == PL_DUPLEX_SHORT_EDGE ? "true" : "false");
    if (session->sheet.copies != told.copies)
        pl_buffer_printf(code, " /NumCopies %u", (unsigned)session->sheet.copies);
    pl_buffer_append_text(code, " >> setpagedevice\n");
}

pl_status bridge_run_code(bridge_session *session, uint32_t page)
{
    const char *code = pl_buffer_string(&session->code);
    pl_status status = session->code.status;
    if (status == PL_OK && *code)
        status = bridge_report(&session->interpreter, bridge_run(&session->interpreter, code),
                               session->name, page);
    pl_buffer_clear(&session->code);
    return status;
}

pl_status bridge_begin_file(bridge_session *session)
{
    return session->interpreter.instance
               ? PL_OK
               : bridge_report(&session->interpreter, start(session), session->name, 0);
}

pl_status bridge_deliver(bridge_session *session, pl_sink *sink)
{
    if (session->family->kind == BRIDGE_STREAM)
        return bridge_copy_file(&session->folder, BRIDGE_OUTPUT, &session->bytes_delivered, sink);
    while (session->family->kind == BRIDGE_PICTURE &&
           session->pictures_delivered < session->pages_shown) {
        char name[32];
        snprintf(name, sizeof name, BRIDGE_OUTPUT "%u", (unsigned)++session->pictures_delivered);
        PL_TRY(bridge_copy_file(&session->folder, name, &(uint64_t){0}, sink));
        unlink(bridge_path_of(&session->folder, name).text);
    }
    return PL_OK;
}

/* Pictures need no closing, which saves starting Ghostscript again for each. */
pl_status bridge_end_file(bridge_session *session, pl_sink *sink)
{
    if (session->family->kind == BRIDGE_PICTURE)
        return bridge_deliver(session, sink);
    PL_TRY(
        bridge_report(&session->interpreter, bridge_stop(&session->interpreter), session->name, 0));
    PL_TRY(bridge_copy_file(&session->folder, BRIDGE_OUTPUT, &session->bytes_delivered, sink));
    unlink(bridge_path_of(&session->folder, BRIDGE_OUTPUT).text);
    return bridge_deliver_separations(&session->folder, sink);
}
