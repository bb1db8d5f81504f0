/* The facts about symbol sets and resident fonts, as fonts/tools/make_tables.py lays them out. */
#ifndef FONTS_TABLES_TABLES_H
#define FONTS_TABLES_TABLES_H

#include <stddef.h>
#include <stdint.h>

#include "fonts/tables/metrics_names.h"
#include "pl/base/status.h"

/* Arrays of these rise by key. */
typedef struct font_pair {
    uint16_t key, value;
} font_pair;

typedef struct font_symbol_table {
    uint16_t symbol_set;
    uint8_t type; /* font_type */
    char pjl_name[11];
    uint64_t unicode_requirements, msl_requirements;
    uint16_t indexes[256]; /* Unicode, with HP's and Adobe's private values; 0 for nothing */
} font_symbol_table;

/* In rising order of symbol set. */
extern const font_symbol_table font_symbol_tables[];
extern const size_t font_symbol_tables_count;

extern const font_pair font_msl_to_unicode[];
extern const size_t font_msl_to_unicode_count;

/* The unit of all lengths below, in an em. */
enum { FONT_METRICS_EM = 26458 };

typedef struct font_metrics {
    uint16_t space_width, cap_height, x_height, ascender;
    /* In the order of font_repertoire, or by code for a bound font. 0 where unknown. */
    const uint16_t *widths;
    const uint16_t *sign_tops; /* the height of the ink, in the order of font_raised_signs */
} font_metrics;

extern const font_metrics font_metrics_table[];

/* The characters of the text fonts, in rising order. */
extern const uint16_t font_repertoire[];
extern const size_t font_repertoire_count;

/* Signs that stand clear of the baseline, at heights on which faces disagree. In rising order. */
extern const uint16_t font_raised_signs[];
extern const size_t font_raised_signs_count;

/* Of the mathematical and graphic characters that HP's proportional Intellifont faces share. */
extern const font_pair font_shared_widths[];
extern const size_t font_shared_widths_count;

typedef struct font_extent {
    uint16_t height, depth; /* of the ink, from the baseline */
} font_extent;

extern const font_extent font_wingdings_extents[256];

/* For U+2500 onwards: two bits for each arm, from the lowest: right, up, left, down. They mean
 * none, light, heavy and double. Dashes and diagonals have 0. */
extern const uint8_t font_box_arms[128];

#endif
