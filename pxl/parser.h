/* Runs a binary stream: a job's own, or one that the job stored with BeginStream. Each has its
 * own header and byte order. */
#ifndef PXL_PARSER_H
#define PXL_PARSER_H

#include "pl/language.h"
#include "pxl/operators.h"

/* Starts as zeros, but for `depth`. */
typedef struct pxl_parser {
    uint32_t depth; /* 0 for the job, else the number of stored streams that are running */
    bool has_header;
    bool is_little_endian;
    bool has_ended_session;
    pxl_piece_reader *read_piece; /* set while embedded data is arriving */
    uint32_t data_left;
} pxl_parser;

/* As a language's `feed`. */
pl_status pxl_parse(pxl_state *xl, pxl_parser *parser, pl_input *input);

/* header.c */

pl_confidence pxl_sense(pl_bytes start);

/* Reads the stream header at `input->next`, or leaves it there if it is unfinished. */
pl_status pxl_read_header(pxl_state *xl, pxl_parser *parser, pl_input *input);

/* validation.c */

/* Checks the attribute list against the tables. */
pl_status pxl_validate(pxl_state *xl, const pxl_command *command);

/* trace.c */

pl_status pxl_trace(pxl_state *xl, const pxl_command *command, uint32_t depth);

#endif
