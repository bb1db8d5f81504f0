/* The parameters of the TIFF devices. */
#ifndef DEVICES_TIFF_SETTINGS_H
#define DEVICES_TIFF_SETTINGS_H

#include "pl/device.h"

/* A module's variant is its defaults. */
typedef struct tiff_settings {
    uint16_t compression;    /* TIFF's number for it */
    bool is_two_dimensional; /* of Group 3 */
    int32_t adjust_width;    /* 0 for no, 1 for the nearest fax width, or a width */
    int64_t max_strip_size;  /* in bytes before compression; 0 for one strip */
    bool is_thickened;
    bool is_low_bit_first;
    bool is_big_endian;
    bool is_big_tiff;
    char date_time[20]; /* empty for none */
} tiff_settings;

pl_status tiff_read_settings(const pl_device_setup *setup, tiff_settings *settings);

bool tiff_is_fax_coded(const tiff_settings *settings);
int32_t tiff_adjusted_width(const tiff_settings *settings, int32_t width);
int32_t tiff_rows_per_strip(const tiff_settings *settings, size_t row_size, int32_t height);

#endif
