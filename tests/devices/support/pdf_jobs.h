/* Runs whole jobs through pdfwrite. The job is kept as "job" in the scratch folder, and its PDF as
 * out.pdf, for the checks of pdf_bench.h. */
#ifndef TESTS_DEVICES_SUPPORT_PDF_JOBS_H
#define TESTS_DEVICES_SUPPORT_PDF_JOBS_H

#include "tests/devices/support/pdf_bench.h"
#include "tests/pcl/support/jobs.h"
#include "tests/pxl/support/jobs.h"

#define PJL_JOB(name, body)                                                                        \
    "^%-12345X@PJL JOB NAME=\"" name "\"\n@PJL ENTER LANGUAGE=PCL\n" body "^%-12345X@PJL EOJ\n"

/* These make the job. The first frees what it is given. */
void pdf_keep_job(pcl_test_job *job);
void pdf_keep_pcl(const char *text);
void pdf_keep_xl(const char *text);

/* The file must pass `qpdf --check`, whatever the result. The caller releases the run. */
test_run pdf_try_job(const char *options);

/* The job must end well and without a diagnostic. */
void pdf_convert_job(const char *options);

/* Poppler must draw each page as the rasteriser does. None may be turned or blank. */
void pdf_assert_like_raster(int resolution);

/* What pdftotext finds, with one space behind each word. */
void pdf_assert_words(const char *expected);

/* Each font as a line of its type, and whether it is embedded, a subset and has ToUnicode. */
void pdf_assert_fonts(const char *expected);

/* The value of a line of pdfinfo's, or of several. */
void pdf_assert_info(const char *label, const char *expected);

#endif
