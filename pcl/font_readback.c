/* The status responses for fonts and symbol sets. */
#include "fonts/symbol_set.h"
#include "pcl/readback.h"
#include "pcl/state.h"

typedef struct font_report {
    pcl_inquiry *inquiry;
    bool is_extended;
    const font_choice *current; /* if given, only this font is wanted */
    uint32_t permanent_count;
} font_report;

typedef struct symbol_set_report {
    pcl_inquiry *inquiry;
    const char *keyword;
    bool takes_all;
    size_t count;
} symbol_set_report;

static bool covers_internal(const pcl_inquiry *inquiry)
{
    return inquiry->type == PCL_ALL_LOCATIONS || inquiry->type == PCL_INTERNAL;
}

static pl_status add_symbol_set(void *user, const font_symbol_set_listing *listing)
{
    symbol_set_report *report = user;
    pcl_inquiry *inquiry = report->inquiry;
    const bool is_covered = listing->is_downloaded
                                ? pcl_inquiry_covers_download(inquiry, listing->is_permanent)
                                : covers_internal(inquiry);
    if (!is_covered && !report->takes_all)
        return PL_OK;
    char text[FONT_SYMBOL_SET_TEXT_SIZE];
    return pl_buffer_printf(&inquiry->reply, "%s%s", report->count++ ? "," : report->keyword,
                            font_symbol_set_text(listing->symbol_set, text));
}

static pl_status list_symbol_sets(pcl_inquiry *inquiry, const font *user_of, const char *keyword)
{
    symbol_set_report report = {inquiry, keyword, user_of != NULL, 0};
    PL_TRY(font_pcl_each_symbol_set(inquiry->state->fonts, user_of, add_symbol_set, &report));
    return report.count > 0 ? pl_buffer_append_text(&inquiry->reply, "\"\r\n") : PL_OK;
}

pl_status pcl_list_symbol_sets(pcl_inquiry *inquiry)
{
    return list_symbol_sets(inquiry, NULL, "IDLIST=\"");
}

static void append_fixed(pl_buffer *reply, double value, int decimals, char letter)
{
    const int scale = decimals == 1 ? 10 : 100;
    const int scaled = (int)pl_round(value * scale);
    pl_buffer_printf(reply, "%d.%0*d%c", scaled / scale, decimals, scaled % scale, letter);
}

static void append_size(const font_report *report, const font_attributes *attributes)
{
    pl_buffer *reply = &report->inquiry->reply;
    const char letter = attributes->is_proportional ? 'v' : 'h';
    if (!attributes->is_scalable) {
        append_fixed(reply, attributes->pitch, 2, 'h');
        append_fixed(reply, attributes->height, 1, 'v');
    } else if (report->current == NULL) {
        pl_buffer_printf(reply, "__%c", letter);
    } else {
        const pcl_font_settings *fonts = &report->inquiry->state->environment.fonts;
        const font_request *request = &fonts->selections[fonts->is_secondary].request;
        append_fixed(reply, attributes->is_proportional ? request->height : request->pitch, 2,
                     letter);
    }
}

static void append_selection(const font_report *report, const font_listing *listing)
{
    const font_attributes *attributes = font_attributes_of(listing->font);
    pl_buffer *reply = &report->inquiry->reply;
    const bool is_secondary =
        report->current && report->inquiry->state->environment.fonts.is_secondary;
    const char *escape = is_secondary ? "<Esc>)" : "<Esc>(";
    char text[FONT_SYMBOL_SET_TEXT_SIZE];
    pl_buffer_append_text(reply, "SELECT=\"");
    if (report->current || attributes->is_bound)
        pl_buffer_printf(reply, "%s%s", escape,
                         font_symbol_set_text(report->current ? report->current->symbol_set
                                                              : attributes->symbol_set,
                                              text));
    pl_buffer_printf(reply, "%ss%dp", escape, attributes->is_proportional);
    append_size(report, attributes);
    pl_buffer_printf(reply, "%ds%db%dT", attributes->style, attributes->weight,
                     attributes->typeface);
    if (attributes->location == FONT_SOFT && listing->id.name.size == 0)
        pl_buffer_printf(reply, "%s%dX", escape, listing->id.number);
    pl_buffer_append_text(reply, "\"\r\n");
}

static void append_identity(const font_report *report, const font_listing *listing)
{
    const font_attributes *attributes = font_attributes_of(listing->font);
    pl_buffer *reply = &report->inquiry->reply;
    if (attributes->location != FONT_SOFT)
        pl_buffer_printf(reply, "DEFID=\"%c %u\"\r\n",
                         attributes->location == FONT_USER ? 'C' : 'I', (unsigned)listing->number);
    else if (listing->is_permanent)
        pl_buffer_printf(reply, "DEFID=\"S %u\"\r\n", (unsigned)report->permanent_count - 1);
    else
        pl_buffer_append_text(reply, "DEFID=NONE\r\n");
    pl_buffer_printf(reply, "NAME=\"%s\"\r\n", attributes->name);
}

static pl_status add_font(void *user, const font_listing *listing)
{
    font_report *report = user;
    pcl_inquiry *inquiry = report->inquiry;
    const font_attributes *attributes = font_attributes_of(listing->font);
    const bool is_soft = attributes->location == FONT_SOFT;
    const bool is_covered = is_soft ? pcl_inquiry_covers_download(inquiry, listing->is_permanent)
                                    : covers_internal(inquiry);
    report->permanent_count += is_soft && listing->is_permanent;
    if (report->current ? report->current->font != listing->font : !is_covered)
        return PL_OK;
    append_selection(report, listing);
    if (!report->current && !attributes->is_bound)
        PL_TRY(list_symbol_sets(inquiry, listing->font, "SYMBOLSETS=\""));
    if (report->is_extended)
        append_identity(report, listing);
    if (report->current)
        pl_buffer_printf(&inquiry->reply, "LOCTYPE=%d\r\nLOCUNIT=%d\r\n",
                         is_soft ? PCL_DOWNLOADED : PCL_INTERNAL,
                         is_soft ? (int)pcl_download_unit(listing->is_permanent) : 1);
    return inquiry->reply.status;
}

pl_status pcl_list_fonts(pcl_inquiry *inquiry, bool is_extended)
{
    static const font_location locations[] = {FONT_INTERNAL, FONT_USER, FONT_SOFT};
    pcl_state *state = inquiry->state;
    font_report report = {.inquiry = inquiry, .is_extended = is_extended};
    if (inquiry->type == PCL_CURRENTLY_SELECTED) {
        PL_TRY(pcl_choose_font(state));
        report.current = &state->font.choice;
    }
    for (size_t i = 0; i < PL_COUNT(locations); i++)
        PL_TRY(font_pcl_each_font(state->fonts, locations[i], add_font, &report));
    return PL_OK;
}
