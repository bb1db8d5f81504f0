/* Text and TextPath, and the settings that shape their characters. */
#include "fonts/strike.h"
#include "pxl/state.h"

enum { GLYPHS_AT_ONCE = 128 };

/* Only the last angle, scale and shear count, and they act in the order they were set in. */
static void put_step_first(pxl_state *xl, pxl_char_step step)
{
    pxl_char_step *steps = xl->gs.text.steps;
    if (steps[0] != step) {
        if (steps[1] != step)
            steps[2] = steps[1];
        steps[1] = steps[0];
        steps[0] = step;
    }
    pxl_forget_strike(xl);
}

pl_status pxl_set_char_angle(pxl_state *xl, const pxl_command *command)
{
    xl->gs.text.angle = pxl_real(command, aCharAngle);
    put_step_first(xl, PXL_CHAR_ANGLE);
    return PL_OK;
}

pl_status pxl_set_char_scale(pxl_state *xl, const pxl_command *command)
{
    xl->gs.text.scale = pxl_xy(command, aCharScale);
    put_step_first(xl, PXL_CHAR_SCALE);
    return PL_OK;
}

pl_status pxl_set_char_shear(pxl_state *xl, const pxl_command *command)
{
    xl->gs.text.shear = pxl_xy(command, aCharShear);
    put_step_first(xl, PXL_CHAR_SHEAR);
    return PL_OK;
}

pl_status pxl_set_char_bold_value(pxl_state *xl, const pxl_command *command)
{
    xl->gs.text.boldness = pxl_real(command, aCharBoldValue);
    pxl_forget_strike(xl);
    return PL_OK;
}

pl_status pxl_set_char_attributes(pxl_state *xl, const pxl_command *command)
{
    xl->gs.text.is_vertical = pxl_integer(command, aWritingMode) == eVertical;
    pxl_forget_strike(xl);
    return PL_OK;
}

pl_status pxl_set_char_sub_mode(pxl_state *xl, const pxl_command *command)
{
    const pl_bytes modes = pxl_bytes(command, aCharSubModeArray);
    if (modes.size != 1)
        return pxl_fail(xl, "IllegalArraySize", "CharSubModeArray needs one value");
    if (modes.data[0] > eVerticalSubstitution)
        return pxl_fail(xl, "IllegalAttributeValue", "there is no such substitution");
    xl->gs.text.substitutes_vertical = modes.data[0] == eVerticalSubstitution;
    pxl_forget_strike(xl);
    return PL_OK;
}

/* In shape space, where y is up. */
static pl_matrix character_matrix(const pxl_text_style *text)
{
    const pl_matrix of_step[] = {
        [PXL_CHAR_ANGLE] = pl_rotation(text->angle),
        [PXL_CHAR_SCALE] = pl_scaling(text->scale.x, text->scale.y),
        [PXL_CHAR_SHEAR] = {1, text->shear.y, text->shear.x, 1, 0, 0},
    };
    return pl_concat(pl_concat(of_step[text->steps[2]], of_step[text->steps[1]]),
                     of_step[text->steps[0]]);
}

static pl_status make_strike(pxl_state *xl)
{
    pxl_text_style *text = &xl->gs.text;
    if (text->font == NULL)
        return pxl_fail(xl, "NoCurrentFont", "no font has been set");
    const pl_matrix character = character_matrix(text);
    if (font_attributes_of(text->font)->is_bitmap &&
        (character.xx != 1 || character.xy != 0 || character.yx != 0 || character.yy != 1))
        return pxl_fail(xl, "BadFontData", "a bitmap font cannot be turned, scaled or sheared");
    font_style style = {
        .symbol_set = text->symbol_set,
        .to_device =
            pl_concat(pl_concat(character, pl_scaling(text->unit.x, -text->unit.y)), xl->gs.ctm),
        .boldness = text->boldness,
        .is_vertical = text->is_vertical,
        .substitutes_vertical = text->substitutes_vertical,
    };
    style.to_device.tx = style.to_device.ty = 0;
    return font_strike_get(xl->fonts, text->font, &style, &text->strike);
}

/* Sets `*spacing` to NULL if the attribute is not given. */
static pl_status find_spacing(pxl_state *xl, const pxl_command *command, pxl_attribute_id id,
                              const pxl_value **spacing)
{
    *spacing = pxl_has(command, id) ? &command->values[id] : NULL;
    if (*spacing != NULL && (*spacing)->count != command->values[aTextData].count)
        return pxl_fail(xl, "IllegalArraySize", "the spacing needs one value for each character");
    return PL_OK;
}

typedef pl_status glyph_taker(pxl_state *xl, const pl_placed_glyph *glyphs, size_t count);

/* A character does not advance by its width: only the spacing moves the cursor. */
static pl_status place_glyphs(pxl_state *xl, const pxl_command *command, glyph_taker *take)
{
    const pxl_value *codes = &command->values[aTextData], *across = NULL, *down = NULL;
    if (xl->gs.text.strike == NULL)
        PL_TRY(make_strike(xl));
    PL_TRY(pxl_require_cursor(xl));
    PL_TRY(find_spacing(xl, command, aXSpacingData, &across));
    PL_TRY(find_spacing(xl, command, aYSpacingData, &down));
    xl->streams.steps += codes->count;
    pl_matrix from_start = xl->gs.ctm;
    from_start.tx = xl->gs.path.cursor.x;
    from_start.ty = xl->gs.path.cursor.y;
    pl_point moved = {0, 0};
    pl_placed_glyph placed[GLYPHS_AT_ONCE];
    for (uint32_t i = 0; i < codes->count;) {
        size_t count = 0;
        for (; i < codes->count && count < GLYPHS_AT_ONCE; i++) {
            const pl_glyph *glyph = NULL;
            PL_TRY(font_strike_glyph(xl->gs.text.strike, (uint32_t)pxl_short_element(codes, i),
                                     &glyph));
            const pl_point at = pl_transform(&from_start, moved);
            placed[count] = (pl_placed_glyph){glyph, (float)pl_clamp_coordinate(at.x),
                                              (float)pl_clamp_coordinate(at.y)};
            count += glyph != NULL;
            moved.x += across != NULL ? pxl_short_element(across, i) : 0;
            moved.y += down != NULL ? pxl_short_element(down, i) : 0;
        }
        PL_TRY(take(xl, placed, count));
    }
    xl->gs.path.cursor = pl_transform(&from_start, moved);
    xl->gs.path.is_drawing = false;
    return PL_OK;
}

static pl_status paint_glyphs(pxl_state *xl, const pl_placed_glyph *glyphs, size_t count)
{
    if (count == 0 || xl->gs.brush.is_null)
        return PL_OK;
    const pl_paint paint = pxl_paint_of(xl, &xl->gs.brush, PL_OBJECT_TEXT);
    xl->has_marked_page = true;
    return pl_page_add_glyphs(xl->page, &paint, xl->gs.text.strike, glyphs, count);
}

/* A bitmap character has no outline, and adds nothing. */
static pl_status add_outlines(pxl_state *xl, const pl_placed_glyph *glyphs, size_t count)
{
    pl_matrix to_device = xl->gs.text.strike->to_device;
    for (size_t i = 0; i < count; i++) {
        to_device.tx = glyphs[i].x;
        to_device.ty = glyphs[i].y;
        pxl_append_outline(xl, &glyphs[i].glyph->shape->outline, &to_device);
    }
    return xl->paths.status;
}

pl_status pxl_text(pxl_state *xl, const pxl_command *command)
{
    return place_glyphs(xl, command, paint_glyphs);
}

pl_status pxl_text_path(pxl_state *xl, const pxl_command *command)
{
    return place_glyphs(xl, command, add_outlines);
}
