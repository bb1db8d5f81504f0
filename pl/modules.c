#include "pl/modules.h"

#include <string.h>
#include <strings.h>

#include "devices/bbox/bbox.h"
#include "devices/null/null.h"
#include "devices/pdf/pdf.h"
#include "devices/pixels/pixels.h"
#include "devices/png/png.h"
#include "devices/pnm/pnm.h"
#include "devices/pwg/pwg.h"
#include "devices/text/text.h"
#include "devices/tiff/tiff.h"
#include "pcl/pcl.h"
#include "pxl/pxl.h"

const pl_plugin pl_built_in_modules[] = {
    {PL_PLUGIN_ABI, .languages = pxl_languages},
    {PL_PLUGIN_ABI, .languages = pcl_languages},
    {PL_PLUGIN_ABI, .devices = tiff_devices},
    {PL_PLUGIN_ABI, .devices = pwg_devices},
    {PL_PLUGIN_ABI, .devices = pdf_devices},
    {PL_PLUGIN_ABI, .devices = png_devices},
    {PL_PLUGIN_ABI, .devices = pnm_devices},
    {PL_PLUGIN_ABI, .devices = text_devices},
    {PL_PLUGIN_ABI, .devices = bbox_devices},
    {PL_PLUGIN_ABI, .devices = null_devices},
    {0},
};

const char pl_bridge_module[] = "gs.so";
const char pl_bridge_package[] = "platen-ghostscript";
const char pl_default_language[] = "PCL";

const pl_device_module *pl_receiver_device(void)
{
    return &pixels_device;
}

const char *pl_default_device(const char *output_file)
{
    static const struct {
        const char *extension, *device;
    } usual[] = {{".pdf", "pdfwrite"},  {".png", "png16m"}, {".txt", "txtwrite"},
                 {".pbm", "pbmraw"},    {".pgm", "pgmraw"}, {".ppm", "ppmraw"},
                 {".pwg", "pwgraster"}, {".jpg", "jpeg"},   {".jpeg", "jpeg"},
                 {".ps", "ps2write"}};
    const char *extension = output_file ? strrchr(output_file, '.') : NULL;
    for (size_t i = 0; extension && i < PL_COUNT(usual); i++)
        if (strcasecmp(extension, usual[i].extension) == 0)
            return usual[i].device;
    return "tiffg4";
}

const char *pl_device_for_options(const char *name, const pl_options *options)
{
    return strcmp(name, "pdfwrite") == 0 && pdf_needs_distiller(options) ? "gs:pdfwrite" : name;
}

bool pl_is_dialect(const char *name)
{
    return strcasecmp(name, "PCL5E") == 0 || strcasecmp(name, "PCL5C") == 0;
}
