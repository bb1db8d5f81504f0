/* XL's fonts by name. soft/xl_download.c reads their data. */
#include "fonts/xl.h"

#include <ctype.h>
#include <string.h>

#include "fonts/directory_state.h"
#include "pl/base/text.h"

const char *font_xl_fault_name(font_xl_fault fault)
{
    static const char *const names[] = {
        [FONT_XL_OK] = "",
        [FONT_XL_ILLEGAL_FONT_DATA] = "IllegalFontData",
        [FONT_XL_ILLEGAL_FONT_HEADER_FIELDS] = "IllegalFontHeaderFields",
        [FONT_XL_ILLEGAL_NULL_SEGMENT_SIZE] = "IllegalNullSegmentSize",
        [FONT_XL_ILLEGAL_FONT_SEGMENT] = "IllegalFontSegment",
        [FONT_XL_MISSING_REQUIRED_SEGMENT] = "MissingRequiredSegment",
        [FONT_XL_ILLEGAL_GLOBAL_TRUETYPE_SEGMENT] = "IllegalGlobalTrueTypeSegment",
        [FONT_XL_ILLEGAL_GALLEY_CHARACTER_SEGMENT] = "IllegalGalleyCharacterSegment",
        [FONT_XL_ILLEGAL_VERTICAL_TX_SEGMENT] = "IllegalVerticalTxSegment",
        [FONT_XL_ILLEGAL_BITMAP_RESOLUTION_SEGMENT] = "IllegalBitmapResolutionSegment",
        [FONT_XL_FONT_NAME_ALREADY_EXISTS] = "FontNameAlreadyExists",
        [FONT_XL_CANNOT_REPLACE_CHARACTER] = "CannotReplaceCharacter",
        [FONT_XL_FST_MISMATCH] = "FSTMismatch",
        [FONT_XL_UNSUPPORTED_CHARACTER_CLASS] = "UnsupportedCharacterClass",
        [FONT_XL_UNSUPPORTED_CHARACTER_FORMAT] = "UnsupportedCharacterFormat",
        [FONT_XL_ILLEGAL_CHARACTER_DATA] = "IllegalCharacterData",
        [FONT_XL_UNDEFINED_FONT_NOT_REMOVED] = "UndefinedFontNotRemoved",
        [FONT_XL_INTERNAL_FONT_NOT_REMOVED] = "InternalFontNotRemoved",
    };
    return names[fault];
}

font *font_xl_find(font_directory *directory, pl_bytes name)
{
    font *found = pl_dictionary_get(&directory->xl_fonts, name);
    if (found)
        return found;
    /* All the resident names are padded to one length. */
    for (size_t i = 0; name.size == FONT_XL_NAME_SIZE && i < FONT_RESIDENT_COUNT; i++)
        if (memcmp(name.data, font_resident_rows[i].xl_name, FONT_XL_NAME_SIZE) == 0)
            return directory->residents[i];
    while (name.size > 0 && name.data[name.size - 1] == ' ')
        name.size--;
    return name.size ? pl_dictionary_get(&directory->user.by_name, name) : NULL;
}

/* The next letter or digit in lower case; 0 at the end. */
static int next_significant(pl_reader *reader)
{
    while (pl_reader_left(reader) > 0) {
        const uint8_t byte = pl_read_u8(reader);
        if (byte > ' ')
            return byte < 0x80 ? tolower(byte) : byte;
    }
    return 0;
}

static bool differs_only_in_layout(pl_bytes a, pl_bytes b)
{
    pl_reader first = {.bytes = a};
    pl_reader second = {.bytes = b};
    for (;;) {
        const int letter = next_significant(&first);
        if (letter != next_significant(&second))
            return false;
        if (letter == 0)
            return true;
    }
}

font *font_xl_substitute(font_directory *directory, pl_bytes name, uint16_t symbol_set)
{
    name.size = PL_MIN(name.size, 4 * FONT_XL_NAME_SIZE);
    for (size_t i = 0; i < FONT_RESIDENT_COUNT; i++)
        if (differs_only_in_layout(name, pl_text_bytes(font_resident_rows[i].xl_name)))
            return directory->residents[i];
    for (size_t i = 0; font_symbol_set_is_pictorial(symbol_set) && i < FONT_RESIDENT_COUNT; i++)
        if (font_has_symbol_set(directory, directory->residents[i], symbol_set))
            return directory->residents[i];
    return directory->residents[0]; /* Courier */
}

/* A bound font ignores the symbol set, and with an unknown one codes are taken as Unicode. */
bool font_xl_has_symbol_set(const font_directory *directory, const font *chosen,
                            uint16_t symbol_set)
{
    return chosen->attributes.is_bound || !font_symbol_set_is_pictorial(symbol_set) ||
           font_has_symbol_set(directory, chosen, symbol_set);
}

static bool take_font(void *value, void *directory)
{
    font_strike_cache_forget(&((font_directory *)directory)->strikes, value);
    pl_drop(value);
    return true;
}

font_xl_fault font_xl_remove(font_directory *directory, pl_bytes name)
{
    font *removed = pl_dictionary_remove(&directory->xl_fonts, name);
    if (!removed)
        return font_xl_find(directory, name) ? FONT_XL_INTERNAL_FONT_NOT_REMOVED
                                             : FONT_XL_UNDEFINED_FONT_NOT_REMOVED;
    take_font(removed, directory);
    return FONT_XL_OK;
}

void font_xl_end_session(font_directory *directory)
{
    pl_dictionary_remove_if(&directory->xl_fonts, take_font, directory);
    pl_dictionary_release(&directory->xl_fonts, NULL);
}
