#include "fonts/resident/figures.h"

#include <stddef.h>

#include "pl/base/status.h"

#define FLIP "m36 "
#define UPSIDE_DOWN "t36 25 180 "
#define CEILING "b33 -19 39 88 b33 81 72 88"
#define FLOOR "b33 -19 39 88 b33 -19 72 -12"
#define DOUBLE_CEILING "b25 -19 31 88 b41 -19 47 88 b25 81 72 88"
#define DOUBLE_FLOOR "b25 -19 31 88 b41 -19 47 88 b25 -19 72 -12"
#define BRACE_END "w10 l36 -25 36 40 a62 40 26 32 100 80"
#define BRACE_MIDDLE "w10 l36 75 36 47 l36 3 36 -25 a14 47 22 19 270 90 a14 3 22 19 0 90"
#define INTEGRAL_END "w6 l36 -25 36 58 a45 58 9 14 60 120 d49 68 5"
#define CUP "w6 l7 75 7 7 l65 75 65 7 a36 7 29 29 180 180"
#define PRODUCT "w6 l7 -25 7 75 l65 -25 65 75 b-1 69 73 75"
#define ANGLE "w7 l73 88 34 35 73 -19"
#define SIGMA_SERIF "b0 81 64 88 f40 82 64 51 64 82"
#define CORNER "w6 a100 -25 50 50 90 90"

/* Heights are those of HP's metrics, or reach a little further to be sure of joining. */
static const font_figure text_figures[] = {
    {0x2223, 72, "b33 -25 39 84"},
    {0x2225, 72, "b25 -25 31 88 b41 -25 47 88"},
    {0x2320, 72, INTEGRAL_END},
    {0x2321, 72, UPSIDE_DOWN INTEGRAL_END},
    {0x256D, 100, CORNER},
    {0x256E, 100, "m50 " CORNER},
    {0x256F, 100, "t50 25 180 " CORNER},
    {0x2570, 100, "t50 25 180 m50 " CORNER},
    {0xEFBF, 72, "l-12 46 6 58 f1 55 9 60 24 18 70 88 76 88 76 82 18 0"},
    {0xEFC0, 72, FLIP DOUBLE_FLOOR},
    {0xEFC1, 72, FLIP DOUBLE_CEILING},
    {0xEFC2, 72, PRODUCT},
    {0xEFC3, 72, UPSIDE_DOWN PRODUCT},
    {0xEFC4, 72, DOUBLE_FLOOR},
    {0xEFC5, 72, DOUBLE_CEILING},
    {0xEFC6, 72, UPSIDE_DOWN CUP},
    {0xEFC7, 72, CUP},
    {0xEFC8, 72, "b4 -25 10 75 b62 -25 68 75"},
    {0xEFC9, 72, "b25 -25 31 88 b41 -25 47 88"},
    {0xEFCB, 72, "b0 19 72 25 b0 35 72 41"},
    {0xEFCC, 72, ANGLE},
    {0xEFCD, 72, "w7 l0 88 72 -19"},
    {0xEFCE, 72, "t36 35 180 " FLIP SIGMA_SERIF},
    {0xEFCF, 72, FLIP ANGLE},
    {0xEFD0, 72, SIGMA_SERIF},
    {0xEFD1, 72, "w7 l0 -19 72 88"},
    {0xEFD2, 72, "w7 l72 88 2 -15 72 -15"},
    {0xEFD3, 72, "w7 l72 -19 2 85 72 85"},
    {0xEFD4, 72, "b33 -25 39 84 a36 25 21 21 0 360"},
    {0xEFDC, 72, "b33 -20 39 88 f9 22 17 27 36 -6 39 -20 33 -20"},
    {0xEFDD, 72, "b31 -25 41 84"},
    {0xEFDE, 72, UPSIDE_DOWN BRACE_END},
    {0xEFDF, 72, FLIP BRACE_MIDDLE},
    {0xEFE0, 72, FLIP BRACE_END},
    {0xEFE1, 72, UPSIDE_DOWN FLIP BRACE_END},
    {0xEFE2, 72, BRACE_MIDDLE},
    {0xEFE3, 72, BRACE_END},
    {0xEFE4, 72, FLIP FLOOR},
    {0xEFE5, 72, FLIP CEILING},
    {0xEFE6, 72, FLOOR},
    {0xEFE7, 72, CEILING},
    {0xEFE8, 72, "b0 27 72 33"},
    {0xEFE9, 72, "b0 81 66 88 f72 81 54 95 48 95 56 81"},
    {0xEFEA, 72, "b0 81 72 88"},
    {0xEFEB, 72, "b0 -19 72 -12"},
    {0xEFFA, 100, "d50 36 36"},
    {0xEFFB, 100, "b14 0 86 72"},
    {0xEFFC, 100, "w4 r14 0 86 72"},
    {0xEFFD, 100, "w4 a50 36 34 34 0 360"},
};

#define THIN "w3 "
#define RING(radius) "a36 36 " #radius " " #radius " 0 360 "
#define TURN(degrees) "t36 36 " #degrees " "
#define CLOCK(degrees) THIN RING(35) "l36 36 36 64 d36 36 3 t36 36 " #degrees " w4 l36 36 36 55"
#define MAILBOX                                                                                    \
    THIN "a22 34 20 20 0 180 l2 34 2 10 98 10 98 34 l42 34 42 10 l22 54 78 54 a78 34 20 20 0 90 "  \
         "b56 0 64 10 "
#define FLAG_DOWN "l54 36 88 36 b76 26 88 36"
#define FLAG_UP "l58 30 58 72 b58 60 74 72"
#define OPEN "l2 10 -20 0 18 0 42 10 "
#define PAGE THIN "l2 56 2 2 52 2 52 70 16 70 2 56 16 56 16 70 "
#define TEXT "l11 14 43 14 l11 25 43 25 l11 36 43 36 l11 47 43 47 "
#define THUMB                                                                                      \
    THIN "l2 4 2 36 14 38 26 56 27 71 35 68 36 56 32 42 54 40 54 30 50 4 2 4 l38 31 54 30 l38 22 " \
         "52 21 l38 13 51 12"
#define FACE "w4 " RING(34) "d25 45 4 d47 45 4 "
#define DISKETTE "r0 0 72 72 r14 0 56 26 b20 6 28 20 "
#define ARROWHEAD THIN "p2 70 62 36 2 2 22 36 f22 36 62 36 2 2"
#define CIRCLED_ARROW "d36 36 36 n f8 28 36 28 36 14 64 36 36 58 36 44 8 44"
#define ARROW "w8 l0 36 82 36 l48 70 84 36 48 2"
#define HEAVY_ARROW "b0 26 70 46 f34 72 60 72 96 36 60 0 34 0 70 36"
#define CROSSHAIR "w2 l36 0 36 72 l0 36 72 36 "

/* Each is drawn at about its size, then fitted to HP's extent for it. */
static const font_figure wingding_figures[] = {
    {0x24, 0,
     THIN
     "a22 18 18 15 0 360 a66 18 18 15 0 360 l40 20 48 20 l5 24 40 52 50 46 l83 24 116 52 124 44"},
    {0x25, 0, THIN "l16 48 12 22 2 10 74 10 64 22 60 48 a38 48 22 22 0 180 d38 6 6 d38 73 4"},
    {0x26, 0, THIN "p52 4 30 10 2 6 2 70 30 74 52 66 74 74 102 70 102 6 74 10 l52 4 52 66"},
    {0x27, 0, THIN "r3 0 23 50 l13 50 13 58 d13 63 7 f7 66 13 82 19 66"},
    {0x2A, 0, THIN "r0 0 104 72 l2 70 52 34 102 70"},
    {0x2B, 0, THIN "r0 0 104 72 b82 50 96 64 l30 38 74 38 l30 28 74 28 l30 18 62 18"},
    {0x2C, 0, MAILBOX FLAG_DOWN},
    {0x2D, 0, MAILBOX FLAG_UP},
    {0x2E, 0, MAILBOX OPEN FLAG_UP " r10 16 34 34"},
    {0x2F, 0, MAILBOX OPEN FLAG_DOWN},
    {0x30, 0, THIN "p2 2 2 60 8 70 36 70 42 60 90 60 90 2 l2 60 42 60"},
    {0x31, 0, THIN "l2 2 2 60 8 70 36 70 42 60 90 60 90 46 p2 2 28 46 118 46 90 2"},
    {0x32, 0, PAGE TEXT},
    {0x33, 0, THIN "r0 0 54 72 l11 58 43 58 " TEXT},
    {0x34, 0,
     THIN "r0 0 54 72 l10 72 10 81 62 81 62 10 54 10 l19 81 19 90 71 90 71 19 62 19 " TEXT},
    {0x35, 0, THIN "r0 0 38 72 l0 36 38 36 l12 54 26 54 l12 20 26 20"},
    {0x36, 0,
     THIN "b0 0 44 6 b0 70 44 76 p6 5 6 20 38 56 38 71 6 71 6 56 38 20 38 5 f8 6 22 24 36 6"},
    {0x38, 0,
     THIN
     "a24 24 22 22 180 180 l2 24 2 64 46 64 46 24 l2 44 46 44 l24 44 24 74 l24 74 60 84 64 100"},
    {0x39, 0, THIN "r20 10 88 78 a54 40 18 18 0 360 d54 40 10 l20 60 2 50 2 0 30 -8"},
    {0x3A, 0, THIN "r10 26 68 70 b17 33 61 63 p12 22 2 2 76 2 66 22 l16 12 62 12"},
    {0x3B, 0, THIN "r0 0 72 34 l10 12 62 12 b54 21 62 26"},
    {0x3C, 0, THIN DISKETTE "r10 36 62 72"},
    {0x3D, 0, "b0 0 72 72 n d36 36 9 b33 4 39 22 b8 54 40 66"},
    {0x42, 0, THIN "a18 34 15 15 0 360 l14 19 30 -3 60 -3 68 30 66 66 l52 36 50 76 l38 42 30 74"},
    {0x43, 0, THUMB},
    {0x44, 0, "t36 36 180 " FLIP THUMB},
    {0x49, 0,
     THIN "l24 2 2 38 10 42 22 30 16 70 24 72 32 44 36 80 44 80 46 44 l46 44 56 74 63 72 57 40 70 "
          "58 75 53 56 2 24 2"},
    {0x4A, 0, FACE "a36 36 19 19 205 130"},
    {0x4B, 0, FACE "l21 23 51 23"},
    {0x4C, 0, FACE "a36 8 19 19 35 110"},
    {0x4D, 0,
     THIN "d32 32 32 w12 l46 48 58 60 " THIN
          "l58 60 70 68 84 60 l88 66 96 76 l92 58 104 58 l88 52 96 42"},
    {0x53, 0, "d25 25 25 f3 37 25 77 47 37"},
    {0x57, 0, "b26 0 37 73 b0 42 63 52 w4 a32 47 19 19 0 360"},
    {0x5C, 0,
     "w6 a22 44 14 11 260 220 a22 16 18 16 190 260 a62 20 14 14 190 320 l28 32 50 22 w4 a56 66 14 "
     "10 190 160 d56 71 4"},
    {0x6F, 0, "w7 r0 0 72 72"},
    {0x70, 0, "w12 r0 0 72 72"},
    {0x79, 0, "w7 r0 0 89 72 l18 20 45 50 71 20"},
    {0x80, 0, "w4 " RING(34) "w6 a36 36 12 20 0 360"},
    {0x8B, 0, "d36 36 36 n w8 a36 36 12 20 0 360"},
    {0xA1, 0, "w7 " RING(32)},
    {0xA2, 0, "w14 " RING(29)},
    {0xA3, 0, "w22 " RING(25)},
    {0xA4, 0, "w7 " RING(32) "d36 36 10"},
    {0xA5, 0, "w7 " RING(32) RING(18) "d36 36 7"},
    {0xA9, 0, "f31 54 39 22 63 0 31 10 0 0 24 22"},
    {0xB0, 0, CROSSHAIR "r16 16 56 56"},
    {0xB1, 0, CROSSHAIR RING(20)},
    {0xB4, 0, THIN "p36 0 72 36 36 72 0 36 w4 a36 44 8 8 270 270 l36 37 36 28 d36 20 3"},
    {0xB7, 0, CLOCK(-30)},
    {0xB8, 0, CLOCK(-60)},
    {0xB9, 0, CLOCK(-90)},
    {0xBA, 0, CLOCK(-120)},
    {0xBB, 0, CLOCK(-150)},
    {0xBC, 0, CLOCK(180)},
    {0xBD, 0, CLOCK(150)},
    {0xBE, 0, CLOCK(120)},
    {0xBF, 0, CLOCK(90)},
    {0xC0, 0, CLOCK(60)},
    {0xC1, 0, CLOCK(30)},
    {0xC2, 0, CLOCK(0)},
    {0xD7, 0, FLIP ARROWHEAD},
    {0xD8, 0, ARROWHEAD},
    {0xD9, 0, TURN(90) ARROWHEAD},
    {0xDA, 0, TURN(-90) ARROWHEAD},
    {0xDB, 0, FLIP CIRCLED_ARROW},
    {0xDC, 0, CIRCLED_ARROW},
    {0xDD, 0, TURN(90) CIRCLED_ARROW},
    {0xDE, 0, TURN(-90) CIRCLED_ARROW},
    {0xDF, 0, FLIP ARROW},
    {0xE0, 0, ARROW},
    {0xE1, 0, TURN(90) ARROW},
    {0xE2, 0, TURN(-90) ARROW},
    {0xE3, 0, TURN(135) ARROW},
    {0xE4, 0, TURN(45) ARROW},
    {0xE5, 0, TURN(-135) ARROW},
    {0xE6, 0, TURN(-45) ARROW},
    {0xE7, 0, FLIP HEAVY_ARROW},
    {0xE8, 0, HEAVY_ARROW},
    {0xE9, 0, TURN(90) HEAVY_ARROW},
    {0xEA, 0, TURN(-90) HEAVY_ARROW},
    {0xEB, 0, TURN(135) HEAVY_ARROW},
    {0xEC, 0, TURN(45) HEAVY_ARROW},
    {0xED, 0, TURN(-135) HEAVY_ARROW},
    {0xEE, 0, TURN(-45) HEAVY_ARROW},
    {0xFB, 0, "w11 l4 4 46 42 l8 42 42 4"},
    {0xFC, 0, "f0 26 11 32 17 17 54 64 62 60 20 0 12 0"},
    {0xFD, 0, "w7 r0 0 72 72 w10 l17 17 55 55 l17 55 55 17"},
    {0xFE, 0, "w7 r0 0 72 72 f14 36 25 42 31 28 68 77 76 73 34 11 26 11"},
};

static const font_figure *find(const font_figure *figures, size_t count, uint32_t index)
{
    for (size_t i = 0; i < count && figures[i].index <= index; i++)
        if (figures[i].index == index)
            return &figures[i];
    return NULL;
}

const font_figure *font_text_figure(uint32_t index)
{
    return find(text_figures, PL_COUNT(text_figures), index);
}

const font_figure *font_wingding_figure(uint32_t code)
{
    return find(wingding_figures, PL_COUNT(wingding_figures), code);
}
