/* Text files that were never meant for a printer: their encoding and line ends are changed to
 * those that the default language takes. */
#ifndef PL_INPUT_PLAIN_TEXT_H
#define PL_INPUT_PLAIN_TEXT_H

#include "pl/language.h"

typedef enum pl_text_encoding {
    PL_TEXT_BYTES, /* ASCII, or a code page: the default symbol set decides */
    PL_TEXT_UTF8,
    PL_TEXT_UTF16_LE,
    PL_TEXT_UTF16_BE
} pl_text_encoding;

typedef struct pl_plain_text {
    pl_text_encoding encoding;
    bool has_high_bytes;
    bool lines_end_in_cr; /* else a lone CR overprints, as on a line printer */
    bool is_after_cr;
} pl_plain_text;

/* The size of the byte-order mark that starts `text`, whose encoding it then sets; else 0. */
size_t pl_byte_order_mark(pl_bytes text, pl_text_encoding *encoding);

/* Judges a text from its start, which may stop in the middle of a character. */
pl_plain_text pl_plain_text_examine(pl_bytes start);

/* Consumes whole characters and appends them with CR LF line ends, as UTF-8 unless the encoding is
 * PL_TEXT_BYTES. It stops at an ESC, where the text turns out to be a printer's after all. */
pl_status pl_plain_text_convert(pl_plain_text *text, pl_input *input, pl_buffer *converted);

#endif
