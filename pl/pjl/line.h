/* The words of a PJL line: a command, then options with or without values. */
#ifndef PL_PJL_LINE_H
#define PL_PJL_LINE_H

#include "pl/base/reader.h"

enum { PL_PJL_NAME_SIZE = 32, PL_PJL_VALUE_SIZE = 256 };

/* NAME, NAME = value, NAME = "value" or NAME : value. Overlong parts are cut. */
typedef struct pl_pjl_option {
    char name[PL_PJL_NAME_SIZE];   /* upper case */
    char value[PL_PJL_VALUE_SIZE]; /* upper case unless it was quoted; "" if there is none */
} pl_pjl_option;

/* Takes the first word, in upper case, and the blanks around it from `text`. */
void pl_pjl_take_word(pl_bytes *text, char word[PL_PJL_NAME_SIZE]);

/* False when none is left. */
bool pl_pjl_take_option(pl_bytes *text, pl_pjl_option *option);

/* Finds an option anywhere in `text`. If it is missing, its value is "". */
bool pl_pjl_find_option(pl_bytes text, const char *name, pl_pjl_option *option);

/* The option's value as a whole number from 0 to 2^31 - 1, else `otherwise`. */
uint32_t pl_pjl_number(pl_bytes text, const char *name, uint32_t otherwise);

#endif
