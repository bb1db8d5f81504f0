#include <string.h>

#include "pcl/command.h"

static const pcl_command_row *const groups[] = {
    pcl_job_commands,          pcl_page_commands,        pcl_margin_commands,
    pcl_cursor_commands,       pcl_text_commands,        pcl_underline_commands,
    pcl_font_commands,         pcl_soft_font_commands,   pcl_alphanumeric_commands,
    pcl_macro_commands,        pcl_print_model_commands, pcl_pattern_commands,
    pcl_rectangle_commands,    pcl_raster_commands,      pcl_transfer_commands,
    pcl_palette_commands,      pcl_colour_commands,      pcl_readback_commands,
    pcl_picture_frame_commands};

static void enter_key(pcl_command_table *table, const char *key, uint8_t number)
{
    const size_t length = strlen(key);
    const uint8_t letter = (uint8_t)key[length - 1];
    if (length == 1) {
        table->two_character[letter] = number;
        return;
    }
    const uint8_t group = length == 3 ? (uint8_t)key[1] : 0;
    uint8_t *letters = table->parameterized[key[0] - '!'][pcl_group_index(group)];
    if (letter != '?') {
        letters[letter - '@'] = number;
        return;
    }
    for (size_t i = 0; i < PCL_LETTERS; i++)
        if (letters[i] == 0)
            letters[i] = number;
}

void pcl_command_table_build(pcl_command_table *table)
{
    size_t count = 1;
    for (size_t i = 0; i < PL_COUNT(groups); i++) {
        for (const pcl_command_row *row = groups[i]; row->key && count < PCL_ROWS_MAX; row++) {
            table->rows[count] = row;
            enter_key(table, row->key, (uint8_t)count++);
        }
    }
}
