/* The colour spaces of Configure Image Data, and the way from their components to sRGB. */
#ifndef PCL_COLOUR_SPACE_H
#define PCL_COLOUR_SPACE_H

#include "pl/page/image.h"

typedef enum pcl_space_kind {
    PCL_DEVICE_RGB,
    PCL_DEVICE_CMY,
    PCL_COLORIMETRIC_RGB,
    PCL_CIE_LAB,
    PCL_LUMINANCE_CHROMINANCE,
    PCL_SPACE_COUNT
} pcl_space_kind;

/* Three components, each scaled so that its range is 0 to 255. */
typedef struct pcl_components {
    uint8_t value[3];
} pcl_components;

typedef struct pcl_colour_space {
    pcl_space_kind kind;
    double low[3], high[3]; /* the job's values that scale to 0 and 255 */
} pcl_colour_space;

#endif
