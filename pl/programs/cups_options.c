#include "pl/programs/cups_options.h"

#include <ctype.h>
#include <cups/cups.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct option_list {
    int count;
    cups_option_t *items;
} option_list;

typedef struct ticket {
    platen *instance;
    option_list asked, queue;
} ticket;

bool filter_out_of_memory(void)
{
    fputs("ERROR: out of memory\n", stderr);
    return false;
}

bool filter_set(platen *instance, const char *format, ...)
{
    char *option;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&option, format, arguments);
    va_end(arguments);
    if (length < 0)
        return filter_out_of_memory();
    const platen_result result = platen_set_option(instance, option);
    free(option);
    return result == PLATEN_OK;
}

/* "*DefaultPageSize: A4" becomes PageSize=A4; "*cupsBackSide: Rotated" keeps its name. */
static option_list read_ppd(void)
{
    option_list list = {0};
    const char *path = getenv("PPD");
    FILE *file = path ? fopen(path, "re") : NULL;
    char line[256], name[64], value[64];
    while (file && fgets(line, sizeof line, file)) {
        if (sscanf(line, "*%63[^: ] :%*[ \t\"]%63[^\"\r\n ]", name, value) != 2)
            continue;
        const size_t prefix = strncmp(name, "Default", strlen("Default")) ? 0 : strlen("Default");
        list.count = cupsAddOption(name + prefix, value, list.count, &list.items);
    }
    if (file)
        fclose(file);
    return list;
}

static const char *get(const option_list *list, const char *name)
{
    return cupsGetOption(name, list->count, list->items);
}

/* By its IPP name, else by its PPD name. */
static const char *find(const option_list *list, const char *ipp_name, const char *ppd_name)
{
    return get(list, get(list, ipp_name) ? ipp_name : ppd_name);
}

static const char *find_either(const ticket *self, const char *ipp_name, const char *ppd_name)
{
    const char *value = find(&self->asked, ipp_name, ppd_name);
    return value ? value : get(&self->queue, ppd_name);
}

static bool is_word(const char *text, const char *word)
{
    return text && strcasecmp(text, word) == 0;
}

static const pwg_media_t *media_named(const char *name)
{
    const pwg_media_t *media = pwgMediaForPWG(name);
    if (!media)
        media = pwgMediaForPPD(name);
    return media ? media : pwgMediaForLegacy(name);
}

/* `names` may also list a tray or a type, as in "A4,Upper". A PPD's name may have a variant, as
 * in "A4.Borderless", and lp takes "a4". */
static const pwg_media_t *media_in(const char *names)
{
    const pwg_media_t *media = NULL;
    for (size_t length; names && !media && (length = strcspn(names, ",")) > 0;
         names += length + (names[length] == ',')) {
        char name[128];
        snprintf(name, sizeof name, "%.*s", (int)length, names);
        if (!(media = media_named(name))) {
            name[0] = (char)toupper((unsigned char)name[0]);
            name[strcspn(name, ".")] = '\0';
            media = media_named(name);
        }
    }
    return media;
}

static bool choose_media(const ticket *self)
{
    const pwg_media_t *media = media_in(get(&self->asked, "media"));
    if (!media)
        media = media_in(get(&self->asked, "PageSize"));
    if (media && !filter_set(self->instance, "-dFIXEDMEDIA"))
        return false;
    if (!media)
        media = media_in(get(&self->queue, "PageSize"));
    /* libcups measures in hundredths of a millimetre. */
    return !media || filter_set(self->instance, "-sPAPERSIZE=%d.%02dx%d.%02dmm", media->width / 100,
                                media->width % 100, media->length / 100, media->length % 100);
}

static bool choose_sides(const ticket *self, filter_plan *plan)
{
    const char *sides = find_either(self, "sides", "Duplex");
    const bool is_tumbled =
        is_word(sides, "two-sided-short-edge") || is_word(sides, "DuplexTumble");
    plan->is_duplex =
        is_tumbled || is_word(sides, "two-sided-long-edge") || is_word(sides, "DuplexNoTumble");
    if (find(&self->asked, "sides", "Duplex"))
        return filter_set(self->instance, "-dDuplex=%d", plan->is_duplex) &&
               filter_set(self->instance, "-dTumble=%d", is_tumbled);
    return !plan->is_duplex ||
           filter_set(self->instance, "-J@PJL SET DUPLEX=ON;@PJL SET BINDING=%s",
                      is_tumbled ? "SHORTEDGE" : "LONGEDGE");
}

static bool choose_resolution(const ticket *self)
{
    const char *dots = find_either(self, "printer-resolution", "Resolution");
    return !dots || !isdigit((unsigned char)*dots) ||
           filter_set(self->instance, "-r%.*s", (int)strspn(dots, "0123456789x"), dots);
}

static bool choose_raster(const ticket *self)
{
    enum { BLACK = 3, SGRAY = 18, SRGB = 19 };
    const char *mode = find_either(self, "print-color-mode", "ColorModel");
    int space = SRGB;
    if (mode &&
        (strcasestr(mode, "bi-level") || is_word(mode, "Black") || is_word(mode, "FastGray")))
        space = BLACK;
    else if (mode && (strcasestr(mode, "mono") || strcasestr(mode, "gray")))
        space = SGRAY;
    const char *back = find_either(self, "pwg-raster-document-sheet-back", "cupsBackSide");
    if (is_word(back, "manual-tumble"))
        back = "ManualTumble";
    return filter_set(self->instance, "-sDEVICE=pwgraster") &&
           filter_set(self->instance, "-r300") &&
           filter_set(self->instance, "-dcupsColorSpace=%d", space) &&
           filter_set(self->instance, "-dcupsBitsPerColor=%d", space == BLACK ? 1 : 8) &&
           filter_set(self->instance, "-scupsBackSideOrientation=%s", back ? back : "Normal");
}

/* page-ranges=1-4,7 with page-set=odd is "odd:1-4,odd:7". */
static bool choose_pages(const ticket *self, filter_plan *plan)
{
    const char *ranges = get(&self->asked, "page-ranges"), *set = get(&self->asked, "page-set");
    plan->skips_odd = is_word(set, "even");
    plan->skips_even = is_word(set, "odd");
    const char *prefix = plan->skips_even ? "odd:" : plan->skips_odd ? "even:" : "";
    if (!ranges && !*prefix)
        return true;
    size_t size;
    FILE *list = open_memstream(&plan->page_list, &size);
    if (!list)
        return filter_out_of_memory();
    fputs(prefix, list);
    for (const char *next = ranges ? ranges : "1-"; *next; next++)
        fprintf(list, "%c%s", *next, *next == ',' ? prefix : "");
    return fclose(list) == 0 ? filter_set(self->instance, "-sPageList=%s", plan->page_list)
                             : filter_out_of_memory();
}

bool filter_selects(const filter_plan *plan, uint32_t page)
{
    if (page % 2 ? plan->skips_odd : plan->skips_even)
        return false;
    for (char *next = plan->page_list; next && (next = strpbrk(next, "-0123456789"));) {
        const unsigned long first = *next == '-' ? 1 : strtoul(next, &next, 10);
        unsigned long last = first;
        if (*next == '-')
            last = isdigit((unsigned char)*++next) ? strtoul(next, &next, 10) : page;
        if (page >= first && page <= last)
            return true;
    }
    return !plan->page_list;
}

/* CUPS's IPP backend never asks a printer for copies of a raster. */
static bool printer_makes_copies(const ticket *self, filter_output output)
{
    const char *final_type = getenv("FINAL_CONTENT_TYPE");
    const bool is_raster = output == FILTER_PWG_RASTER ||
                           (final_type && strncmp(final_type, "image/", strlen("image/")) == 0);
    return !is_raster && self->queue.count > 0 &&
           !is_word(get(&self->queue, "cupsManualCopies"), "True");
}

static bool name_job(const ticket *self, const char *title)
{
    enum { LONGEST_PJL_NAME = 80 };
    char name[LONGEST_PJL_NAME + 1];
    snprintf(name, sizeof name, "%s", title);
    for (char *next = name; (next = strpbrk(next, "\";\r\n")); next++)
        *next = ' ';
    return filter_set(self->instance, "-J@PJL SET JOBNAME=\"%s\"", name);
}

bool filter_apply_options(platen *instance, filter_output output, const char *title,
                          const char *options, filter_plan *plan)
{
    ticket self = {.instance = instance, .queue = read_ppd()};
    self.asked.count = cupsParseOptions(options, 0, &self.asked.items);
    *plan = (filter_plan){.printer_makes_copies = printer_makes_copies(&self, output)};
    const bool is_set =
        filter_set(instance, "-sOutputFile=-") && name_job(&self, title) &&
        (output == FILTER_PDF ? filter_set(instance, "-sDEVICE=pdfwrite") : choose_raster(&self)) &&
        choose_resolution(&self) && choose_media(&self) && choose_sides(&self, plan) &&
        choose_pages(&self, plan);
    cupsFreeOptions(self.asked.count, self.asked.items);
    cupsFreeOptions(self.queue.count, self.queue.items);
    return is_set;
}
