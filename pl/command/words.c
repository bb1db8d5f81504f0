#include "pl/command/words.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "pl/base/buffer.h"
#include "pl/base/diagnostics.h"
#include "pl/base/memory.h"
#include "pl/command/switches.h"

enum { DEEPEST_FILE = 8 };

static pl_status add_word(pl_words *words, const char *word, int depth);

/* Blanks separate words, but not inside double quotes; \" is a quote; # starts a comment line. */
static bool read_word(FILE *file, pl_buffer *word)
{
    bool is_quoted = false, has_word = false;
    word->size = 0;
    for (int next; word->status == PL_OK && (next = getc(file)) != EOF;) {
        if (next == '#' && !has_word) {
            while (next != '\n' && next != EOF)
                next = getc(file);
        } else if (!is_quoted && strchr(" \t\r\n", next)) {
            if (has_word)
                break;
        } else if (next == '"' && word->size > 0 && word->bytes[word->size - 1] == '\\') {
            word->bytes[word->size - 1] = '"';
        } else {
            has_word = true;
            if (next == '"')
                is_quoted = !is_quoted;
            else
                pl_buffer_append_byte(word, (uint8_t)next);
        }
    }
    return has_word;
}

static pl_status add_file(pl_words *words, const char *path, int depth)
{
    pl_context *context = words->text.context;
    if (depth > DEEPEST_FILE)
        return pl_fail(context, PL_ERROR_USAGE, "@%s: such files nest only %d deep", path,
                       DEEPEST_FILE);
    char reason[128];
    FILE *file = fopen(path, "re");
    if (!file)
        return pl_fail(context, PL_ERROR_USAGE, "cannot read @%s: %s", path,
                       strerror_r(errno, reason, sizeof reason));

    pl_buffer word = {.context = context};
    pl_status status = PL_OK;
    while (status == PL_OK && read_word(file, &word)) {
        const char *text = pl_buffer_string(&word);
        if (strncmp(text, "\xEF\xBB\xBF", 3) == 0)
            text += 3;
        const char *copy = pl_arena_copy(&words->text, text, strlen(text) + 1);
        status = copy && word.status == PL_OK ? add_word(words, copy, depth) : PL_ERROR_MEMORY;
    }
    pl_buffer_release(&word);
    fclose(file);
    return status;
}

static pl_status add_word(pl_words *words, const char *word, int depth)
{
    /* In `-J "@PJL SET ..."` the @ names no file. */
    const char *previous = words->count ? words->items[words->count - 1] : "";
    if (word[0] == '@' && !pl_switch_needs_value(previous) && strcmp(previous, "-f") != 0)
        return add_file(words, word + 1, depth + 1);
    PL_TRY(PL_RESERVE(words->text.context, words->items, words->capacity, words->count + 1));
    words->items[words->count++] = word;
    return PL_OK;
}

pl_status pl_words_add(pl_words *words, const char *argument)
{
    return add_word(words, argument, 0);
}

void pl_words_release(pl_words *words)
{
    pl_free(words->items);
    pl_arena_release(&words->text);
}
