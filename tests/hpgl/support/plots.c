#include "tests/hpgl/support/plots.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The frame's origin in pixels. Its lower edge runs through its last row. */
enum { ORIGIN_X = 127, ORIGIN_Y = 634, PEN_MAGENTA = 0xFF00FF };

static test_run draw_parts(const char *first, const char *second, const char *third)
{
    pcl_test_job job = {0};
    pcl_test_add(&job, HPGL_TEST_FRAME "^%%0BIN;SP1;%s%s%s^%%0A\f", first, second, third);
    const test_run run = pcl_test_finish(&job, PLATEN_RGB24, HPGL_TEST_OPTIONS);
    if (run.result != PLATEN_OK || run.page_count != 1)
        fail_msg("%s%s%s\n%zu pages\n%s", first, second, third, run.page_count, run.diagnostics);
    return run;
}

test_run hpgl_test_draw(const char *commands)
{
    return draw_parts(commands, "", "");
}

static int32_t x_of(int32_t column)
{
    return (column - ORIGIN_X) * UNITS_IN_A_PIXEL;
}

static int32_t y_of(int32_t row)
{
    return (ORIGIN_Y - row) * UNITS_IN_A_PIXEL;
}

static int32_t row_of(int32_t y)
{
    return ORIGIN_Y - 1 - y / UNITS_IN_A_PIXEL;
}

static bool is_near(long a, long b)
{
    return labs(a - b) <= UNITS_IN_A_PIXEL;
}

pl_rect hpgl_test_ink(const char *commands)
{
    test_run run = hpgl_test_draw(commands);
    const pl_rect ink = page_ink_bounds(&run.pages[0]);
    run_release(&run);
    if (pl_rect_is_empty(ink))
        return (pl_rect){0};
    return (pl_rect){x_of(ink.x0), y_of(ink.y1), x_of(ink.x1), y_of(ink.y0)};
}

void hpgl_assert_ink(const char *commands, pl_rect expected)
{
    const pl_rect ink = hpgl_test_ink(commands);
    if (!is_near(ink.x0, expected.x0) || !is_near(ink.y0, expected.y0) ||
        !is_near(ink.x1, expected.x1) || !is_near(ink.y1, expected.y1))
        fail_msg("%s\nink at %d,%d to %d,%d", commands, ink.x0, ink.y0, ink.x1, ink.y1);
}

uint32_t hpgl_test_colour(const char *commands, int32_t x, int32_t y)
{
    test_run run = hpgl_test_draw(commands);
    const uint32_t colour = page_pixel(&run.pages[0], ORIGIN_X + x / UNITS_IN_A_PIXEL, row_of(y));
    run_release(&run);
    return colour;
}

void hpgl_assert_pen(const char *commands, int32_t x, int32_t y)
{
    test_run run = draw_parts(commands, "PU;SC;RO;IW;FT;SP6;RR4,4;", "");
    const platen_page *page = &run.pages[0];
    int32_t found = 0;
    while (found < page->width * page->height &&
           page_pixel(page, found % page->width, found / page->width) != PEN_MAGENTA)
        found++;
    const int32_t pen_x = x_of(found % page->width), pen_y = y_of(found / page->width + 1);
    run_release(&run);
    if (!is_near(pen_x, x) || !is_near(pen_y, y))
        fail_msg("%s\npen at %d,%d, not %d,%d", commands, pen_x, pen_y, x, y);
}

void hpgl_assert_runs(const char *commands, int32_t y, const char *ends)
{
    test_run run = hpgl_test_draw(commands);
    bool was_inked = false;
    for (int32_t column = 0; column < run.pages[0].width; column++) {
        if ((page_pixel(&run.pages[0], column, row_of(y)) != PEN_WHITE) == was_inked)
            continue;
        was_inked = !was_inked;
        char *rest;
        if (!is_near(x_of(column), strtol(ends, &rest, 10)) || rest == ends)
            fail_msg("%s\nan edge at %d, before \"%s\"", commands, x_of(column), ends);
        ends = rest;
    }
    run_release(&run);
    if (*ends)
        fail_msg("%s\nno edges at%s", commands, ends);
}

static void compare_and_release(test_run *a, test_run *b, const char *name)
{
    const platen_page *page = &a->pages[0];
    if (pl_rect_is_empty(page_ink_bounds(page)) ||
        memcmp(page->pixels, b->pages[0].pixels, page->row_size * (size_t)page->height) != 0)
        fail_msg("%s\nthe page is blank or differs", name);
    run_release(a);
    run_release(b);
}

void hpgl_assert_same(const char *commands, const char *other)
{
    test_run a = hpgl_test_draw(commands), b = hpgl_test_draw(other);
    compare_and_release(&a, &b, commands);
}

void hpgl_assert_ignored(const char *before, const char *wrong, const char *after)
{
    test_run a = draw_parts(before, wrong, after), b = draw_parts(before, "", after);
    char warning[32];
    (void)snprintf(warning, sizeof warning, "command %.2s ", wrong);
    assert_contains(a.diagnostics, warning);
    compare_and_release(&a, &b, wrong);
}

void hpgl_test_add_random(pcl_test_job *job, uint64_t *seed, uint32_t count)
{
    /* #X stands for a coordinate, and # with a digit for a number from 1 to that. */
    static const char *const forms[] = {"PU#X,#X;",
                                        "PA;PD#X,#X,#X,#X;",
                                        "pd #X #X pu",
                                        "CI#9#9;",
                                        "PD;AR#9#9,#9#9,#9#9;",
                                        "PD;AT#X,#X,#X,#X;",
                                        "PD;BZ#X,#X,#X,#X,#X,#X;",
                                        "EA#X,#X;",
                                        "RR#9#9.#9,-#9#9;",
                                        "WG#9#9,#9#9,#9#9;",
                                        "PM0;PD#X,#X,#X,#X;PM1;CI#9#9;PM2;FP;EP;",
                                        "PE<3C>=?<DE>?<D0>?<C3><C5>;",
                                        "SP#7;",
                                        "PW0.#9;",
                                        "LT#8,#4;",
                                        "LT-#8,#4,1;",
                                        "LT;",
                                        "LA1,#4,2,#6;",
                                        "FT#4,#9#9,#9#9;",
                                        "FT10,#9#9;",
                                        "RF1,2,2,1,0,#3,1;FT11,1;",
                                        "SV1,#9#9;",
                                        "PC#7,#9#9,0,200;",
                                        "LO#9;LBa#9\r\nb" ETX,
                                        "DI#9,#9;",
                                        "SI.#3,.#4;",
                                        "DT*;LBx;y*DT;",
                                        "SMo;PA#X,#X;SM;",
                                        "CO\"a;b\";",
                                        "PA#9e+2,#X;",
                                        "^.I81;;17:"};
    for (uint32_t i = 0; i < count; i++) {
        for (const char *at = forms[random_below(seed, PL_COUNT(forms))]; *at; at++) {
            const size_t size = strcspn(at, "#");
            pcl_test_add(job, "%.*s", (int)size, at);
            at += size;
            if (*at++ == 0)
                break;
            pcl_test_add(job, "%u",
                         1 + random_below(seed, *at == 'X' ? FRAME : (uint32_t)(*at - '0')));
        }
    }
}
