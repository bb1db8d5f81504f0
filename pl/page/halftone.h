/* How a mark's tones become dots, and the colour controls that go with it. Both languages
 * describe screens with these types; devices/raster applies them. */
#ifndef PL_PAGE_HALFTONE_H
#define PL_PAGE_HALFTONE_H

#include "pl/base/memory.h"

typedef enum pl_screen {
    PL_SCREEN_HIGH_LPI,
    PL_SCREEN_MEDIUM_LPI,
    PL_SCREEN_LOW_LPI,
    PL_SCREEN_DISPERSED, /* an ordered dither */
    PL_SCREEN_NOISE,     /* blue noise; also serves for error diffusion */
    PL_SCREEN_THRESHOLD, /* no dots: darker than half is ink */
    PL_SCREEN_COUNT
} pl_screen;

/* A downloaded threshold array, in device pixels. A pixel takes ink where its level (0 is black)
 * is below its threshold, which is 1 to 255: black always takes ink and white never does. */
typedef struct pl_dither {
    pl_object object;
    int32_t width, height;
    int32_t planes;       /* 1, or 3 for red, green and blue */
    uint8_t thresholds[]; /* [plane][y][x] */
} pl_dither;

/* A job's matrix, as the page's reader sees it. */
typedef struct pl_dither_source {
    const uint8_t *thresholds; /* 0 counts as 1 */
    int32_t width, height, planes;
    size_t row_size;       /* the planes follow each other, `height` rows each */
    int32_t quarter_turns; /* the page's pl_orientation */
} pl_dither_source;

/* Turns the matrix with the page, about the corner that goes on the origin. */
pl_status pl_dither_new(pl_context *context, const pl_dither_source *source,
                        const pl_dither **dither);

typedef struct pl_halftone {
    const pl_dither *dither; /* if given, it is applied as it is and `screen` is ignored */
    int32_t origin_x;        /* the device pixel that takes the array's first threshold */
    int32_t origin_y;
    pl_screen screen;
    bool is_linear;   /* a dot screen does not allow for the spread of toner */
    bool is_adaptive; /* the object's edge pixels take a fine screen */
} pl_halftone;

typedef enum pl_trapping { PL_TRAP_NONE, PL_TRAP_LIGHT, PL_TRAP_NORMAL, PL_TRAP_MAX } pl_trapping;

typedef struct pl_colour_controls {
    pl_trapping trapping;  /* CMYK output only */
    bool is_process_black; /* CMYK output: grays go through the profile, not to K alone */
    bool is_vivid;         /* raise the saturation */
} pl_colour_controls;

#endif
