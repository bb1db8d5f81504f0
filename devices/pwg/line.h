/* One line of PWG Raster: its pixels as the file has them, and their run-length coding. */
#ifndef DEVICES_PWG_LINE_H
#define DEVICES_PWG_LINE_H

#include "devices/pwg/header.h"

/* Whether a drawn row differs from the file's line. */
bool pwg_needs_conversion(const pwg_settings *settings, const pwg_side *side);

void pwg_convert_row(const pwg_settings *settings, const pwg_side *side, const uint8_t *row,
                     int32_t width, uint8_t *line);

/* The most that pwg_pack_line writes, or uses as scratch. */
size_t pwg_packed_bound(size_t size);

/* Codes `size` bytes in units of `unit` bytes, and returns the end of the codes. */
uint8_t *pwg_pack_line(const uint8_t *line, size_t size, size_t unit, uint8_t *packed);

#endif
