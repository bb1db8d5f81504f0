/* All that one interpreter remembers. */
#ifndef PCL_STATE_H
#define PCL_STATE_H

#include "pcl/layout.h"
#include "pcl/palette.h"
#include "pcl/pattern.h"
#include "pcl/print_model.h"
#include "pl/host.h"

typedef enum pcl_personality { PCL_5E, PCL_5C, PCL_RTL } pcl_personality;

/* HP's "modified print environment": what a macro call or an overlay saves and restores. */
typedef struct pcl_environment {
    pcl_layout layout;
    pcl_print_model model;
    double unit; /* the PCL unit, in centipoints */
} pcl_environment;

struct pcl_state {
    pl_host *host;
    pl_context *context;
    struct font_directory *fonts;
    struct hpgl *hpgl;
    pcl_personality personality;
    pcl_environment environment;
    pcl_geometry geometry;
    pl_point cursor;      /* print space */
    uint32_t macro_depth; /* also the indent of --dump */
    bool is_in_hpgl;
};

#endif
