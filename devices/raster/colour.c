#include "devices/raster/colour.h"

#include <errno.h>
#include <lcms2.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "pl/base/diagnostics.h"

enum { GRID_POINTS = 17, COLOURS_AT_ONCE = 256, MAX_CHANNELS = 4 };

#define VIVID_GAIN 1.3

struct raster_transform {
    cmsContext library;
    cmsHTRANSFORM link;
    size_t channels;
    uint8_t grays[256][MAX_CHANNELS];
};

typedef struct output_space {
    const char *name;
    cmsColorSpaceSignature signature;
    cmsUInt32Number layout;
} output_space;

static output_space space_of(raster_format format)
{
    if (format == RASTER_MONO1 || format == RASTER_GRAY8)
        return (output_space){"gray", cmsSigGrayData, TYPE_GRAY_8};
    if (format == RASTER_RGB24)
        return (output_space){"RGB", cmsSigRgbData, TYPE_RGB_8};
    return (output_space){"CMYK", cmsSigCmykData, TYPE_CMYK_8};
}

static cmsUInt16Number encode(double share)
{
    return (cmsUInt16Number)pl_round(PL_CLAMP(share, 0, 1) * 65535);
}

/* A colour is split into a gray and a hue.
 *
 * In a gray, black joins in from the middle tones on and replaces part of the other inks, so that
 * the total stays under 300 %; a gray needs more cyan than magenta and yellow. Under a strong hue
 * the gray is black alone, since a third ink would muddy it.
 *
 * A hue is corrected for the impurity of the inks, by factors fitted to a SWOP profile. The
 * correction fades towards the primaries, which stay pure inks. */
static cmsInt32Number separate(const cmsUInt16Number in[], cmsUInt16Number out[], void *unused)
{
    static const double removed[3] = {0.30, 0.38, 0.38};
    static const double corrections[3][3] = {
        {0.05, 0.35, -0.1}, {-0.4, 0.65, 0}, {0.55, -0.9, 0.7}};
    const double lightest = PL_MAX(PL_MAX(in[0], in[1]), in[2]) / 65535.0, gray = 1 - lightest;
    double hue[3];
    (void)unused;
    for (int i = 0; i < 3; i++)
        hue[i] = (lightest - in[i] / 65535.0) / (1 - 0.85 * gray);
    const double purity = PL_MAX(PL_MAX(hue[0], hue[1]), hue[2]),
                 strength = PL_MIN(4.8 * purity, 1);
    for (int i = 0; i < 3; i++) {
        const double *by = corrections[i];
        const double ink =
            hue[i] + (1 - purity) * (by[0] * hue[0] + by[1] * hue[1] + by[2] * hue[2]);
        const double under = (gray - removed[i] * gray * gray) * (1 - strength);
        out[i] = encode(under + (1 - under) * PL_MAX(ink, 0));
    }
    const double depth = PL_MAX(gray - 0.25, 0) / 0.75;
    out[3] = encode(depth * depth * (1 - strength) + gray * strength);
    return TRUE;
}

/* Moves a colour away from its own gray, as far as sRGB can follow without a change of hue. */
static cmsInt32Number saturate(const cmsUInt16Number in[], cmsUInt16Number out[], void *unused)
{
    const double gray = 0.30 * in[0] + 0.59 * in[1] + 0.11 * in[2];
    double gain = VIVID_GAIN;
    (void)unused;
    for (int i = 0; i < 3; i++) {
        const double distance = fabs(in[i] - gray), room = in[i] > gray ? 65535 - gray : gray;
        if (distance > 1)
            gain = PL_MIN(gain, room / distance);
    }
    for (int i = 0; i < 3; i++)
        out[i] = encode((gray + (in[i] - gray) * gain) / 65535);
    return TRUE;
}

static bool append_stage(cmsPipeline *pipeline, cmsStage *stage)
{
    return stage && cmsPipelineInsertStage(pipeline, cmsAT_END, stage);
}

static cmsPipeline *sample_pipeline(cmsContext library, cmsUInt32Number channels,
                                    cmsSAMPLER16 function)
{
    cmsPipeline *pipeline = cmsPipelineAlloc(library, 3, channels);
    if (!pipeline)
        return NULL;
    if (append_stage(pipeline, cmsStageAllocCLut16bit(library, GRID_POINTS, 3, channels, NULL)) &&
        cmsStageSampleCLut16bit(cmsPipelineGetPtrToFirstStage(pipeline), function, NULL, 0))
        return pipeline;
    cmsPipelineFree(pipeline);
    return NULL;
}

/* A device link from sRGB, made by sampling `function`. */
static cmsHTRANSFORM link_function(cmsContext library, output_space space, cmsSAMPLER16 function)
{
    cmsHPROFILE profile = cmsCreateProfilePlaceholder(library);
    cmsPipeline *pipeline = sample_pipeline(library, T_CHANNELS(space.layout), function);
    cmsHTRANSFORM link = NULL;
    if (profile && pipeline) {
        cmsSetProfileVersion(profile, 4.3);
        cmsSetDeviceClass(profile, cmsSigLinkClass);
        cmsSetColorSpace(profile, cmsSigRgbData);
        cmsSetPCS(profile, space.signature);
        if (cmsWriteTag(profile, cmsSigAToB0Tag, pipeline))
            link = cmsCreateTransformTHR(library, profile, TYPE_RGB_8, NULL, space.layout,
                                         INTENT_PERCEPTUAL, cmsFLAGS_NOCACHE | cmsFLAGS_NOOPTIMIZE);
    }
    if (pipeline)
        cmsPipelineFree(pipeline);
    if (profile)
        cmsCloseProfile(profile);
    return link;
}

static cmsHTRANSFORM link_profile(cmsContext library, cmsHPROFILE profile, output_space space,
                                  int32_t intent)
{
    cmsHPROFILE srgb = cmsCreate_sRGBProfileTHR(library);
    if (!srgb)
        return NULL;
    cmsHTRANSFORM link = cmsCreateTransformTHR(library, srgb, TYPE_RGB_8, profile, space.layout,
                                               (cmsUInt32Number)PL_CLAMP(intent, 0, 3),
                                               cmsFLAGS_NOCACHE | cmsFLAGS_BLACKPOINTCOMPENSATION);
    cmsCloseProfile(srgb);
    return link;
}

static pl_status open_profile(pl_context *context, const raster_settings *settings,
                              raster_transform *transform)
{
    const char *path = settings->output_profile;
    const output_space space = space_of(settings->format);
    FILE *file = fopen(path, "rbe");
    if (!file)
        return pl_fail(context, PL_ERROR_USAGE, "cannot open the output profile %s: %s", path,
                       strerror(errno));
    /* The library closes the file. */
    cmsHPROFILE profile = cmsOpenProfileFromStreamTHR(transform->library, file, "r");
    if (!profile)
        return pl_fail(context, PL_ERROR_USAGE, "%s is not an ICC profile", path);
    if (cmsGetColorSpace(profile) == space.signature)
        transform->link = link_profile(transform->library, profile, space, settings->render_intent);
    cmsCloseProfile(profile);
    if (!transform->link)
        return pl_fail(context, PL_ERROR_USAGE,
                       "%s is not a profile for %s output, as this device needs", path, space.name);
    return PL_OK;
}

static void tabulate_grays(raster_transform *transform, bool keeps_grays)
{
    for (int level = 0; level < 256; level++) {
        const uint8_t rgb[3] = {(uint8_t)level, (uint8_t)level, (uint8_t)level};
        if (keeps_grays)
            memcpy(transform->grays[level], rgb, sizeof rgb);
        else
            cmsDoTransform(transform->link, rgb, transform->grays[level], 1);
    }
    memset(transform->grays[255], transform->channels == 4 ? 0 : 255, MAX_CHANNELS);
}

/* With no settings, the vivid transform. */
static pl_status new_transform(pl_context *context, const raster_settings *settings,
                               raster_transform **result)
{
    const output_space space = space_of(settings ? settings->format : RASTER_RGB24);
    raster_transform *transform = PL_NEW(context, raster_transform);
    if (!transform)
        return PL_ERROR_MEMORY;
    pl_status status = PL_OK;
    transform->channels = T_CHANNELS(space.layout);
    transform->library = cmsCreateContext(NULL, NULL);
    if (transform->library && settings && settings->output_profile)
        status = open_profile(context, settings, transform);
    else if (transform->library)
        transform->link = link_function(transform->library, space, settings ? separate : saturate);
    if (status == PL_OK && !transform->link)
        status = pl_fail(context, PL_ERROR_MEMORY, "lcms2 could not make a colour transform");
    if (status != PL_OK) {
        raster_transform_drop(transform);
        return status;
    }
    tabulate_grays(transform, settings == NULL);
    *result = transform;
    return PL_OK;
}

pl_status raster_transform_new_output(pl_context *context, const raster_settings *settings,
                                      raster_transform **transform)
{
    return new_transform(context, settings, transform);
}

pl_status raster_transform_new_vivid(pl_context *context, raster_transform **transform)
{
    return new_transform(context, NULL, transform);
}

void raster_transform_drop(raster_transform *transform)
{
    if (!transform)
        return;
    if (transform->link)
        cmsDeleteTransform(transform->link);
    if (transform->library)
        cmsDeleteContext(transform->library);
    pl_free(transform);
}

const uint8_t *raster_transform_gray(const raster_transform *transform, uint8_t level)
{
    return transform->grays[level];
}

/* Pages are mostly grays and runs of one colour, which need not go through the library. */
static void transform_some(const raster_transform *transform, uint8_t *output, const uint8_t *rgb,
                           size_t count)
{
    const size_t channels = transform->channels;
    uint8_t colours[COLOURS_AT_ONCE * 3], results[COLOURS_AT_ONCE * MAX_CHANNELS];
    const uint8_t *chosen[COLOURS_AT_ONCE];
    size_t colour_count = 0;
    for (size_t i = 0; i < count; i++, rgb += 3) {
        if (rgb[0] == rgb[1] && rgb[0] == rgb[2]) {
            chosen[i] = transform->grays[rgb[0]];
            continue;
        }
        if (colour_count == 0 || memcmp(rgb, colours + 3 * (colour_count - 1), 3) != 0)
            memcpy(colours + 3 * colour_count++, rgb, 3);
        chosen[i] = results + channels * (colour_count - 1);
    }
    if (colour_count > 0)
        cmsDoTransform(transform->link, colours, results, (cmsUInt32Number)colour_count);
    for (size_t i = 0; i < count; i++) {
        if (channels == 4)
            memcpy(output + 4 * i, chosen[i], 4);
        else if (channels == 3)
            memcpy(output + 3 * i, chosen[i], 3);
        else
            output[i] = *chosen[i];
    }
}

void raster_transform_row(const raster_transform *transform, uint8_t *output, const uint8_t *rgb,
                          size_t count)
{
    for (size_t i = 0; i < count; i += COLOURS_AT_ONCE)
        transform_some(transform, output + i * transform->channels, rgb + i * 3,
                       PL_MIN(count - i, COLOURS_AT_ONCE));
}
