/* A command line with each @FILE replaced by the arguments in that file. */
#ifndef PL_COMMAND_WORDS_H
#define PL_COMMAND_WORDS_H

#include "pl/base/arena.h"

/* Starts as {.text.context = context}. */
typedef struct pl_words {
    const char **items;
    size_t count, capacity;
    pl_arena text;
} pl_words;

/* `argument` must outlive the list. */
pl_status pl_words_add(pl_words *words, const char *argument);
void pl_words_release(pl_words *words);

#endif
