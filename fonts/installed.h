/* The free faces that draw the resident fonts, and where they are installed. Any thread may call
 * these. */
#ifndef FONTS_INSTALLED_H
#define FONTS_INSTALLED_H

#include "pl/base/buffer.h"

/* Appends the path of the font file called `file_name`, such as "NimbusRoman-Regular.otf" or
 * "DejaVuSans.ttf". It looks in the folders that distributions use, then asks fontconfig. False if
 * it is not installed. */
bool font_locate(const char *file_name, pl_buffer *path);

#endif
