/* Screens, downloaded dither matrices and the colour controls: section 2.1 of the supplement. */
#include "pxl/attributes.h"
#include "pxl/state.h"

enum { NOT_GIVEN = -1, DITHER_ROW_MULTIPLE = 4 };

static const pl_screen screens_by_method[] = {
    [eHighLPI] = PL_SCREEN_HIGH_LPI,
    [eMediumLPI] = PL_SCREEN_MEDIUM_LPI,
    [eLowLPI] = PL_SCREEN_LOW_LPI,
};

static const int32_t default_methods[PL_OBJECT_KIND_COUNT] = {
    [PL_OBJECT_TEXT] = eHighLPI,
    [PL_OBJECT_VECTOR] = eMediumLPI,
    [PL_OBJECT_RASTER] = eLowLPI,
};

/* An enumeration's value, or NOT_GIVEN, for each kind of object. */
typedef struct choices {
    int32_t of[PL_OBJECT_KIND_COUNT];
} choices;

/* A kind's own attribute comes before AllObjectTypes, and that before `otherwise`. */
static pl_status read_choices(pxl_state *xl, const pxl_command *command, int32_t otherwise,
                              int32_t highest, choices *chosen)
{
    static const pxl_attribute_id ids[PL_OBJECT_KIND_COUNT] = {
        [PL_OBJECT_TEXT] = aTextObjects,
        [PL_OBJECT_VECTOR] = aVectorObjects,
        [PL_OBJECT_RASTER] = aRasterObjects,
    };
    *chosen = (choices){{NOT_GIVEN, NOT_GIVEN, NOT_GIVEN}};
    if (command->attribute_count == 0)
        return pxl_fail_missing(xl, aAllObjectTypes);
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++) {
        const pxl_attribute_id id = pxl_has(command, ids[kind]) ? ids[kind] : aAllObjectTypes;
        chosen->of[kind] = pxl_integer_or(command, id, otherwise);
        if (chosen->of[kind] > highest)
            return pxl_fail(xl, "IllegalAttributeValue", "%s is %d, outside 0 to %d",
                            pxl_attributes[id].name, chosen->of[kind], highest);
    }
    return PL_OK;
}

static void destroy_screens(void *object)
{
    pxl_screens *screens = object;
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++)
        pl_drop(screens->of[kind].dither);
    pl_free(screens);
}

/* Shares the matrices of `halftones`, and anchors all at `origin` in device space. */
static pl_status new_screens(pxl_state *xl, const pl_halftone *halftones, pl_point origin,
                             const pxl_screens **result)
{
    pxl_screens *screens = pl_object_new(xl->context, sizeof *screens, destroy_screens);
    if (screens == NULL)
        return PL_ERROR_MEMORY;
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++)
        screens->of[kind] = (pl_halftone){.dither = pl_keep(halftones[kind].dither),
                                          .origin_x = pl_round(origin.x),
                                          .origin_y = pl_round(origin.y),
                                          .screen = halftones[kind].screen};
    *result = screens;
    return PL_OK;
}

pl_status pxl_new_default_screens(pxl_state *xl, const pxl_screens **screens)
{
    pl_halftone halftones[PL_OBJECT_KIND_COUNT];
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++)
        halftones[kind] = (pl_halftone){.screen = screens_by_method[default_methods[kind]]};
    return new_screens(xl, halftones, pl_transform(&xl->default_ctm, (pl_point){0, 0}), screens);
}

static pl_status read_dither(pxl_state *xl, const pxl_command *command, const pl_dither **dither)
{
    static const pxl_attribute_id rivals[] = {aDeviceMatrix, aAllObjectTypes, aTextObjects,
                                              aVectorObjects, aRasterObjects};
    PL_TRY(pxl_require(xl, command, aDitherMatrixSize));
    for (size_t i = 0; i < PL_COUNT(rivals); i++)
        PL_TRY(pxl_forbid_both(xl, command, rivals[i], aDitherMatrixSize));
    PL_TRY(pxl_require(xl, command, aDitherMatrixDataType));
    PL_TRY(pxl_require(xl, command, aDitherMatrixDepth));
    const pxl_value *size = &command->values[aDitherMatrixSize];
    pl_dither_source source = {
        .thresholds = command->data,
        .width = pxl_short_element(size, 0),
        .height = pxl_short_element(size, 1),
        .planes = 1,
        .quarter_turns = (int32_t)xl->sheet.orientation,
    };
    source.row_size = ((size_t)source.width + DITHER_ROW_MULTIPLE - 1) / DITHER_ROW_MULTIPLE *
                      DITHER_ROW_MULTIPLE;
    PL_TRY(pxl_require_data(xl, command, source.row_size * (size_t)source.height));
    return pl_dither_new(xl->context, &source, dither);
}

/* From class 3.0 on, DeviceMatrix is a method for all kinds of object. Before, it goes back to the
 * device's own screens, and "has no effect on Color devices". */
static pl_status read_methods(pxl_state *xl, const pxl_command *command, choices *methods)
{
    const int32_t device_matrix = pxl_integer_or(command, aDeviceMatrix, NOT_GIVEN);
    if (xl->protocol_class >= PXL_CLASS(3, 0))
        return read_choices(xl, command, device_matrix, eLowLPI, methods);
    PL_TRY(read_choices(xl, command, NOT_GIVEN, eLowLPI, methods));
    const pl_colour_model model = pl_host_device(xl->host)->colour;
    if (device_matrix == NOT_GIVEN || model == PL_RGB || model == PL_CMYK)
        return PL_OK;
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++)
        if (methods->of[kind] == NOT_GIVEN)
            methods->of[kind] = default_methods[kind];
    return PL_OK;
}

pl_status pxl_set_halftone_method(pxl_state *xl, const pxl_command *command)
{
    choices methods;
    PL_TRY(read_methods(xl, command, &methods));
    const pl_dither *dither = NULL;
    if (pxl_has(command, aDitherMatrixSize) || pxl_has(command, aDitherMatrixDataType) ||
        pxl_has(command, aDitherMatrixDepth))
        PL_TRY(read_dither(xl, command, &dither));
    else if (command->data_size > 0)
        return pxl_require_data(xl, command, 0);

    pl_halftone halftones[PL_OBJECT_KIND_COUNT];
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++) {
        halftones[kind] = xl->gs.screens->of[kind];
        if (dither != NULL)
            halftones[kind].dither = dither;
        else if (methods.of[kind] != NOT_GIVEN)
            halftones[kind] = (pl_halftone){.screen = screens_by_method[methods.of[kind]]};
    }
    const pl_point origin =
        pxl_has(command, aDitherOrigin) ? pxl_xy(command, aDitherOrigin) : (pl_point){0, 0};
    const pxl_screens *screens = NULL;
    const pl_status status =
        new_screens(xl, halftones, pl_transform(&xl->gs.ctm, origin), &screens);
    pl_drop(dither);
    PL_TRY(status);
    pl_drop(xl->gs.screens);
    xl->gs.screens = screens;
    return PL_OK;
}

pl_status pxl_set_adaptive_halftoning(pxl_state *xl, const pxl_command *command)
{
    choices chosen;
    PL_TRY(read_choices(xl, command, NOT_GIVEN, eEnable, &chosen));
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++)
        if (chosen.of[kind] != NOT_GIVEN)
            xl->gs.is_adaptive[kind] = chosen.of[kind] == eEnable;
    return PL_OK;
}

pl_status pxl_set_color_trapping(pxl_state *xl, const pxl_command *command)
{
    static const pl_trapping trappings[] = {[eDisable] = PL_TRAP_NONE,
                                            [eMax] = PL_TRAP_MAX,
                                            [eNormal] = PL_TRAP_NORMAL,
                                            [eLight] = PL_TRAP_LIGHT};
    choices chosen;
    PL_TRY(read_choices(xl, command, NOT_GIVEN, eLight, &chosen));
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++)
        xl->gs.controls[kind].trapping = trappings[chosen.of[kind]];
    return PL_OK;
}

pl_status pxl_set_neutral_axis(pxl_state *xl, const pxl_command *command)
{
    choices chosen;
    PL_TRY(read_choices(xl, command, NOT_GIVEN, eProcessBlack, &chosen));
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++)
        if (chosen.of[kind] != NOT_GIVEN)
            xl->gs.controls[kind].is_process_black = chosen.of[kind] == eProcessBlack;
    return PL_OK;
}

pl_status pxl_set_color_treatment(pxl_state *xl, const pxl_command *command)
{
    choices chosen;
    PL_TRY(read_choices(xl, command, pxl_integer_or(command, aColorTreatment, NOT_GIVEN), eVivid,
                        &chosen));
    for (size_t kind = 0; kind < PL_OBJECT_KIND_COUNT; kind++)
        if (chosen.of[kind] != NOT_GIVEN)
            xl->gs.controls[kind].is_vivid = chosen.of[kind] == eVivid;
    return PL_OK;
}
