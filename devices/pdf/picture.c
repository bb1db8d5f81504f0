#include "devices/pdf/picture.h"

#include <string.h>

#include "devices/codec/g4.h"
#include "devices/pdf/model/survey.h"
#include "devices/pdf/syntax.h"
#include "pl/page/packing.h"

enum {
    INLINE_SIZE_MAX = 48, /* bytes of samples: less than the reference to an object would take */
    TEXT_GAIN = 12,       /* Group 4 shrinks text and drawings by at least this */
    PNG_FILTER_NONE = 0,
    PNG_FILTER_UP = 2,
    PNG_FILTER_PAETH = 4,
    VECTOR_SIZE = 16,
    NO_LEVEL = -1
};

/* How an image's rows become samples. */
typedef struct sampling {
    bool is_continuous; /* neighbouring samples are near in value, so prediction pays */
    bool has_colour_key;
    bool has_map;
    uint8_t map[PDF_LEVEL_COUNT]; /* of whole bytes */
} sampling;

static void put_palette(pl_buffer *out, const pl_rgb *colours, uint32_t count)
{
    bool is_gray = true;
    for (uint32_t i = 0; i < count; i++)
        is_gray &= pl_rgb_is_gray(colours[i]);
    pdf_print(out, "/ColorSpace[/Indexed/Device%s %u<", is_gray ? "Gray" : "RGB", count - 1);
    for (uint32_t i = 0; i < count; i++) {
        const uint8_t bytes[] = {(uint8_t)(colours[i] >> 16), (uint8_t)(colours[i] >> 8),
                                 (uint8_t)colours[i]};
        pdf_put_hex(out, (pl_bytes){bytes, is_gray ? 1 : 3});
    }
    pdf_print(out, ">]");
}

/* A colour key is one range, so all clear levels become the first of them. */
static void map_clear_levels(sampling *how, const bool *is_clear, uint8_t key, uint32_t depth)
{
    for (uint32_t byte = 0; byte < PDF_LEVEL_COUNT; byte++) {
        uint32_t mapped = 0;
        for (uint32_t shift = 0; shift < 8; shift += depth) {
            const uint32_t level = byte >> shift & ((1U << depth) - 1);
            mapped |= (is_clear[level] ? key : level) << shift;
        }
        how->map[byte] = (uint8_t)mapped;
        how->has_map |= mapped != byte;
    }
}

static void describe_levels(const pdf_picture *picture, pl_buffer *out, sampling *how)
{
    const uint32_t depth = pl_image_bits_per_pixel(picture->image->format);
    const uint32_t top = (1U << depth) - 1;
    bool is_used[PDF_LEVEL_COUNT], is_clear[PDF_LEVEL_COUNT] = {0};
    pl_rgb colours[PDF_LEVEL_COUNT] = {0};
    bool is_ramp = true, is_inverse_ramp = true;
    int32_t key = NO_LEVEL;
    uint32_t count = 1;
    pdf_find_levels(picture->image, NULL, is_used);
    for (uint32_t level = 0; level <= top; level++) {
        if (!is_used[level])
            continue;
        const pl_rgb colour =
            pdf_tint_apply(&picture->tint, pdf_level_colour(picture->image, level));
        const pl_rgb gray = level * (PL_WHITE / top);
        count = level + 1;
        is_clear[level] = colour == PDF_CLEAR;
        colours[level] = is_clear[level] ? PL_WHITE : colour;
        if (is_clear[level] && key == NO_LEVEL)
            key = (int32_t)level;
        is_ramp &= is_clear[level] || colour == gray;
        is_inverse_ramp &= is_clear[level] || colour == (gray ^ PL_WHITE);
    }
    if (is_ramp || is_inverse_ramp)
        pdf_print(out, "/ColorSpace/DeviceGray%s", is_ramp ? "" : "/Decode[1 0]");
    else
        put_palette(out, colours, count);
    pdf_print(out, "/BitsPerComponent %u", depth);
    how->is_continuous = depth == 8 && (is_ramp || is_inverse_ramp);
    how->has_colour_key = key != NO_LEVEL;
    if (how->has_colour_key) {
        pdf_print(out, "/Mask[%d %d]", key, key);
        map_clear_levels(how, is_clear, (uint8_t)key, depth);
    }
}

static void describe_ramp(const pdf_picture *picture, pl_buffer *out, sampling *how)
{
    const bool is_rgb = picture->image->format == PL_IMAGE_RGB24;
    pdf_ramp ramp = {PL_BLACK, PL_WHITE, false};
    pdf_tint_as_ramp(&picture->tint, &ramp);
    pdf_print(out, "/ColorSpace/Device%s/BitsPerComponent 8", is_rgb ? "RGB" : "Gray");
    if (ramp.from_black != PL_BLACK || ramp.from_white != PL_WHITE) {
        pdf_print(out, "/Decode[");
        for (int shift = is_rgb ? 16 : 0; shift >= 0; shift -= 8)
            pdf_print(out, "%.4f %.4f%s", (ramp.from_black >> shift & 0xFF) / 255.0,
                      (ramp.from_white >> shift & 0xFF) / 255.0, shift > 0 ? " " : "]");
    }
    if (ramp.masks_white)
        pdf_print(out, "/Mask[255 255%s]", is_rgb ? " 255 255 255 255" : "");
    how->is_continuous = true;
    how->has_colour_key = ramp.masks_white;
}

static sampling describe(const pdf_picture *picture, pl_buffer *out)
{
    sampling how = {0};
    pdf_print(out, "/Width %d/Height %d", picture->image->width, picture->image->height);
    if (picture->is_stencil)
        pdf_print(out, "/ImageMask true%s", picture->painted_index ? "/Decode[1 0]" : "");
    else if (pdf_has_levels(picture->image))
        describe_levels(picture, out, &how);
    else
        describe_ramp(picture, out, &how);
    return how;
}

static void put_rows(const pl_image *image, const sampling *how, pl_buffer *out)
{
    const size_t size = image->row_size;
    const uint8_t last_mask = pdf_last_byte_mask(image);
    uint8_t *next = pl_buffer_reserve(out, size * (size_t)image->height);
    for (int32_t y = 0; next && y < image->height; y++, next += size, out->size += size) {
        memcpy(next, image->rows[y], size);
        next[size - 1] &= last_mask;
        for (size_t x = 0; how->has_map && x < size; x++)
            next[x] = how->map[next[x]];
        next[size - 1] &= last_mask;
    }
}

static inline uint8_t paeth(int16_t left, int16_t above, int16_t corner)
{
    const int16_t up = (int16_t)(above - corner), across = (int16_t)(left - corner);
    const int16_t both = (int16_t)(up + across);
    const int16_t to_left = (int16_t)PL_MAX(up, (int16_t)-up);
    const int16_t to_above = (int16_t)PL_MAX(across, (int16_t)-across);
    const int16_t to_corner = (int16_t)PL_MAX(both, (int16_t)-both);
    const int16_t other = (int16_t)(to_above <= to_corner ? above : corner);
    return (uint8_t)(((to_left <= to_above) & (to_left <= to_corner)) ? left : other);
}

/* With a constant `count`, and in 16 bits, the compiler makes vectors of it. */
static inline void predict(const uint8_t *row, const uint8_t *above, size_t step, size_t count,
                           uint8_t *restrict out)
{
    const uint8_t *left = row - step, *corner = above - step;
    for (size_t x = 0; x < count; x++)
        out[x] = (uint8_t)(row[x] - paeth(left[x], above[x], corner[x]));
}

/* Writes the filter's number and the row. */
static void filter_row(const pl_image *image, int32_t y, uint8_t *out)
{
    const size_t size = image->row_size, step = image->format == PL_IMAGE_RGB24 ? 3 : 1;
    const uint8_t *row = image->rows[y], *above = y > 0 ? image->rows[y - 1] : NULL;
    if (!above) {
        *out++ = PNG_FILTER_NONE;
        memcpy(out, row, size);
    } else if (row == above || memcmp(row, above, size) == 0) {
        *out++ = PNG_FILTER_UP;
        memset(out, 0, size);
    } else {
        *out++ = PNG_FILTER_PAETH;
        for (size_t x = 0; x < step; x++)
            out[x] = (uint8_t)(row[x] - above[x]);
        size_t x = step;
        for (; x + VECTOR_SIZE <= size; x += VECTOR_SIZE)
            predict(row + x, above + x, step, VECTOR_SIZE, out + x);
        predict(row + x, above + x, step, size - x, out + x);
    }
}

static void put_predicted_rows(const pl_image *image, pdf_stream *stream)
{
    const size_t size = image->row_size + 1;
    uint8_t *rows = pl_buffer_reserve(&stream->data, size * (size_t)image->height);
    for (int32_t y = 0; rows && y < image->height; y++, stream->data.size += size)
        filter_row(image, y, rows + size * (size_t)y);
    pdf_print(&stream->entries, "/DecodeParms<</Predictor 15/Columns %d/Colors %d>>", image->width,
              image->format == PL_IMAGE_RGB24 ? 3 : 1);
}

static pl_status put_group4(pdf_coder *coder, const pl_image *image, pl_buffer *out)
{
    PL_TRY(codec_fax_begin(&coder->fax, out, image->width));
    for (int32_t y = 0; y < image->height; y++)
        PL_TRY(codec_g4_put_row(&coder->fax, image->rows[y]));
    return codec_g4_end(&coder->fax);
}

static pl_status encode(pdf_coder *coder, const pdf_picture *picture, pdf_stream *stream)
{
    const pl_image *image = picture->image;
    pdf_print(&stream->entries, "/Subtype/Image");
    const sampling how = describe(picture, &stream->entries);
    if (!image->rows) {
        pdf_print(&stream->entries, "/Filter/DCTDecode");
        pl_buffer_append(&stream->data, image->jpeg.data, image->jpeg.size);
        return pdf_stream_status(stream);
    }
    if (image->format == PL_IMAGE_INDEXED1 && !how.has_map) {
        PL_TRY(put_group4(coder, image, &stream->data));
        /* Group 4 makes a fine halftone larger than it was. */
        const size_t size = image->row_size * (size_t)image->height;
        if (stream->data.size <=
            size / (picture->prefers_deflate ? TEXT_GAIN : 1) + INLINE_SIZE_MAX) {
            pdf_print(&stream->entries,
                      "/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns %d/BlackIs1 true>>",
                      image->width);
            return pdf_stream_status(stream);
        }
        pl_buffer_clear(&stream->data);
    }
    if (how.is_continuous && !how.has_map)
        put_predicted_rows(image, stream);
    else
        put_rows(image, &how, &stream->data);
    return pdf_deflate(coder, stream);
}

pl_status pdf_picture_encode(pdf_coder *coder, const pdf_picture *picture, pdf_stream *stream)
{
    pdf_picture stored = *picture;
    pl_image *reduced = NULL;
    PL_TRY(pl_image_unpack(picture->image, &stored.image));
    pl_status status = PL_OK;
    if (stored.image->rows && stored.image->format == PL_IMAGE_RGB24)
        status = pdf_reduce_depth(coder->context, stored.image, &reduced);
    if (reduced) {
        pl_drop(stored.image);
        stored.image = reduced;
    }
    if (status == PL_OK)
        status = encode(coder, &stored, stream);
    pl_drop(stored.image);
    return status;
}

bool pdf_picture_put_inline(const pdf_picture *picture, pl_buffer *out)
{
    const pl_image *image = picture->image;
    if (!image->rows || image->is_packed ||
        image->row_size * (size_t)image->height > INLINE_SIZE_MAX)
        return false;
    const size_t start = out->size;
    pdf_print(out, "BI");
    if (describe(picture, out).has_colour_key) {
        out->size = start;
        return false;
    }
    /* In hexadecimal, the samples cannot be mistaken for the EI that ends them. */
    pdf_print(out, "/F/AHx ID ");
    for (int32_t y = 0; y < image->height; y++) {
        const uint8_t last = image->rows[y][image->row_size - 1] & pdf_last_byte_mask(image);
        pdf_put_hex(out, (pl_bytes){image->rows[y], image->row_size - 1});
        pdf_put_hex(out, (pl_bytes){&last, 1});
    }
    pdf_print(out, ">\nEI");
    return true;
}
