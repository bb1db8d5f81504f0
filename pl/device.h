/* The interface of an output device.
 *
 * A page passes through four steps, so that the parts of one page, and several pages, are worked
 * on at once while the file is written in order and does not depend on the number of threads:
 *
 *     accept_page    in order, on the interpreter's thread
 *     prepare_page   on any thread; says how many parts (strips, say) the page has
 *     encode_part    on any thread, for each part
 *     write_part     in order, one call at a time, on any thread
 *
 * Any of the procedures but `open` and `close` may be NULL. */
#ifndef PL_DEVICE_H
#define PL_DEVICE_H

#include "pl/base/buffer.h"
#include "pl/options.h"
#include "pl/page/page.h"
#include "pl/sink.h"

typedef enum pl_colour_model { PL_MONO, PL_GRAY, PL_RGB, PL_CMYK } pl_colour_model;

/* What the framework and the languages need to know about a device. */
typedef struct pl_device_traits {
    double x_resolution, y_resolution; /* of the pages that it wants */
    pl_colour_model colour;
    bool wants_glyph_bitmaps; /* false if it draws text from shapes */
    bool reads_packed_images; /* with pl_image_row (pl/page/packing.h), if they are upright */
    bool paints_whole_pixels; /* so that a filled box may reach it as PL_MARK_RECT */
    bool needs_seeking;       /* its sink is then spooled if the output cannot seek */
    bool writes_nothing;      /* it needs no output file */
    bool is_text;             /* with no output named, it writes to standard output */
    bool holds_one_page;      /* a file of several pages is of little use (PNG) */
    bool repeats_copies; /* its format cannot say "3 copies", so the page is sent three times */
    bool takes_any_resolution; /* without -r, a job may choose that of its pages */
    char extension[8];         /* without the dot */
} pl_device_traits;

struct pl_device_module;

/* Valid until the device is closed. */
typedef struct pl_device_setup {
    pl_context *context;
    pl_options *options;
    const struct pl_device_module *module;
    const char *name;        /* as the user gave it */
    bool has_resolution;     /* the user chose it, with -r */
    pl_device_traits traits; /* the module's, with -r applied; `open` may change them */
    void *user;              /* for a device that the library's caller supplied */
} pl_device_setup;

typedef struct pl_part {
    void *page;       /* from accept_page; without that procedure, the pl_page */
    uint32_t index;   /* from 0 */
    uint32_t count;   /* from prepare_page; without that procedure, 1 */
    pl_buffer *bytes; /* empty for encode_part to fill; then given to write_part */
} pl_part;

typedef struct pl_device_procedures {
    /* Reads the options. On failure it leaves nothing to close. */
    pl_status (*open)(pl_device_setup *setup, void **device);
    void (*close)(void *device);

    /* Around the pages of each file (one page each for a name with %d); ordered as write_part. */
    pl_status (*begin_file)(void *device, pl_sink *sink);
    pl_status (*end_file)(void *device, pl_sink *sink);

    /* `page` stays valid until drop_page, which is called if and only if this succeeds. */
    pl_status (*accept_page)(void *device, const pl_page *page, void **work);
    pl_status (*prepare_page)(void *device, void *work, uint32_t *part_count);

    /* `*scratch` belongs to the calling thread. It starts NULL and lasts from page to page. */
    pl_status (*encode_part)(void *device, const pl_part *part, void **scratch);

    /* If NULL, the part's bytes are written as they are. */
    pl_status (*write_part)(void *device, const pl_part *part, pl_sink *sink);

    void (*drop_page)(void *device, void *work);
    void (*drop_scratch)(void *scratch);
} pl_device_procedures;

typedef struct pl_device_module {
    const char *name;
    const char *description;
    pl_device_traits traits;
    const pl_device_procedures *procedures;
    const void *variant; /* for procedures that serve several names */
} pl_device_module;

#endif
