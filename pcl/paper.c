#include "pcl/paper.h"

#include <math.h>

#include "pcl/layout.h"

/* HP gives its sizes in dots at 300 dpi. */
enum { DOT = PCL_INCH / 300, A4 = 26 };

typedef struct paper {
    int32_t code;
    int32_t width, length;
    bool is_metric;
    const char *name;
} paper;

static const paper papers[] = {
    {1, 2175, 3150, false, "Executive"},    {2, 2550, 3300, false, "Letter"},
    {3, 2550, 4200, false, "Legal"},        {6, 3300, 5100, false, "Ledger"},
    {10, 2550, 3900, false, "Foolscap"},    {15, 1650, 2550, false, "Statement"},
    {24, 1240, 1748, true, "A6"},           {25, 1748, 2480, true, "A5"},
    {A4, 2480, 3507, true, "A4"},           {27, 3507, 4960, true, "A3"},
    {45, 2149, 3035, true, "JIS B5"},       {46, 3035, 4299, true, "JIS B4"},
    {71, 1181, 1748, true, "Hagaki"},       {72, 1748, 2362, true, "Oufuku-Hagaki"},
    {73, 1240, 1748, true, "A6 card"},      {74, 1200, 1800, false, "4 by 6 card"},
    {75, 1500, 2400, false, "5 by 8 card"}, {78, 900, 1500, false, "3 by 5 card"},
    {80, 1162, 2250, false, "Monarch"},     {81, 1237, 2850, false, "Commercial 10"},
    {90, 1299, 2598, true, "DL"},           {91, 1913, 2704, true, "C5"},
    {92, 1346, 1913, true, "C6"},           {100, 2078, 2952, true, "B5 envelope"},
};

static pl_point size_of(const paper *entry)
{
    return (pl_point){(double)entry->width * DOT / PCL_POINT,
                      (double)entry->length * DOT / PCL_POINT};
}

static const paper *paper_of_code(int32_t code)
{
    for (size_t i = 0; i < PL_COUNT(papers); i++)
        if (papers[i].code == code)
            return &papers[i];
    return NULL;
}

bool pcl_paper_size(int32_t code, pl_point *size)
{
    const paper *entry = paper_of_code(code);
    if (entry)
        *size = size_of(entry);
    return entry != NULL;
}

const char *pcl_paper_name(int32_t code)
{
    const paper *entry = paper_of_code(code);
    if (entry)
        return entry->name;
    return code == PCL_CUSTOM_PAPER ? "custom" : NULL;
}

bool pcl_paper_of_length(double length, pl_orientation orientation, pl_point *size)
{
    static const int32_t by_length[] = {2, A4, 3};
    for (size_t i = 0; i < PL_COUNT(by_length); i++)
        if (pcl_paper_size(by_length[i], size) && (orientation & 1 ? size->x : size->y) >= length)
            return true;
    return false;
}

static const paper *paper_of_sheet(const pl_sheet *sheet)
{
    const double tolerance = 1.5;
    for (size_t i = 0; i < PL_COUNT(papers); i++) {
        const pl_point size = size_of(&papers[i]);
        if (fabs(size.x - sheet->width) < tolerance && fabs(size.y - sheet->height) < tolerance)
            return &papers[i];
    }
    return NULL;
}

double pcl_paper_inset(const pl_sheet *sheet, bool is_custom, bool is_wide_a4)
{
    enum { PORTRAIT = 75, LANDSCAPE = 60, METRIC_PORTRAIT = 71, METRIC_LANDSCAPE = 59, WIDE = 40 };
    const paper *entry = is_custom ? NULL : paper_of_sheet(sheet);
    const bool is_metric = entry && entry->is_metric;
    if (sheet->orientation & 1)
        return (is_metric ? METRIC_LANDSCAPE : LANDSCAPE) * DOT;
    if (is_wide_a4 && entry && entry->code == A4)
        return WIDE * DOT;
    return (is_metric ? METRIC_PORTRAIT : PORTRAIT) * DOT;
}
