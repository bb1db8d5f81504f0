#include "pl/programs/cups_filter.h"

#include <cups/cups.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "pl/programs/signals.h"

enum { TITLE_ARGUMENT = 3, OPTIONS_ARGUMENT = 5, FILE_ARGUMENT = 6 };

typedef struct option_list {
    int count;
    cups_option_t *items;
} option_list;

/* What the user asks for overrides the job; the queue's defaults only fill in for it. */
typedef struct filter {
    platen *instance;
    option_list asked, defaults;
} filter;

__attribute__((format(printf, 2, 3))) static void set(const filter *self, const char *format, ...)
{
    char option[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(option, sizeof option, format, arguments);
    va_end(arguments);
    platen_set_option(self->instance, option);
}

static void log_diagnostic(void *user, const platen_diagnostic *diagnostic)
{
    static const char *const levels[] = {"DEBUG", "WARNING", "ERROR"};
    (void)user;
    fprintf(stderr, "%s: %s\n", levels[diagnostic->severity], diagnostic->line);
}

/* "*DefaultPageSize: A4" becomes PageSize=A4; "*cupsBackSide: Rotated" keeps its name. */
static void read_ppd(option_list *defaults)
{
    const char *path = getenv("PPD");
    FILE *file = path ? fopen(path, "re") : NULL;
    char line[256], name[64], value[64];
    while (file && fgets(line, sizeof line, file))
        if (sscanf(line, "*Default%63[^: ] :%*[ \t\"]%63[^\"\r\n ]", name, value) == 2 ||
            (strncmp(line, "*cupsBackSide", 13) == 0 &&
             sscanf(line, "*%63[^: ] :%*[ \t\"]%63[^\"\r\n ]", name, value) == 2))
            defaults->count = cupsAddOption(name, value, defaults->count, &defaults->items);
    if (file)
        fclose(file);
}

/* By its IPP name, else by its PPD name. */
static const char *find(const option_list *list, const char *ipp_name, const char *ppd_name)
{
    const char *value = cupsGetOption(ipp_name, list->count, list->items);
    return value ? value : cupsGetOption(ppd_name, list->count, list->items);
}

static const char *find_either(const filter *self, const char *ipp_name, const char *ppd_name)
{
    const char *value = find(&self->asked, ipp_name, ppd_name);
    return value ? value : find(&self->defaults, ipp_name, ppd_name);
}

/* `names` may also list a tray or a type, as in "A4,Upper". */
static const pwg_media_t *media_in(const char *names)
{
    const pwg_media_t *media = NULL;
    for (size_t length; names && !media && (length = strcspn(names, ",")) > 0;
         names += length + (names[length] == ',')) {
        char name[128];
        snprintf(name, sizeof name, "%.*s", (int)length, names);
        if (!(media = pwgMediaForPWG(name)) && !(media = pwgMediaForPPD(name)))
            media = pwgMediaForLegacy(name);
        if (!media && name[0] >= 'a' && name[0] <= 'z') { /* lp takes "a4" and "letter" */
            name[0] = (char)(name[0] - 'a' + 'A');
            media = pwgMediaForPPD(name);
        }
    }
    return media;
}

static void choose_media(const filter *self)
{
    const pwg_media_t *media = media_in(find(&self->asked, "media", "PageSize"));
    if (media)
        set(self, "-dFIXEDMEDIA");
    else
        media = media_in(find(&self->defaults, "media", "PageSize"));
    if (media) /* libcups measures in hundredths of a millimetre */
        set(self, "-sPAPERSIZE=%d.%02dx%d.%02dmm", media->width / 100, media->width % 100,
            media->length / 100, media->length % 100);
}

static void choose_sides(const filter *self)
{
    const char *sides = find_either(self, "sides", "Duplex");
    if (!sides)
        return;
    const bool is_short_edge =
        strcasecmp(sides, "two-sided-short-edge") == 0 || strcasecmp(sides, "DuplexTumble") == 0;
    const bool is_duplex =
        strncasecmp(sides, "two-sided", 9) == 0 || strncasecmp(sides, "Duplex", 6) == 0;
    if (find(&self->asked, "sides", "Duplex")) {
        set(self, "-dDuplex=%d", is_duplex);
        set(self, "-dTumble=%d", is_short_edge);
    } else if (is_duplex) {
        set(self, "-J@PJL SET DUPLEX=ON;@PJL SET BINDING=%s",
            is_short_edge ? "SHORTEDGE" : "LONGEDGE");
    }
}

static void choose_raster(const filter *self)
{
    enum { BLACK = 3, SGRAY = 18, SRGB = 19 };
    const char *mode = find_either(self, "print-color-mode", "ColorModel");
    int space = SRGB;
    if (mode && (strcasestr(mode, "bi-level") || strcasestr(mode, "black") ||
                 strcasecmp(mode, "FastGray") == 0))
        space = BLACK;
    else if (mode && (strcasestr(mode, "monochrome") || strcasestr(mode, "gray")))
        space = SGRAY;
    set(self, "-sDEVICE=pwgraster");
    set(self, "-r300");
    set(self, "-dcupsColorSpace=%d", space);
    set(self, "-dcupsBitsPerColor=%d", space == BLACK ? 1 : 8);
    const char *back = find_either(self, "pwg-raster-document-sheet-back", "cupsBackSide");
    if (back)
        set(self, "-scupsBackSideOrientation=%s", back);
}

static void choose_options(const filter *self, const char *title, filter_output output)
{
    set(self, "-sOutputFile=-");
    set(self, "-J@PJL SET JOBNAME=\"%.*s\"", (int)strcspn(title, "\";\r\n"), title);
    if (output == FILTER_PDF)
        set(self, "-sDEVICE=pdfwrite");
    else
        choose_raster(self);
    choose_media(self);
    choose_sides(self);
    const char *resolution = find_either(self, "printer-resolution", "Resolution");
    if (resolution && strspn(resolution, "0123456789") > 0)
        set(self, "-r%.*s", (int)strspn(resolution, "0123456789x"), resolution);
    const char *ranges = find(&self->asked, "page-ranges", "page-set");
    if (ranges && strcmp(ranges, "all") != 0)
        set(self, "-sPageList=%s", ranges);
}

int run_cups_filter(int argc, char **argv, filter_output output)
{
    if (argc != FILE_ARGUMENT && argc != FILE_ARGUMENT + 1) {
        fprintf(stderr, "Usage: %s job user title copies options [file]\n", argv[0]);
        return EXIT_FAILURE;
    }
    filter self = {.instance = platen_new()};
    if (!self.instance) {
        fputs("ERROR: out of memory\n", stderr);
        return EXIT_FAILURE;
    }
    platen_on_diagnostic(self.instance, log_diagnostic, NULL);
    self.asked.count = cupsParseOptions(argv[OPTIONS_ARGUMENT], 0, &self.asked.items);
    read_ppd(&self.defaults);
    choose_options(&self, argv[TITLE_ARGUMENT], output);
    cupsFreeOptions(self.asked.count, self.asked.items);
    cupsFreeOptions(self.defaults.count, self.defaults.items);

    cancel_on_signals(self.instance);
    platen_run_file(self.instance, argc > FILE_ARGUMENT ? argv[FILE_ARGUMENT] : "-");
    const platen_result result = platen_finish(self.instance);
    cancel_on_signals(NULL);
    platen_drop(self.instance);
    end_if_signalled("INFO: ");
    return result == PLATEN_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
