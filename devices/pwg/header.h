/* The page header of PWG 5102.4, and the parameters that go into it. */
#ifndef DEVICES_PWG_HEADER_H
#define DEVICES_PWG_HEADER_H

#include "devices/banded/banded.h"

enum { PWG_HEADER_SIZE = 1796 };

/* How the printer wants the back of a sheet: IPP's pwg-raster-document-sheet-back. */
typedef enum pwg_sheet_back {
    PWG_NORMAL,
    PWG_FLIPPED,
    PWG_ROTATED,
    PWG_MANUAL_TUMBLE
} pwg_sheet_back;

typedef struct pwg_settings {
    raster_format format; /* as drawn */
    uint32_t bits_per_colour, colour_count;
    bool is_inverted; /* the file's values are the complement of the drawn ones */
    pwg_sheet_back sheet_back;
    bool makes_copies;               /* by repeating pages, for a printer that cannot */
    uint8_t header[PWG_HEADER_SIZE]; /* what is the same for all pages; what the user gave */
} pwg_settings;

/* What the job and the user's parameters together make of one page. */
typedef struct pwg_side {
    pl_duplex duplex;
    uint32_t copies;
    bool is_mirrored;    /* across the feed direction */
    bool is_upside_down; /* along it */
} pwg_side;

pl_status pwg_read_settings(const pl_device_setup *setup, pwg_settings *settings);

pwg_side pwg_side_of(const pwg_settings *settings, const pl_page *page);
size_t pwg_line_size(const pwg_settings *settings, int32_t width);

pl_status pwg_append_header(pl_buffer *bytes, const pwg_settings *settings,
                            const banded_page *page);

#endif
