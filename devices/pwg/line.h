/* Turns a drawn row into a line of PWG Raster: mirrored, inverted or in 16 bits. */
#ifndef DEVICES_PWG_LINE_H
#define DEVICES_PWG_LINE_H

#include "devices/pwg/header.h"

/* Whether a drawn row differs from the file's line. */
bool pwg_needs_conversion(const pwg_settings *settings, const pwg_side *side);

void pwg_convert_row(const pwg_settings *settings, const pwg_side *side, const uint8_t *row,
                     int32_t width, uint8_t *line);

#endif
