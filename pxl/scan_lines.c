/* Areas given as scan lines, each one user unit high, painted with the brush. */
#include "pxl/state.h"

pl_status pxl_begin_scan(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    pxl_clear_path(xl);
    xl->phase = PXL_IN_SCAN;
    return PL_OK;
}

static uint16_t read_pair_value(pl_reader *data, uint8_t type)
{
    return type == eUByte ? pl_read_u8(data) : pl_read_u16(data);
}

/* A line is its x and y, a count, a data type, and that many pairs of a gap and a length. */
static pl_status read_line(pxl_state *xl, pl_reader *data)
{
    double x = pl_read_s16(data);
    const double y = pl_read_s16(data);
    const uint32_t pair_count = pl_read_u16(data);
    const uint8_t type = pl_read_u8(data);
    if (type != eUByte && type != eUInt16)
        return pxl_fail(xl, "IllegalDataValue", "x-pairs must be eUByte or eUInt16");
    for (uint32_t i = 0; i < pair_count && !data->overrun; i++) {
        const double left = x + read_pair_value(data, type);
        x = left + read_pair_value(data, type);
        if (x == left)
            continue;
        pxl_move_to(xl, (pl_point){left, y - 0.5});
        pxl_line_to(xl, (pl_point){x, y - 0.5});
        pxl_line_to(xl, (pl_point){x, y + 0.5});
        pxl_line_to(xl, (pl_point){left, y + 0.5});
        pxl_close_path(xl);
    }
    return xl->paths.status;
}

pl_status pxl_scan_line_rel(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_require_source(xl));
    pl_reader data = {.bytes = {command->data, command->data_size},
                      .little_endian = xl->source.is_little_endian};
    if (pl_read_u8(&data) != eSInt16 && !data.overrun)
        return pxl_fail(xl, "IllegalDataValue", "the lines' positions must be eSInt16");
    const int32_t count = pxl_integer_or(command, aNumberOfScanLines, 1);
    for (int32_t i = 0; i < count && !data.overrun; i++)
        PL_TRY(read_line(xl, &data));
    if (data.overrun && count > 0)
        return pxl_fail(xl, "MissingData", "the data ends inside a scan line");
    return pxl_require_data(xl, command, data.position);
}

/* The lines are one mark, so that a ROP acts once on a pixel that two of them reach. */
pl_status pxl_end_scan(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    xl->phase = PXL_IN_PAGE;
    const pl_outline outline = pxl_current_outline(xl);
    PL_TRY(pxl_fill_outline(xl, &outline, PL_NONZERO));
    pxl_clear_path(xl);
    return PL_OK;
}
