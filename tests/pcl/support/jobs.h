/* Small PCL jobs for tests. In a job's text, ^ stands for ESC, and <...> holds bytes in hex. */
#ifndef TESTS_PCL_SUPPORT_JOBS_H
#define TESTS_PCL_SUPPORT_JOBS_H

#include "tests/support/run.h"

/* A 3 by 5 inch card keeps pages small. At 300 dpi, position 0,0 is at LEFT, TOP. */
#define CARD "^E^&l78A"
enum { CARD_WIDTH = 900, CARD_HEIGHT = 1500, LEFT = 75, TOP = 150, FIRST_LINE = 187 };

/* A black square of 10 dots at the cursor. */
#define SQUARE "^*c10a10b0P"

/* Downloads font 1 and selects it: proportional, with a space of 15 dots. "A" is a square of 10
 * dots that stands on the baseline and advances by 20; "B" is the same and advances by 40. */
#define BLOCK_GLYPH(advance)                                                                       \
    "^(s36W<04000E01 0000 0000 000A 000A 000A" advance "FFC0FFC0FFC0FFC0FFC0FFC0FFC0FFC0FFC0FFC0>"
#define BLOCK_FONT_HEADER                                                                          \
    "^)s64W<0040 0001 0000 000A 0010 0010 0001 0115 003C 0028 0014 0000 00FE 0000 0000 F603"       \
    "0028 0028 0041 0042 0000 0000 00000000>Blocks          "
#define BLOCK_GLYPHS "^*c65E" BLOCK_GLYPH("0050") "^*c66E" BLOCK_GLYPH("00A0")
#define BLOCK_FONT "^*c1D" BLOCK_FONT_HEADER BLOCK_GLYPHS "^(1X"

/* Starts zeroed. */
typedef struct pcl_test_job {
    uint8_t *data;
    size_t size;
} pcl_test_job;

/* Appends a job's text, after printf has formatted it. */
void pcl_test_add(pcl_test_job *job, const char *format, ...) PL_PRINTF(2);
void pcl_test_add_bytes(pcl_test_job *job, const void *bytes, size_t size);

/* Runs the job and frees it. */
test_run pcl_test_finish(pcl_test_job *job, platen_pixels format, const char *options);

test_run pcl_test_run(const char *text, platen_pixels format, const char *options);
test_run pcl_test_output(const char *text, const char *options);

/* The rest run on a 1-bit device, unless they speak of colour, and expect no error. */
size_t pcl_test_page_count(const char *text);

/* The bounds of the ink on the last page, which is page `pages`. */
void pcl_assert_ink(const char *text, size_t pages, pl_rect expected);

/* Where the cursor ends up, on the sheet. The job must leave no ink on its last page. */
void pcl_assert_cursor(const char *text, int32_t x, int32_t y);

/* The colour at a position on the first page, from LEFT, TOP. */
uint32_t pcl_test_colour(const char *text, int32_t x, int32_t y);

/* Both jobs give the same pages in colour, and the first page is not blank. */
void pcl_assert_same(const char *text, const char *other);

#endif
