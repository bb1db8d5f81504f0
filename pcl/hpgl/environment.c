#include "pcl/hpgl/environment.h"

#include "pcl/hpgl/fills.h"
#include "pcl/hpgl/labels.h"
#include "pcl/hpgl/view.h"

void hpgl_save_environment(const hpgl_state *hpgl, hpgl_environment *saved)
{
    *saved = (hpgl_environment){hpgl->frame, hpgl->coordinates, hpgl->pen,           hpgl->lines,
                                hpgl->fills, hpgl->labels,      hpgl->is_transparent};
    for (size_t i = 0; i < HPGL_RASTER_FILLS; i++)
        pl_keep(saved->fills.raster_fills[i]);
    for (size_t i = 0; i < PL_COUNT(saved->labels.fonts); i++)
        pl_keep(saved->labels.fonts[i].by_id);
}

void hpgl_restore_environment(hpgl_state *hpgl, const hpgl_environment *saved)
{
    hpgl_default_fills(hpgl);
    hpgl_default_labels(hpgl);
    hpgl->frame = saved->frame;
    hpgl->coordinates = saved->coordinates;
    hpgl->pen = saved->pen;
    hpgl->lines = saved->lines;
    hpgl->fills = saved->fills;
    hpgl->labels = saved->labels;
    hpgl->is_transparent = saved->is_transparent;
    hpgl_update_view(hpgl);
}
