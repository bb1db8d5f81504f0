/* What the two CUPS filters share: filter(7)'s arguments and messages, and the making of copies. */
#ifndef PL_PROGRAMS_CUPS_FILTER_H
#define PL_PROGRAMS_CUPS_FILTER_H

typedef enum filter_output { FILTER_PDF, FILTER_PWG_RASTER } filter_output;

int run_cups_filter(int argc, char **argv, filter_output output);

#endif
