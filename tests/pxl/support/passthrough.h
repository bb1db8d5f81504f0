/* Jobs that hold PCL. At 120 dpi with 120 units an inch, on Letter paper, a unit is a pixel:
 * PCL's logical page starts at x = 30, and its margins of 1/6 and 1/2 inch are 20 and 60 pixels. */
#ifndef TESTS_PXL_SUPPORT_PASSTHROUGH_H
#define TESTS_PXL_SUPPORT_PASSTHROUGH_H

#include "tests/pxl/support/jobs.h"

enum { LETTER_WIDTH = 1020, LETTER_HEIGHT = 1320, LOGICAL_LEFT = 30 };

#define PCL(data) " PassThrough '" data "' "
#define RESET "\033E"

/* 12 by 6 pixels at PCL's cursor, whatever its unit; it sets grid intersection placement. */
#define RULE "\033*l0R\033*c72h36v0P"
#define RULE_AT(x, y) ((pl_rect){x, y, (x) + 12, (y) + 6})

/* A mark of XL's own that leaves no ink, so that what follows is a snippet. */
#define XL_MARK " PushGS" NO_PEN BRUSH("255,255,255") BOX("0,0,1,1") "PopGS "

/* Downloads font 5, a 300-dpi bitmap font whose "L" is a block of 10 by 5 dots on the cursor. */
#define PCL_BITMAP_FONT                                                                            \
    PCL("\033*c5D\033)s64W")                                                                       \
    "PassThrough <0040 00 01 0000 0005 000a 0005 00 00 0115 0028 0014 0014 00 00 00 00 00 00 00 "  \
    "00"                                                                                           \
    " 00 00 0000 0000 0000 0000 00 00 0000 00000000 20202020202020202020202020202020>" PCL(        \
        "\033*c76E\033(s26W") "PassThrough <04 00 0e 01 00 00 0000 0005 000a 0005 0028 ffc0 ffc0 " \
                              "ffc0 ffc0 ffc0> "

#define NEXT_PAGE " EndPage BeginPage "

/* `body` stands between a BeginPage and an EndPage. There must be no diagnostic. */
test_run xl_run_letter(platen_pixels format, const char *body);

/* One page, with this ink. */
void xl_assert_letter_ink(const char *body, pl_rect bounds);

/* The two bodies give the same pages, of which the last is not blank. */
void xl_assert_letters_alike(const char *first, const char *second);

#endif
