/* Palettes, which PCL and HP-GL/2 share: an entry is also a pen. A palette is shared by reference
 * count between the store, the stack and saved environments, and copied when it is changed. */
#ifndef PCL_PALETTE_H
#define PCL_PALETTE_H

#include "pcl/colour_space.h"
#include "pl/base/map.h"
#include "pl/page/halftone.h"

enum { PCL_PALETTE_MAX = 256 };

#define PCL_DEFAULT_PEN_WIDTH 0.35

typedef struct pcl_state pcl_state;

typedef enum pcl_pixel_encoding {
    PCL_INDEXED_BY_PLANE,
    PCL_INDEXED_BY_PIXEL,
    PCL_DIRECT_BY_PLANE,
    PCL_DIRECT_BY_PIXEL
} pcl_pixel_encoding;

typedef struct pcl_palette {
    pl_object object;
    pcl_colour_space space;
    pcl_pixel_encoding encoding;
    uint8_t bits_per_index;
    uint8_t bits_per_primary[3];
    bool is_fixed; /* the default or a Simple Color palette: its colours cannot be changed */
    uint32_t size; /* a power of two, 2 to PCL_PALETTE_MAX */
    pcl_components entries[PCL_PALETTE_MAX];
    uint8_t render_algorithm;
    const pl_dither *dither; /* downloaded and not yet turned with the page, or NULL */
    /* HP-GL/2 writes these itself, in the palette that pcl_edit_palette gives it. */
    double pen_widths[PCL_PALETTE_MAX]; /* in the unit of WU; at first PCL_DEFAULT_PEN_WIDTH */
} pcl_palette;

/* The active palette. It is valid until the next call that changes a palette. */
const pcl_palette *pcl_active_palette(const pcl_state *state);

/* The active palette, unshared, for the caller to change at once. */
pl_status pcl_edit_palette(pcl_state *state, pcl_palette **palette);

/* What an entry prints as, after lookup tables, gamma and monochrome modes. The index wraps. */
pl_rgb pcl_palette_colour(pcl_state *state, uint32_t index);

/* IN: makes the active palette HP-GL/2's default one: 8 pens (2 in PCL 5e), which can be changed.
 */
pl_status pcl_palette_reset_pens(pcl_state *state);

/* NP: rounds `count` up to a power of two. This and the next three leave a fixed palette alone. */
pl_status pcl_palette_set_pen_count(pcl_state *state, uint32_t count);

/* PC: the components are within the colour range. NULL restores the pen's default colour. */
pl_status pcl_palette_set_pen_colour(pcl_state *state, uint32_t pen, const double components[3]);
pl_status pcl_palette_reset_pen_colours(pcl_state *state);

/* CR: the black and white references of red, green and blue. */
pl_status pcl_palette_set_colour_range(pcl_state *state, const double black[3],
                                       const double white[3]);

#endif
