#include "pl/page/media.h"

#include <math.h>
#include <stdbool.h>
#include <strings.h>

#include "pl/base/status.h"

#define DOTS(width, height) (width) * 72.0 / 300, (height)*72.0 / 300

static const struct {
    pl_media media;
    const char *aliases[2];
} sizes[] = {
    {{"LETTER", "na_letter_8.5x11in", DOTS(2550, 3300)}, {"lettersmall"}},
    {{"LEGAL", "na_legal_8.5x14in", DOTS(2550, 4200)}, {NULL}},
    {{"EXECUTIVE", "na_executive_7.25x10.5in", DOTS(2175, 3150)}, {"exec"}},
    {{"LEDGER", "na_ledger_11x17in", DOTS(3300, 5100)}, {"11x17", "tabloid"}},
    {{"STATEMENT", "na_invoice_5.5x8.5in", DOTS(1650, 2550)}, {"halfletter"}},
    {{"FOOLSCAP", "na_foolscap_8.5x13in", DOTS(2550, 3900)}, {"flsa", "folio"}},
    {{"INDEX3X5", "na_index-3x5_3x5in", DOTS(900, 1500)}, {"3x5"}},
    {{"INDEX4X6", "na_index-4x6_4x6in", DOTS(1200, 1800)}, {"4x6"}},
    {{"INDEX5X8", "na_index-5x8_5x8in", DOTS(1500, 2400)}, {"5x8"}},
    {{"A0", "iso_a0_841x1189mm", DOTS(9933, 14043)}, {NULL}},
    {{"A1", "iso_a1_594x841mm", DOTS(7015, 9933)}, {NULL}},
    {{"A2", "iso_a2_420x594mm", DOTS(4960, 7015)}, {NULL}},
    {{"A3", "iso_a3_297x420mm", DOTS(3507, 4960)}, {NULL}},
    {{"A4", "iso_a4_210x297mm", DOTS(2480, 3507)}, {"a4small"}},
    {{"A5", "iso_a5_148x210mm", DOTS(1748, 2480)}, {NULL}},
    {{"A6", "iso_a6_105x148mm", DOTS(1240, 1748)}, {NULL}},
    {{"ISOB4", "iso_b4_250x353mm", DOTS(2952, 4169)}, {"b4"}},
    {{"B5", "iso_b5_176x250mm", DOTS(2078, 2952)}, {"isob5"}},
    {{"JISB4", "jis_b4_257x364mm", DOTS(3035, 4299)}, {"jb4"}},
    {{"JISB5", "jis_b5_182x257mm", DOTS(2150, 3035)}, {"jb5"}},
    {{"JISB6", "jis_b6_128x182mm", DOTS(1512, 2150)}, {"jb6"}},
    {{"JISEXEC", "jis_exec_216x330mm", DOTS(2551, 3898)}, {NULL}},
    {{"JIS8K", "om_pa-kai_267x389mm", DOTS(3154, 4606)}, {"8k"}},
    {{"JIS16K", "om_16k_195x267mm", DOTS(2303, 3154)}, {"16k"}},
    {{"ROC8K", "roc_8k_10.75x15.5in", DOTS(3225, 4650)}, {NULL}},
    {{"ROC16K", "roc_16k_7.75x10.75in", DOTS(2325, 3225)}, {NULL}},
    {{"JPOST", "jpn_hagaki_100x148mm", DOTS(1181, 1748)}, {"hagaki"}},
    {{"JPOSTD", "jpn_oufuku_148x200mm", DOTS(1748, 2362)}, {"oufuku"}},
    {{"COM10", "na_number-10_4.125x9.5in", DOTS(1237, 2850)}, {"env10"}},
    {{"MONARCH", "na_monarch_3.875x7.5in", DOTS(1162, 2250)}, {"envmonarch"}},
    {{"DL", "iso_dl_110x220mm", DOTS(1299, 2598)}, {"envdl"}},
    {{"C4", "iso_c4_229x324mm", DOTS(2704, 3826)}, {"envc4"}},
    {{"C5", "iso_c5_162x229mm", DOTS(1913, 2704)}, {"envc5"}},
    {{"C6", "iso_c6_114x162mm", DOTS(1346, 1913)}, {"envc6"}},
    {{"ANSIC", "na_c_17x22in", DOTS(5100, 6600)}, {NULL}},
    {{"ANSID", "na_d_22x34in", DOTS(6600, 10200)}, {NULL}},
    {{"ANSIE", "na_e_34x44in", DOTS(10200, 13200)}, {NULL}},
    {{"ARCHA", "na_arch-a_9x12in", DOTS(2700, 3600)}, {NULL}},
    {{"ARCHB", "na_arch-b_12x18in", DOTS(3600, 5400)}, {NULL}},
    {{"ARCHC", "na_arch-c_18x24in", DOTS(5400, 7200)}, {NULL}},
    {{"ARCHD", "na_arch-d_24x36in", DOTS(7200, 10800)}, {NULL}},
    {{"ARCHE", "na_arch-e_36x48in", DOTS(10800, 14400)}, {NULL}},
};

static bool is_named(const char *known, const char *name)
{
    return known && strcasecmp(known, name) == 0;
}

const pl_media *pl_media_named(const char *name)
{
    for (size_t i = 0; i < PL_COUNT(sizes); i++)
        if (is_named(sizes[i].media.name, name) || is_named(sizes[i].media.pwg_name, name) ||
            is_named(sizes[i].aliases[0], name) || is_named(sizes[i].aliases[1], name))
            return &sizes[i].media;
    return NULL;
}

const pl_media *pl_media_of_size(double width, double height)
{
    const pl_media *nearest = NULL;
    double least = 1.5;
    for (size_t i = 0; i < PL_COUNT(sizes); i++) {
        const pl_media *media = &sizes[i].media;
        const double distance = fmax(fabs(media->width - width), fabs(media->height - height));
        if (distance < least) {
            nearest = media;
            least = distance;
        }
    }
    return nearest;
}

const pl_media *pl_media_at(size_t index)
{
    return index < PL_COUNT(sizes) ? &sizes[index].media : NULL;
}
