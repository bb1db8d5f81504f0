/* LA, LT and UL. */
#include <stdlib.h>
#include <string.h>

#include "pcl/hpgl/lines.h"
#include "pcl/hpgl/view.h"

enum { LINE_ENDS = 1, LINE_JOINS = 2, MITER_LIMIT = 3 };
enum { DEFAULT_MITER_LIMIT = 5, DEFAULT_PATTERN_LENGTH = 4, RESTORE_LINE_TYPE = 99 };

static const hpgl_gaps standard_gaps[HPGL_LINE_TYPES] = {
    {{0, 1}, 2},
    {{0.5, 0.5}, 2},
    {{0.7, 0.3}, 2},
    {{0.8, 0.1, 0, 0.1}, 4},
    {{0.7, 0.1, 0.1, 0.1}, 4},
    {{0.5, 0.1, 0.1, 0.1, 0.1, 0.1}, 6},
    {{0.7, 0.1, 0, 0.1, 0, 0.1}, 6},
    {{0.5, 0.1, 0, 0.1, 0.1, 0.1, 0, 0.1}, 8},
};

static void default_attributes(hpgl_lines *lines)
{
    lines->cap = PL_CAP_BUTT;
    lines->join = PL_JOIN_CLIPPED_MITER;
    lines->miter_limit = DEFAULT_MITER_LIMIT;
}

void hpgl_default_lines(hpgl_state *hpgl)
{
    const hpgl_line_type solid = {.is_solid = true, .length = DEFAULT_PATTERN_LENGTH};
    hpgl->lines = (hpgl_lines){.type = solid,
                               .saved_type = solid,
                               .are_widths_relative = hpgl->lines.are_widths_relative,
                               .texture.options = {[HPGL_SHADED] = 50, 1, 1}};
    default_attributes(&hpgl->lines);
}

hpgl_gaps hpgl_line_gaps(const hpgl_state *hpgl)
{
    const int32_t index = hpgl->lines.type.index;
    const hpgl_gaps *defined = &hpgl->lines.user_gaps[abs(index) - 1];
    if (defined->count > 0)
        return *defined;
    hpgl_gaps gaps = standard_gaps[abs(index) - 1];
    if (index < 0) {
        /* An adaptive pattern has half of its first dash at each end. */
        gaps.shares[0] /= 2;
        gaps.shares[gaps.count] = gaps.shares[0];
        gaps.count += 2;
    }
    return gaps;
}

double hpgl_pattern_length(const hpgl_state *hpgl)
{
    const hpgl_line_type *type = &hpgl->lines.type;
    return type->length * (type->is_absolute ? hpgl->view.millimetre : hpgl_diagonal(hpgl) / 100);
}

bool hpgl_has_line_pattern(const hpgl_state *hpgl)
{
    const hpgl_line_type *type = &hpgl->lines.type;
    return !type->is_solid && type->index != 0 && hpgl_pattern_length(hpgl) >= hpgl->view.pixel;
}

pl_status hpgl_line_attribute(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    static const pl_cap caps[] = {PL_CAP_BUTT, PL_CAP_SQUARE, PL_CAP_TRIANGLE, PL_CAP_ROUND};
    static const pl_join joins[] = {PL_JOIN_CLIPPED_MITER, PL_JOIN_MITER, PL_JOIN_TRIANGLE,
                                    PL_JOIN_ROUND,         PL_JOIN_BEVEL, PL_JOIN_NONE};
    const int32_t kind = hpgl_integer(arguments, 0, 0);
    const size_t choice = (size_t)hpgl_integer(arguments, 1, 0) - 1;
    if (kind == LINE_ENDS && choice < PL_COUNT(caps))
        hpgl->lines.cap = caps[choice];
    else if (kind == LINE_JOINS && choice < PL_COUNT(joins))
        hpgl->lines.join = joins[choice];
    else if (kind == MITER_LIMIT)
        hpgl->lines.miter_limit = PL_CLAMP(arguments->values[1], 1, INT16_MAX);
    else
        return hpgl_reject(hpgl);
    return PL_OK;
}

pl_status hpgl_end_line_attributes(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    if (arguments->groups == 0 && arguments->count == 0)
        default_attributes(&hpgl->lines);
    return PL_OK;
}

pl_status hpgl_select_line_type(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_line_type *type = &hpgl->lines.type;
    if (arguments->count == 0) {
        if (!type->is_solid)
            hpgl->lines.saved_type = *type;
        type->is_solid = true;
        return PL_OK;
    }
    const int32_t index = hpgl_integer(arguments, 0, 0);
    if (index == RESTORE_LINE_TYPE) {
        if (type->is_solid)
            *type = hpgl->lines.saved_type;
        return PL_OK;
    }
    const double length = hpgl_real(arguments, 1, type->length);
    const int32_t mode = hpgl_integer(arguments, 2, type->is_absolute);
    if (abs(index) > HPGL_LINE_TYPES || length <= 0 || (mode != 0 && mode != 1))
        return hpgl_reject(hpgl);
    *type = (hpgl_line_type){.index = index, .length = length, .is_absolute = mode};
    return PL_OK;
}

pl_status hpgl_user_line_type(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    if (arguments->count == 0) {
        memset(hpgl->lines.user_gaps, 0, sizeof hpgl->lines.user_gaps);
        return PL_OK;
    }
    const int32_t index = abs(hpgl_integer(arguments, 0, 0));
    const uint32_t count = PL_MIN(arguments->count - 1, (uint32_t)HPGL_GAPS_MAX);
    const double *lengths = &arguments->values[1];
    double sum = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (lengths[i] < 0)
            return hpgl_reject(hpgl);
        sum += lengths[i];
    }
    if (index < 1 || index > HPGL_LINE_TYPES || (count > 0 && sum == 0))
        return hpgl_reject(hpgl);

    hpgl_gaps gaps = {.count = count + count % 2};
    for (uint32_t i = 0; i < count; i++)
        gaps.shares[i] = lengths[i] / sum;
    hpgl->lines.user_gaps[index - 1] = gaps;
    return PL_OK;
}
