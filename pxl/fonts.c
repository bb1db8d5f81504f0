/* Downloading, removing and selecting fonts. What is in a header or a character is for `fonts`. */
#include "fonts/xl.h"
#include "pxl/state.h"

/* For messages. It trims the spaces that pad a name to 16 characters, and so spoils the key. */
static const char *shown(pl_buffer *name)
{
    while (name->size > 0 && name->bytes[name->size - 1] == ' ')
        name->size--;
    return pl_buffer_string(name);
}

static pl_status check_fault(pxl_state *xl, font_xl_fault fault)
{
    if (fault == FONT_XL_OK)
        return PL_OK;
    return pxl_fail(xl, font_xl_fault_name(fault), "in the font \"%s\"", shown(&xl->download.name));
}

/* Sets `*found` to NULL if there is no font of that name. */
static pl_status find_font(pxl_state *xl, const pxl_command *command, pl_buffer *name, font **found)
{
    PL_TRY(pxl_read_name(command, aFontName, name));
    *found = font_xl_find(xl->fonts, pxl_contents(name));
    return PL_OK;
}

pl_status pxl_begin_font_header(pxl_state *xl, const pxl_command *command)
{
    font *old = NULL;
    PL_TRY(find_font(xl, command, &xl->download.name, &old));
    if (old != NULL && font_attributes_of(old)->location != FONT_USER)
        return check_fault(xl, FONT_XL_FONT_NAME_ALREADY_EXISTS);
    pl_buffer_clear(&xl->download.header);
    xl->download.checked = 0;
    xl->phase = PXL_IN_FONT_HEADER;
    return PL_OK;
}

pl_status pxl_read_font_header(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_require_data(xl, command, pxl_length(command, aFontHeaderLength)));
    PL_TRY(pl_buffer_append(&xl->download.header, command->data, command->data_size));
    font_xl_fault fault = FONT_XL_OK;
    PL_TRY(font_xl_check_header(pxl_contents(&xl->download.header), &xl->download.checked, &fault));
    return check_fault(xl, fault);
}

pl_status pxl_end_font_header(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    font_xl_fault fault = FONT_XL_OK;
    PL_TRY(font_xl_add_font(xl->fonts, pxl_contents(&xl->download.name),
                            pxl_contents(&xl->download.header), &fault));
    pxl_resume(xl);
    return check_fault(xl, fault);
}

pl_status pxl_begin_char(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(find_font(xl, command, &xl->download.name, &xl->download.font));
    if (xl->download.font == NULL)
        return pxl_fail(xl, "FontUndefined", "there is no font \"%s\"", shown(&xl->download.name));
    if (font_attributes_of(xl->download.font)->location != FONT_SOFT)
        return check_fault(xl, FONT_XL_CANNOT_REPLACE_CHARACTER);
    xl->phase = PXL_IN_CHAR;
    return PL_OK;
}

pl_status pxl_read_char(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_require_data(xl, command, pxl_length(command, aCharDataSize)));
    font_xl_fault fault = FONT_XL_OK;
    PL_TRY(font_xl_add_character(xl->fonts, xl->download.font, pxl_length(command, aCharCode),
                                 (pl_bytes){command->data, command->data_size}, &fault));
    return check_fault(xl, fault);
}

pl_status pxl_end_char(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    pxl_resume(xl);
    return PL_OK;
}

/* The user's own font files are this printer's mass storage. */
pl_status pxl_remove_font(pxl_state *xl, const pxl_command *command)
{
    font *found = NULL;
    PL_TRY(find_font(xl, command, &xl->scratch, &found));
    if (found != NULL && font_attributes_of(found)->location == FONT_USER)
        return pxl_warn(xl, "MassStorageFontNotRemoved - %s", shown(&xl->scratch));
    const font_xl_fault fault = font_xl_remove(xl->fonts, pxl_contents(&xl->scratch));
    if (fault == FONT_XL_OK)
        return PL_OK;
    return pxl_warn(xl, "%s - %s", font_xl_fault_name(fault), shown(&xl->scratch));
}

static void use_font(pxl_state *xl, font *chosen, uint16_t symbol_set, pl_point unit)
{
    pxl_text_style *text = &xl->gs.text;
    if (text->font == chosen && text->symbol_set == symbol_set && text->unit.x == unit.x &&
        text->unit.y == unit.y)
        return;
    pxl_forget_strike(xl);
    pl_keep(chosen);
    pl_drop(text->font);
    text->font = chosen;
    text->symbol_set = symbol_set;
    text->unit = unit;
}

static pl_point points_to_units(const pxl_state *xl, pl_point points)
{
    return (pl_point){points.x * xl->units_per_inch.x / 72, points.y * xl->units_per_inch.y / 72};
}

static pl_status substitute(pxl_state *xl, uint16_t symbol_set, font **chosen)
{
    if (xl->scratch.size == 0)
        return pxl_fail(xl, "FontUndefinedNoSubstituteFound", "the font has no name to go by");
    *chosen = font_xl_substitute(xl->fonts, pxl_contents(&xl->scratch), symbol_set);
    const char *name = font_attributes_of(*chosen)->name, *wanted = shown(&xl->scratch);
    PL_TRY(pl_host_note_missing_font(xl->host, wanted, name));
    return pxl_warn(xl, "%s substituted for %s", name, wanted);
}

static pl_status select_by_name(pxl_state *xl, const pxl_command *command)
{
    PL_TRY(pxl_require(xl, command, aFontName));
    PL_TRY(pxl_require(xl, command, aCharSize));
    PL_TRY(pxl_require(xl, command, aSymbolSet));
    const uint16_t symbol_set = (uint16_t)pxl_integer(command, aSymbolSet);
    font *chosen = NULL;
    PL_TRY(find_font(xl, command, &xl->scratch, &chosen));
    if (chosen == NULL)
        PL_TRY(substitute(xl, symbol_set, &chosen));
    if (!font_xl_has_symbol_set(xl->fonts, chosen, symbol_set))
        return pxl_fail(xl, "SymbolSetRemapUndefined", "\"%s\" cannot print symbol set %u",
                        shown(&xl->scratch), symbol_set);
    /* An outline font's unit is in proportion to its size, here in user units already. */
    const pl_point unit = font_unit(chosen, pxl_real(command, aCharSize));
    use_font(xl, chosen, symbol_set,
             font_attributes_of(chosen)->is_bitmap ? points_to_units(xl, unit) : unit);
    return PL_OK;
}

pl_status pxl_set_font(pxl_state *xl, const pxl_command *command)
{
    /* PCLSelectFont has two numbers; the supplement's is that of WritingMode. */
    const pxl_attribute_id id = pxl_has(command, aWritingMode) ? aWritingMode : aPCLSelectFont;
    if (!pxl_has(command, id))
        return select_by_name(xl, command);
    if (pxl_has(command, aFontName))
        return pxl_fail_combination(xl, aFontName, aPCLSelectFont);
    font_choice choice;
    PL_TRY(pxl_select_pcl_font(xl, pxl_bytes(command, id), &choice));
    use_font(xl, choice.font, choice.symbol_set,
             points_to_units(xl, font_unit(choice.font, choice.size)));
    return PL_OK;
}
