/* A subset of an installed font file, cut by HarfBuzz with its hints. */
#include <hb-subset.h>
#include <math.h>
#include <string.h>

#include "devices/pdf/fonts/program.h"
#include "devices/pdf/fonts/sfnt.h"
#include "devices/pdf/syntax.h"

enum { GLYPH_NAME_SIZE = 64 };

/* In ems: a glyph that is moved or stretched by less cannot be told from the file's. */
#define FIT_TOLERANCE 0.003

/* In thousandths of the em: how far PDF/A lets a width differ from the program's. */
#define WIDTH_TOLERANCE 0.99

typedef struct source_font {
    hb_font_t *font;
    hb_codepoint_t glyphs[PDF_CODE_COUNT]; /* 0 for an unused code */
} source_font;

/* HarfBuzz gives an empty font, never NULL, when it fails. */
static hb_font_t *open_file(const pl_font_file *file)
{
    hb_blob_t *blob =
        hb_blob_create((const char *)file->contents.data, (unsigned)file->contents.size,
                       HB_MEMORY_MODE_READONLY, NULL, NULL);
    hb_face_t *face = hb_face_create(blob, file->face_index);
    hb_font_t *font = hb_font_create(face);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    return font;
}

static double width_of(hb_font_t *font, hb_codepoint_t glyph)
{
    return (double)hb_font_get_glyph_h_advance(font, glyph) * PDF_GLYPH_UNITS /
           hb_face_get_upem(hb_font_get_face(font));
}

int32_t pdf_file_space_width(const pl_font_file *file)
{
    hb_font_t *font = open_file(file);
    hb_codepoint_t glyph = 0;
    const double width = hb_font_get_nominal_glyph(font, ' ', &glyph) ? width_of(font, glyph) : 0;
    hb_font_destroy(font);
    return pl_round(width);
}

static bool is_unchanged(const pl_shape *shape, const pl_font_file *file)
{
    const pl_matrix *fit = &shape->fit;
    return shape->file == file && fabs(fit->xx - 1) + fabs(fit->yy - 1) + fabs(fit->xy) +
                                          fabs(fit->yx) + fabs(fit->tx) + fabs(fit->ty) <=
                                      FIT_TOLERANCE;
}

static bool is_from_one_file(const pdf_font *font)
{
    for (size_t code = 0; code < PDF_CODE_COUNT; code++)
        if (font->characters[code] &&
            !is_unchanged(font->characters[code]->shape, font->sample->file))
            return false;
    return font->sample->file != NULL;
}

/* False if a glyph is missing, or has another width than the pages count on. */
static bool find_glyphs(const pdf_font *font, source_font *source)
{
    hb_font_get_nominal_glyph(source->font, ' ', &source->glyphs[PDF_SPACE_CODE]);
    for (size_t code = 0; code < PDF_CODE_COUNT; code++) {
        const pdf_character *character = font->characters[code];
        if (character)
            source->glyphs[code] = character->shape->glyph_id;
        else if (code != PDF_SPACE_CODE)
            continue;
        const int32_t width = character ? character->width : font->space_width;
        if (source->glyphs[code] == 0 ||
            fabs(width_of(source->font, source->glyphs[code]) - width) > WIDTH_TOLERANCE)
            return false;
    }
    return true;
}

static hb_subset_plan_t *plan_subset(const source_font *source)
{
    static const char *const needless[] = {"GSUB", "GPOS", "GDEF", "MATH", "name", "post"};
    hb_subset_input_t *input = hb_subset_input_create_or_fail();
    if (!input)
        return NULL;
    for (size_t code = 0; code < PDF_CODE_COUNT; code++)
        hb_set_add(hb_subset_input_glyph_set(input), source->glyphs[code]);
    for (size_t i = 0; i < PL_COUNT(needless); i++)
        hb_set_add(hb_subset_input_set(input, HB_SUBSET_SETS_DROP_TABLE_TAG),
                   hb_tag_from_string(needless[i], 4));
    hb_subset_plan_t *plan = hb_subset_plan_create_or_fail(hb_font_get_face(source->font), input);
    hb_subset_input_destroy(input);
    return plan;
}

/* Whether the face has the table, which is appended to `out` if that is given. */
static bool take_table(hb_face_t *face, const char *tag, pl_buffer *out)
{
    hb_blob_t *blob = hb_face_reference_table(face, hb_tag_from_string(tag, 4));
    unsigned size = 0;
    const char *bytes = hb_blob_get_data(blob, &size);
    if (out && size > 0)
        pl_buffer_append(out, bytes, size);
    hb_blob_destroy(blob);
    return size > 0;
}

static bool pack_truetype(const source_font *source, hb_subset_plan_t *plan, hb_face_t *subset,
                          pdf_program *program)
{
    if (!take_table(subset, "glyf", NULL))
        return false;
    pdf_sfnt sfnt;
    pdf_sfnt_begin(&sfnt, program->stream.data.context);
    for (pdf_sfnt_table i = PDF_SFNT_CMAP + 1; i < PDF_SFNT_TABLE_COUNT; i++)
        take_table(subset, pdf_sfnt_tag(i), &sfnt.tables[i]);
    const hb_map_t *new_glyphs = hb_subset_plan_old_to_new_glyph_mapping(plan);
    for (size_t code = 0; code < PDF_CODE_COUNT; code++)
        sfnt.glyphs[code] = (uint16_t)hb_map_get(new_glyphs, source->glyphs[code]);
    pdf_sfnt_end(&sfnt, &program->stream.data);
    return true;
}

/* A CID-keyed font has no names. */
static bool get_name(const source_font *source, size_t code, char name[GLYPH_NAME_SIZE])
{
    static const char plain[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._";
    return hb_font_get_glyph_name(source->font, source->glyphs[code], name, GLYPH_NAME_SIZE) &&
           name[0] != '\0' && name[strspn(name, plain)] == '\0';
}

static bool pack_compact(const source_font *source, hb_face_t *subset, pdf_program *program)
{
    char name[GLYPH_NAME_SIZE];
    for (size_t code = 0; code < PDF_CODE_COUNT; code++)
        if (source->glyphs[code] != 0 && !get_name(source, code, name))
            return false;
    if (!take_table(subset, "CFF ", &program->stream.data))
        return false;
    program->is_compact = true;
    for (uint32_t code = 1; code < PDF_CODE_COUNT; code++) {
        if (source->glyphs[code] == 0 || !get_name(source, code, name))
            continue;
        if (source->glyphs[code - 1] == 0)
            pdf_print(&program->differences, " %u", code);
        pdf_print(&program->differences, "/%s", name);
        uint32_t first = 0;
        while (source->glyphs[first] != source->glyphs[code])
            first++;
        if (first == code)
            pdf_print(&program->names, "/%s", name);
    }
    return true;
}

bool pdf_make_subset(const pdf_font *font, pdf_program *program)
{
    if (!is_from_one_file(font))
        return false;
    source_font source = {.font = open_file(font->sample->file)};
    hb_subset_plan_t *plan = find_glyphs(font, &source) ? plan_subset(&source) : NULL;
    hb_face_t *subset = plan ? hb_subset_plan_execute_or_fail(plan) : NULL;
    const bool is_made = subset && (pack_truetype(&source, plan, subset, program) ||
                                    pack_compact(&source, subset, program));
    hb_face_destroy(subset);
    if (plan)
        hb_subset_plan_destroy(plan);
    hb_font_destroy(source.font);
    return is_made;
}
