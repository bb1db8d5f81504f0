#include "devices/raster/jpeg.h"

#include <limits.h>
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

#include <jerror.h>
#include <jpeglib.h>

#include "pl/base/diagnostics.h"
#include "pl/base/limits.h"

/* Each scan of a progressive stream costs a pass over the image; real ones have about ten. */
enum { MAX_SCANS = 100 };

typedef struct decoder {
    struct jpeg_decompress_struct library;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf escape; /* libjpeg's error handler must not return */
    char fault[JMSG_LENGTH_MAX];
    bool lacks_end; /* which does no harm here */
    pl_context *context;
    const pl_image *jpeg;
    pl_image *image;
    pl_status status;
} decoder;

_Noreturn static void give_up(decoder *state, const char *fault)
{
    if (state->fault[0] == '\0')
        snprintf(state->fault, sizeof state->fault, "%s", fault);
    longjmp(state->escape, 1);
}

static void on_error(j_common_ptr library)
{
    char message[JMSG_LENGTH_MAX];
    library->err->format_message(library, message);
    give_up(library->client_data, message);
}

/* The library would make up the rest of an image whose data has ended. */
static void on_message(j_common_ptr library, int level)
{
    decoder *state = library->client_data;
    const int code = library->err->msg_code;
    if (level >= 0 || code == JWRN_EXTRANEOUS_DATA || code == JWRN_JFIF_MAJOR ||
        code == JWRN_NOT_SEQUENTIAL)
        return;
    state->lacks_end |= code == JWRN_JPEG_EOF;
    if (code == JWRN_HIT_MARKER)
        on_error(library);
    if (state->fault[0] == '\0' && code != JWRN_JPEG_EOF)
        library->err->format_message(library, state->fault);
}

static void on_progress(j_common_ptr library)
{
    decoder *state = library->client_data;
    if (state->library.input_scan_number > MAX_SCANS)
        give_up(state, "too many scans");
}

static void read_header(decoder *state)
{
    struct jpeg_decompress_struct *library = &state->library;
    const pl_bytes stream = state->jpeg->jpeg;
    jpeg_mem_src(library, stream.data, stream.size);
    jpeg_read_header(library, TRUE);
    const uint64_t pixels = (uint64_t)library->image_width * library->image_height;
    if (pixels > pl_limit_value(state->context, PL_LIMIT_IMAGE_PIXELS))
        give_up(state, "it has more pixels than an image may");
    /* Such a stream is buffered whole, by its header's size. A block takes a bit at the least. */
    if ((jpeg_has_multiple_scans(library) || library->arith_code) &&
        pixels / DCTSIZE2 / CHAR_BIT > stream.size)
        give_up(state, "its data is too short for its size");
    const uint64_t budget = pl_limit_value(state->context, PL_LIMIT_MEMORY);
    library->mem->max_memory_to_use = (long)PL_MIN(budget, LONG_MAX / 1024) * 1024;
    library->out_color_space = state->jpeg->format == PL_IMAGE_RGB24 ? JCS_RGB : JCS_GRAYSCALE;
}

/* A stream of another size than the job declared is cut, or filled with white. */
static void read_rows(decoder *state)
{
    struct jpeg_decompress_struct *library = &state->library;
    pl_image *image = state->image;
    jpeg_start_decompress(library);
    const JDIMENSION size = library->output_width * (JDIMENSION)library->output_components;
    JSAMPARRAY line = library->mem->alloc_sarray((j_common_ptr)library, JPOOL_IMAGE, size, 1);
    const size_t used = PL_MIN(size, image->row_size);
    while (image->height < state->jpeg->height &&
           library->output_scanline < library->output_height) {
        uint8_t *row = NULL;
        jpeg_read_scanlines(library, line, 1);
        state->status = pl_image_add_row(image, &row);
        if (state->status != PL_OK)
            return;
        memcpy(row, line[0], used);
        memset(row + used, 0xFF, image->row_size - used);
    }
}

/* At an eighth of the size, little is left to do but read the data. */
static void skim_rows(decoder *state)
{
    struct jpeg_decompress_struct *library = &state->library;
    library->scale_denom = DCTSIZE;
    jpeg_start_decompress(library);
    const JDIMENSION size = library->output_width * (JDIMENSION)library->output_components;
    JSAMPARRAY line = library->mem->alloc_sarray((j_common_ptr)library, JPOOL_IMAGE, size, 1);
    while (library->output_scanline < library->output_height)
        jpeg_read_scanlines(library, line, 1);
    jpeg_finish_decompress(library);
}

static void decode(decoder *state, void (*read)(decoder *state))
{
    state->library.err = jpeg_std_error(&state->errors);
    state->library.client_data = state;
    state->errors.error_exit = on_error;
    state->errors.emit_message = on_message;
    state->progress.progress_monitor = on_progress;
    if (setjmp(state->escape) != 0)
        return;
    jpeg_create_decompress(&state->library);
    state->library.progress = &state->progress;
    read_header(state);
    read(state);
}

pl_status raster_decode_jpeg(pl_context *context, const pl_image *jpeg, uint32_t page,
                             pl_image **decoded)
{
    decoder state = {.context = context, .jpeg = jpeg};
    PL_TRY(pl_image_new(context, jpeg->format, jpeg->width, &state.image));
    decode(&state, read_rows);
    jpeg_destroy_decompress(&state.library);
    if (state.status == PL_ERROR_MEMORY) {
        pl_drop(state.image);
        return state.status;
    }
    if (state.fault[0] != '\0')
        pl_report_on_page(context, PL_ERROR, page, "damaged JPEG image (%d of %d rows read): %s",
                          (int)state.image->height, (int)jpeg->height, state.fault);
    if (jpeg->palette)
        memcpy(state.image->palette, jpeg->palette,
               sizeof(pl_rgb) << pl_image_bits_per_pixel(jpeg->format));
    *decoded = state.image;
    return PL_OK;
}

bool raster_jpeg_is_sound(pl_context *context, const pl_image *jpeg)
{
    decoder state = {.context = context, .jpeg = jpeg};
    decode(&state, skim_rows);
    const bool is_sound = state.fault[0] == '\0' && !state.lacks_end && !state.library.arith_code;
    jpeg_destroy_decompress(&state.library);
    return is_sound;
}
