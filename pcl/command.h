/* Escape sequences, and the table rows that say what each one means. Every group of commands keeps
 * its rows beside their handlers; command_table.c gathers them. */
#ifndef PCL_COMMAND_H
#define PCL_COMMAND_H

#include "pl/base/context.h"
#include "pl/base/reader.h"

typedef struct pcl_state pcl_state;

/* One command. A combined sequence yields one for each of its parameter characters. */
typedef struct pcl_command {
    uint8_t parameter; /* "!" to "/"; 0 in a two-character sequence */
    uint8_t group;     /* "`" to "~", or 0 */
    uint8_t letter;    /* the termination character, in upper case */
    bool is_signed;
    int32_t integer; /* the value without its fraction */
    double value;
    pl_bytes field; /* the value as it was written */
    pl_bytes data;
} pcl_command;

static inline bool pcl_command_is_uel(const pcl_command *command)
{
    return command->parameter == '%' && command->group == 0 && command->letter == 'X' &&
           command->integer == -12345;
}

typedef enum pcl_command_flags {
    PCL_HAS_DATA = 1 << 0,         /* the value counts the bytes that follow */
    PCL_IN_RASTER = 1 << 1,        /* does not end raster graphics */
    PCL_LOCKED_IN_RASTER = 1 << 2, /* ignored during raster graphics */
    PCL_IN_HPGL = 1 << 3,          /* also recognized in HP-GL/2 */
    PCL_COLOUR = 1 << 4,           /* not in PCL 5e */
    PCL_PAGE_STATE = 1 << 5,       /* ignored in an overlay or a PassThrough snippet */
    PCL_SELECTS_FONT = 1 << 6,     /* allowed in XL's PCLSelectFont */
    PCL_LASTING = 1 << 7,          /* acts outside the print environment, as a download does */
    PCL_NOT_IN_RTL = 1 << 8,
    PCL_COSTLY = 1 << 9 /* slow for its length; see macro_work.h */
} pcl_command_flags;

typedef pl_status pcl_handler(pcl_state *state, const pcl_command *command);

typedef struct pcl_command_row {
    /* The sequence without ESC and value: "&lA", "%B", "E". "(?" takes every letter that has no
     * row of its own. */
    const char *key;
    const char *name;
    pcl_handler *handler; /* NULL if the command only concerns a printer's mechanism */
    uint32_t flags;
} pcl_command_row;

/* Each ends with a row that has no key. */
extern const pcl_command_row pcl_job_commands[], pcl_page_commands[], pcl_margin_commands[],
    pcl_cursor_commands[], pcl_text_commands[], pcl_underline_commands[], pcl_font_commands[],
    pcl_soft_font_commands[], pcl_alphanumeric_commands[], pcl_macro_commands[],
    pcl_print_model_commands[], pcl_pattern_commands[], pcl_rectangle_commands[],
    pcl_raster_commands[], pcl_transfer_commands[], pcl_palette_commands[], pcl_colour_commands[],
    pcl_readback_commands[], pcl_picture_frame_commands[];

enum { PCL_PARAMETERS = 15, PCL_GROUPS = 32, PCL_LETTERS = 32, PCL_ROWS_MAX = 256 };

/* Finds a command's row in one step. */
typedef struct pcl_command_table {
    const pcl_command_row *rows[PCL_ROWS_MAX]; /* the first is NULL */
    uint8_t two_character[128];
    uint8_t parameterized[PCL_PARAMETERS][PCL_GROUPS][PCL_LETTERS];
} pcl_command_table;

/* `table` starts zeroed. */
void pcl_command_table_build(pcl_command_table *table);

static inline size_t pcl_group_index(uint8_t group)
{
    return group == 0 ? 0 : (size_t)group - '`' + 1;
}

/* NULL for an unknown command. */
static inline const pcl_command_row *pcl_command_find(const pcl_command_table *table,
                                                      const pcl_command *command)
{
    if (command->parameter == 0)
        return table->rows[table->two_character[command->letter]];
    return table->rows[table->parameterized[command->parameter - '!'][pcl_group_index(
        command->group)][command->letter - '@']];
}

#endif
