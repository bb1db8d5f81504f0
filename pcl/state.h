/* All that one interpreter remembers. */
#ifndef PCL_STATE_H
#define PCL_STATE_H

#include "pcl/cursor.h"
#include "pcl/environment.h"
#include "pcl/guest.h"
#include "pcl/macro.h"
#include "pcl/overlay.h"
#include "pcl/pattern.h"
#include "pcl/scanner.h"
#include "pl/guest.h"

typedef enum pcl_personality { PCL_5E, PCL_5C, PCL_RTL } pcl_personality;

struct pcl_state {
    pl_host *host;
    pl_context *context;
    struct font_directory *fonts;
    struct hpgl_state *hpgl;
    pcl_personality personality;

    pcl_environment environment;
    pcl_geometry geometry;
    pl_page *page; /* NULL until something needs it */

    pl_point cursor; /* print space */
    bool is_at_home; /* the cursor has not moved since it was homed, so it follows the top margin */
    pcl_cursor_stack cursor_stack;
    pcl_current_font font;
    pcl_missing_font missing_font;
    pcl_line line;
    pcl_raster raster;

    pcl_macros macros;
    pcl_overlay overlay;
    pcl_patterns patterns;
    pcl_palettes palettes;
    pcl_names names;
    uint64_t revision; /* counts the commands that act outside the print environment */

    pl_guest_visit *visit; /* while inside PassThrough */
    pcl_guest_memory guest;

    pcl_scanner scanner;
    uint32_t macro_depth;  /* also the indent of --dump */
    uint32_t stored_depth; /* streams running that are not in the input */
    bool is_in_hpgl;
    bool is_selecting_font;
    bool is_tracing;
    pcl_command_table commands;
};

#endif
