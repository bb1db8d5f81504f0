/* The user's own fonts, from the font folders and the map file. They are resident: jobs select
 * them like a cartridge's, and cannot change them. */
#ifndef FONTS_USER_USER_FONTS_H
#define FONTS_USER_USER_FONTS_H

#include "fonts/resident/resident.h"

typedef struct font_user_font {
    font *font;
    char *path;
    bool has_made_up_typeface; /* its file has no PCL attributes, and the map gives none */
    bool has_id;
    uint16_t id;
} font_user_font;

/* Starts zeroed. */
typedef struct font_user_fonts {
    pl_context *context;
    char *font_path, *font_map; /* what was loaded */
    font_user_font *items;      /* in order of priority */
    size_t count, capacity;
    pl_map by_id;
    pl_dictionary by_name; /* for XL */
} font_user_fonts;

/* Whether these are the fonts that `setup` names. */
bool font_user_fonts_match(const font_user_fonts *fonts, const font_directory_setup *setup);

/* Replaces the fonts, and gives resident fonts their originals if those are among the files. */
pl_status font_user_fonts_load(font_user_fonts *fonts, pl_context *context,
                               const font_directory_setup *setup,
                               font *const residents[FONT_RESIDENT_COUNT]);
void font_user_fonts_release(font_user_fonts *fonts);

/* Adds the fonts of a file, if it has any. With `residents`, an original goes to them instead. */
pl_status font_user_add_file(font_user_fonts *fonts, const char *path, font *const *residents);

/* Takes over the reference to `added`, also on failure. */
pl_status font_user_add(font_user_fonts *fonts, font *added, const char *path);

/* Makes the font one of this symbol set alone. */
void font_user_bind(font *bound, uint16_t symbol_set);

pl_status font_user_add_outline_font(font_user_fonts *fonts, font_face *face, const char *path);
pl_status font_user_add_soft_fonts(font_user_fonts *fonts, pl_bytes contents, const char *path);
pl_status font_user_read_map(font_user_fonts *fonts, const char *path);

#endif
