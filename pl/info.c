#include "pl/info.h"

#include <inttypes.h>
#include <string.h>

#include "fonts/recovery/recovery.h"
#include "pl/base/map.h"
#include "pl/base/text.h"
#include "pl/page/colour_use.h"
#include "pl/page/media.h"

/* Each buffer holds the members of one JSON array or object. */
typedef enum section {
    LANGUAGES,
    JOBS,
    PAGES,
    FONTS,
    SUBSTITUTED,
    MISSING,
    WARNINGS,
    ERRORS,
    PJL,
    SECTION_COUNT
} section;

struct pl_info {
    pl_context *context;
    pl_buffer sections[SECTION_COUNT];
    uint32_t page_count, job_count;
    pl_map listed; /* hashes of what is listed once only, and the typefaces' ids */
    const pl_typeface **typefaces;
    size_t typeface_count, typeface_capacity;
    font_recovery *recovery;
};

pl_status pl_info_new(pl_context *context, pl_options *options, pl_info **info)
{
    bool recovers_text = true;
    PL_TRY(pl_options_bool(options, "TextRecovery", &recovers_text));
    const font_recovery_setup setup = {.is_off = !recovers_text,
                                       .ocr_language = pl_options_string(options, "OCRLanguage")};
    pl_info *made = PL_NEW(context, pl_info);
    if (!made)
        return PL_ERROR_MEMORY;
    made->context = made->listed.context = context;
    for (section part = 0; part < SECTION_COUNT; part++)
        made->sections[part].context = context;
    const pl_status status = font_recovery_new(context, &setup, &made->recovery);
    if (status != PL_OK) {
        pl_free(made);
        return status;
    }
    *info = made;
    return PL_OK;
}

void pl_info_drop(pl_info *info)
{
    if (!info)
        return;
    for (section part = 0; part < SECTION_COUNT; part++)
        pl_buffer_release(&info->sections[part]);
    for (size_t i = 0; i < info->typeface_count; i++)
        pl_drop(info->typefaces[i]);
    pl_free(info->typefaces);
    pl_map_release(&info->listed, NULL);
    font_recovery_drop(info->recovery);
    pl_free(info);
}

static pl_buffer *begin_member(pl_info *info, section part)
{
    pl_buffer *json = &info->sections[part];
    if (json->size > 0)
        pl_buffer_append_byte(json, ',');
    pl_buffer_append_text(json, part != PJL ? "\n    " : json->size > 0 ? " " : "");
    return json;
}

static pl_status append_string(pl_buffer *json, const char *before, const char *text)
{
    pl_buffer_append_text(json, before);
    return text ? pl_append_json_string(json, pl_text_bytes(text))
                : pl_buffer_append_text(json, "null");
}

static bool is_first_mention(pl_info *info, uint64_t key)
{
    return !pl_map_get(&info->listed, key) && pl_map_put(&info->listed, key, info) == PL_OK;
}

static uint64_t key_of(section part, const char *name)
{
    return pl_hash(part, name, strlen(name));
}

pl_status pl_info_add_language(pl_info *info, const char *language)
{
    if (!is_first_mention(info, key_of(LANGUAGES, language)))
        return PL_OK;
    return append_string(begin_member(info, LANGUAGES), "", language);
}

pl_status pl_info_add_pjl(pl_info *info, pl_bytes text)
{
    while (text.size > 0 && (text.data[0] == ' ' || text.data[0] == '\t'))
        text = (pl_bytes){text.data + 1, text.size - 1};
    if (text.size > 0)
        PL_TRY(pl_append_json_string(begin_member(info, PJL), text));
    return pl_info_add_language(info, "PJL");
}

pl_status pl_info_add_job(pl_info *info, const char *language, const char *name, uint64_t offset)
{
    pl_buffer *json = begin_member(info, JOBS), *pjl = &info->sections[PJL];
    pl_buffer_printf(json, "{\"job\": %" PRIu32 ", \"offset\": %" PRIu64, ++info->job_count,
                     offset);
    append_string(json, ", \"language\": ", language);
    append_string(json, ", \"name\": ", *name ? name : NULL);
    PL_TRY(pl_buffer_printf(json, ", \"pjl\": [%s]}", pl_buffer_string(pjl)));
    pjl->size = 0;
    return pl_info_add_language(info, language);
}

static pl_status add_typefaces(pl_info *info, const pl_page *page)
{
    pl_mark_walk walk = {.page = page};
    for (const pl_mark *mark; (mark = pl_mark_walk_next(&walk));) {
        if (mark->kind != PL_MARK_GLYPHS ||
            !is_first_mention(info, mark->glyphs.strike->typeface->object.id))
            continue;
        PL_TRY(PL_RESERVE(info->context, info->typefaces, info->typeface_capacity,
                          info->typeface_count + 1));
        info->typefaces[info->typeface_count++] = pl_keep(mark->glyphs.strike->typeface);
    }
    return font_recovery_add_page(info->recovery, page);
}

pl_status pl_info_add_page(pl_info *info, const pl_page *page)
{
    static const char *const orientations[] = {"portrait", "landscape", "reverse portrait",
                                               "reverse landscape"};
    static const char *const duplex_modes[] = {"simplex", "long edge", "short edge"};
    const pl_sheet *sheet = &page->sheet;
    const pl_media *media = pl_media_of_size(sheet->width, sheet->height);

    info->page_count++;
    pl_buffer *json = begin_member(info, PAGES);
    pl_buffer_printf(json, "{\"page\": %" PRIu32 ", \"job\": %" PRIu32, page->number,
                     info->job_count);
    append_string(json, ", \"paper\": ", media ? media->name : "CUSTOM");
    pl_buffer_append_text(json, ", \"width\": ");
    pl_append_decimal(json, sheet->width, 2);
    pl_buffer_append_text(json, ", \"height\": ");
    pl_append_decimal(json, sheet->height, 2);
    append_string(json, ", \"orientation\": ", orientations[sheet->orientation]);
    append_string(json, ", \"duplex\": ", duplex_modes[sheet->duplex]);
    PL_TRY(pl_buffer_printf(json, ", \"copies\": %" PRIu32 ", \"colour\": %s}", sheet->copies,
                            pl_page_uses_colour(page) ? "true" : "false"));
    return add_typefaces(info, page);
}

pl_status pl_info_add_missing_font(pl_info *info, const char *wanted, const char *substitute)
{
    const section part = substitute ? SUBSTITUTED : MISSING;
    if (!is_first_mention(info, key_of(part, wanted)))
        return PL_OK;
    pl_buffer *json = begin_member(info, part);
    append_string(json, "{\"wanted\": ", wanted);
    if (substitute)
        append_string(json, ", \"used\": ", substitute);
    return pl_buffer_append_byte(json, '}');
}

void pl_info_add_diagnostic(pl_info *info, const pl_diagnostic *diagnostic)
{
    if (diagnostic->severity == PL_NOTE)
        return;
    pl_buffer *json = begin_member(info, diagnostic->severity == PL_ERROR ? ERRORS : WARNINGS);
    append_string(json, "{\"message\": ", diagnostic->message);
    if (diagnostic->offset != PL_NO_OFFSET)
        pl_buffer_printf(json, ", \"offset\": %" PRIu64, diagnostic->offset);
    if (diagnostic->page != 0)
        pl_buffer_printf(json, ", \"page\": %" PRIu32, diagnostic->page);
    pl_buffer_append_byte(json, '}');
}

static pl_status describe_fonts(pl_info *info)
{
    static const char *const kinds[] = {[PL_TYPEFACE_RESIDENT] = "resident",
                                        [PL_TYPEFACE_BITMAP] = "soft bitmap",
                                        [PL_TYPEFACE_TRUETYPE] = "soft TrueType",
                                        [PL_TYPEFACE_INTELLIFONT] = "soft Intellifont",
                                        [PL_TYPEFACE_STICK] = "stick"};
    for (size_t i = 0; i < info->typeface_count; i++) {
        const pl_typeface *typeface = info->typefaces[i];
        const char *method;
        PL_TRY(font_recovery_method(info->recovery, typeface, &method));
        pl_buffer *json = begin_member(info, FONTS);
        append_string(json, "{\"name\": ", typeface->name);
        append_string(json, ", \"kind\": ", kinds[typeface->kind]);
        append_string(json, ", \"text\": ", method);
        PL_TRY(pl_buffer_append_byte(json, '}'));
    }
    return PL_OK;
}

pl_status pl_info_write(pl_info *info, const char *input_name, pl_sink *sink)
{
    static const char *const names[] = {
        "languages",         "jobs",          "page_details", "fonts",
        "substituted_fonts", "missing_fonts", "warnings",     "errors"};
    PL_TRY(describe_fonts(info));
    pl_buffer json = {.context = info->context};
    append_string(&json, "{\n  \"file\": ", input_name);
    pl_buffer_printf(&json, ",\n  \"pages\": %" PRIu32, info->page_count);
    pl_status status = PL_OK;
    for (section part = 0; part < PL_COUNT(names) && status == PL_OK; part++) {
        const pl_buffer *members = &info->sections[part];
        pl_buffer_printf(&json, ",\n  \"%s\": [", names[part]);
        pl_buffer_append(&json, members->bytes, members->size);
        pl_buffer_append_text(&json, members->size ? "\n  ]" : "]");
        status = members->status;
    }
    if (status == PL_OK && (status = pl_buffer_append_text(&json, "\n}\n")) == PL_OK)
        status = pl_sink_write(sink, json.bytes, json.size);
    pl_buffer_release(&json);
    return status;
}
