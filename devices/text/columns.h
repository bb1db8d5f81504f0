/* Plain text, spaced so that what starts at one place across the page starts in one column. */
#ifndef DEVICES_TEXT_COLUMNS_H
#define DEVICES_TEXT_COLUMNS_H

#include "devices/text/glyphs.h"
#include "pl/base/buffer.h"

/* The glyphs are in lines. Appends UTF-8. */
pl_status text_append_columns(const text_glyphs *glyphs, pl_buffer *text);

#endif
