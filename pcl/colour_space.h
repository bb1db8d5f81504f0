/* The colour spaces of Configure Image Data, and the way from their components to sRGB. */
#ifndef PCL_COLOUR_SPACE_H
#define PCL_COLOUR_SPACE_H

#include "pl/base/geometry.h"
#include "pl/page/image.h"

typedef enum pcl_space_kind {
    PCL_DEVICE_RGB,
    PCL_DEVICE_CMY,
    PCL_COLORIMETRIC_RGB,
    PCL_CIE_LAB,
    PCL_LUMINANCE_CHROMINANCE,
    PCL_SPACE_COUNT
} pcl_space_kind;

/* What the long forms say about the RGB behind a device-independent space. */
typedef struct pcl_colorimetry {
    pl_point chromaticities[4]; /* red, green, blue, white */
    double gamma[3], gain[3];
    double encoding[9]; /* from that RGB to luminance and chrominance, by rows */
} pcl_colorimetry;

typedef struct pcl_colour_space {
    pcl_space_kind kind;
    uint64_t id; /* 0 unless it needs lcms2; Colorimetric RGB's short form is sRGB and does not */
    double low[3], high[3]; /* the job's values that scale to 0 and 255 */
    pcl_colorimetry colorimetry;
} pcl_colour_space;

extern const pcl_colour_space pcl_device_rgb;

/* Reads a whole Configure Image Data block of either form. False if it is invalid. */
bool pcl_colour_space_read(pl_context *context, pl_bytes block, pcl_colour_space *space);

/* A job's value for one component, scaled so that its range is 0 to 255. */
uint8_t pcl_scale_component(const pcl_colour_space *space, size_t index, double value);

/* The lcms2 transform that was last needed. Starts zeroed. */
typedef struct pcl_colour_transform {
    void *handle;
    uint64_t space_id;
    pl_point illuminant;
} pcl_colour_transform;

/* Turns `count` triples of scaled components of a space that has an ID into sRGB, in place.
 * `illuminant` is the viewer's white as x and y, or zeros for D65. */
void pcl_transform_colours(pcl_colour_transform *transform, const pcl_colour_space *space,
                           pl_point illuminant, uint8_t *triples, size_t count);
void pcl_colour_transform_release(pcl_colour_transform *transform);

/* A big-endian IEEE single; 0 if it is not a finite number. */
double pcl_read_real(pl_reader *reader);

#endif
