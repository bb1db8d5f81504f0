/* platen_set_option and platen_run_arguments: gpcl6's command line. */
#include "pl/platen.h"

#include <string.h>

#include "pl/command/help.h"
#include "pl/command/switches.h"
#include "pl/command/words.h"
#include "pl/instance.h"

typedef enum item_kind { SWITCH, INPUT, QUERY, NOTHING } item_kind;

typedef struct item {
    item_kind kind;
    const char *text;
    const char *value; /* of a switch, if it was an argument of its own */
} item;

static item take_item(const pl_words *words, size_t *index)
{
    const char *text = words->items[(*index)++];
    const char *next = *index < words->count ? words->items[*index] : NULL;
    if (text[0] != '-' || text[1] == '\0')
        return (item){.kind = *text ? INPUT : NOTHING, .text = text};
    if (strcmp(text, "-_") == 0)
        return (item){.kind = INPUT, .text = "-"};
    if (text[1] == 'f' && text[2])
        return (item){.kind = INPUT, .text = text + 2};
    if (pl_is_query(text))
        return (item){.kind = QUERY, .text = text};

    const bool names_input = strcmp(text, "-f") == 0 || strcmp(text, "--") == 0;
    /* Scripts that began with Ghostscript end in "-c quit". */
    const bool quits = strcmp(text, "-c") == 0 && next && strcmp(next, "quit") == 0;
    if (next && (names_input || quits || pl_switch_needs_value(text))) {
        ++*index;
        return quits         ? (item){.kind = NOTHING}
               : names_input ? (item){.kind = INPUT, .text = next}
                             : (item){SWITCH, text, next};
    }
    return (item){.kind = names_input ? NOTHING : SWITCH, .text = text};
}

typedef struct survey {
    size_t inputs_end; /* the index after the last input; 0 if there is none */
    const char *query;
} survey;

/* Finds a wrong command line before any file is written. */
static pl_status check(pl_host *host, const pl_words *words, survey *found)
{
    PL_TRY(pl_registry_load(&host->registry));
    pl_options *options = pl_options_new(host->context);
    pl_status status = options ? PL_OK : PL_ERROR_MEMORY;
    for (size_t index = 0; index < words->count && status == PL_OK;) {
        const item next = take_item(words, &index);
        pl_settings settings;
        if (next.kind == SWITCH)
            status = pl_switch_apply(host->context, options, next.text, next.value);
        if (status == PL_OK && (next.kind == INPUT || index == words->count))
            status = pl_settings_read(options, &host->registry, &settings);
        if (next.kind == INPUT)
            found->inputs_end = index;
        if (next.kind == QUERY)
            found->query = next.text;
    }
    pl_options_drop(options);
    return status;
}

static pl_status apply_switches(pl_host *host, const pl_words *words, size_t index)
{
    while (index < words->count) {
        const item next = take_item(words, &index);
        if (next.kind == SWITCH)
            PL_TRY(pl_switch_apply(host->context, host->options, next.text, next.value));
    }
    return PL_OK;
}

static platen_result run_words(platen *instance, const pl_words *words)
{
    pl_host *host = &instance->host;
    survey found = {0};
    pl_status status = check(host, words, &found);
    /* Options after the last file would otherwise apply to nothing. */
    if (status == PL_OK)
        status = apply_switches(host, words, found.query ? 0 : found.inputs_end);
    if (status == PL_OK && found.query)
        status = pl_answer_query(host, found.query);
    instance->has_task |= found.query || found.inputs_end > 0;
    platen_result worst = pl_instance_result(instance, status);
    if (worst != PLATEN_OK || found.query)
        return worst;

    for (size_t index = 0; index < found.inputs_end && worst <= PLATEN_FAILED;) {
        const item next = take_item(words, &index);
        platen_result result = PLATEN_OK;
        if (next.kind == SWITCH)
            result = pl_instance_result(
                instance, pl_switch_apply(host->context, host->options, next.text, next.value));
        else if (next.kind == INPUT)
            result = platen_run_file(instance, next.text);
        if (next.kind == SWITCH && result != PLATEN_OK)
            return result;
        worst = PL_MAX(worst, result);
    }
    return worst;
}

static pl_status check_between_inputs(const platen *instance)
{
    return instance->is_in_input ? pl_fail(instance->host.context, PL_ERROR_USAGE,
                                           "options cannot change inside an input")
                                 : PL_OK;
}

platen_result platen_run_arguments(platen *instance, int count, const char *const *arguments)
{
    pl_words words = {.text.context = instance->host.context};
    pl_status status = check_between_inputs(instance);
    for (int i = 0; i < count && status == PL_OK; i++)
        status = pl_words_add(&words, arguments[i]);
    const platen_result result =
        status == PL_OK ? run_words(instance, &words) : pl_instance_result(instance, status);
    pl_words_release(&words);
    return result;
}

platen_result platen_run_command(platen *instance, int count, const char *const *arguments)
{
    if (platen_run_arguments(instance, count, arguments) == PLATEN_OK && !instance->has_task)
        pl_instance_result(instance,
                           pl_fail(instance->host.context, PL_ERROR_USAGE,
                                   "no input file; use - for standard input, or -h for help"));
    return platen_finish(instance);
}

platen_result platen_set_option(platen *instance, const char *option)
{
    pl_status status = check_between_inputs(instance);
    if (status == PL_OK)
        status = pl_switch_apply(instance->host.context, instance->host.options, option, NULL);
    return pl_instance_result(instance, status);
}
