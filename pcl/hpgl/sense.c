/* Recognises a plot by reading its start as HP-GL. Prose fails, because its words are not all
 * commands and carry no numbers. A PCL job fails at its first escape sequence, unless it goes
 * straight to HP-GL/2 and speaks to a plotter there. */
#include <string.h>

#include "pcl/hpgl/commands.h"
#include "pl/base/reader.h"

enum { ESCAPE = 27, END_OF_TEXT = 3, KNOWN_FOR_EACH_UNKNOWN = 8, KNOWN_AFTER_A_CLEAR_START = 2 };

typedef struct tally {
    uint32_t known, unknown;
    uint32_t plotting;   /* commands that are unmistakable: with numbers, or with a semicolon */
    bool takes_pen;      /* or does something else that a table of abbreviations would not */
    bool starts_clearly; /* with a device control, or with IN and a semicolon */
    bool begins_plot;
    bool names_sheet;
    uint8_t terminator;
} tally;

static bool skip_text(pl_reader *reader, const char *text)
{
    const size_t size = strlen(text);
    if (pl_reader_left(reader) < size ||
        memcmp(reader->bytes.data + reader->position, text, size) != 0)
        return false;
    reader->position += size;
    return true;
}

static uint8_t peek(const pl_reader *reader)
{
    return pl_reader_left(reader) > 0 ? reader->bytes.data[reader->position] : 0;
}

static void skip_past(pl_reader *reader, uint8_t byte)
{
    while (pl_reader_left(reader) > 0 && pl_read_u8(reader) != byte)
        continue;
}

static void skip_blanks(pl_reader *reader)
{
    while (pl_reader_left(reader) > 0 && peek(reader) <= ' ' && peek(reader) != ESCAPE)
        reader->position++;
}

/* Returns how many numbers there were. */
static uint32_t skip_numbers(pl_reader *reader, bool has_strings)
{
    uint32_t count = 0;
    bool was_digit = false;
    for (uint8_t byte = peek(reader); byte != 0; byte = peek(reader)) {
        if (was_digit && (skip_text(reader, "e+") || skip_text(reader, "e-")))
            continue;
        const bool is_digit = (byte >= '0' && byte <= '9') || (byte == '.' && was_digit);
        if (!is_digit && !strchr("+-., \t\r\n", byte) && !(has_strings && byte == '"'))
            break;
        count += is_digit && !was_digit;
        was_digit = is_digit;
        reader->position++;
        if (byte == '"')
            skip_past(reader, '"');
    }
    return count;
}

/* Returns how many numbers the command had. */
static uint32_t skip_parameters(pl_reader *reader, const hpgl_command *command, tally *found)
{
    switch (command->syntax) {
    case HPGL_LABEL:
        skip_past(reader, found->terminator);
        return 0;
    case HPGL_ENCODED:
        skip_past(reader, ';');
        return 0;
    case HPGL_COMMENT:
        skip_blanks(reader);
        skip_past(reader, skip_text(reader, "\"") ? '"' : ';');
        return 0;
    case HPGL_CHARACTER:
        if (command->run == hpgl_define_terminator)
            found->terminator = peek(reader) == ';' ? END_OF_TEXT : peek(reader);
        if (peek(reader) != ';')
            pl_read_u8(reader);
        return skip_numbers(reader, false);
    default:
        return skip_numbers(reader, command->syntax == HPGL_STRINGS);
    }
}

static void read_command(pl_reader *reader, uint8_t first, tally *found)
{
    const uint8_t second = pl_read_u8(reader);
    /* "In" and "Sp" are words. */
    const hpgl_command *command = (first ^ second) & 0x20 ? NULL : hpgl_find_command(first, second);
    if (!command) {
        found->unknown += !reader->overrun;
        skip_numbers(reader, false);
        return;
    }
    const uint32_t numbers = skip_parameters(reader, command, found);
    found->starts_clearly |=
        found->unknown == 0 && command->run == hpgl_initialize && peek(reader) == ';';
    found->known++;
    found->plotting += numbers >= 2 || peek(reader) == ';' ||
                       (command->syntax == HPGL_ENCODED && found->begins_plot);
    found->takes_pen |= command->begin == hpgl_pen_down || command->syntax == HPGL_ENCODED ||
                        (command->run == hpgl_select_pen && numbers == 1) ||
                        (command->run == hpgl_initialize && numbers == 0);
    found->begins_plot |= command->begin == hpgl_begin_plot;
    /* Programs that serve printers and plotters alike give PS a length alone. */
    found->names_sheet |= command->run == hpgl_plot_size && numbers != 1;
}

/* Reads up to the first escape sequence that is not a plotter's. */
static tally read_commands(pl_reader *reader)
{
    tally found = {.terminator = END_OF_TEXT};
    for (skip_blanks(reader); pl_reader_left(reader) > 0; skip_blanks(reader)) {
        if (skip_text(reader, "\033.")) {
            pl_read_u8(reader);
            while (peek(reader) != 0 && strchr("0123456789;:", peek(reader)))
                reader->position++;
            found.plotting++;
            found.takes_pen = found.starts_clearly = true;
            continue;
        }
        const uint8_t byte = pl_read_u8(reader);
        if (byte == ESCAPE)
            break;
        if (hpgl_is_letter(byte))
            read_command(reader, byte, &found);
        else if (byte != ';' && byte != ',')
            found.unknown++;
    }
    return found;
}

pl_confidence hpgl_plot_sense(pl_bytes start)
{
    pl_reader reader = {.bytes = start};
    skip_blanks(&reader);
    const bool resets = skip_text(&reader, "\033E");
    skip_blanks(&reader);
    if (skip_text(&reader, "\033%-1B"))
        return PL_SURELY_MINE;
    if (skip_text(&reader, "\033%0B") || skip_text(&reader, "\033%1B")) {
        const tally found = read_commands(&reader);
        return found.begins_plot && found.names_sheet ? PL_SURELY_MINE : PL_NOT_MINE;
    }
    const tally found = read_commands(&reader);
    const uint32_t wanted =
        found.starts_clearly ? KNOWN_AFTER_A_CLEAR_START : KNOWN_FOR_EACH_UNKNOWN;
    const bool is_plot = !resets && (found.takes_pen || found.begins_plot) && found.known >= 2 &&
                         found.plotting >= 2 && found.known >= found.unknown * wanted;
    return is_plot ? PL_SURELY_MINE : PL_NOT_MINE;
}
