/* UTF-8, escaping, and numbers that do not depend on the locale. */
#ifndef PL_BASE_TEXT_H
#define PL_BASE_TEXT_H

#include "pl/base/buffer.h"
#include "pl/base/reader.h"

enum { PL_REPLACEMENT_CHARACTER = 0xFFFD, PL_UTF8_MAX = 4 };

/* The string without its terminator. */
pl_bytes pl_text_bytes(const char *text);

/* The length of the valid character that starts `bytes`; 0 if there is none. */
size_t pl_utf8_decode(pl_bytes bytes, uint32_t *character);

/* Returns the length. What is not a character is written as U+FFFD. */
size_t pl_utf8_encode(uint32_t character, uint8_t bytes[PL_UTF8_MAX]);

pl_status pl_append_utf8(pl_buffer *buffer, uint32_t character);

/* Takes one character from the front of a job's text: UTF-8 where valid, else Latin-1. */
uint32_t pl_text_next(pl_bytes *text);

/* Copies `text` with control characters and invalid UTF-8 as \xNN, cut to fit `size`. */
void pl_escape(char *escaped, size_t size, pl_bytes text);

/* Appends `text` as a JSON string, with its quotes. */
pl_status pl_append_json_string(pl_buffer *buffer, pl_bytes text);

/* Appends `value` with at most `decimals` (0 to 9) places, no exponent and no trailing zeros. */
pl_status pl_append_decimal(pl_buffer *buffer, double value, int decimals);

/* Reads [+-]digits[.digits]. Returns the first character after it, or NULL without a digit. */
const char *pl_parse_decimal(const char *text, double *value);

#endif
