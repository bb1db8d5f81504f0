#include "fonts/resident/resident.h"

#include "fonts/installed.h"
#include "pl/base/diagnostics.h"

enum { ITALIC = 1, DEMI_BOLD = 2, LINE_PRINTER = 0, LINE_PRINTER_RESOLUTION = 300 };

static const double LINE_PRINTER_HEIGHT = 8.5;
static const double TYPEWRITER_CAP_HEIGHT = 0.569;
static const double USUAL_CAP_HEIGHT = 0.7;
static const double OBLIQUE_SHEAR = 0.2;

/* HP's figures for CG Times, in Intellifont's 8782 units. */
static const double UNDERLINE_POSITION = -1747.0 / 8782;
static const double UNDERLINE_THICKNESS = 449.0 / 8782;

static void clear_fallbacks(font_shelf *shelf)
{
    for (size_t i = 0; i < shelf->fallback_count; i++) {
        pl_free(shelf->fallbacks[i].path);
        pl_drop(shelf->fallbacks[i].face);
    }
    shelf->fallback_count = 0;
}

static void destroy_shelf(void *object)
{
    font_shelf *shelf = object;
    clear_fallbacks(shelf);
    pl_free(shelf->fallbacks);
    for (size_t family = 0; family < FONT_FAMILY_COUNT; family++)
        for (size_t cut = 0; cut < FONT_CUT_COUNT; cut++)
            pl_drop(shelf->faces[family][cut]);
    pl_free(shelf);
}

static void release_resident(font *base)
{
    font_resident *self = (font_resident *)base;
    pl_free(self->original_path);
    pl_drop(self->original);
    pl_drop(self->shelf);
}

static const font_technology resident_technology = {font_resident_draw, font_resident_fit_to_grid,
                                                    release_resident};

static font_attributes attributes_of(const font_resident_row *row)
{
    const font_design *design = row->design;
    font_attributes attributes = {
        .location = FONT_INTERNAL,
        .is_scalable = design->typeface != LINE_PRINTER,
        .is_bound = row->symbol_set != 0,
        .is_proportional = design->fixed_width == 0,
        .symbol_set = row->symbol_set,
        .style = row->style,
        .weight = row->weight,
        .typeface = design->typeface,
        .space_width = design->fixed_width,
        .cap_height = design->cap_height > 0 ? design->cap_height : TYPEWRITER_CAP_HEIGHT,
        .underline_position = UNDERLINE_POSITION,
        .underline_thickness = UNDERLINE_THICKNESS,
    };
    if (attributes.is_proportional) {
        const font_metrics *metrics = &font_metrics_table[row->metrics];
        attributes.space_width = (double)metrics->space_width / FONT_METRICS_EM;
        attributes.cap_height =
            attributes.is_bound ? USUAL_CAP_HEIGHT : (double)metrics->cap_height / FONT_METRICS_EM;
    }
    if (!attributes.is_scalable) {
        attributes.x_resolution = attributes.y_resolution = LINE_PRINTER_RESOLUTION;
        attributes.height = LINE_PRINTER_HEIGHT;
        attributes.pitch = 72 / (LINE_PRINTER_HEIGHT * design->fixed_width);
    }
    if (attributes.is_bound)
        attributes.type = font_symbol_table_find(row->symbol_set)->type;
    return attributes;
}

pl_status font_residents_new(pl_context *context, font *fonts[FONT_RESIDENT_COUNT])
{
    font_shelf *shelf = pl_object_new(context, sizeof *shelf, destroy_shelf);
    size_t count = 0;
    for (; shelf && count < FONT_RESIDENT_COUNT; count++) {
        font_resident *self = font_new(context, sizeof *self, &resident_technology);
        if (!self)
            break;
        const font_resident_row *row = &font_resident_rows[count];
        self->row = row;
        self->shelf = pl_keep(shelf);
        self->base.attributes = attributes_of(row);
        self->base.indexing = row->symbol_set ? FONT_BY_CODE : FONT_BY_UNICODE;
        self->base.is_universal = true;
        self->base.descender = FONT_USUAL_DESCENDER;
        font_describe(&self->base, PL_TYPEFACE_RESIDENT,
                      (pl_bytes){(const uint8_t *)row->xl_name, FONT_XL_NAME_SIZE});
        fonts[count] = &self->base;
    }
    pl_drop(shelf);
    return count == FONT_RESIDENT_COUNT ? PL_OK : PL_ERROR_MEMORY;
}

pl_status font_resident_set_original(font *self, const char *path)
{
    font_resident *resident = (font_resident *)self;
    if (!path && !resident->original_path)
        return PL_OK;
    pl_free(resident->original_path);
    pl_drop(resident->original);
    resident->original = NULL;
    resident->original_path = path ? pl_copy_string(self->context, path) : NULL;
    font_forget_shapes(self);
    return path && !resident->original_path ? PL_ERROR_MEMORY : PL_OK;
}

pl_status font_residents_add_fallback(font *const fonts[FONT_RESIDENT_COUNT], const char *path)
{
    pl_context *context = fonts[0]->context;
    font_shelf *shelf = ((font_resident *)fonts[0])->shelf;
    PL_TRY(
        PL_RESERVE(context, shelf->fallbacks, shelf->fallback_capacity, shelf->fallback_count + 1));
    char *copy = pl_copy_string(context, path);
    if (!copy)
        return PL_ERROR_MEMORY;
    shelf->fallbacks[shelf->fallback_count++] = (font_fallback){copy, NULL};
    return PL_OK;
}

void font_residents_forget_fallbacks(font *const fonts[FONT_RESIDENT_COUNT])
{
    clear_fallbacks(((font_resident *)fonts[0])->shelf);
    for (size_t i = 0; i < FONT_RESIDENT_COUNT; i++)
        font_forget_shapes(fonts[i]);
}

static int wanted_cut(const font_resident_row *row)
{
    return (row->weight >= DEMI_BOLD ? FONT_CUT_BOLD : 0) |
           (row->style & ITALIC ? FONT_CUT_ITALIC : 0);
}

/* The nearest cut that the family has; -1 for an optional family that lacks the weight, since the
 * next likeness then has it. */
static int nearest_cut(const font_family_files *family, int cut, bool is_first_choice)
{
    if (family->files[cut])
        return cut;
    if (family->files[cut & FONT_CUT_BOLD])
        return cut & FONT_CUT_BOLD;
    if (is_first_choice && !family->package)
        return -1;
    return family->files[cut & FONT_CUT_ITALIC] ? cut & FONT_CUT_ITALIC : 0;
}

static int cut_for(const font_resident *self, font_family family)
{
    return nearest_cut(&font_families[family], wanted_cut(self->row),
                       family == self->row->design->likenesses[0]);
}

static bool locate(const font_family_files *family, int cut, pl_buffer *path)
{
    return family->package ? font_locate(family->files[cut], path)
                           : font_locate_quickly(family->files[cut], path);
}

static pl_status open_cut(pl_context *context, const font_family_files *family, int cut,
                          font_face **face)
{
    pl_buffer path = {.context = context};
    const bool is_found = locate(family, cut, &path);
    const char *text = pl_buffer_string(&path);
    pl_status status = path.status;
    if (status == PL_OK && is_found)
        status = font_face_open(context, text, face);
    if (*face)
        (*face)->encoding = font_symbol_table_find(family->encoding);
    pl_buffer_release(&path);
    return status;
}

pl_status font_resident_likeness(font_resident *self, font_family family, font_face **face,
                                 double *slant)
{
    *face = NULL;
    const int cut = cut_for(self, family);
    if (cut < 0)
        return PL_OK;
    font_shelf *shelf = self->shelf;
    if (!shelf->is_tried[family][cut]) {
        PL_TRY(
            open_cut(self->base.context, &font_families[family], cut, &shelf->faces[family][cut]));
        shelf->is_tried[family][cut] = true;
    }
    *face = shelf->faces[family][cut];
    *slant = wanted_cut(self->row) & ~cut & FONT_CUT_ITALIC ? OBLIQUE_SHEAR : 0;
    return PL_OK;
}

static const char *package_for(const font_resident *self)
{
    const uint8_t *family = self->row->design->likenesses;
    while (!font_families[*family].package)
        family++;
    return font_families[*family].package;
}

pl_status font_resident_report_missing(const font_resident *self)
{
    return pl_fail(self->base.context, PL_ERROR_IO,
                   "no installed font can draw \"%s\": install the package %s",
                   self->base.attributes.name, package_for(self));
}

pl_status font_resident_append_file(const font *self, pl_buffer *text)
{
    const font_resident *resident = (const font_resident *)self;
    if (resident->original_path)
        return pl_buffer_append_text(text, resident->original_path);
    const uint8_t *families = resident->row->design->likenesses;
    for (size_t i = 0; i < FONT_LIKENESSES_MAX && families[i]; i++) {
        const int cut = cut_for(resident, families[i]);
        if (cut >= 0 && locate(&font_families[families[i]], cut, text))
            return text->status;
    }
    return pl_buffer_printf(text, "(none: install %s)", package_for(resident));
}
