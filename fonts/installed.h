/* The free faces that draw the resident fonts, and where they are installed. Any thread may call
 * these. */
#ifndef FONTS_INSTALLED_H
#define FONTS_INSTALLED_H

#include "pl/base/buffer.h"

/* Appends the path of the font file called `file_name`, such as "NimbusRoman-Regular.otf" or
 * "DejaVuSans.ttf". It looks in the folders that distributions use, then asks fontconfig. False if
 * it is not installed. $PLATEN_FACE_PATH, if set, lists the only folders to look in. */
bool font_locate(const char *file_name, pl_buffer *path);

/* The same without fontconfig, for a face that is not worth the wait. */
bool font_locate_quickly(const char *file_name, pl_buffer *path);

/* Appends the next folder of a list with colons, and a slash. False at the end. */
bool font_next_folder(const char **list, pl_buffer *path);

#endif
