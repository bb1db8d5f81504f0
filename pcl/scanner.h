/* The syntax of escape sequences. It takes one whole command at a time, or nothing. */
#ifndef PCL_SCANNER_H
#define PCL_SCANNER_H

#include "pcl/command.h"
#include "pl/base/buffer.h"
#include "pl/language.h"

enum { PCL_ESCAPE = 0x1B };

/* Starts zeroed. */
typedef struct pcl_scanner {
    uint8_t parameter; /* of a combined sequence that is still open, else 0 */
    uint8_t group;
} pcl_scanner;

typedef enum pcl_scan_result {
    PCL_SCAN_COMMAND,
    PCL_SCAN_MALFORMED, /* the sequence is dropped; the byte that broke it is left */
    PCL_SCAN_NEEDS_MORE /* nothing was taken */
} pcl_scan_result;

/* Call when the input is at an ESC or a sequence is open. `*row` is NULL for an unknown command. */
pcl_scan_result pcl_scan(pcl_scanner *scanner, const pcl_command_table *table, pl_input *input,
                         pcl_command *command, const pcl_command_row **row);

/* Appends the command as a sequence of its own. */
pl_status pcl_command_write(const pcl_command *command, pl_buffer *bytes);

enum { PCL_COMMAND_TEXT_SIZE = 48 };

/* Writes it as "ESC&l26A" and returns `text`. */
const char *pcl_command_text(const pcl_command *command, char text[PCL_COMMAND_TEXT_SIZE]);

#endif
