#include "fonts/user/user_fonts.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "fonts/installed.h"
#include "pl/base/diagnostics.h"
#include "pl/base/text.h"

enum { ESCAPE = 0x1B };

pl_status font_user_add(font_user_fonts *fonts, font *added, const char *path)
{
    char *copy = pl_copy_string(fonts->context, path);
    if (!copy ||
        PL_RESERVE(fonts->context, fonts->items, fonts->capacity, fonts->count + 1) != PL_OK) {
        pl_free(copy);
        pl_drop(added);
        return PL_ERROR_MEMORY;
    }
    added->attributes.location = FONT_USER;
    fonts->items[fonts->count++] = (font_user_font){.font = added, .path = copy};
    return PL_OK;
}

/* The first file with the name is the one that counts. */
static pl_status offer_as_original(font *const *residents, const font_face *face, const char *path,
                                   bool *is_original)
{
    for (size_t i = 0; i < FONT_RESIDENT_COUNT; i++) {
        if (strcmp(font_resident_rows[i].original, face->file.postscript_name) != 0)
            continue;
        *is_original = true;
        if (!((const font_resident *)residents[i])->original_path)
            PL_TRY(font_resident_set_original(residents[i], path));
    }
    return PL_OK;
}

static pl_status add_outline_file(font_user_fonts *fonts, const char *path, font *const *residents)
{
    font_face *face;
    PL_TRY(font_face_open(fonts->context, path, &face));
    if (!face)
        return PL_OK;
    bool is_original = false;
    pl_status status = residents ? offer_as_original(residents, face, path, &is_original) : PL_OK;
    if (status == PL_OK && !is_original)
        status = font_user_add_outline_font(fonts, face, path);
    if (status == PL_OK && !is_original && residents)
        status = font_residents_add_fallback(residents, path);
    pl_drop(face);
    return status;
}

pl_status font_user_add_file(font_user_fonts *fonts, const char *path, font *const *residents)
{
    pl_bytes contents;
    if (!font_map_file(path, &contents) || contents.size == 0)
        return PL_OK;
    const pl_status status = contents.data[0] == ESCAPE
                                 ? font_user_add_soft_fonts(fonts, contents, path)
                                 : add_outline_file(fonts, path, residents);
    font_unmap_file(contents);
    return status;
}

static int compare_names(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

/* `path` holds the folder. Files are taken in order of name, so that runs agree. */
static pl_status add_folder(font_user_fonts *fonts, pl_buffer *path, font *const *residents)
{
    const char *folder = pl_buffer_string(path);
    PL_TRY(path->status);
    struct dirent **files;
    const int count = scandir(folder, &files, NULL, compare_names);
    if (count < 0) {
        pl_warn(fonts->context, "cannot read the font folder %s: %s", folder, strerror(errno));
        return PL_OK;
    }
    const size_t folder_size = path->size;
    pl_status status = PL_OK;
    for (int i = 0; i < count; i++) {
        path->size = folder_size;
        pl_buffer_append_text(path, files[i]->d_name);
        const char *file = pl_buffer_string(path);
        if (status == PL_OK)
            status = path->status;
        if (status == PL_OK && files[i]->d_name[0] != '.')
            status = font_user_add_file(fonts, file, residents);
        free(files[i]);
    }
    free(files);
    return status;
}

static pl_status add_folders(font_user_fonts *fonts, const char *list, font *const *residents)
{
    pl_buffer path = {.context = fonts->context};
    pl_status status = PL_OK;
    while (status == PL_OK && font_next_folder(&list, &path)) {
        status = add_folder(fonts, &path, residents);
        pl_buffer_clear(&path);
    }
    pl_buffer_release(&path);
    return status;
}

static pl_status index_fonts(font_user_fonts *fonts)
{
    for (size_t i = fonts->count; i-- > 0;) {
        const font_user_font *item = &fonts->items[i];
        const pl_bytes name = pl_text_bytes(item->font->typeface->name);
        if (name.size > 0)
            PL_TRY(pl_dictionary_put(&fonts->by_name, name, item->font));
        if (item->has_id)
            PL_TRY(pl_map_put(&fonts->by_id, item->id, item->font));
    }
    return PL_OK;
}

static bool is_same_text(const char *a, const char *b)
{
    return strcmp(a ? a : "", b ? b : "") == 0;
}

bool font_user_fonts_match(const font_user_fonts *fonts, const font_directory_setup *setup)
{
    return is_same_text(fonts->font_path, setup->font_path) &&
           is_same_text(fonts->font_map, setup->font_map);
}

static pl_status remember(pl_context *context, const char *text, char **copy)
{
    *copy = text ? pl_copy_string(context, text) : NULL;
    return text && !*copy ? PL_ERROR_MEMORY : PL_OK;
}

static pl_status add_all(font_user_fonts *fonts, const font_directory_setup *setup,
                         font *const *residents)
{
    if (setup->font_map && setup->font_map[0])
        PL_TRY(font_user_read_map(fonts, setup->font_map));
    if (setup->font_path)
        PL_TRY(add_folders(fonts, setup->font_path, residents));
    PL_TRY(index_fonts(fonts));
    PL_TRY(remember(fonts->context, setup->font_path, &fonts->font_path));
    return remember(fonts->context, setup->font_map, &fonts->font_map);
}

static void forget_all(font_user_fonts *fonts, font *const *residents)
{
    font_user_fonts_release(fonts);
    font_residents_forget_fallbacks(residents);
    for (size_t i = 0; i < FONT_RESIDENT_COUNT; i++)
        font_resident_set_original(residents[i], NULL);
}

pl_status font_user_fonts_load(font_user_fonts *fonts, pl_context *context,
                               const font_directory_setup *setup,
                               font *const residents[FONT_RESIDENT_COUNT])
{
    forget_all(fonts, residents);
    fonts->context = fonts->by_id.context = fonts->by_name.chains.context = context;
    const pl_status status = add_all(fonts, setup, residents);
    if (status != PL_OK)
        forget_all(fonts, residents);
    return status;
}

void font_user_fonts_release(font_user_fonts *fonts)
{
    for (size_t i = 0; i < fonts->count; i++) {
        pl_drop(fonts->items[i].font);
        pl_free(fonts->items[i].path);
    }
    pl_free(fonts->items);
    pl_free(fonts->font_path);
    pl_free(fonts->font_map);
    pl_map_release(&fonts->by_id, NULL);
    pl_dictionary_release(&fonts->by_name, NULL);
    *fonts = (font_user_fonts){0};
}
