/* Makes pages by hand, writes them with pdfwrite to out.pdf in the scratch folder, and has qpdf and
 * poppler judge the file. */
#ifndef TESTS_DEVICES_SUPPORT_PDF_BENCH_H
#define TESTS_DEVICES_SUPPORT_PDF_BENCH_H

#include "pl/page/page.h"
#include "tests/support/shell.h"

typedef struct pdf_bench {
    pl_context *context;
    pl_page **pages;
    size_t count, capacity;
} pdf_bench;

pdf_bench pdf_bench_new(void);

/* Also checks that nothing has leaked. */
void pdf_bench_release(pdf_bench *bench);

/* A square page of 72 pixels an inch, which the bench owns. */
pl_page *pdf_bench_add_page(pdf_bench *bench, int32_t side);

/* The file must pass `qpdf --check`. */
void pdf_bench_write(const pdf_bench *bench, bool allows_blending);

/* Poppler must draw each page as the rasteriser does, but for the edges of marks. */
void pdf_bench_assert_looks_right(const pdf_bench *bench);

/* Between an RGB image and the next PPM of `pictures`, away from the edges of marks. */
size_t pdf_count_disagreements(const pl_image *expected, pl_reader *pictures);

/* Whether out.pdf has the text, once its streams are uncompressed. */
bool pdf_holds(const char *text);

/* The images of out.pdf, each as a line of page, type, width and height. */
void pdf_assert_images(const char *expected);

/* The whole output of a command. */
void pdf_assert_prints(const char *command, const char *expected);

#endif
