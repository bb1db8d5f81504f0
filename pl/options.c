#include "pl/options.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "pl/base/arena.h"
#include "pl/base/diagnostics.h"
#include "pl/base/memory.h"
#include "pl/base/text.h"

struct pl_options {
    pl_context *context;
    pl_option *items;
    size_t count, capacity;
    pl_arena text; /* keeps replaced values too, since modules may still point to them */
};

pl_options *pl_options_new(pl_context *context)
{
    pl_options *options = PL_NEW(context, pl_options);
    if (options)
        options->context = options->text.context = context;
    return options;
}

void pl_options_drop(pl_options *options)
{
    if (!options)
        return;
    pl_arena_release(&options->text);
    pl_free(options->items);
    pl_free(options);
}

static size_t index_of(const pl_options *options, const char *name)
{
    size_t index = 0;
    while (index < options->count && strcmp(options->items[index].name, name) != 0)
        index++;
    return index;
}

const pl_option *pl_options_at(const pl_options *options, size_t index)
{
    return index < options->count ? &options->items[index] : NULL;
}

const pl_option *pl_options_find(const pl_options *options, const char *name)
{
    return pl_options_at(options, index_of(options, name));
}

pl_status pl_options_set(pl_options *options, const char *name, const char *value, bool is_string)
{
    const size_t index = index_of(options, name);
    PL_TRY(PL_RESERVE(options->context, options->items, options->capacity, index + 1));
    const pl_option option = {.name = pl_arena_copy(&options->text, name, strlen(name) + 1),
                              .value = pl_arena_copy(&options->text, value, strlen(value) + 1),
                              .is_string = is_string};
    if (!option.name || !option.value)
        return PL_ERROR_MEMORY;
    options->items[index] = option;
    options->count += index == options->count;
    return PL_OK;
}

const char *pl_options_string(pl_options *options, const char *name)
{
    const size_t index = index_of(options, name);
    if (index == options->count)
        return NULL;
    options->items[index].was_read = true;
    return options->items[index].value;
}

pl_status pl_options_bool(pl_options *options, const char *name, bool *value)
{
    const char *text = pl_options_string(options, name);
    if (!text)
        return PL_OK;
    const bool is_true = strcasecmp(text, "true") == 0 || strcmp(text, "1") == 0;
    if (!is_true && strcasecmp(text, "false") != 0 && strcmp(text, "0") != 0)
        return pl_fail(options->context, PL_ERROR_USAGE, "%s must be true or false, not '%s'", name,
                       text);
    *value = is_true;
    return PL_OK;
}

/* A bare -dName counts as 1. */
static bool parse_number(const char *text, double *number)
{
    const char *end = pl_parse_decimal(strcmp(text, "true") == 0 ? "1" : text, number);
    return end && *end == '\0';
}

pl_status pl_options_integer(pl_options *options, const char *name, int64_t low, int64_t high,
                             int64_t *value)
{
    const char *text = pl_options_string(options, name);
    double number;
    if (!text)
        return PL_OK;
    if (!parse_number(text, &number) || number != floor(number) || fabs(number) > 1e18 ||
        (int64_t)number < low || (int64_t)number > high)
        return pl_fail(options->context, PL_ERROR_USAGE,
                       "%s must be a whole number from %" PRId64 " to %" PRId64 ", not '%s'", name,
                       low, high, text);
    *value = (int64_t)number;
    return PL_OK;
}

pl_status pl_options_real(pl_options *options, const char *name, double low, double high,
                          double *value)
{
    const char *text = pl_options_string(options, name);
    double number;
    if (!text)
        return PL_OK;
    if (!parse_number(text, &number) || number < low || number > high)
        return pl_fail(options->context, PL_ERROR_USAGE,
                       "%s must be a number from %g to %g, not '%s'", name, low, high, text);
    *value = number;
    return PL_OK;
}
