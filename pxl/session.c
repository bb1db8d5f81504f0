/* Sessions, the data source, and the operators that a job may put anywhere. */
#include "fonts/xl.h"
#include "pxl/state.h"

double pxl_measures_per_inch(int32_t measure)
{
    return measure == eInch ? 1 : measure == eMillimeter ? 25.4 : 254;
}

pl_point pxl_units_per_inch(const pxl_command *command)
{
    const double measures = pxl_measures_per_inch(pxl_integer(command, aMeasure));
    const pl_point units = pxl_xy(command, aUnitsPerMeasure);
    return (pl_point){units.x * measures, units.y * measures};
}

pl_status pxl_begin_session(pxl_state *xl, const pxl_command *command)
{
    xl->units_per_inch = pxl_units_per_inch(command);
    pxl_set_report_mode(xl, pxl_integer_or(command, aErrorReport, eNoReporting));
    xl->sheet = pl_host_job(xl->host)->sheet;
    xl->is_back_side_next = false;
    xl->phase = PXL_IN_SESSION;
    return PL_OK;
}

void pxl_release_session(pxl_state *xl)
{
    if (xl->phase == PXL_IN_PASSTHROUGH)
        pxl_leave_passthrough(xl);
    pxl_release_page(xl);
    if (xl->passthrough.guest != NULL)
        pl_guest_close(xl->passthrough.guest);
    xl->passthrough.guest = NULL;
    pxl_release_patterns(xl, eSessionPattern);
    pxl_release_streams(xl);
    pxl_raster_release(&xl->raster);
    pl_buffer_release(&xl->download.name);
    pl_buffer_release(&xl->download.header);
    pl_path_release(&xl->paths);
    pl_free(xl->saved);
    xl->saved = NULL;
    xl->saved_capacity = 0;
    font_xl_end_session(xl->fonts);
    xl->source.is_open = false;
    xl->phase = PXL_NO_SESSION;
}

pl_status pxl_end_session(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    if (xl->streams.depth > 0)
        return pxl_fail(xl, "InternalStreamError", "the session cannot end inside a stream");
    pxl_release_session(xl);
    return pxl_deliver_reports(xl);
}

/* Comment and VendorUnique, which by definition mean nothing to this printer. */
pl_status pxl_skip(pxl_state *xl, const pxl_command *command)
{
    (void)xl;
    (void)command;
    return PL_OK;
}

pl_status pxl_skip_piece(pxl_state *xl, pxl_piece *piece)
{
    (void)xl;
    pl_read_bytes(&piece->reader, pl_reader_left(&piece->reader));
    return PL_OK;
}

pl_status pxl_open_data_source(pxl_state *xl, const pxl_command *command)
{
    if (xl->source.is_open)
        return pxl_fail(xl, "DataSourceNotClosed", "a data source is open already");
    xl->source.is_open = true;
    xl->source.is_little_endian = pxl_integer(command, aDataOrg) == eBinaryLowByteFirst;
    return PL_OK;
}

pl_status pxl_close_data_source(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    xl->source.is_open = false;
    return PL_OK;
}
