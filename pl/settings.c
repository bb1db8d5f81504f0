#include "pl/settings.h"

#include <math.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "pl/base/diagnostics.h"
#include "pl/base/limits.h"
#include "pl/base/text.h"
#include "pl/modules.h"

/* More threads than this only wait for the one that interprets. */
enum { MOST_THREADS_BY_DEFAULT = 8, HIGHEST_RESOLUTION = 100000 };

/* GhostPCL's switches for things that are always so here, or that change no page. */
static const char *const without_effect[] = {"NOPAUSE",         "BATCH",         "NOPROMPT",
                                             "SAFER",           "PARANOIDSAFER", "NOSAFER",
                                             "DELAYSAFER",      "NOCACHE",       "MaxBitmap",
                                             "BufferSpace",     "BandHeight",    "BandBufferSpace",
                                             "BandListStorage", "BGPrint",       "AlignToPixels",
                                             "NOINTERPOLATE",   "NOPLATFONTS",   "Debug"};

/* Only some languages and devices read these; with the others they are no mistake. */
static const char *const not_always_read[] = {"ErrorReport", "TextAlphaBits", "GraphicsAlphaBits",
                                              "TextRecovery", "OCRLanguage"};

/* Numbers with an x between them. Returns how many there were, or 0 for anything else. */
static size_t parse_dimensions(const char *text, double *numbers, size_t most)
{
    for (size_t count = 0; count < most;) {
        text = pl_parse_decimal(text, &numbers[count]);
        if (!text || numbers[count++] < 0)
            return 0;
        if (*text == '\0')
            return count;
        if (*text != 'x' && *text != 'X')
            return 0;
        text++;
    }
    return 0;
}

static pl_status read_resolution(pl_options *options, pl_context *context, pl_point *resolution)
{
    PL_TRY(pl_options_real(options, "DEVICEXRESOLUTION", 1, HIGHEST_RESOLUTION, &resolution->x));
    PL_TRY(pl_options_real(options, "DEVICEYRESOLUTION", 1, HIGHEST_RESOLUTION, &resolution->y));
    if (resolution->x == 0 || resolution->y == 0)
        resolution->x = resolution->y = fmax(resolution->x, resolution->y);
    const char *text = pl_options_string(options, "Resolution");
    if (!text)
        return PL_OK;
    double numbers[2] = {0};
    const size_t count = parse_dimensions(text, numbers, 2);
    *resolution = (pl_point){numbers[0], numbers[count == 2]};
    if (count == 0 || fmin(resolution->x, resolution->y) < 1 ||
        fmax(resolution->x, resolution->y) > HIGHEST_RESOLUTION)
        return pl_fail(context, PL_ERROR_USAGE,
                       "-r needs a resolution from 1 to %d, such as -r300 or -r204x196, not '%s'",
                       HIGHEST_RESOLUTION, text);
    return PL_OK;
}

/* A name, or a size such as 100x150mm or 4x6in. */
static pl_status read_paper(pl_options *options, pl_context *context, pl_settings *settings)
{
    const char *text = pl_options_string(options, "PAPERSIZE");
    if (!text)
        return PL_OK;
    settings->paper = pl_media_named(text);
    if (!settings->paper) {
        pl_point size = {0};
        const char *rest = pl_parse_decimal(text, &size.x);
        rest = rest && *rest == 'x' ? pl_parse_decimal(rest + 1, &size.y) : NULL;
        const double unit = !rest                     ? 0
                            : strcmp(rest, "in") == 0 ? 72
                            : strcmp(rest, "mm") == 0 ? 72 / 25.4
                                                      : 0;
        if (size.x * unit < 1 || size.y * unit < 1)
            return pl_fail(
                context, PL_ERROR_USAGE,
                "the paper size '%s' is unknown; try letter, legal, a3, a4, 4x6in or 100x150mm",
                text);
        settings->paper_size = (pl_point){size.x * unit, size.y * unit};
        settings->paper = pl_media_of_size(size.x * unit, size.y * unit);
    }
    if (settings->paper)
        settings->paper_size = (pl_point){settings->paper->width, settings->paper->height};
    return PL_OK;
}

static pl_status read_page_geometry(pl_options *options, pl_context *context, pl_settings *settings)
{
    double size[2] = {0};
    const char *text = pl_options_string(options, "Geometry");
    if (text && (parse_dimensions(text, size, 2) != 2 || size[0] < 1 || size[1] < 1))
        return pl_fail(context, PL_ERROR_USAGE,
                       "-g needs a size in pixels, such as -g2550x3300, not '%s'", text);
    settings->geometry = (pl_point){floor(size[0]), floor(size[1])};

    text = pl_options_string(options, "Margins");
    if (text && parse_dimensions(text, settings->margins, 4) != 4)
        return pl_fail(context, PL_ERROR_USAGE,
                       "-H needs the left, bottom, right and top margins in points, such as "
                       "-H12x12x12x12, not '%s'",
                       text);

    PL_TRY(pl_options_real(options, "DEVICEWIDTHPOINTS", 1, 1e6, &settings->paper_size.x));
    PL_TRY(pl_options_real(options, "DEVICEHEIGHTPOINTS", 1, 1e6, &settings->paper_size.y));
    PL_TRY(read_paper(options, context, settings));
    return pl_options_bool(options, "FIXEDMEDIA", &settings->is_media_fixed);
}

static pl_status read_duplex(pl_options *options, pl_settings *settings)
{
    bool is_duplex = false, is_tumbled = false;
    PL_TRY(pl_options_bool(options, "Duplex", &is_duplex));
    PL_TRY(pl_options_bool(options, "Tumble", &is_tumbled));
    settings->is_duplex_fixed = pl_options_find(options, "Duplex") != NULL;
    settings->duplex = !is_duplex   ? PL_SIMPLEX
                       : is_tumbled ? PL_DUPLEX_SHORT_EDGE
                                    : PL_DUPLEX_LONG_EDGE;
    return PL_OK;
}

static pl_status read_pages(pl_options *options, pl_context *context, pl_page_list *pages)
{
    int64_t first = 1, last = UINT32_MAX;
    PL_TRY(pl_options_integer(options, "FirstPage", 0, UINT32_MAX, &first));
    PL_TRY(pl_options_integer(options, "LastPage", first, UINT32_MAX, &last));
    *pages =
        (pl_page_list){(uint32_t)first, (uint32_t)last, pl_options_string(options, "PageList")};
    if (!pl_page_list_is_valid(pages))
        return pl_fail(context, PL_ERROR_USAGE,
                       "PageList needs rising ranges, such as 1,3-5,even:10-, not '%s'",
                       pages->ranges);
    return PL_OK;
}

static pl_status read_languages(pl_options *options, const pl_registry *registry,
                                pl_settings *settings)
{
    const char *name = pl_options_string(options, "Language");
    if (name && strcasecmp(name, "AUTO") != 0 && strcasecmp(name, "PJL") != 0 &&
        !(settings->language = pl_registry_language(registry, name)))
        return pl_fail(registry->context, PL_ERROR_USAGE,
                       "-L: the language '%s' is unknown; -h lists the languages", name);
    name = pl_options_string(options, "Personality");
    if (name && !pl_is_dialect(name) &&
        !(settings->personality = pl_registry_language(registry, name)))
        return pl_fail(registry->context, PL_ERROR_USAGE,
                       "-l: the personality '%s' is unknown; -h lists them", name);
    return PL_OK;
}

static pl_status read_resources(pl_options *options, pl_context *context, pl_settings *settings)
{
    for (pl_limit limit = 0; limit < PL_LIMIT_COUNT; limit++) {
        int64_t value = (int64_t)pl_limit_default(limit);
        PL_TRY(pl_options_integer(options, pl_limit_option(limit), 1, (int64_t)1 << 50, &value));
        pl_limit_set(context, limit, (uint64_t)value);
    }
    cpu_set_t processors;
    int64_t threads = 1;
    if (sched_getaffinity(0, sizeof processors, &processors) == 0)
        threads = PL_MIN(CPU_COUNT(&processors), MOST_THREADS_BY_DEFAULT);
    PL_TRY(pl_options_integer(options, "NumRenderingThreads", 0, 1024, &threads));
    settings->threads = (uint32_t)threads;
    return PL_OK;
}

static pl_status read_fonts(pl_options *options, font_directory_setup *fonts)
{
    /* Ghostscript's bits: 1 runs a font's own hints; 2, its default, only keeps stems even. */
    int64_t grid_fit = 0;
    PL_TRY(pl_options_integer(options, "GridFitTT", 0, 3, &grid_fit));
    fonts->fits_to_grid = grid_fit & 1;
    fonts->font_path = pl_options_string(options, "FONTPATH");
    if (!fonts->font_path)
        fonts->font_path = secure_getenv("PCLFONTSOURCE");
    fonts->font_map = pl_options_string(options, "FONTMAP");
    return PL_OK;
}

static const char *text_or_null(pl_options *options, const char *name)
{
    const char *text = pl_options_string(options, name);
    return text && *text ? text : NULL;
}

pl_status pl_settings_read(pl_options *options, const pl_registry *registry, pl_settings *settings)
{
    pl_context *context = registry->context;
    const char *mode = text_or_null(options, "Mode");
    *settings = (pl_settings){.mode = !mode                       ? PL_MODE_RENDER
                                      : strcmp(mode, "dump") == 0 ? PL_MODE_DUMP
                                                                  : PL_MODE_INFO,
                              .device = text_or_null(options, "DEVICE"),
                              .output_file = text_or_null(options, "OutputFile"),
                              .back_channel = text_or_null(options, "BackChannel"),
                              .pjl = text_or_null(options, "PJL")};
    for (size_t i = 0; i < PL_COUNT(without_effect); i++)
        pl_options_string(options, without_effect[i]);

    PL_TRY(pl_options_bool(options, "QUIET", &settings->is_quiet));
    PL_TRY(pl_options_bool(options, "IgnoreJobErrors", &settings->ignores_job_errors));
    PL_TRY(pl_options_bool(options, "IgnoreCopies", &settings->ignores_copies));
    PL_TRY(read_resolution(options, context, &settings->resolution));
    PL_TRY(read_page_geometry(options, context, settings));
    PL_TRY(read_duplex(options, settings));
    PL_TRY(read_pages(options, context, &settings->pages));
    PL_TRY(read_languages(options, registry, settings));
    PL_TRY(read_resources(options, context, settings));
    return read_fonts(options, &settings->fonts);
}

void pl_settings_report_unread(pl_context *context, pl_options *options)
{
    for (size_t i = 0; i < PL_COUNT(not_always_read); i++)
        pl_options_string(options, not_always_read[i]);
    const pl_option *option;
    for (size_t i = 0; (option = pl_options_at(options, i)); i++) {
        if (!option->was_read)
            pl_note(context, "-%c%s was ignored: nothing in this run takes it",
                    option->is_string ? 's' : 'd', option->name);
        pl_options_string(options, option->name);
    }
}
