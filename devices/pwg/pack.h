/* The run-length coding of a line of PWG Raster. It is like PackBits, but counts whole pixels. */
#ifndef DEVICES_PWG_PACK_H
#define DEVICES_PWG_PACK_H

#include <stddef.h>
#include <stdint.h>

/* The most that pwg_pack_line writes, or uses as scratch. */
size_t pwg_packed_bound(size_t size);

/* Codes `size` bytes in units of `unit` bytes (1 to 8), and returns the end of the codes. */
uint8_t *pwg_pack_line(const uint8_t *line, size_t size, size_t unit, uint8_t *packed);

#endif
