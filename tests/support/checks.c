#include "tests/support/run.h"

#include <string.h>

uint32_t page_pixel(const platen_page *page, int32_t x, int32_t y)
{
    if (x < 0 || x >= page->width || y < 0 || y >= page->height)
        fail_msg("(%d, %d) is outside a page of %d x %d", x, y, page->width, page->height);
    const uint8_t *row = page->pixels + (size_t)y * page->row_size;
    if (page->format == PLATEN_MONO1)
        return row[x / 8] >> (7 - x % 8) & 1 ? 0 : 0xFFFFFF;
    if (page->format == PLATEN_GRAY8)
        return row[x] * 0x010101U;
    const int32_t size = page->format == PLATEN_RGB24 ? 3 : 4;
    uint32_t value = 0;
    for (int32_t i = 0; i < size; i++)
        value = value << 8 | row[x * size + i];
    return value;
}

static bool is_inked(const platen_page *page, int32_t x, int32_t y)
{
    return page_pixel(page, x, y) != (page->format == PLATEN_CMYK32 ? 0 : 0xFFFFFF);
}

static bool is_blank_row(const platen_page *page, int32_t y)
{
    const uint8_t *row = page->pixels + (size_t)y * page->row_size;
    return !is_inked(page, 0, y) && memcmp(row, row + 1, page->row_size - 1) == 0 &&
           (row[0] == 0 || row[0] == 0xFF);
}

pl_rect page_ink_bounds(const platen_page *page)
{
    pl_rect bounds = {0};
    for (int32_t y = 0; y < page->height; y++)
        for (int32_t x = is_blank_row(page, y) ? page->width : 0; x < page->width; x++)
            if (is_inked(page, x, y))
                bounds = pl_rect_union(bounds, (pl_rect){x, y, x + 1, y + 1});
    return bounds;
}

size_t page_ink_count(const platen_page *page, pl_rect area)
{
    area = pl_rect_intersect(area, (pl_rect){0, 0, page->width, page->height});
    size_t count = 0;
    for (int32_t y = area.y0; y < area.y1; y++)
        for (int32_t x = is_blank_row(page, y) ? area.x1 : area.x0; x < area.x1; x++)
            count += is_inked(page, x, y);
    return count;
}

void assert_rect_equal(pl_rect actual, pl_rect expected)
{
    if (actual.x0 != expected.x0 || actual.y0 != expected.y0 || actual.x1 != expected.x1 ||
        actual.y1 != expected.y1)
        fail_msg("{%d, %d, %d, %d} is not {%d, %d, %d, %d}", actual.x0, actual.y0, actual.x1,
                 actual.y1, expected.x0, expected.y0, expected.x1, expected.y1);
}

void assert_same_pages(const test_run *a, const test_run *b)
{
    assert_int_equal(a->page_count, b->page_count);
    for (size_t i = 0; i < a->page_count; i++) {
        const platen_page *first = &a->pages[i], *second = &b->pages[i];
        assert_int_equal(first->width, second->width);
        assert_int_equal(first->height, second->height);
        assert_int_equal(first->format, second->format);
        for (size_t y = 0; y < (size_t)first->height; y++)
            if (memcmp(first->pixels + y * first->row_size, second->pixels + y * second->row_size,
                       first->row_size) != 0)
                fail_msg("page %zu differs from row %zu on", i + 1, y);
    }
}

void assert_contains(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("\"%s\" is not in:\n%s", part, text);
}

/* SplitMix64. */
uint32_t random_below(uint64_t *seed, uint32_t bound)
{
    uint64_t value = *seed += 0x9E3779B97F4A7C15;
    value = (value ^ value >> 30) * 0xBF58476D1CE4E5B9;
    value = (value ^ value >> 27) * 0x94D049BB133111EB;
    return (uint32_t)(((value ^ value >> 31) >> 32) * bound >> 32);
}
