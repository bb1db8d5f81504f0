/* HP-GL's syntax. The parser keeps its place between any two bytes, and hands the coordinates of
 * a long command to its handler as they come. */
#ifndef PCL_HPGL_PARSER_H
#define PCL_HPGL_PARSER_H

#include "pcl/hpgl/commands.h"
#include "pcl/hpgl/number.h"
#include "pl/base/buffer.h"

/* About the most that --dump shows of one command's parameters. */
enum { HPGL_TRACE_SIZE = 160 };

typedef enum hpgl_parser_mode {
    HPGL_AT_COMMAND,
    HPGL_IN_MNEMONIC,
    HPGL_IN_PARAMETERS,
    HPGL_AFTER_E, /* a number ran into an E: its exponent, or the next command */
    HPGL_AT_CHARACTER,
    HPGL_IN_STRING,
    HPGL_IN_COMMENT,
    HPGL_IN_LABEL,
    HPGL_IN_ENCODED
} hpgl_parser_mode;

typedef enum hpgl_device_control {
    HPGL_NO_DEVICE_CONTROL,
    HPGL_AT_DEVICE_CONTROL, /* after ESC and a full stop */
    HPGL_IN_DEVICE_CONTROL  /* its parameters, up to a colon */
} hpgl_device_control;

/* Inside PE. */
typedef struct hpgl_decoder {
    double value; /* the digits so far */
    double weight;
    double x;
    double unit;  /* from the number of fractional bits */
    uint8_t flag; /* the one that the next number belongs to, or 0 */
    bool has_x, is_seven_bit, is_pen_up, is_absolute;
} hpgl_decoder;

typedef struct hpgl_parser {
    hpgl_parser_mode mode;
    hpgl_device_control device_control;
    const hpgl_command *command;
    char mnemonic[3];
    uint64_t offset; /* of the command */
    hpgl_number number;
    hpgl_decoder decoder;
    hpgl_arguments arguments;
    bool is_skipped; /* the command is not allowed here, or a number was out of range */
    pl_buffer text;  /* a label */
    bool is_tracing;
    pl_buffer trace;
    bool was_reported[HPGL_MNEMONICS];
} hpgl_parser;

/* Forgets an unfinished command. */
void hpgl_parser_reset(hpgl_state *hpgl);

/* Ends an unfinished command as if its terminator had come. */
pl_status hpgl_finish_command(hpgl_state *hpgl);

/* Adds a parameter to the command's line in --dump. */
void hpgl_trace_parameter(hpgl_state *hpgl, const char *prefix, double value);

pl_status hpgl_trace_command(hpgl_state *hpgl);

/* Each mnemonic is reported once, and only by the run that draws. */
void hpgl_warn_once(hpgl_state *hpgl, const char *fault);

/* Warns that the command being run has a wrong parameter. Returns PL_OK: the plot goes on. */
pl_status hpgl_reject(hpgl_state *hpgl);

/* Sets `setting` from a first parameter of 0 or 1, and rejects any other. */
pl_status hpgl_set_switch(hpgl_state *hpgl, const hpgl_arguments *arguments, bool usual,
                          bool *setting);

/* Takes PE's data up to a semicolon, an ESC or the end of the input. */
pl_status hpgl_decode_polyline(hpgl_state *hpgl, pl_input *input);

#endif
