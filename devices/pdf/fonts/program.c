#include "devices/pdf/fonts/program.h"

pl_matrix pdf_shape_to_glyph(const pdf_character *character)
{
    const pl_matrix to_shape = pdf_character_to_shape(character);
    pl_matrix to_em;
    if (!pl_invert(&to_shape, &to_em))
        to_em = PL_IDENTITY;
    return pl_concat(to_em, pl_scaling(PDF_GLYPH_UNITS, PDF_GLYPH_UNITS));
}

pl_box pdf_character_box(const pdf_character *character)
{
    const pl_matrix to_glyph = pdf_shape_to_glyph(character);
    return pl_transform_box(&to_glyph, pdf_shape_box(character->shape));
}

pl_rect pdf_font_box(const pdf_font *font)
{
    pl_rect box = {0, 0, 1, 1}; /* the space is at the origin */
    for (size_t code = 0; code < PDF_CODE_COUNT; code++)
        if (font->characters[code])
            box = pl_rect_union(box, pl_box_cover(pdf_character_box(font->characters[code])));
    return box;
}
