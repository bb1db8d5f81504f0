/* Small HP-GL/2 jobs for tests. In a job's text, ^ stands for ESC, and <...> holds bytes in hex.
 *
 * "Commands" run inside PCL, after IN, in a picture frame of 2 by 2 inches. A pixel is 4 plotter
 * units, positions are in plotter units, and each may be off by one pixel. */
#ifndef TESTS_HPGL_SUPPORT_PLOTS_H
#define TESTS_HPGL_SUPPORT_PLOTS_H

#include "tests/pcl/support/jobs.h"

#define ETX "\003"
#define HPGL_TEST_FRAME "^E^*p75x0Y^*c0t1440x1440Y"
#define HPGL_TEST_OPTIONS "-r254 -g762x762"

enum { FRAME = 2032, UNITS_IN_A_PIXEL = 4 };
enum {
    PEN_WHITE = 0xFFFFFF,
    PEN_BLACK = 0,
    PEN_RED = 0xFF0000,
    PEN_GREEN = 0x00FF00,
    PEN_BLUE = 0x0000FF
};

/* One page in colour; the job must give no error. */
test_run hpgl_test_draw(const char *commands);

/* The bounds of the ink, with y up. */
pl_rect hpgl_test_ink(const char *commands);
void hpgl_assert_ink(const char *commands, pl_rect expected);

uint32_t hpgl_test_colour(const char *commands, int32_t x, int32_t y);

/* Where the pen ends up. The commands must draw nothing in pen 6. */
void hpgl_assert_pen(const char *commands, int32_t x, int32_t y);

/* The ink along a level line: `ends` lists where each run starts and stops, as "0 100 200 300". */
void hpgl_assert_runs(const char *commands, int32_t y, const char *ends);

/* Both give the same page, which is not blank. */
void hpgl_assert_same(const char *commands, const char *other);

/* `wrong` is reported, and leaves the page that `before` and `after` give without it. */
void hpgl_assert_ignored(const char *before, const char *wrong, const char *after);

/* Appends `count` seeded commands of every group, all valid and inside the frame. */
void hpgl_test_add_random(pcl_test_job *job, uint64_t *seed, uint32_t count);

#endif
