/* The commands that carry raster data: rows, planes and blocks of rows. */
#include <string.h>

#include "pcl/fax.h"
#include "pcl/state.h"
#include "pl/base/diagnostics.h"

static bool is_block_method(pcl_compression method)
{
    return method >= PCL_UNENCODED_BLOCK && method <= PCL_CCITT_GROUP_4;
}

static void decode_plane(pcl_state *state, pl_bytes data)
{
    pcl_raster *raster = &state->raster;
    pcl_compression method = state->environment.raster.compression;
    if (raster->next_plane == raster->plane_count)
        return;
    const int32_t plane = raster->next_plane++;
    pcl_seed_row *seed = &raster->seeds[plane];
    if (raster->form == PCL_ROW_OF_INKS) {
        int32_t above = 0;
        const pcl_ink *ink = pcl_ink_of_plane(&state->environment.raster.inks, plane, &above);
        if (ink->has_own_compression)
            method = ink->compression;
        if (above != plane) {
            memcpy(seed->bytes, raster->seeds[above].bytes, seed->size);
            seed->used = raster->seeds[above].used;
        }
    }
    pcl_decode_row(method, data, seed);
}

/* Colour printers carry the seed row from one block to the next, and their drivers rely on it. */
static void bound_adaptive_block(pcl_state *state)
{
    if (state->personality == PCL_5E)
        pcl_clear_seed_row(&state->raster.seeds[0]);
}

static pl_status transfer_adaptive_block(pcl_state *state, pl_bytes block)
{
    enum { HEADER_SIZE = 3, EMPTY_ROWS = 4, DUPLICATE_ROWS = 5 };
    pl_reader reader = {.bytes = block};
    bound_adaptive_block(state);
    while (pl_reader_left(&reader) >= HEADER_SIZE) {
        const uint8_t operation = pl_read_u8(&reader);
        const size_t count = pl_read_u16(&reader);
        if (operation <= PCL_DELTA_ROW) {
            pcl_decode_row((pcl_compression)operation,
                           pl_read_bytes(&reader, PL_MIN(count, pl_reader_left(&reader))),
                           &state->raster.seeds[0]);
            PL_TRY(pcl_add_rows(state, 1));
        } else if (operation == DUPLICATE_ROWS && count > 0) {
            PL_TRY(pcl_add_rows(state, (int64_t)count));
        } else {
            pcl_skip_rows(state, operation == EMPTY_ROWS ? (int64_t)count : 0);
            if (operation > DUPLICATE_ROWS)
                break;
        }
    }
    bound_adaptive_block(state);
    return PL_OK;
}

/* The pixels in a row, then whole rows, plane by plane. */
static pl_status transfer_unencoded_block(pcl_state *state, pl_bytes block)
{
    pcl_raster *raster = &state->raster;
    pl_reader reader = {.bytes = block};
    const uint64_t row_size =
        ((uint64_t)pl_read_u32(&reader) * (uint64_t)raster->bits_per_pixel + 7) / 8;
    while (row_size > 0 && pl_reader_left(&reader) > 0) {
        for (int32_t plane = 0; plane < raster->plane_count; plane++)
            pcl_decode_row(
                PCL_UNENCODED,
                pl_read_bytes(&reader, (size_t)PL_MIN(row_size, pl_reader_left(&reader))),
                &raster->seeds[plane]);
        PL_TRY(pcl_add_rows(state, 1));
    }
    return PL_OK;
}

static pl_status transfer_fax_block(pcl_state *state, pl_bytes block)
{
    const pcl_raster_settings *settings = &state->environment.raster;
    const int32_t width = settings->width > 0 ? settings->width : state->raster.picture.width_limit;
    pcl_fax_decoder decoder = {
        .context = state->context, .data = block, .method = settings->compression, .width = width};
    pl_status status = PL_OK;
    while (status == PL_OK && pcl_fax_decode_row(&decoder, &state->raster.seeds[0]))
        status = pcl_add_rows(state, 1);
    if (decoder.is_damaged)
        pl_warn(state->context, "CCITT raster data is damaged; the rest of its block is skipped");
    pcl_fax_release(&decoder);
    return status != PL_OK ? status : decoder.status;
}

static pl_status transfer_row(pcl_state *state, const pcl_command *command)
{
    pcl_raster *raster = &state->raster;
    const pcl_compression method = state->environment.raster.compression;
    PL_TRY(pcl_resume_raster(state));
    if (is_block_method(method) && raster->form != PCL_ROW_OF_INKS) {
        if (method == PCL_UNENCODED_BLOCK)
            return transfer_unencoded_block(state, command->data);
        return method == PCL_ADAPTIVE ? transfer_adaptive_block(state, command->data)
                                      : transfer_fax_block(state, command->data);
    }
    decode_plane(state, command->data);
    while (raster->next_plane < raster->plane_count)
        decode_plane(state, (pl_bytes){NULL, 0});
    return pcl_add_rows(state, 1);
}

static pl_status transfer_plane(pcl_state *state, const pcl_command *command)
{
    PL_TRY(pcl_resume_raster(state));
    decode_plane(state, command->data);
    return PL_OK;
}

static pl_status offset_rows(pcl_state *state, const pcl_command *command)
{
    if (!state->raster.is_active || command->integer < 0)
        return PL_OK;
    if (state->raster.next_plane > 0)
        PL_TRY(pcl_add_rows(state, 1));
    pcl_skip_rows(state, command->integer);
    return PL_OK;
}

static pl_status set_compression(pcl_state *state, const pcl_command *command)
{
    if (command->integer >= PCL_UNENCODED && command->integer <= PCL_NEAR_LOSSLESS_RGB)
        state->environment.raster.compression = (pcl_compression)command->integer;
    else if (command->integer > 0)
        pl_warn(state->context, "compression method %d is unknown, so raster graphics may be wrong",
                (int)command->integer);
    return PL_OK;
}

const pcl_command_row pcl_transfer_commands[] = {
    {"*bW", "Transfer Raster Data by Row/Block", transfer_row, PCL_IN_RASTER | PCL_HAS_DATA},
    {"*bV", "Transfer Raster Data by Plane", transfer_plane, PCL_IN_RASTER | PCL_HAS_DATA},
    {"*bY", "Raster Y Offset", offset_rows, PCL_IN_RASTER},
    {"*bM", "Compression Method", set_compression, PCL_IN_RASTER},
    {0},
};
