#include "pl/pjl/environment.h"

#include <stdio.h>
#include <string.h>

#include "fonts/symbol_set.h"
#include "pl/base/text.h"
#include "pl/page/media.h"

typedef enum value_kind { CHOICE, RANGE, PAPER, SYMBOL_SET, TEXT } value_kind;

typedef struct variable {
    const char *name;
    const char *built_in; /* "" if it has no value until it is set */
    value_kind kind;
    const char *choices; /* separated by spaces */
    double low, high;
    bool is_for_pcl; /* LPARM : PCL */
} variable;

#define ONE_OF(list) .kind = CHOICE, .choices = (list)
#define FROM(first, last) .kind = RANGE, .low = (first), .high = (last)

static const variable variables[] = {
    {"BINDING", "LONGEDGE", ONE_OF("LONGEDGE SHORTEDGE")},
    {"COPIES", "1", FROM(1, 999)},
    {"DENSITY", "3", FROM(1, 5)},
    {"DUPLEX", "OFF", ONE_OF("OFF ON")},
    {"ECONOMODE", "OFF", .kind = TEXT},
    {"EDGETOEDGE", "NO", ONE_OF("NO YES OFF ON")},
    {"FORMLINES", "60", FROM(5, 128)},
    {"JOBNAME", "", .kind = TEXT},
    {"MANUALFEED", "OFF", ONE_OF("OFF ON")},
    {"MEDIATYPE", "", .kind = TEXT},
    {"ORIENTATION", "PORTRAIT", ONE_OF("PORTRAIT LANDSCAPE")},
    {"OUTBIN", "UPPER", .kind = TEXT},
    {"PAGEPROTECT", "AUTO", .kind = TEXT},
    {"PAPER", "LETTER", .kind = PAPER},
    {"PAPERLENGTH", "", FROM(1, 1e7)}, /* decipoints, like the next */
    {"PAPERWIDTH", "", FROM(1, 1e7)},
    {"PASSWORD", "0", FROM(0, 65535)},
    {"PERSONALITY", "AUTO", .kind = TEXT},
    {"PLOTSIZE1", "", FROM(0, 1e9)}, /* plotter units, like the next */
    {"PLOTSIZE2", "", FROM(0, 1e9)},
    {"PLOTSIZEOVERRIDE", "OFF", ONE_OF("OFF ON")},
    {"PLOTSIZEROTATE", "", ONE_OF("OFF ON")},
    {"QTY", "1", FROM(1, 999)},
    {"RENDERMODE", "COLOR", .kind = TEXT},
    {"RESOLUTION", "600", FROM(60, 4800)},
    {"RET", "MEDIUM", .kind = TEXT},
    {"TIMEOUT", "15", .kind = TEXT},
    {"USERNAME", "", .kind = TEXT},
    {"WIDEA4", "NO", ONE_OF("NO YES OFF ON")},
    {"FONTNUMBER", "0", FROM(0, 65535), .is_for_pcl = true},
    {"FONTSOURCE", "I", ONE_OF("I C C1 C2 S M1 M2 M3 M4"), .is_for_pcl = true},
    {"LINETERMINATION", "0", FROM(0, 3), .is_for_pcl = true},
    {"PITCH", "10.00", FROM(0.44, 99.99), .is_for_pcl = true},
    {"PTSIZE", "12.00", FROM(4, 999.75), .is_for_pcl = true},
    {"SYMSET", "PC8", .kind = SYMBOL_SET, .is_for_pcl = true},
};

_Static_assert(PL_COUNT(variables) <= PL_PJL_MOST_VARIABLES, "each variable needs a setting");

/* The table's size for an unknown name. */
static size_t index_of(const char *name)
{
    size_t index = 0;
    while (index < PL_COUNT(variables) && strcmp(variables[index].name, name) != 0)
        index++;
    return index;
}

static bool is_choice(const char *choices, const char *value)
{
    while (*choices) {
        const size_t length = strcspn(choices, " ");
        if (length == strlen(value) && strncmp(choices, value, length) == 0)
            return true;
        choices += length + (choices[length] == ' ');
    }
    return false;
}

static bool admits(const variable *known, const char *value)
{
    double number;
    const char *end = pl_parse_decimal(value, &number);
    switch (known->kind) {
    case CHOICE:
        return is_choice(known->choices, value);
    case RANGE:
        return end && *end == '\0' && number >= known->low && number <= known->high;
    case PAPER:
        return pl_media_named(value) || strcmp(value, "CUSTOM") == 0;
    case SYMBOL_SET:
        return font_symbol_set_by_name(value) != 0;
    default:
        return true;
    }
}

const char *pl_pjl_get(const pl_pjl_environment *environment, pl_pjl_layer layer, const char *name)
{
    const size_t index = index_of(name);
    if (index == PL_COUNT(variables))
        return NULL;
    const pl_pjl_setting *setting = &environment->layers[layer][index];
    return setting->is_chosen ? setting->text : variables[index].built_in;
}

const char *pl_pjl_get_chosen(const pl_pjl_environment *environment, const char *name)
{
    const size_t index = index_of(name);
    const pl_pjl_setting *settings = environment->layers[PL_PJL_CURRENT];
    return index < PL_COUNT(variables) && settings[index].is_chosen ? settings[index].text : NULL;
}

bool pl_pjl_set(pl_pjl_environment *environment, pl_pjl_layer layer, const char *name,
                const char *value)
{
    const size_t index = index_of(name);
    if (index == PL_COUNT(variables))
        return true;
    if (!admits(&variables[index], value))
        return false;
    pl_pjl_setting *settings = environment->layers[layer];
    settings[index].is_chosen = true;
    snprintf(settings[index].text, sizeof settings[index].text, "%s", value);
    if (variables[index].kind == PAPER && pl_media_named(value)) {
        settings[index_of("PAPERWIDTH")].is_chosen = false;
        settings[index_of("PAPERLENGTH")].is_chosen = false;
    }
    return true;
}

void pl_pjl_reset(pl_pjl_environment *environment, pl_pjl_layer layer)
{
    for (; layer < PL_PJL_LAYER_COUNT; layer++) {
        if (layer == PL_PJL_FACTORY)
            memset(environment->layers[layer], 0, sizeof environment->layers[layer]);
        else
            memcpy(environment->layers[layer], environment->layers[layer - 1],
                   sizeof environment->layers[layer]);
    }
}

static void list_choices(const char *choices, pl_buffer *reply)
{
    unsigned count = 1;
    for (const char *next = choices; *next; next++)
        count += *next == ' ';
    pl_buffer_printf(reply, " [%u ENUMERATED]\r\n\t", count);
    for (const char *next = choices; *next; next++)
        pl_buffer_append(reply, *next == ' ' ? "\r\n\t" : next, *next == ' ' ? 3 : 1);
}

void pl_pjl_list_papers(pl_buffer *reply, const char *heading)
{
    size_t count = 0;
    while (pl_media_at(count))
        count++;
    pl_buffer_printf(reply, "%s [%zu ENUMERATED]", heading, count);
    for (size_t i = 0; i < count; i++)
        pl_buffer_printf(reply, "\r\n\t%s", pl_media_at(i)->name);
}

void pl_pjl_list_variables(const pl_pjl_environment *environment, pl_buffer *reply)
{
    for (const variable *known = variables; known < variables + PL_COUNT(variables); known++) {
        const char *value = pl_pjl_get(environment, PL_PJL_CURRENT, known->name);
        if (!*value || strcmp(known->name, "PASSWORD") == 0)
            continue;
        pl_buffer_printf(reply, "%s%s=%s", known->is_for_pcl ? "LPARM:PCL " : "", known->name,
                         value);
        if (known->kind == CHOICE) {
            list_choices(known->choices, reply);
        } else if (known->kind == PAPER) {
            pl_pjl_list_papers(reply, "");
        } else if (known->kind == RANGE) {
            pl_buffer_append_text(reply, " [2 RANGE]\r\n\t");
            pl_append_decimal(reply, known->low, 2);
            pl_buffer_append_text(reply, "\r\n\t");
            pl_append_decimal(reply, known->high, 2);
        }
        pl_buffer_append_text(reply, "\r\n");
    }
}
