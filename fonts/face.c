#include "fonts/face.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static bool map_descriptor(int descriptor, pl_bytes *contents)
{
    struct stat about;
    if (fstat(descriptor, &about) != 0)
        return false;
    if (!S_ISREG(about.st_mode)) {
        errno = S_ISDIR(about.st_mode) ? EISDIR : ENODEV;
        return false;
    }
    if (about.st_size == 0)
        return true;
    const void *data = mmap(NULL, (size_t)about.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (data != MAP_FAILED)
        *contents = (pl_bytes){data, (size_t)about.st_size};
    return data != MAP_FAILED;
}

bool font_map_file(const char *path, pl_bytes *contents)
{
    *contents = (pl_bytes){0};
    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0)
        return false;
    const bool is_mapped = map_descriptor(descriptor, contents);
    const int reason = errno;
    close(descriptor);
    errno = reason;
    return is_mapped;
}

void font_unmap_file(pl_bytes contents)
{
    if (contents.size)
        munmap((void *)contents.data, contents.size);
}

static void destroy_face(void *object)
{
    font_face *face = object;
    font_engine_stop(&face->engine);
    font_unmap_file(face->file.contents);
    pl_free(face);
}

static double height_of(font_face *face, char letter)
{
    const uint32_t glyph_id = font_face_glyph(face, (uint32_t)letter);
    double advance;
    pl_box ink;
    return glyph_id && font_face_measure(face, glyph_id, &advance, &ink) ? ink.y1 : 0;
}

static bool read_face(font_face *face)
{
    const pl_bytes contents = face->file.contents;
    if (FT_New_Memory_Face(face->engine.library, contents.data, (FT_Long)contents.size, 0,
                           &face->face) != 0 ||
        !FT_IS_SCALABLE(face->face) || face->face->units_per_EM == 0)
        return false;
    /* FreeType picks only a Unicode map by itself. */
    if (!face->face->charmap && FT_Select_Charmap(face->face, FT_ENCODING_MS_SYMBOL) != 0 &&
        face->face->num_charmaps > 0)
        FT_Set_Charmap(face->face, face->face->charmaps[0]);
    const char *name = FT_Get_Postscript_Name(face->face);
    snprintf(face->file.postscript_name, sizeof face->file.postscript_name, "%s", name ? name : "");
    face->cap_height = height_of(face, 'H');
    face->x_height = height_of(face, 'x');
    face->ascender = height_of(face, 'd');
    return true;
}

pl_status font_face_open(pl_context *context, const char *path, font_face **face)
{
    *face = NULL;
    font_face *made = pl_object_new(context, sizeof *made, destroy_face);
    if (!made)
        return PL_ERROR_MEMORY;
    pl_status status = font_engine_start(&made->engine, context);
    const bool is_read = status == PL_OK && font_map_file(path, &made->file.contents) &&
                         made->file.contents.size && read_face(made);
    if (status == PL_OK)
        status = font_engine_status(&made->engine);
    if (status == PL_OK && is_read)
        *face = made;
    else
        pl_drop(made);
    return status;
}

uint32_t font_face_glyph_by_code(const font_face *face, uint32_t code)
{
    const uint32_t glyph_id =
        code <= UINT8_MAX ? FT_Get_Char_Index(face->face, FONT_SYMBOL_AREA + code) : 0;
    return glyph_id ? glyph_id : FT_Get_Char_Index(face->face, code);
}

uint32_t font_face_glyph(const font_face *face, uint32_t unicode)
{
    if (!face->encoding)
        return FT_Get_Char_Index(face->face, unicode);
    for (uint32_t code = 0; code < PL_COUNT(face->encoding->indexes); code++)
        if (font_standard_unicode(face->encoding->indexes[code]) == unicode)
            return font_face_glyph_by_code(face, code);
    return 0;
}

/* A glyph is measured and then traced, and loading it costs more than both. */
static bool load(font_face *face, uint32_t glyph_id)
{
    if (face->loaded != glyph_id)
        face->loaded = FT_Load_Glyph(face->face, glyph_id, FT_LOAD_NO_SCALE) == 0 ? glyph_id : 0;
    return face->loaded != 0;
}

bool font_face_measure(font_face *face, uint32_t glyph_id, double *advance, pl_box *ink)
{
    if (!load(face, glyph_id))
        return false;
    const double em = face->face->units_per_EM;
    FT_BBox box;
    FT_Outline_Get_CBox(&face->face->glyph->outline, &box);
    *advance = (double)face->face->glyph->metrics.horiAdvance / em;
    *ink = (pl_box){(double)box.xMin / em, (double)box.yMin / em, (double)box.xMax / em,
                    (double)box.yMax / em};
    return true;
}

pl_status font_face_shape(font_face *face, const font *owner, uint32_t glyph_id,
                          const pl_matrix *fit, pl_shape **shape)
{
    pl_path path = {.context = owner->context};
    const bool is_loaded = load(face, glyph_id) && font_loaded_outline(face->face, fit, &path);
    pl_status status = font_engine_status(&face->engine);
    if (status == PL_OK && is_loaded)
        status = font_shape_from_path(owner, &path, shape);
    pl_path_release(&path);
    if (status != PL_OK || !is_loaded)
        return status;
    (*shape)->advance =
        (double)face->face->glyph->metrics.horiAdvance / face->face->units_per_EM * fit->xx;
    if (FT_IS_SFNT(face->face)) {
        (*shape)->file = pl_keep(face);
        (*shape)->fit = *fit;
        (*shape)->glyph_id = glyph_id;
    }
    return PL_OK;
}

pl_status font_face_fit_to_grid(font *self, const pl_shape *shape, pl_point pixels, bool use_hints,
                                pl_path *outline)
{
    (void)self;
    font_face *face = (font_face *)shape->file;
    if (!face || !use_hints)
        return PL_OK;
    face->loaded = 0;
    const bool is_loaded =
        font_face_outline(face->face, shape->glyph_id, pixels, &shape->fit, outline);
    PL_TRY(font_engine_status(&face->engine));
    PL_TRY(outline->status);
    if (!is_loaded)
        pl_path_clear(outline);
    return PL_OK;
}
