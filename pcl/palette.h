/* Palettes, which PCL and HP-GL/2 share: an entry is also a pen. A palette is shared by reference
 * count between the store, the stack and saved environments, and copied when it is changed. */
#ifndef PCL_PALETTE_H
#define PCL_PALETTE_H

#include "pcl/colour_space.h"
#include "pcl/command.h"
#include "pl/base/map.h"
#include "pl/page/page.h"

enum { PCL_PALETTE_MAX = 256, PCL_RENDER_ALGORITHMS = 20, PCL_DEVICE_BEST = 3 };

#define PCL_DEFAULT_PEN_WIDTH 0.35

typedef enum pcl_pixel_encoding {
    PCL_INDEXED_BY_PLANE,
    PCL_INDEXED_BY_PIXEL,
    PCL_DIRECT_BY_PLANE,
    PCL_DIRECT_BY_PIXEL
} pcl_pixel_encoding;

/* The colours that a new palette starts with. */
typedef enum pcl_default_colours {
    PCL_RGB_COLOURS,
    PCL_CMY_COLOURS,
    PCL_KCMY_COLOURS,
    PCL_PEN_COLOURS
} pcl_default_colours;

typedef struct pcl_entry {
    uint8_t components[3];
    bool is_device_rgb; /* a default colour; else they are the colour space's, scaled */
} pcl_entry;

/* A table for each component. Release it with pl_drop. */
typedef struct pcl_lookup {
    pl_object object;
    uint8_t tables[3][256];
} pcl_lookup;

typedef struct pcl_rendering {
    uint8_t algorithm;       /* of ESC *t#J */
    const pl_dither *dither; /* downloaded and not yet turned with the page, or NULL */
} pcl_rendering;

typedef struct pcl_palette {
    pl_object object; /* its ID changes with every edit */
    pcl_colour_space space;
    pcl_pixel_encoding encoding;
    uint8_t bits_per_index;
    bool is_fixed; /* the default or a Simple Color palette: its colours cannot be changed */
    uint32_t size; /* a power of two, 2 to PCL_PALETTE_MAX */
    pcl_entry entries[PCL_PALETTE_MAX];
    const pcl_lookup *lookups[PCL_SPACE_COUNT];
    const pcl_lookup *gamma;
    pcl_rendering rendering;
    double pen_widths[PCL_PALETTE_MAX]; /* HP-GL/2's, in the unit of WU */
} pcl_palette;

/* It keeps the colour and rendering that it was chosen with, whatever becomes of the palette. */
typedef struct pcl_foreground {
    pl_rgb colour;
    pcl_rendering rendering;
} pcl_foreground;

/* Colour's part of the print environment. */
typedef struct pcl_colour_settings {
    pcl_palette *palette; /* the active one, which is newer than any stored under its ID */
    int32_t palette_id;
    int32_t control_id;
    double components[3]; /* for the next Assign Color Index */
    pcl_foreground foreground;
    pl_point illuminant;
    bool is_monochrome;
} pcl_colour_settings;

void pcl_default_colour_settings(pcl_state *state);
void pcl_keep_colour_settings(const pcl_colour_settings *settings);
void pcl_release_colour_settings(pcl_colour_settings *settings);

typedef struct pcl_palettes {
    pcl_palette *standard; /* white and black */
    pl_map by_id;
    pcl_palette **stack;
    size_t depth, capacity;
    pcl_colour_transform transform;
    const pl_dither *turned_dither; /* the last one needed, and what it was made from */
    uint64_t unturned_id;
    pl_orientation turned_for;
} pcl_palettes;

pl_status pcl_palettes_init(pcl_palettes *palettes, pl_context *context);
void pcl_palettes_release(pcl_palettes *palettes);
void pcl_empty_palette_stack(pcl_palettes *palettes);
void pcl_reset_palettes(pcl_palettes *palettes);

/* Takes the caller's reference. */
void pcl_activate_palette(pcl_state *state, pcl_palette *palette);

/* Makes the active palette a new one in device RGB, indexed by plane, with the same rendering,
 * gamma and pen widths, for the caller to change at once. */
pl_status pcl_new_palette(pcl_state *state, uint8_t bits_per_index, pcl_default_colours colours,
                          pcl_palette **palette);

pcl_entry pcl_scaled_entry(const pcl_colour_space *space, const double components[3]);

/* The active palette. It is valid until the next call that changes a palette. */
const pcl_palette *pcl_active_palette(const pcl_state *state);

/* The active palette, unshared, for the caller to change at once. */
pl_status pcl_edit_palette(pcl_state *state, pcl_palette **palette);

/* What an entry prints as, after lookup tables, gamma and monochrome modes. The index wraps. */
pl_rgb pcl_palette_colour(pcl_state *state, uint32_t index);

/* Differs whenever pcl_palette_colour might. Never a valid pl_rgb. */
uint64_t pcl_palette_identity(const pcl_state *state);

pl_rgb pcl_foreground_colour(const pcl_state *state);

/* Whether pcl_convert_pixels would change anything. */
bool pcl_pixels_need_converting(const pcl_state *state);

/* Turns the 24-bit pixels of a direct raster row into sRGB, in place. */
void pcl_convert_pixels(pcl_state *state, uint8_t *pixels, size_t count);

/* Changes `halftone`, which holds the default, to what the rendering asks for. */
pl_status pcl_choose_halftone(pcl_state *state, const pcl_rendering *rendering,
                              pl_halftone *halftone);

/* Tells the user of PCL 5e why a colour job looks wrong. */
void pcl_warn_of_ignored_colour(pcl_state *state, const pcl_command *command);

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
