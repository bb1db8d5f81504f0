/* Small PCL XL jobs, written as assembler.h describes, and checks on their pages. */
#ifndef TESTS_PXL_SUPPORT_JOBS_H
#define TESTS_PXL_SUPPORT_JOBS_H

#include "tests/pxl/support/assembler.h"
#include "tests/support/shell.h"

/* At the tests' 100 dpi, a user unit is a pixel. */
#define BEGIN_SESSION(attributes)                                                                  \
    "Measure=eInch UnitsPerMeasure=100,100 " attributes " BeginSession "                           \
    "SourceType=0 DataOrg=eBinaryHighByteFirst OpenDataSource "
#define END_SESSION " CloseDataSource EndSession "
#define SESSION(body) BEGIN_SESSION("") body END_SESSION

/* 200 by 100 units. */
#define BEGIN_PAGE " CustomMediaSize=2,1 CustomMediaSizeUnits=eInch BeginPage "
#define PAGE(body) SESSION(BEGIN_PAGE body " EndPage")

#define NO_PEN " NullPen=0 SetPenSource "
#define NO_BRUSH " NullBrush=0 SetBrushSource "
#define BRUSH(rgb) " RGBColor=[" rgb "] SetBrushSource "
#define AT(point) " Point=" point " SetCursor "
#define BOX(corners) " BoundingBox=" corners " Rectangle "
#define FILL_PAGE NO_PEN BOX("0,0,200,100")
#define ARIAL(size) " FontName='Arial           ' SymbolSet=277 CharSize=" size " SetFont "

/* A 100-dpi bitmap font "dots", selected. Its "L" is 3 by 3 and stands on the cursor. */
#define BITMAP_FONT                                                                                \
    " FontName='dots' FontFormat=0 BeginFontHeader FontHeaderLength=24 ReadFontHeader"             \
    " <00 00 0115 fe 00 0001  4252 00000004 0064 0064  ffff 00000000> EndFontHeader"               \
    " FontName='dots' BeginChar CharCode=76 CharDataSize=13 ReadChar"                              \
    " <00 00 0000 0003 0003 0003 80 80 e0> EndChar"                                                \
    " FontName='dots' CharSize=10 SymbolSet=277 SetFont "

/* Red and green over blue and white. */
#define FOUR_COLOURS "ColorMapping=eDirectPixel ColorDepth=e8Bit SourceWidth=2 SourceHeight=2"
#define FOUR_COLOURS_BLOCK(reader)                                                                 \
    " StartLine=0 BlockHeight=2 CompressMode=eNoCompression " reader                               \
    " <ff0000 00ff00 0000  0000ff ffffff 0000> "
#define IMAGE(size)                                                                                \
    " " FOUR_COLOURS " DestinationSize=" size                                                      \
    " BeginImage" FOUR_COLOURS_BLOCK("ReadImage") "EndImage "
#define PATTERN(id, persistence)                                                                   \
    " " FOUR_COLOURS " DestinationSize=2,2 PatternDefineID=" id " PatternPersistence=" persistence \
    " BeginRastPattern" FOUR_COLOURS_BLOCK("ReadRastPattern") "EndRastPattern "

/* Runs at 100 dpi unless `options` say otherwise. The job is run with its low byte first and
 * whole, and with its high byte first in slices of one byte; both must end alike. */
test_run xl_run(platen_pixels format, const char *options, const char *text, ...) PL_PRINTF(3);

/* Runs PAGE(body), which must give one page and no diagnostic. */
test_run xl_run_page(platen_pixels format, const char *options, const char *body, ...) PL_PRINTF(3);

/* `picture` has the rows of the page's top left corner, separated by spaces; the rest is white.
 * Pixels are . # R G B c m y for the corners of the colour cube, and + for any other. */
void xl_assert_picture(const platen_page *page, const char *picture);

/* These take the body of a page. */
void xl_assert_draws(const char *body, const char *picture);
void xl_assert_ink(const char *body, pl_rect bounds);
pl_rect xl_ink_of(const char *body);
bool xl_are_alike(platen_pixels format, const char *options, const char *first, const char *second);
void xl_assert_alike(const char *first, const char *second);
void xl_assert_unlike(const char *first, const char *second);

#endif
