/* The text of --list-fonts. */
#include "fonts/directory_state.h"
#include "pl/base/text.h"

enum { SELECTION_WIDTH = 44 };

/* As in HP's font lists, "__" stands where a scalable font takes any value. */
static void append_selection(const font_attributes *has, pl_buffer *text)
{
    char symbol_set[FONT_SYMBOL_SET_TEXT_SIZE] = "__";
    if (has->is_bound)
        font_symbol_set_text(has->symbol_set, symbol_set);
    pl_buffer_printf(text, "<Esc>(%s<Esc>(s%dp", symbol_set, has->is_proportional);
    if (has->is_scalable) {
        pl_buffer_append_text(text, has->is_proportional ? "__v" : "__h");
    } else {
        if (!has->is_proportional) {
            pl_append_decimal(text, has->pitch, 2);
            pl_buffer_append_byte(text, 'h');
        }
        pl_append_decimal(text, has->height, 2);
        pl_buffer_append_byte(text, 'v');
    }
    pl_buffer_printf(text, "%ds%db%dT", has->style, has->weight, has->typeface);
}

static void append_columns(char source, size_t number, const font *listed, const uint16_t *id,
                           pl_buffer *text)
{
    pl_buffer_printf(text, "%c%-4zu %-18s ", source, number, listed->typeface->name);
    const size_t start = text->size;
    if (id)
        pl_buffer_printf(text, "<Esc>(%dX", *id);
    else
        append_selection(&listed->attributes, text);
    const size_t used = PL_MIN(text->size - start, SELECTION_WIDTH);
    pl_buffer_printf(text, "%*s ", (int)(SELECTION_WIDTH - used), "");
}

pl_status font_directory_list(font_directory *directory, pl_buffer *text)
{
    pl_buffer_printf(text, "%-5s %-18s %-*s %s\n", "Font", "Name", SELECTION_WIDTH, "Selection",
                     "File");
    for (size_t i = 0; i < FONT_RESIDENT_COUNT; i++) {
        append_columns('I', i, directory->residents[i], NULL, text);
        font_resident_append_file(directory->residents[i], text);
        pl_buffer_append_byte(text, '\n');
    }
    for (size_t i = 0; i < directory->user.count; i++) {
        const font_user_font *item = &directory->user.items[i];
        append_columns('C', i, item->font, item->has_id ? &item->id : NULL, text);
        pl_buffer_printf(text, "%s\n", item->path);
    }
    return text->status;
}
