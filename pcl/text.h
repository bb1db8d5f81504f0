/* Running text: bytes become characters and control codes, and characters become glyph runs. */
#ifndef PCL_TEXT_H
#define PCL_TEXT_H

#include "pcl/command.h"
#include "pl/language.h"

enum { PCL_SHIFT_OUT = 0x0E, PCL_SHIFT_IN = 0x0F };

/* The values of ESC &t#P. */
typedef enum pcl_parsing_method {
    PCL_ONE_BYTE = 0,
    PCL_TWO_BYTES = 2,
    PCL_TWO_BYTES_FROM_21 = 21,
    PCL_SHIFT_JIS = 31,
    PCL_TWO_BYTES_FROM_80 = 38,
    PCL_UTF8 = 83
} pcl_parsing_method;

/* The bits of ESC &k#G. */
enum { PCL_RETURN_FEEDS = 1, PCL_FEED_RETURNS = 2 };

/* A code here is ignored unless the font's type prints it. Any other is at least a space. */
static inline bool pcl_is_in_control_range(uint32_t code)
{
    return code < 0xA0 && (code & 0x7F) < ' ';
}

#define PCL_HMI_OF_FONT (-1.0)

typedef struct pcl_text_settings {
    double hmi; /* or PCL_HMI_OF_FONT */
    double vmi;
    int32_t line_termination;
    pcl_parsing_method parsing;
    bool skips_perforation;
    bool wraps;
    bool displays_functions;
    bool is_vertical;
    bool is_underlining;
    bool has_floating_underline;
} pcl_text_settings;

/* What the line so far leaves for the next character. */
typedef struct pcl_line {
    double last_width;
    bool is_overstriking;   /* a backspace came last */
    double underline_start; /* the underline is drawn up to here */
    double underline_depth; /* the greatest of the line's fonts */
    bool lacks_return;      /* a line feed began this line away from the left margin */
    bool was_cut;           /* a text file has been told that its lines are too long */
} pcl_line;

void pcl_default_text_settings(pcl_state *state);
void pcl_default_line_spacing(pcl_state *state);

/* Takes bytes up to the next ESC, but leaves an unfinished character. */
pl_status pcl_print_text(pcl_state *state, pl_input *input);

/* Takes and prints everything up to and including ESC Z. */
pl_status pcl_display_functions(pcl_state *state, pl_input *input);

/* Acts on BS, HT, LF, FF, CR, SO or SI, and ignores any other code. */
pl_status pcl_run_control_code(pcl_state *state, uint32_t code);

/* Draws the underline, if there is one, as far as the cursor. */
pl_status pcl_draw_underline(pcl_state *state);

#endif
