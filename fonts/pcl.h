/* PCL 5's view of the font directory: soft fonts by ID, and user-defined symbol sets. Invalid
 * data is dropped here with a warning that names the field, and the result is still PL_OK. */
#ifndef FONTS_PCL_H
#define FONTS_PCL_H

#include "fonts/directory.h"

/* A number from ESC*c#D, or else the string of an Alphanumeric ID command. Callees copy it. */
typedef struct font_id {
    uint16_t number;
    pl_bytes name; /* empty for a number */
} font_id;

/* ESC)s#W. Replaces any font with this ID; the new one is temporary. */
pl_status font_pcl_add_font(font_directory *directory, font_id id, pl_bytes header);

/* ESC(s#W, for a first block or a continuation. */
pl_status font_pcl_add_character(font_directory *directory, font_id id, uint32_t code,
                                 pl_bytes block);

/* The values of ESC*c#F and, but for 3 and 6, of ESC*c#S. */
typedef enum font_control {
    FONT_DELETE_ALL = 0,
    FONT_DELETE_TEMPORARY = 1,
    FONT_DELETE_ONE = 2,
    FONT_DELETE_CHARACTER = 3,
    FONT_MAKE_TEMPORARY = 4,
    FONT_MAKE_PERMANENT = 5,
    FONT_COPY_CURRENT = 6
} font_control;

/* ESC*c#F. `code` is for FONT_DELETE_CHARACTER, `current` for FONT_COPY_CURRENT. Other values of
 * `control` are ignored. */
pl_status font_pcl_control(font_directory *directory, int32_t control, font_id id, uint32_t code,
                           const font *current);

/* Alphanumeric ID operations 1 and 20: `id` becomes, or stops being, another ID of the font that
 * has the string ID `name`. */
pl_status font_pcl_associate(font_directory *directory, font_id id, pl_bytes name);
void font_pcl_dissociate(font_directory *directory, font_id id);

/* ESC E: deletes the temporary fonts, associations and symbol sets. */
void font_pcl_reset(font_directory *directory);

/* For selection by ID, with font_choose(). NULL if there is none. */
font *font_pcl_find(font_directory *directory, font_id id);

/* ESC(f#W, with the ID code of ESC*c#R. */
pl_status font_pcl_add_symbol_set(font_directory *directory, uint16_t symbol_set,
                                  pl_bytes definition);

/* ESC*c#S. */
void font_pcl_control_symbol_sets(font_directory *directory, int32_t control, uint16_t symbol_set);

/* Status readback. */

typedef struct font_listing {
    font *font;
    font_id id;        /* of a soft font */
    bool is_permanent; /* of a soft font */
    uint32_t number;   /* its place in the list */
} font_listing;

typedef pl_status font_visitor(void *user, const font_listing *listing);

/* Visits the fonts of one location in order of priority. The directory must not change meanwhile.
 */
pl_status font_pcl_each_font(font_directory *directory, font_location location, font_visitor *visit,
                             void *user);

typedef struct font_symbol_set_listing {
    uint16_t symbol_set;
    bool is_downloaded;
    bool is_permanent;
} font_symbol_set_listing;

typedef pl_status font_symbol_set_visitor(void *user, const font_symbol_set_listing *listing);

/* Visits, in rising order, the symbol sets that `user_of` can print; all if it is NULL. */
pl_status font_pcl_each_symbol_set(const font_directory *directory, const font *user_of,
                                   font_symbol_set_visitor *visit, void *user);

#endif
