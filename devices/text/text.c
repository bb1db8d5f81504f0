#include "devices/text/text.h"

#include "devices/text/columns.h"
#include "devices/text/xml.h"
#include "pl/base/text.h"

/* The values of -dTextFormat. */
typedef enum text_format { XML_SPANS, XML_LINES, PLAIN_UTF16, PLAIN_UTF8 } text_format;

enum { BYTE_ORDER_MARK = 0xFEFF };

typedef struct text_device {
    pl_context *context;
    text_format format;
    pl_point box_scale;
    font_recovery *recovery;
} text_device;

static void close_device(void *device)
{
    font_recovery_drop(((text_device *)device)->recovery);
    pl_free(device);
}

static pl_status open_device(pl_device_setup *setup, void **opened)
{
    int64_t format = PLAIN_UTF8;
    bool recovers = true;
    PL_TRY(pl_options_integer(setup->options, "TextFormat", XML_SPANS, PLAIN_UTF8, &format));
    PL_TRY(pl_options_bool(setup->options, "TextRecovery", &recovers));
    const font_recovery_setup recovery = {!recovers,
                                          pl_options_string(setup->options, "OCRLanguage")};
    text_device *device = PL_NEW(setup->context, text_device);
    if (!device)
        return PL_ERROR_MEMORY;
    *device = (text_device){setup->context, (text_format)format, {1, 1}, NULL};
    /* -r is only the unit of the boxes: on a coarse page, words would run together. */
    if (setup->has_resolution)
        device->box_scale =
            (pl_point){setup->traits.x_resolution / 72, setup->traits.y_resolution / 72};
    setup->traits = setup->module->traits;
    const pl_status status = font_recovery_new(setup->context, &recovery, &device->recovery);
    if (status == PL_OK)
        *opened = device;
    else
        close_device(device);
    return status;
}

static void write_unit(pl_sink *sink, uint32_t unit)
{
    pl_sink_write(sink, (const uint8_t[]){(uint8_t)unit, (uint8_t)(unit >> 8)}, 2);
}

static pl_status write_utf16(pl_sink *sink, pl_bytes utf8)
{
    while (utf8.size > 0) {
        const uint32_t character = pl_text_next(&utf8);
        if (character > 0xFFFF) {
            write_unit(sink, 0xD800 + ((character - 0x10000) >> 10));
            write_unit(sink, 0xDC00 + (character & 0x3FF));
        } else {
            write_unit(sink, character);
        }
    }
    return pl_sink_status(sink);
}

static pl_status begin_file(void *device, pl_sink *sink)
{
    if (((text_device *)device)->format == PLAIN_UTF16)
        write_unit(sink, BYTE_ORDER_MARK);
    return pl_sink_status(sink);
}

static pl_status extract(text_device *device, const pl_page *page, text_glyphs *glyphs,
                         pl_buffer *text)
{
    PL_TRY(font_recovery_add_page(device->recovery, page));
    PL_TRY(text_gather_glyphs(device->recovery, page, glyphs));
    text_make_lines(glyphs);
    if (device->format == XML_SPANS || device->format == XML_LINES)
        return text_append_xml(glyphs, device->format == XML_LINES, device->box_scale, text);
    return text_append_columns(glyphs, text);
}

/* All is done here, in order, because recovery learns from each page for the next. */
static pl_status write_page(void *opened, const pl_part *part, pl_sink *sink)
{
    text_device *device = opened;
    text_glyphs glyphs = {.context = device->context};
    pl_buffer *text = part->bytes;
    const pl_status status = extract(device, part->page, &glyphs, text);
    pl_free(glyphs.items);
    if (status != PL_OK || text->size == 0)
        return status;
    if (device->format == PLAIN_UTF16)
        return write_utf16(sink, (pl_bytes){text->bytes, text->size});
    return pl_sink_write(sink, text->bytes, text->size);
}

static const pl_device_procedures procedures = {
    .open = open_device, .close = close_device, .begin_file = begin_file, .write_part = write_page};

const pl_device_module text_devices[] = {
    {.name = "txtwrite",
     .description = "the text of each page, in UTF-8",
     .traits = {600, 600, PL_RGB, .is_text = true, .extension = "txt"},
     .procedures = &procedures},
    {0},
};
