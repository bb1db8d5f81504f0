#include "tests/fonts/support/bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pl/base/diagnostics.h"
#include "pl/base/text.h"

static void keep_diagnostic(void *user, const pl_diagnostic *diagnostic)
{
    bench *self = user;
    const size_t used = strlen(self->diagnostics);
    snprintf(self->diagnostics + used, sizeof self->diagnostics - used, "%s\n",
             diagnostic->message);
}

int bench_open(void **state)
{
    bench *self = calloc(1, sizeof *self);
    self->context = pl_context_new();
    self->empty_size = pl_memory_in_use(self->context);
    pl_set_diagnostic_handler(self->context, keep_diagnostic, self);
    *state = self;
    const font_directory_setup setup = {.renders_bitmaps = true};
    return font_directory_new(self->context, &setup, &self->fonts) != PL_OK;
}

int bench_close(void **state)
{
    bench *self = *state;
    font_directory_drop(self->fonts);
    for (size_t i = 0; i < BENCH_STRIKES_MAX; i++)
        pl_drop(self->strikes[i]);
    const bool leaks = pl_memory_in_use(self->context) != self->empty_size;
    pl_context_drop(self->context);
    free(self);
    return leaks;
}

void bench_assert_said(bench *self, const char *part)
{
    assert_contains(self->diagnostics, part);
    self->diagnostics[0] = '\0';
}

font_request bench_request(void)
{
    return (font_request){
        .symbol_set = FONT_ROMAN_8, .pitch = 10, .height = 12, .typeface = 4099, .resolution = 300};
}

font_choice bench_select(bench *self, font_request request)
{
    font_choice choice;
    assert_int_equal(font_select(self->fonts, &request, &choice), PL_OK);
    return choice;
}

font *bench_resident(bench *self, const char *name)
{
    char padded[17];
    snprintf(padded, sizeof padded, "%-16s", name);
    font *found = font_xl_find(self->fonts, pl_text_bytes(padded));
    assert_non_null(found);
    return found;
}

pl_strike *bench_styled_strike(bench *self, font *chosen, font_style style)
{
    pl_strike **slot = &self->strikes[self->strike_count++ % BENCH_STRIKES_MAX];
    pl_drop(*slot);
    assert_int_equal(font_strike_get(self->fonts, chosen, &style, slot), PL_OK);
    return *slot;
}

pl_strike *bench_strike(bench *self, font *chosen, uint16_t symbol_set, double scale)
{
    return bench_styled_strike(
        self, chosen,
        (font_style){.symbol_set = symbol_set, .to_device = pl_scaling(scale, -scale)});
}

const pl_glyph *bench_glyph(pl_strike *strike, uint32_t code)
{
    const pl_glyph *glyph;
    assert_int_equal(font_strike_glyph(strike, code, &glyph), PL_OK);
    return glyph;
}

bool bench_is_ink(const pl_bitmap *bitmap, int32_t x, int32_t y)
{
    x -= bitmap->left;
    y -= bitmap->top;
    return x >= 0 && x < bitmap->width && y >= 0 && y < bitmap->height &&
           bitmap->bits[(size_t)y * bitmap->row_size + (size_t)x / 8] & 0x80 >> x % 8;
}

pl_rect bench_ink_box(const pl_bitmap *bitmap)
{
    pl_rect box = {0};
    for (int32_t y = bitmap->top; y < bitmap->top + bitmap->height; y++)
        for (int32_t x = bitmap->left; x < bitmap->left + bitmap->width; x++)
            if (bench_is_ink(bitmap, x, y))
                box = pl_rect_union(box, (pl_rect){x, y, x + 1, y + 1});
    return box;
}

/* Padding counts too, since it must be blank. */
int bench_ink_count(const pl_bitmap *bitmap)
{
    int count = 0;
    for (size_t i = 0; i < bitmap->row_size * (size_t)bitmap->height; i++)
        count += __builtin_popcount(bitmap->bits[i]);
    return count;
}

font *bench_add_font(bench *self, uint16_t id, const bench_data *header)
{
    assert_int_equal(font_pcl_add_font(self->fonts, (font_id){.number = id}, bench_bytes(header)),
                     PL_OK);
    return font_pcl_find(self->fonts, (font_id){.number = id});
}

void bench_add_character(bench *self, uint16_t id, uint32_t code, const bench_data *block)
{
    assert_int_equal(
        font_pcl_add_character(self->fonts, (font_id){.number = id}, code, bench_bytes(block)),
        PL_OK);
}
