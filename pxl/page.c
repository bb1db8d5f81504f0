/* BeginPage and EndPage: media, orientation, duplex and copies. */
#include <math.h>

#include "pl/page/media.h"
#include "pxl/state.h"

/* By MediaSize. */
static const char *const media_names[] = {
    "LETTER", "LEGAL", "A4",    "EXECUTIVE", "LEDGER", "A3",     "COM10", "MONARCH",
    "C5",     "DL",    "JISB4", "JISB5",     "B5",     "JISB5",  "JPOST", "JPOSTD",
    "A5",     "A6",    "JISB6", "JIS8K",     "JIS16K", "JISEXEC"};

/* PWG's MediaPosition by MediaSource: automatic twice, manual, by-pass, top, bottom, envelope and
 * tray 3. The external trays follow as trays 4 to 20, the last that PWG names. */
static const uint8_t media_positions[] = {0, 0, 4, 19, 11, 13, 5, 22};
enum { LAST_MEDIA_POSITION = 39 };

/* The one value between the standard bins and the external ones. */
enum { UNDEFINED_DESTINATION = 4 };

/* In points. */
enum { SMALLEST_SIDE = 1, LARGEST_SIDE = 72 * 1000 };

/* Drivers write names with and without spaces: "JIS B5", "JISB5". */
static const pl_media *media_of_name(pl_bytes name)
{
    char squeezed[64];
    size_t length = 0;
    for (size_t i = 0; i < name.size && length + 1 < sizeof squeezed; i++)
        if (name.data[i] != ' ')
            squeezed[length++] = (char)name.data[i];
    squeezed[length] = '\0';
    return pl_media_named(squeezed);
}

static const pl_media *media_of(const pxl_command *command)
{
    if (pxl_shape_of(command->values[aMediaSize].tag) == PXL_ARRAY)
        return media_of_name(pxl_bytes(command, aMediaSize));
    const size_t size = (size_t)pxl_integer(command, aMediaSize);
    return size < PL_COUNT(media_names) ? pl_media_named(media_names[size]) : NULL;
}

static pl_status choose_media_size(pxl_state *xl, const pxl_command *command)
{
    const pl_sheet *defaults = &pl_host_job(xl->host)->sheet;
    const pl_media *media = media_of(command);
    if (media != NULL) {
        /* The double postcard alone is fed long edge first. */
        const bool is_wide = media == pl_media_named(media_names[eJDoublePostcard]);
        xl->sheet.width = is_wide ? media->height : media->width;
        xl->sheet.height = is_wide ? media->width : media->height;
        return PL_OK;
    }
    xl->sheet.width = defaults->width;
    xl->sheet.height = defaults->height;
    if (pxl_shape_of(command->values[aMediaSize].tag) == PXL_ARRAY) {
        /* Each printer has names of its own, so one that is unknown here earns no error page. */
        const pl_bytes name = pxl_bytes(command, aMediaSize);
        pl_warn(xl->context,
                "PCL XL warning IllegalMediaSize, operator BeginPage, position %llu: no paper is "
                "named \"%.*s\"",
                (unsigned long long)xl->position, (int)name.size, (const char *)name.data);
        return PL_OK;
    }
    const bool is_default = pxl_integer(command, aMediaSize) == eDefaultPaperSize;
    return is_default ? PL_OK : pxl_warn(xl, "IllegalMediaSize");
}

static pl_status choose_custom_size(pxl_state *xl, const pxl_command *command)
{
    const int32_t measure = pxl_integer_or(command, aCustomMediaSizeUnits, INT32_MAX);
    const double points = 72 / pxl_measures_per_inch(measure);
    const pl_point size = pxl_xy(command, aCustomMediaSize);
    const double width = size.x * points, height = size.y * points;
    if (measure > eTenthsOfAMillimeter || !(width >= SMALLEST_SIDE && width <= LARGEST_SIDE) ||
        !(height >= SMALLEST_SIDE && height <= LARGEST_SIDE))
        return pxl_warn(xl, "IllegalMediaSize");
    xl->sheet.width = width;
    xl->sheet.height = height;
    return PL_OK;
}

static pl_status choose_orientation(pxl_state *xl, int32_t orientation)
{
    xl->sheet.orientation = orientation < eDefaultOrientation
                                ? (pl_orientation)orientation
                                : pl_host_job(xl->host)->sheet.orientation;
    return orientation > eDefaultOrientation ? pxl_warn(xl, "IllegalOrientation") : PL_OK;
}

static pl_status choose_source(pxl_state *xl, uint32_t source)
{
    const uint32_t last = PL_COUNT(media_positions) - 1;
    const uint32_t position =
        source <= last ? media_positions[source] : media_positions[last] + source - last;
    xl->sheet.source = position <= LAST_MEDIA_POSITION ? position : 0;
    return position <= LAST_MEDIA_POSITION ? PL_OK : pxl_warn(xl, "IllegalMediaSource");
}

static pl_status choose_destination(pxl_state *xl, uint32_t destination)
{
    const bool is_legal = destination != UNDEFINED_DESTINATION;
    xl->sheet.destination = is_legal ? destination : 0;
    return is_legal ? PL_OK : pxl_warn(xl, "IllegalMediaDestination");
}

static void choose_type(pl_sheet *sheet, pl_bytes type)
{
    const size_t length = PL_MIN(type.size, sizeof sheet->media_type - 1);
    for (size_t i = 0; i < length; i++)
        sheet->media_type[i] =
            (char)(type.data[i] >= ' ' && type.data[i] <= '~' ? type.data[i] : '?');
    sheet->media_type[length] = '\0';
}

static void choose_sides(pxl_state *xl, const pxl_command *command)
{
    pl_sheet *sheet = &xl->sheet;
    if (pxl_has(command, aSimplexPageMode))
        sheet->duplex = PL_SIMPLEX;
    if (pxl_has(command, aDuplexPageMode))
        sheet->duplex = pxl_integer(command, aDuplexPageMode) == eDuplexVerticalBinding
                            ? PL_DUPLEX_LONG_EDGE
                            : PL_DUPLEX_SHORT_EDGE;
    const int32_t next_side = xl->is_back_side_next ? eBackMediaSide : eFrontMediaSide;
    sheet->is_back_side = sheet->duplex != PL_SIMPLEX &&
                          pxl_integer_or(command, aDuplexPageSide, next_side) == eBackMediaSide;
}

static pl_status choose_sheet(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_forbid_both(xl, command, aMediaSize, aCustomMediaSize));
    PL_TRY(pxl_forbid_both(xl, command, aSimplexPageMode, aDuplexPageMode));
    if (pxl_has(command, aOrientation))
        PL_TRY(choose_orientation(xl, pxl_integer(command, aOrientation)));
    if (pxl_has(command, aMediaSize))
        PL_TRY(choose_media_size(xl, command));
    if (pxl_has(command, aCustomMediaSize))
        PL_TRY(choose_custom_size(xl, command));
    if (pxl_has(command, aMediaSource))
        PL_TRY(choose_source(xl, pxl_length(command, aMediaSource)));
    if (pxl_has(command, aMediaDestination))
        PL_TRY(choose_destination(xl, pxl_length(command, aMediaDestination)));
    if (pxl_has(command, aMediaType))
        choose_type(&xl->sheet, pxl_bytes(command, aMediaType));
    choose_sides(xl, command);
    return PL_OK;
}

/* `direction` gives only its sign. */
static double pixels_per_unit(double direction, double resolution, double units_per_inch)
{
    return direction == 0 ? 0 : copysign(resolution / units_per_inch, direction);
}

/* Not by way of points, whose rounding would move an edge off the border between two pixels. */
pl_matrix pxl_default_ctm(const pxl_state *xl)
{
    const pl_page *page = xl->page;
    pl_matrix ctm = pl_page_upright_to_device(page, xl->sheet.orientation);
    ctm.xx = pixels_per_unit(ctm.xx, page->x_resolution, xl->units_per_inch.x);
    ctm.xy = pixels_per_unit(ctm.xy, page->y_resolution, xl->units_per_inch.x);
    ctm.yx = pixels_per_unit(ctm.yx, page->x_resolution, xl->units_per_inch.y);
    ctm.yy = pixels_per_unit(ctm.yy, page->y_resolution, xl->units_per_inch.y);
    return ctm;
}

pl_status pxl_begin_page(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(choose_sheet(xl, command));
    PL_TRY(pl_host_new_page(xl->host, &xl->sheet, &xl->page));
    xl->phase = PXL_IN_PAGE;
    xl->default_ctm = pxl_default_ctm(xl);
    return pxl_reset_graphics(xl);
}

pl_status pxl_emit_page(pxl_state *xl)
{
    if (xl->passthrough.has_visited_page)
        PL_TRY(pl_guest_finish_page(xl->passthrough.guest, xl->page));
    pl_page *page = xl->page;
    xl->page = NULL;
    xl->is_back_side_next = page->sheet.duplex != PL_SIMPLEX && !page->sheet.is_back_side;
    return pl_host_emit_page(xl->host, page);
}

void pxl_release_page(pxl_state *xl)
{
    pxl_release_graphics(xl);
    pxl_release_patterns(xl, ePagePattern);
    pl_drop(xl->page);
    xl->page = NULL;
    xl->has_marked_page = false;
    xl->passthrough.has_visited_page = false;
    xl->passthrough.has_ejected = false;
}

pl_status pxl_end_page(pxl_state *xl, const pxl_command *command)
{
    pl_sheet *sheet = &xl->page->sheet;
    if (pxl_has(command, aPageCopies))
        sheet->copies = pxl_length(command, aPageCopies);
    /* A whole PCL job that ejected its own last page leaves an empty one behind. */
    const bool is_left_over = xl->passthrough.has_ejected && !xl->page->is_marked;
    if (is_left_over)
        xl->is_back_side_next = sheet->is_back_side;
    const pl_status status = sheet->copies == 0 || is_left_over ? PL_OK : pxl_emit_page(xl);
    pxl_release_page(xl);
    xl->phase = PXL_IN_SESSION;
    return status;
}
