/* Raster graphics: from Start Raster Graphics, through the transfers, to one image on the page.
 *
 * "Raster space" is logical space turned so that rows run along x and follow each other along y. */
#ifndef PCL_RASTER_H
#define PCL_RASTER_H

#include "pcl/command.h"
#include "pcl/inks.h"
#include "pcl/picture.h"
#include "pl/base/buffer.h"
#include "pl/base/geometry.h"

enum { PCL_NOT_SET = -1 };

/* Raster's part of the print environment. */
typedef struct pcl_raster_settings {
    int32_t resolution;
    pcl_compression compression;
    bool follows_print_direction; /* presentation mode 0 */
    int32_t width, height;        /* source pixels, or PCL_NOT_SET */
    pl_point destination;         /* 0 if not set */
    bool is_scaled;
    bool runs_backwards; /* RTL: rows follow each other against y */
    double left_margin;  /* raster space */
    pcl_inks inks;
} pcl_raster_settings;

/* How the planes of a row become an image's pixels. */
typedef enum pcl_row_form {
    PCL_ROW_AS_IT_IS,
    PCL_ROW_OF_PLANES,
    PCL_ROW_OF_2_BIT_PIXELS,
    PCL_ROW_TO_CONVERT,
    PCL_ROW_OF_INKS
} pcl_row_form;

typedef struct pcl_raster {
    bool is_active;
    pcl_row_form form;
    int32_t bits_per_pixel; /* in a transfer */
    int32_t plane_count;
    int32_t next_plane;
    pcl_seed_row seeds[PCL_PLANES_MAX];
    uint8_t *composed; /* room for one row of the picture */
    pl_buffer storage; /* behind both of those */
    pcl_picture picture;
    int64_t rows;         /* so far, on or off the page */
    pl_matrix to_logical; /* from the picture's pixels */
    pl_matrix to_device;
} pcl_raster;

void pcl_default_raster_settings(pcl_state *state);
void pcl_raster_init(pcl_raster *raster, pl_context *context);
void pcl_raster_release(pcl_raster *raster);

/* For a transfer that comes without Start Raster Graphics. */
pl_status pcl_resume_raster(pcl_state *state);

/* Puts the picture on the page and moves the cursor below it. Does nothing outside raster mode. */
pl_status pcl_end_raster(pcl_state *state);
void pcl_abandon_raster(pcl_state *state);

/* Sets up the row form, the seed rows and the picture, whose limits the caller has set. */
pl_status pcl_prepare_rows(pcl_state *state);

/* Adds the row that the seed rows hold, `count` times. */
pl_status pcl_add_rows(pcl_state *state, int64_t count);

/* Adds blank rows, and clears the seed rows. */
void pcl_skip_rows(pcl_state *state, int64_t count);

/* Gives the finished picture its colours. */
void pcl_colour_picture(pcl_state *state);

#endif
