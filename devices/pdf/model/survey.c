#include "devices/pdf/model/survey.h"

#include <string.h>

#include "devices/raster/jpeg.h"
#include "pl/page/packing.h"

typedef struct findings {
    bool has_colours, has_key, is_checked, is_sound;
    size_t colour_count;
    const pl_rgb *colours;
    pdf_key key;
} findings;

void pdf_survey_release(pdf_survey *survey)
{
    pl_map_release(&survey->images, NULL);
    pl_arena_release(&survey->storage);
    pl_free(survey->room);
    raster_transform_drop(survey->vivid);
}

pl_rgb pdf_survey_treat(pdf_survey *survey, const pl_paint *paint, pl_rgb colour)
{
    if (!paint->controls.is_vivid || pl_rgb_is_gray(colour))
        return colour;
    if (!survey->vivid &&
        raster_transform_new_vivid(survey->storage.context, &survey->vivid) != PL_OK) {
        survey->status = PL_ERROR_MEMORY;
        return colour;
    }
    uint8_t pixel[] = {(uint8_t)(colour >> 16), (uint8_t)(colour >> 8), (uint8_t)colour};
    raster_transform_row(survey->vivid, pixel, pixel, 1);
    return pl_rgb_of(pixel[0], pixel[1], pixel[2]);
}

static bool make_room(pdf_survey *survey, const pl_image *image)
{
    if (image->is_packed && PL_RESERVE(survey->storage.context, survey->room, survey->room_capacity,
                                       image->row_size + PL_ROW_SLACK) != PL_OK) {
        survey->status = PL_ERROR_MEMORY;
        return false;
    }
    return true;
}

static findings *findings_for(pdf_survey *survey, const pl_image *image, findings *spare)
{
    findings *found = pl_map_get(&survey->images, image->object.id);
    if (found)
        return found;
    found = pl_arena_copy(&survey->storage, spare, sizeof *spare);
    if (found && pl_map_put(&survey->images, image->object.id, found) == PL_OK)
        return found;
    survey->status = PL_ERROR_MEMORY;
    return spare;
}

uint8_t pdf_last_byte_mask(const pl_image *image)
{
    const size_t bits = (size_t)image->width * pl_image_bits_per_pixel(image->format);
    return (uint8_t)(0xFF << (-bits % 8));
}

static void add_levels_of_byte(uint8_t byte, uint8_t mask, uint32_t depth, bool *is_used)
{
    for (uint32_t shift = 0; shift < 8; shift += depth)
        if (mask >> shift & 1)
            is_used[(uint32_t)byte >> shift & ((1U << depth) - 1)] = true;
}

void pdf_find_levels(const pl_image *image, uint8_t *room, bool is_used[PDF_LEVEL_COUNT])
{
    const uint32_t depth = pl_image_bits_per_pixel(image->format);
    const uint8_t last_mask = pdf_last_byte_mask(image);
    bool has_byte[PDF_LEVEL_COUNT] = {0};
    memset(is_used, 0, PDF_LEVEL_COUNT);
    for (int32_t y = 0; y < image->height; y++) {
        if (y > 0 && image->rows[y] == image->rows[y - 1])
            continue;
        const uint8_t *row = pl_image_row(image, y, room);
        for (size_t x = 0; x + 1 < image->row_size; x++)
            has_byte[row[x]] = true;
        add_levels_of_byte(row[image->row_size - 1], last_mask, depth, is_used);
        if (depth == 1 && (is_used[0] || has_byte[0]) && (is_used[1] || has_byte[0xFF]))
            break;
    }
    for (uint32_t byte = 0; byte < PDF_LEVEL_COUNT; byte++)
        if (has_byte[byte])
            add_levels_of_byte((uint8_t)byte, 0xFF, depth, is_used);
}

size_t pdf_survey_colours(pdf_survey *survey, const pl_image *image,
                          pl_rgb colours[PDF_LEVEL_COUNT])
{
    /* Both values of every bit, impure results wherever any are possible, and white. */
    static const pl_rgb samples[] = {PL_BLACK, 0x555555, 0xAAAAAA, 0xFEFEFE, PL_WHITE};
    if (!pdf_has_levels(image) || !make_room(survey, image)) {
        memcpy(colours, samples, sizeof samples);
        return PL_COUNT(samples);
    }
    findings spare = {0}, *found = findings_for(survey, image, &spare);
    if (found->has_colours) {
        memcpy(colours, found->colours, found->colour_count * sizeof *colours);
        return found->colour_count;
    }
    bool is_used[PDF_LEVEL_COUNT];
    size_t count = 0;
    pdf_find_levels(image, survey->room, is_used);
    for (uint32_t level = 0; level < PDF_LEVEL_COUNT; level++)
        if (is_used[level])
            colours[count++] = pdf_level_colour(image, level);
    found->colour_count = count;
    found->colours = pl_arena_copy(&survey->storage, colours, count * sizeof *colours);
    found->has_colours = found->colours != NULL;
    if (count > 0 && !found->has_colours)
        survey->status = PL_ERROR_MEMORY;
    return count;
}

static pdf_key key_of(const pl_image *image, uint8_t *room)
{
    const int32_t shape[] = {(int32_t)image->format, image->width, image->height};
    pdf_key key = {0};
    pdf_key_add(&key, shape, sizeof shape);
    pdf_key_add(&key, image->jpeg.data, image->jpeg.size);
    pdf_key_add(&key, image->palette, pdf_palette_size(image));
    const uint8_t last_mask = pdf_last_byte_mask(image);
    pdf_key row_key = {0};
    for (int32_t y = 0; image->rows && y < image->height; y++) {
        if (y == 0 || image->rows[y] != image->rows[y - 1]) {
            const uint8_t *row = pl_image_row(image, y, room);
            const uint8_t last = row[image->row_size - 1] & last_mask;
            row_key = (pdf_key){.hash = last, .crc = last};
            pdf_key_add(&row_key, row, image->row_size - 1);
        }
        pdf_key_add(&key, &row_key, sizeof row_key);
    }
    return key;
}

pdf_key pdf_survey_key(pdf_survey *survey, const pl_image *image)
{
    findings spare = {0}, *found = findings_for(survey, image, &spare);
    if (!found->has_key && make_room(survey, image))
        found->key = key_of(image, survey->room);
    found->has_key = true;
    return found->key;
}

bool pdf_survey_is_sound(pdf_survey *survey, const pl_image *image)
{
    if (image->rows)
        return true;
    findings spare = {0}, *found = findings_for(survey, image, &spare);
    if (!found->is_checked)
        found->is_sound = raster_jpeg_is_sound(survey->storage.context, image);
    found->is_checked = true;
    return found->is_sound;
}
