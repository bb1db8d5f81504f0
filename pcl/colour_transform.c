/* Device-independent colour, through lcms2. */
#include <lcms2.h>
#include <math.h>

#include "pcl/colour_space.h"

enum { BATCH = 256, GAIN_OFFSET_GAMMA_CURVE = 2, SRGB_CURVE = 4 };

static cmsCIExyY chromaticity(pl_point point)
{
    return (cmsCIExyY){point.x, point.y, 1};
}

/* Takes the curves. NULL if any is, or if the primaries make no sense. */
static cmsHPROFILE rgb_profile(const pl_point chromaticities[4], cmsToneCurve *curves[3])
{
    const cmsCIExyYTRIPLE primaries = {chromaticity(chromaticities[0]),
                                       chromaticity(chromaticities[1]),
                                       chromaticity(chromaticities[2])};
    const cmsCIExyY white = chromaticity(chromaticities[3]);
    cmsHPROFILE profile = NULL;
    if (curves[0] && curves[1] && curves[2] && white.y > 0)
        profile = cmsCreateRGBProfile(&white, &primaries, curves);
    cmsFreeToneCurveTriple(curves);
    return profile;
}

static cmsHPROFILE source_profile(const pcl_colour_space *space)
{
    if (space->kind == PCL_CIE_LAB)
        return cmsCreateLab4Profile(NULL);
    const pcl_colorimetry *colorimetry = &space->colorimetry;
    cmsToneCurve *curves[3];
    for (size_t i = 0; i < 3; i++) {
        const double gain = colorimetry->gain[i];
        const double parameters[] = {colorimetry->gamma[i], gain, 1 - gain};
        curves[i] = cmsBuildParametricToneCurve(NULL, GAIN_OFFSET_GAMMA_CURVE, parameters);
    }
    return rgb_profile(colorimetry->chromaticities, curves);
}

/* sRGB, seen under the illuminant. */
static cmsHPROFILE output_profile(pl_point illuminant)
{
    if (illuminant.y <= 0)
        return cmsCreate_sRGBProfile();
    static const double parameters[] = {2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045};
    const pl_point chromaticities[4] = {{0.64, 0.33}, {0.30, 0.60}, {0.15, 0.06}, illuminant};
    cmsToneCurve *curves[3];
    for (size_t i = 0; i < 3; i++)
        curves[i] = cmsBuildParametricToneCurve(NULL, SRGB_CURVE, parameters);
    return rgb_profile(chromaticities, curves);
}

void pcl_colour_transform_release(pcl_colour_transform *transform)
{
    if (transform->handle)
        cmsDeleteTransform(transform->handle);
    *transform = (pcl_colour_transform){0};
}

static void prepare(pcl_colour_transform *transform, const pcl_colour_space *space,
                    pl_point illuminant)
{
    if (transform->space_id == space->id && transform->illuminant.x == illuminant.x &&
        transform->illuminant.y == illuminant.y)
        return;
    pcl_colour_transform_release(transform);
    transform->space_id = space->id;
    transform->illuminant = illuminant;
    cmsHPROFILE source = source_profile(space);
    cmsHPROFILE output = output_profile(illuminant);
    if (source && output)
        transform->handle =
            cmsCreateTransform(source, space->kind == PCL_CIE_LAB ? TYPE_Lab_FLT : TYPE_RGB_FLT,
                               output, TYPE_RGB_8, INTENT_RELATIVE_COLORIMETRIC, 0);
    if (source)
        cmsCloseProfile(source);
    if (output)
        cmsCloseProfile(output);
}

/* By cofactors. The identity stands in for a matrix that has no inverse. */
static void invert(const double matrix[9], double inverse[9])
{
    for (size_t row = 0; row < 3; row++) {
        for (size_t column = 0; column < 3; column++) {
            const size_t r1 = (row + 1) % 3 * 3, r2 = (row + 2) % 3 * 3;
            const size_t c1 = (column + 1) % 3, c2 = (column + 2) % 3;
            inverse[column * 3 + row] =
                matrix[r1 + c1] * matrix[r2 + c2] - matrix[r1 + c2] * matrix[r2 + c1];
        }
    }
    const double determinant =
        matrix[0] * inverse[0] + matrix[1] * inverse[3] + matrix[2] * inverse[6];
    for (size_t i = 0; i < 9; i++)
        inverse[i] = fabs(determinant) > 1e-12 ? inverse[i] / determinant : i % 4 == 0;
}

/* To what lcms2 takes: Lab, or RGB from 0 to 1. */
static void decode(const pcl_colour_space *space, const double to_rgb[9], const uint8_t triple[3],
                   float decoded[3])
{
    const double lab_max = 128;
    double values[3];
    for (size_t i = 0; i < 3; i++)
        values[i] = space->low[i] + triple[i] * (space->high[i] - space->low[i]) / UINT8_MAX;
    for (size_t i = 0; i < 3; i++) {
        const double *row = to_rgb + 3 * i;
        if (space->kind == PCL_CIE_LAB)
            decoded[i] = (float)PL_CLAMP(values[i], -lab_max, lab_max);
        else if (space->kind == PCL_COLORIMETRIC_RGB)
            decoded[i] = (float)triple[i] / UINT8_MAX;
        else
            decoded[i] = (float)fmin(
                fmax(row[0] * values[0] + row[1] * values[1] + row[2] * values[2], 0), 1);
    }
}

void pcl_transform_colours(pcl_colour_transform *transform, const pcl_colour_space *space,
                           pl_point illuminant, uint8_t *triples, size_t count)
{
    prepare(transform, space, illuminant);
    if (transform->handle == NULL)
        return;
    double to_rgb[9];
    invert(space->colorimetry.encoding, to_rgb);
    float decoded[BATCH][3];
    for (size_t done = 0; done < count; done += BATCH) {
        const size_t batch = PL_MIN(count - done, BATCH);
        for (size_t i = 0; i < batch; i++)
            decode(space, to_rgb, triples + 3 * (done + i), decoded[i]);
        cmsDoTransform(transform->handle, decoded, triples + 3 * done, (cmsUInt32Number)batch);
    }
}
