/* The download and management of user-defined patterns. */
#include <string.h>

#include "pcl/state.h"
#include "pl/base/diagnostics.h"

enum { FORMAT_MONOCHROME = 0, FORMAT_COLOUR = 1, FORMAT_WITH_RESOLUTION = 20 };
enum { DEFAULT_RESOLUTION = 300 };

typedef struct pattern_header {
    uint8_t format;
    uint8_t bits_per_pixel;
    uint16_t height, width;
    pl_point resolution;
} pattern_header;

static pattern_header read_header(pl_reader *reader)
{
    pattern_header header = {.resolution = {DEFAULT_RESOLUTION, DEFAULT_RESOLUTION}};
    header.format = (uint8_t)(pl_read_u16(reader) >> 8);
    header.bits_per_pixel = (uint8_t)(pl_read_u16(reader) >> 8);
    header.height = pl_read_u16(reader);
    header.width = pl_read_u16(reader);
    if (header.format == FORMAT_WITH_RESOLUTION) {
        header.resolution.x = pl_read_u16(reader);
        header.resolution.y = pl_read_u16(reader);
    }
    return header;
}

static size_t row_size(const pattern_header *header)
{
    return ((size_t)header->width * header->bits_per_pixel + 7) / 8;
}

/* The field that is wrong, or NULL. Up to half of the data may be missing, and is then clear. */
static const char *header_fault(const pattern_header *header, const pl_reader *reader)
{
    if (header->format != FORMAT_MONOCHROME && header->format != FORMAT_COLOUR &&
        header->format != FORMAT_WITH_RESOLUTION)
        return "format";
    if (header->bits_per_pixel != 1 &&
        (header->bits_per_pixel != 8 || header->format == FORMAT_MONOCHROME))
        return "pixel encoding";
    if (header->width == 0 || header->height == 0)
        return "size";
    if (header->resolution.x == 0 || header->resolution.y == 0)
        return "resolution";
    if (reader->overrun || pl_reader_left(reader) * 2 < row_size(header) * header->height)
        return "data length";
    return NULL;
}

static pl_status read_rows(pl_reader *reader, const pattern_header *header, pl_image *pixels)
{
    for (uint32_t y = 0; y < header->height; y++) {
        uint8_t *row = NULL;
        PL_TRY(pl_image_add_row(pixels, &row));
        const pl_bytes data =
            pl_read_bytes(reader, PL_MIN(row_size(header), pl_reader_left(reader)));
        memset(row, 0, pixels->row_size);
        memcpy(row, data.data, data.size);
    }
    return PL_OK;
}

static pl_status download_pattern(pcl_state *state, const pcl_command *command)
{
    const int32_t id = state->environment.model.pattern_id;
    pl_reader reader = {.bytes = command->data};
    const pattern_header header = read_header(&reader);
    const char *fault = header_fault(&header, &reader);
    if (fault) {
        pl_warn(state->context, "pattern %d is dropped: its %s is invalid", (int)id, fault);
        return PL_OK;
    }
    const bool is_deep = header.bits_per_pixel == 8;
    pl_image *pixels = NULL;
    const pcl_tile *tile = NULL;
    PL_TRY(pl_image_new(state->context, is_deep ? PL_IMAGE_INDEXED8 : PL_IMAGE_INDEXED1,
                        header.width, &pixels));
    pl_status status = read_rows(&reader, &header, pixels);
    if (status == PL_OK)
        status = pcl_tile_new(state->context, pixels, header.resolution,
                              is_deep || header.format == FORMAT_COLOUR, &tile);
    if (status == PL_OK)
        status = pcl_store_add(&state->patterns.store, (uint64_t)id, tile);
    pl_drop(tile);
    pl_drop(pixels);
    return status;
}

static pl_status control_patterns(pcl_state *state, const pcl_command *command)
{
    enum { DELETE_ALL, DELETE_TEMPORARY, DELETE_ONE, MAKE_TEMPORARY = 4, MAKE_PERMANENT };
    pcl_store *store = &state->patterns.store;
    const uint64_t id = (uint64_t)state->environment.model.pattern_id;
    if (command->integer == DELETE_ALL)
        pcl_store_delete_all(store);
    else if (command->integer == DELETE_TEMPORARY)
        pcl_store_delete_temporary(store);
    else if (command->integer == DELETE_ONE)
        pcl_store_delete(store, id);
    else if (command->integer == MAKE_TEMPORARY || command->integer == MAKE_PERMANENT)
        return pcl_store_set_permanent(store, id, command->integer == MAKE_PERMANENT);
    return PL_OK;
}

const pcl_command_row pcl_pattern_commands[] = {
    {"*cW", "User-Defined Pattern", download_pattern, PCL_HAS_DATA | PCL_LASTING},
    {"*cQ", "Pattern Control", control_patterns, PCL_LASTING},
    {0},
};
