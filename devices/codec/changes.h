/* Finds where a row of 1-bit pixels changes colour. */
#ifndef DEVICES_CODEC_CHANGES_H
#define DEVICES_CODEC_CHANGES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The entries past the row's width that codec_list_changes may write to. */
enum { CODEC_CHANGES_SLACK = 32 };

/* Lists the columns whose pixel differs from the one to its left (an unset one, for column 0) and
 * returns their number. Reads (width + 7) / 8 bytes. */
size_t codec_list_changes(const uint8_t *row, int32_t width, int32_t *changes,
                          bool use_portable_loops);

#endif
