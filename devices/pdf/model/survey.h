/* What a page's images hold: their colours and their keys, each found once and only if asked. */
#ifndef DEVICES_PDF_MODEL_SURVEY_H
#define DEVICES_PDF_MODEL_SURVEY_H

#include "devices/pdf/key.h"
#include "devices/raster/colour.h"
#include "pl/page/paint.h"

enum { PDF_LEVEL_COUNT = 256 };

/* Starts as {.storage.context = context, .images.context = context}. Without memory it still
 * answers, and the failure sticks in `status`. */
typedef struct pdf_survey {
    pl_arena storage;
    pl_map images;
    uint8_t *room; /* for a row of a packed image */
    size_t room_capacity;
    raster_transform *vivid;
    pl_status status;
} pdf_survey;

void pdf_survey_release(pdf_survey *survey);

/* The colours that the image uses; or, without levels, a few that stand for all. */
size_t pdf_survey_colours(pdf_survey *survey, const pl_image *image,
                          pl_rgb colours[PDF_LEVEL_COUNT]);

/* The colour after the paint's colour treatment. */
pl_rgb pdf_survey_treat(pdf_survey *survey, const pl_paint *paint, pl_rgb colour);

pdf_key pdf_survey_key(pdf_survey *survey, const pl_image *image);

/* False for a JPEG that a reader would refuse or draw in part. */
bool pdf_survey_is_sound(pdf_survey *survey, const pl_image *image);

/* Whether its pixels can be read, and are indices or gray levels. */
static inline bool pdf_has_levels(const pl_image *image)
{
    return image->rows && image->format != PL_IMAGE_RGB24;
}

static inline pl_rgb pdf_level_colour(const pl_image *image, uint32_t level)
{
    return image->palette ? image->palette[level] : level * 0x010101;
}

/* In bytes. */
static inline size_t pdf_palette_size(const pl_image *image)
{
    return image->palette ? sizeof(pl_rgb) << pl_image_bits_per_pixel(image->format) : 0;
}

/* `room` is that of pl_image_row; NULL will do if the image is not packed. */
void pdf_find_levels(const pl_image *image, uint8_t *room, bool is_used[PDF_LEVEL_COUNT]);

/* The bits of a row's last byte that are pixels. */
uint8_t pdf_last_byte_mask(const pl_image *image);

#endif
