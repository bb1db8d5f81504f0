#include "pcl/hpgl/pens.h"

#include "pcl/hpgl/vectors.h"
#include "pcl/hpgl/view.h"

#define DEFAULT_RELATIVE_WIDTH 0.1

enum { DEFAULT_PEN_COUNT = 8, DEFAULT_MERGE_ROP = 168 };

/* Numbers past the palette go round again, leaving out pen 0. */
static uint32_t palette_index(const hpgl_state *hpgl, uint32_t number)
{
    const uint32_t size = pcl_active_palette(hpgl->pcl)->size;
    /* An old plot may put the pen away and leave it to the operator to choose one. */
    if (number == 0 && hpgl->dialect == HPGL_BARE && !hpgl->pen.was_ever_taken &&
        hpgl->is_transparent && pcl_palette_colour(hpgl->pcl, 0) == PL_WHITE)
        return 1;
    return number < size ? number : (number - 1) % (size - 1) + 1;
}

double hpgl_width_of_pen(const hpgl_state *hpgl, uint32_t number)
{
    const double width = pcl_active_palette(hpgl->pcl)->pen_widths[palette_index(hpgl, number)];
    return width * (hpgl->lines.are_widths_relative ? hpgl_diagonal(hpgl) / 100 : HPGL_MILLIMETRE);
}

pl_rgb hpgl_colour_of_pen(hpgl_state *hpgl, uint32_t number)
{
    return pcl_palette_colour(hpgl->pcl, palette_index(hpgl, number));
}

pl_status hpgl_take_pen(hpgl_state *hpgl, int32_t number)
{
    if (number < 0)
        return hpgl_reject(hpgl);
    if ((uint32_t)number != hpgl->pen.number) {
        PL_TRY(hpgl_draw_line(hpgl));
        hpgl->lines.type.residue = 0;
    }
    hpgl->pen.number = (uint32_t)number;
    hpgl->pen.was_ever_taken |= number > 0;
    return PL_OK;
}

pl_status hpgl_select_pen(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return hpgl_take_pen(hpgl, hpgl_integer(arguments, 0, 0));
}

static double default_width(const hpgl_state *hpgl)
{
    return hpgl->lines.are_widths_relative ? DEFAULT_RELATIVE_WIDTH : PCL_DEFAULT_PEN_WIDTH;
}

static pl_status set_widths(hpgl_state *hpgl, double width, uint32_t first, uint32_t count)
{
    pcl_palette *palette;
    PL_TRY(pcl_edit_palette(hpgl->pcl, &palette));
    for (uint32_t i = first; i < first + count; i++)
        palette->pen_widths[i] = width;
    return PL_OK;
}

pl_status hpgl_default_pen_widths(hpgl_state *hpgl)
{
    return set_widths(hpgl, default_width(hpgl), 0, PCL_PALETTE_MAX);
}

pl_status hpgl_pen_width(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const double width = hpgl_real(arguments, 0, default_width(hpgl));
    const int32_t number = hpgl_integer(arguments, 1, 0);
    if (width < 0 || number < 0)
        return hpgl_reject(hpgl);
    if (arguments->count < 2)
        return set_widths(hpgl, width, 0, PCL_PALETTE_MAX);
    if ((uint32_t)number >= pcl_active_palette(hpgl->pcl)->size)
        return PL_OK; /* plots set up more pens than they use */
    return set_widths(hpgl, width, (uint32_t)number, 1);
}

pl_status hpgl_width_unit(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    PL_TRY(hpgl_set_switch(hpgl, arguments, false, &hpgl->lines.are_widths_relative));
    return hpgl_default_pen_widths(hpgl);
}

pl_status hpgl_number_of_pens(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const int32_t count = hpgl_integer(arguments, 0, DEFAULT_PEN_COUNT);
    if (count < 2)
        return hpgl_reject(hpgl);
    const uint32_t kept = pcl_active_palette(hpgl->pcl)->size;
    PL_TRY(pcl_palette_set_pen_count(hpgl->pcl, (uint32_t)PL_MIN(count, PCL_PALETTE_MAX)));
    return set_widths(hpgl, default_width(hpgl), kept, PCL_PALETTE_MAX - kept);
}

pl_status hpgl_pen_colour(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    if (arguments->count == 0)
        return pcl_palette_reset_pen_colours(hpgl->pcl);
    const int32_t number = hpgl_integer(arguments, 0, 0);
    if (number < 0 || arguments->count == 2 || arguments->count == 3)
        return hpgl_reject(hpgl);
    if ((uint32_t)number >= pcl_active_palette(hpgl->pcl)->size)
        return PL_OK;
    return pcl_palette_set_pen_colour(hpgl->pcl, (uint32_t)number,
                                      arguments->count == 1 ? NULL : &arguments->values[1]);
}

pl_status hpgl_colour_range(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    double black[3], white[3];
    if (arguments->count > 0 && arguments->count < 6)
        return hpgl_reject(hpgl);
    for (uint32_t i = 0; i < 3; i++) {
        black[i] = hpgl_real(arguments, 2 * i, 0);
        white[i] = hpgl_real(arguments, 2 * i + 1, 255);
        if (black[i] == white[i])
            return hpgl_reject(hpgl);
    }
    return pcl_palette_set_colour_range(hpgl->pcl, black, white);
}

pl_status hpgl_transparency_mode(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return hpgl_set_switch(hpgl, arguments, true, &hpgl->is_transparent);
}

pl_status hpgl_merge_control(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const int32_t mode = hpgl_integer(arguments, 0, 0);
    const int32_t rop = hpgl_integer(arguments, 1, DEFAULT_MERGE_ROP);
    if (mode != 0 && mode != 1)
        return hpgl_reject(hpgl);
    const bool merges = mode == 1 && rop >= 0 && rop <= UINT8_MAX;
    hpgl->pcl->environment.model.rop = merges ? (uint8_t)rop : (uint8_t)PL_ROP_DEFAULT;
    return PL_OK;
}

pl_status hpgl_pixel_placement(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return hpgl_set_switch(hpgl, arguments, false, &hpgl->pcl->environment.model.is_grid_centred);
}
