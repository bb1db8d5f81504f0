/* Colour spaces, palettes, and the paint of the brush and the pen. */
#include "pxl/attributes.h"
#include "pxl/state.h"

static pl_status new_palette(pxl_state *xl, const pxl_command *command, bool is_gray,
                             const pxl_palette **result)
{
    PL_TRY(pxl_require(xl, command, aPaletteDepth));
    PL_TRY(pxl_require(xl, command, aPaletteData));
    const pl_bytes data = pxl_bytes(command, aPaletteData);
    const size_t components = is_gray ? 1 : 3;
    const size_t count = data.size / components;
    if (data.size % components != 0 || (count != 2 && count != 16 && count != 256))
        return pxl_fail(xl, "IllegalArraySize", "a palette has 2, 16 or 256 colours");
    pxl_palette *palette =
        pl_object_new(xl->context, sizeof *palette + count * sizeof(pl_rgb), NULL);
    if (palette == NULL)
        return PL_ERROR_MEMORY;
    palette->count = (uint32_t)count;
    for (size_t i = 0; i < count; i++) {
        const uint8_t *entry = data.data + i * components;
        palette->colours[i] = is_gray ? pl_rgb_of(entry[0], entry[0], entry[0])
                                      : pl_rgb_of(entry[0], entry[1], entry[2]);
    }
    *result = palette;
    return PL_OK;
}

/* As on HP's printers, the brush and the pen keep their paint. */
pl_status pxl_set_color_space(pxl_state *xl, const pxl_command *command)
{
    const bool is_gray = pxl_integer(command, aColorSpace) == eGray;
    const pxl_palette *palette = NULL;
    if (pxl_has(command, aPaletteData) || pxl_has(command, aPaletteDepth))
        PL_TRY(new_palette(xl, command, is_gray, &palette));
    pl_drop(xl->gs.palette);
    xl->gs.palette = palette;
    xl->gs.is_gray = is_gray;
    return PL_OK;
}

/* `brightest` is the value of a full component, if they are integers. */
static pl_status read_colour(pxl_state *xl, const pxl_command *command, pxl_attribute_id id,
                             double brightest, pl_rgb *colour)
{
    const pxl_value *value = &command->values[id];
    const char *name = pxl_attributes[id].name;
    const uint32_t components = xl->gs.is_gray ? 1 : 3;
    if (id == aRGBColor && value->count != 3)
        return pxl_fail(xl, "IllegalArraySize", "RGBColor needs three values");
    if (value->count != components)
        return pxl_fail(xl, "ColorSpaceMismatch", "%s does not suit the colour space %s", name,
                        xl->gs.is_gray ? "eGray" : "eRGB");
    const double scale = pxl_type_of(value->tag) == PXL_REAL32 ? 255 : 255 / brightest;
    *colour = 0;
    for (uint32_t i = 0; i < 3; i++) {
        const double level = pxl_element(value, xl->gs.is_gray ? 0 : i) * scale;
        if (!(level >= 0 && level < 255.5))
            return pxl_fail(xl, "IllegalAttributeValue", "%s is out of range", name);
        *colour = *colour << 8 | (pl_rgb)pl_round(level);
    }
    return PL_OK;
}

/* Finds the one attribute that says what the paint is. */
static pl_status find_paint_attribute(pxl_state *xl, const pxl_command *command,
                                      pxl_attribute_id *found)
{
    pxl_attribute_id first = 0;
    for (uint32_t i = 0; i < command->attribute_count; i++) {
        pxl_attribute_id id = command->ids[i];
        if (id == aPatternOrigin || id == aNewDestinationSize)
            id = aPatternSelectID;
        if (id == aPrimaryDepth)
            id = aPrimaryArray;
        if (first != 0 && id != first)
            return pxl_fail_combination(xl, command->ids[0], command->ids[i]);
        first = id;
    }
    *found = first != 0 ? first : aRGBColor;
    return pxl_require(xl, command, *found);
}

static pl_status set_source(pxl_state *xl, const pxl_command *command, pxl_source *source)
{
    static const uint8_t brightest[] = {[e1Bit] = 1, [e4Bit] = 15, [e8Bit] = 255};
    pxl_attribute_id id = 0;
    PL_TRY(find_paint_attribute(xl, command, &id));
    if (id == aPrimaryArray && pxl_type_of(command->values[id].tag) == PXL_UBYTE)
        PL_TRY(pxl_require(xl, command, aPrimaryDepth));
    const pl_pattern *pattern = NULL;
    const bool is_colour = id == aRGBColor || id == aGrayLevel || id == aPrimaryArray;
    if (id == aPatternSelectID)
        PL_TRY(pxl_select_pattern(xl, command, &pattern));
    if (is_colour)
        PL_TRY(read_colour(xl, command, id,
                           brightest[pxl_integer_or(command, aPrimaryDepth, e8Bit)],
                           &source->colour));
    source->is_null = !is_colour && pattern == NULL;
    pl_drop(source->pattern);
    source->pattern = pattern;
    if (source->screens != xl->gs.screens) {
        pl_drop(source->screens);
        source->screens = pl_keep(xl->gs.screens);
    }
    return PL_OK;
}

pl_status pxl_set_brush_source(pxl_state *xl, const pxl_command *command)
{
    return set_source(xl, command, &xl->gs.brush);
}

pl_status pxl_set_pen_source(pxl_state *xl, const pxl_command *command)
{
    return set_source(xl, command, &xl->gs.pen);
}
