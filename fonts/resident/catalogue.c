/* Which fonts are resident, and which free faces stand in for each. */
#include "fonts/resident/resident.h"

#define URW "fonts-urw-base35"
#define LIBERATION "fonts-liberation"
#define DEJAVU "fonts-dejavu-core"
#define FOUR(family, upright, italic, type)                                                        \
    {                                                                                              \
        family "-" upright type, family "-Bold" type, family "-" italic type,                      \
            family "-Bold" italic type                                                             \
    }

const font_family_files font_families[FONT_FAMILY_COUNT] = {
    [FONT_NIMBUS_ROMAN] = {URW, FOUR("NimbusRoman", "Regular", "Italic", ".otf"), 0},
    [FONT_NIMBUS_SANS] = {URW, FOUR("NimbusSans", "Regular", "Italic", ".otf"), 0},
    [FONT_NIMBUS_NARROW] = {URW, FOUR("NimbusSansNarrow", "Regular", "Oblique", ".otf"), 0},
    [FONT_NIMBUS_MONO] = {URW, FOUR("NimbusMonoPS", "Regular", "Italic", ".otf"), 0},
    [FONT_P052] = {URW, FOUR("P052", "Roman", "Italic", ".otf"), 0},
    [FONT_C059] = {URW,
                   {"C059-Roman.otf", "C059-Bold.otf", "C059-Italic.otf", "C059-BdIta.otf"},
                   0},
    [FONT_URW_BOOKMAN] = {URW,
                          {"URWBookman-Light.otf", "URWBookman-Demi.otf",
                           "URWBookman-LightItalic.otf", "URWBookman-DemiItalic.otf"},
                          0},
    [FONT_URW_GOTHIC] = {URW,
                         {"URWGothic-Book.otf", "URWGothic-Demi.otf", "URWGothic-BookOblique.otf",
                          "URWGothic-DemiOblique.otf"},
                         0},
    [FONT_Z003] = {URW, {"Z003-MediumItalic.otf", NULL, "Z003-MediumItalic.otf"}, 0},
    [FONT_STANDARD_SYMBOLS] = {URW, {"StandardSymbolsPS.otf"}, FONT_SET_SYMBOL},
    [FONT_D050000L] = {URW, {"D050000L.otf"}, FONT_SET_DINGBATS},
    [FONT_LIBERATION_SERIF] = {LIBERATION, FOUR("LiberationSerif", "Regular", "Italic", ".ttf"), 0},
    [FONT_LIBERATION_SANS] = {LIBERATION, FOUR("LiberationSans", "Regular", "Italic", ".ttf"), 0},
    [FONT_LIBERATION_NARROW] = {NULL, FOUR("LiberationSansNarrow", "Regular", "Italic", ".ttf"), 0},
    [FONT_LIBERATION_MONO] = {LIBERATION, FOUR("LiberationMono", "Regular", "Italic", ".ttf"), 0},
    [FONT_DEJAVU_SERIF] = {DEJAVU, {"DejaVuSerif.ttf", "DejaVuSerif-Bold.ttf"}, 0},
    [FONT_DEJAVU_SANS] = {DEJAVU, {"DejaVuSans.ttf", "DejaVuSans-Bold.ttf"}, 0},
    [FONT_DEJAVU_MONO] = {DEJAVU, {"DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf"}, 0},
    [FONT_BIOLINUM] = {NULL, {"LinBiolinum_R.otf", "LinBiolinum_RB.otf", "LinBiolinum_RI.otf"}, 0},
    [FONT_EB_GARAMOND] = {NULL, {"EBGaramond12-Regular.otf", NULL, "EBGaramond12-Italic.otf"}, 0},
    [FONT_WINGDINGS_FILE] = {NULL, {"wingding.ttf"}, FONT_SET_WINGDINGS},
    [FONT_SYMBOLA] = {NULL, {"Symbola_hint.ttf"}, 0},
    [FONT_DROID_FALLBACK] = {NULL, {"DroidSansFallbackFull.ttf"}, 0},
};

#define OTHERS FONT_STANDARD_SYMBOLS, FONT_DEJAVU_SANS, FONT_SYMBOLA, FONT_DROID_FALLBACK
#define SERIF FONT_NIMBUS_ROMAN, FONT_LIBERATION_SERIF, FONT_DEJAVU_SERIF, OTHERS
#define SANS FONT_NIMBUS_SANS, FONT_LIBERATION_SANS, OTHERS
#define NARROW FONT_NIMBUS_NARROW, FONT_LIBERATION_NARROW, SANS
#define TYPEWRITER FONT_NIMBUS_MONO, FONT_LIBERATION_MONO, FONT_DEJAVU_MONO, OTHERS
#define GOTHIC FONT_DEJAVU_MONO, FONT_LIBERATION_MONO, FONT_NIMBUS_MONO, OTHERS
#define PICTURES                                                                                   \
    FONT_D050000L, FONT_DEJAVU_SANS, FONT_SYMBOLA, FONT_STANDARD_SYMBOLS, FONT_LIBERATION_SANS
#define DESIGN(name, number, ...) static const font_design name = {.typeface = number, __VA_ARGS__}

DESIGN(courier, 4099, .likenesses = {TYPEWRITER}, .fixed_width = 0.6, .strokes = {0.051, 0.1},
       .is_cloned = true);
DESIGN(courier_ps, 24579, .likenesses = {TYPEWRITER}, .fixed_width = 0.6, .strokes = {0.051, 0.1},
       .is_cloned = true);
DESIGN(letter_gothic, 4102, .likenesses = {GOTHIC}, .fixed_width = 0.5, .cap_height = 0.735,
       .strokes = {0.055, 0.085}, .has_plain_zero = true);
DESIGN(line_printer, 0, .likenesses = {GOTHIC}, .fixed_width = 4.32 / 8.5, .cap_height = 0.65,
       .strokes = {0.06}, .has_plain_zero = true);
DESIGN(cg_times, 4101, .likenesses = {SERIF});
DESIGN(cg_omega, 4113, .likenesses = {FONT_BIOLINUM, SANS});
DESIGN(coronet, 4116, .likenesses = {FONT_Z003, SERIF});
DESIGN(clarendon, 4140, .likenesses = {FONT_C059, SERIF});
DESIGN(univers, 4148, .likenesses = {SANS});
DESIGN(univers_narrow, 4148, .likenesses = {NARROW});
DESIGN(antique_olive, 4168, .likenesses = {FONT_DEJAVU_SANS, SANS});
DESIGN(garamond, 4197, .likenesses = {FONT_EB_GARAMOND, FONT_P052, SERIF});
DESIGN(marigold, 4297, .likenesses = {FONT_P052, SERIF});
DESIGN(albertus, 4362, .likenesses = {FONT_BIOLINUM, SANS});
DESIGN(arial, 16602, .likenesses = {FONT_LIBERATION_SANS, SANS}, .has_wide_cell = true,
       .is_cloned = true);
DESIGN(times_new_roman, 16901, .likenesses = {FONT_LIBERATION_SERIF, SERIF}, .has_wide_cell = true,
       .is_cloned = true);
DESIGN(helvetica, 24580, .likenesses = {SANS}, .is_cloned = true);
DESIGN(helvetica_narrow, 24580, .likenesses = {NARROW}, .is_cloned = true);
DESIGN(palatino, 24591, .likenesses = {FONT_P052, SERIF}, .is_cloned = true);
DESIGN(avant_garde, 24607, .likenesses = {FONT_URW_GOTHIC, SANS}, .is_cloned = true);
DESIGN(bookman, 24623, .likenesses = {FONT_URW_BOOKMAN, SERIF}, .is_cloned = true);
DESIGN(schoolbook, 24703, .likenesses = {FONT_C059, SERIF}, .is_cloned = true);
DESIGN(times, 25093, .likenesses = {SERIF}, .is_cloned = true);
DESIGN(zapf_chancery, 45099, .likenesses = {FONT_Z003, SERIF}, .is_cloned = true);
DESIGN(symbol, 16686, .likenesses = {FONT_STANDARD_SYMBOLS, SERIF});
DESIGN(symbol_ps, 45358, .likenesses = {FONT_STANDARD_SYMBOLS, SERIF});
DESIGN(wingdings, 31402, .likenesses = {FONT_WINGDINGS_FILE, PICTURES});
DESIGN(zapf_dingbats, 45101, .likenesses = {PICTURES});

#define SET FONT_SYMBOL_SET
#define METRICS(name) FONT_METRICS_##name
#define FIXED (-1)

const font_resident_row font_resident_rows[FONT_RESIDENT_COUNT] = {
    {"Courier         ", &courier, 0, 0, 0, FIXED, "NimbusMono-Regular"},
    {"CG Times        ", &cg_times, 0, 0, 0, METRICS(TR), "NimbusRomanNo4-Regular"},
    {"CG Times      Bd", &cg_times, 0, 3, 0, METRICS(TB), "NimbusRomanNo4-Bold"},
    {"CG Times      It", &cg_times, 1, 0, 0, METRICS(TI), "NimbusRomanNo4-Italic"},
    {"CG Times    BdIt", &cg_times, 1, 3, 0, METRICS(TBI), "NimbusRomanNo4-BoldItalic"},
    {"CG Omega        ", &cg_omega, 0, 0, 0, METRICS(OR), "URWClassico-Regular"},
    {"CG Omega      Bd", &cg_omega, 0, 3, 0, METRICS(OB), "URWClassico-Bold"},
    {"CG Omega      It", &cg_omega, 1, 0, 0, METRICS(OI), "URWClassico-Italic"},
    {"CG Omega    BdIt", &cg_omega, 1, 3, 0, METRICS(OBI), "URWClassico-BoldItalic"},
    {"Coronet         ", &coronet, 1, 0, 0, METRICS(CORONET), "C093-Regular"},
    {"Clarendon   CdBd", &clarendon, 4, 3, 0, METRICS(CLARENDON), "C011Condensed-Bold"},
    {"Univers       Md", &univers, 0, 0, 0, METRICS(UR), "URWClassicSans-Regular"},
    {"Univers       Bd", &univers, 0, 3, 0, METRICS(UB), "URWClassicSans-Bold"},
    {"Univers     MdIt", &univers, 1, 0, 0, METRICS(UI), "URWClassicSans-RegularItalic"},
    {"Univers     BdIt", &univers, 1, 3, 0, METRICS(UBI), "URWClassicSans-BoldItalic"},
    {"Univers     CdMd", &univers_narrow, 4, 0, 0, METRICS(UCR), "URWClassicSansCond-Regular"},
    {"Univers     CdBd", &univers_narrow, 4, 3, 0, METRICS(UCB), "URWClassicSansCond-Bold"},
    {"Univers   CdMdIt", &univers_narrow, 5, 0, 0, METRICS(UCI), "URWClassicSansCond-Italic"},
    {"Univers   CdBdIt", &univers_narrow, 5, 3, 0, METRICS(UCBI), "URWClassicSansCond-BoldItalic"},
    {"AntiqOlive      ", &antique_olive, 0, 0, 0, METRICS(AOR), "AntiqueOlive-Regular"},
    {"AntiqOlive    Bd", &antique_olive, 0, 3, 0, METRICS(AOB), "AntiqueOlive-Bold"},
    {"AntiqOlive    It", &antique_olive, 1, 0, 0, METRICS(AOI), "AntiqueOlive-Italic"},
    {"Garamond Antiqua", &garamond, 0, 0, 0, METRICS(GR), "Garamond-Antiqua"},
    {"Garamond     Hlb", &garamond, 0, 3, 0, METRICS(GB), "Garamond-Halbfett"},
    {"Garamond    Krsv", &garamond, 1, 0, 0, METRICS(GI), "Garamond-Kursiv"},
    {"Garamond KrsvHlb", &garamond, 1, 3, 0, METRICS(GBI), "Garamond-KursivHalbfett"},
    {"Marigold        ", &marigold, 0, 0, 0, METRICS(MARIGOLD), "Mauritius-Regular"},
    {"Albertus      Md", &albertus, 0, 1, 0, METRICS(ALBR), "Algiers-Medium"},
    {"Albertus      Xb", &albertus, 0, 4, 0, METRICS(ALBB), "Algiers-ExtraBold"},
    {"Arial           ", &arial, 0, 0, 0, METRICS(AR), "NimbusSansNo2-Regular"},
    {"Arial         Bd", &arial, 0, 3, 0, METRICS(AB), "NimbusSansNo2-Bold"},
    {"Arial         It", &arial, 1, 0, 0, METRICS(AI), "NimbusSansNo2-Italic"},
    {"Arial       BdIt", &arial, 1, 3, 0, METRICS(ABI), "NimbusSansNo2-BoldItalic"},
    {"TimesNewRmn     ", &times_new_roman, 0, 0, 0, METRICS(TNRR), "NimbusRomanNo9-Regular"},
    {"TimesNewRmn   Bd", &times_new_roman, 0, 3, 0, METRICS(TNRB), "NimbusRomanNo9-Bold"},
    {"TimesNewRmn   It", &times_new_roman, 1, 0, 0, METRICS(TNRI), "NimbusRomanNo9-Italic"},
    {"TimesNewRmn BdIt", &times_new_roman, 1, 3, 0, METRICS(TNRBI), "NimbusRomanNo9-BoldItalic"},
    {"Helvetica       ", &helvetica, 0, 0, 0, METRICS(NIMBUSSANS_REGULAR), "NimbusSans-Regular"},
    {"Helvetica     Bd", &helvetica, 0, 3, 0, METRICS(NIMBUSSANS_BOLD), "NimbusSans-Bold"},
    {"Helvetica   BdOb", &helvetica, 1, 3, 0, METRICS(NIMBUSSANS_BOLD), "NimbusSans-BoldOblique"},
    {"Helvetica     Nr", &helvetica_narrow, 4, 0, 0, METRICS(NIMBUSSANSNARROW_REGULAR),
     "NimbusSansNarrow-Regular"},
    {"Helvetica   NrBd", &helvetica_narrow, 4, 3, 0, METRICS(NIMBUSSANSNARROW_BOLD),
     "NimbusSansNarrow-Bold"},
    {"Helvetica NrBdOb", &helvetica_narrow, 5, 3, 0, METRICS(NIMBUSSANSNARROW_BOLD),
     "NimbusSansNarrow-BoldOblique"},
    {"Helvetica   NrOb", &helvetica_narrow, 5, 0, 0, METRICS(NIMBUSSANSNARROW_REGULAR),
     "NimbusSansNarrow-Oblique"},
    {"Helvetica     Ob", &helvetica, 1, 0, 0, METRICS(NIMBUSSANS_REGULAR), "NimbusSans-Oblique"},
    {"Palatino     Rmn", &palatino, 0, 0, 0, METRICS(P052_ROMAN), "P052-Roman"},
    {"Palatino      It", &palatino, 1, 0, 0, METRICS(P052_ITALIC), "P052-Italic"},
    {"Palatino      Bd", &palatino, 0, 3, 0, METRICS(P052_BOLD), "P052-Bold"},
    {"Palatino    BdIt", &palatino, 1, 3, 0, METRICS(P052_BOLDITALIC), "P052-BoldItalic"},
    {"ITCAvantGard  Bk", &avant_garde, 0, 0, 0, METRICS(URWGOTHIC_BOOK), "URWGothic-Book"},
    {"ITCAvantGard  Db", &avant_garde, 0, 2, 0, METRICS(URWGOTHIC_DEMI), "URWGothic-Demi"},
    {"ITCAvantGardBkOb", &avant_garde, 1, 0, 0, METRICS(URWGOTHIC_BOOK), "URWGothic-BookOblique"},
    {"ITCAvantGardDbOb", &avant_garde, 1, 2, 0, METRICS(URWGOTHIC_DEMI), "URWGothic-DemiOblique"},
    {"ITCBookman    Lt", &bookman, 0, -3, 0, METRICS(URWBOOKMAN_LIGHT), "URWBookman-Light"},
    {"ITCBookman    Db", &bookman, 0, 2, 0, METRICS(URWBOOKMAN_DEMI), "URWBookman-Demi"},
    {"ITCBookman  LtIt", &bookman, 1, -3, 0, METRICS(URWBOOKMAN_LIGHTITALIC),
     "URWBookman-LightItalic"},
    {"ITCBookman  DbIt", &bookman, 1, 2, 0, METRICS(URWBOOKMAN_DEMIITALIC),
     "URWBookman-DemiItalic"},
    {"NwCentSchlbk  Bd", &schoolbook, 0, 3, 0, METRICS(C059_BOLD), "C059-Bold"},
    {"NwCentSchlbkBdIt", &schoolbook, 1, 3, 0, METRICS(C059_BDITA), "C059-BdIta"},
    {"NwCentSchlbk  It", &schoolbook, 1, 0, 0, METRICS(C059_ITALIC), "C059-Italic"},
    {"NwCentSchlbk Rmn", &schoolbook, 0, 0, 0, METRICS(C059_ROMAN), "C059-Roman"},
    {"Times        Rmn", &times, 0, 0, 0, METRICS(NIMBUSROMAN_REGULAR), "NimbusRoman-Regular"},
    {"Times         Bd", &times, 0, 3, 0, METRICS(NIMBUSROMAN_BOLD), "NimbusRoman-Bold"},
    {"Times         It", &times, 1, 0, 0, METRICS(NIMBUSROMAN_ITALIC), "NimbusRoman-Italic"},
    {"Times       BdIt", &times, 1, 3, 0, METRICS(NIMBUSROMAN_BOLDITALIC),
     "NimbusRoman-BoldItalic"},
    {"ZapfChanceryMdIt", &zapf_chancery, 1, 0, 0, METRICS(Z003_MEDIUMITALIC), "Z003-MediumItalic"},
    {"Symbol          ", &symbol, 0, 0, SET(19, 'M'), METRICS(SYMBOL), "Symbols"},
    {"SymbolPS        ", &symbol_ps, 0, 0, SET(19, 'M'), METRICS(STANDARDSYMBOLSPS),
     "StandardSymbolsPS"},
    {"Wingdings       ", &wingdings, 0, 0, SET(579, 'L'), METRICS(WINGDINGS), "URWDings"},
    {"ZapfDingbats    ", &zapf_dingbats, 0, 0, SET(14, 'L'), METRICS(D050000L), "D050000L"},
    {"Courier       Bd", &courier, 0, 3, 0, FIXED, "NimbusMono-Bold"},
    {"Courier       It", &courier, 1, 0, 0, FIXED, "NimbusMono-Italic"},
    {"Courier     BdIt", &courier, 1, 3, 0, FIXED, "NimbusMono-BoldItalic"},
    {"LetterGothic    ", &letter_gothic, 0, 0, 0, FIXED, "LetterGothic-Regular"},
    {"LetterGothic  Bd", &letter_gothic, 0, 3, 0, FIXED, "LetterGothic-Bold"},
    {"LetterGothic  It", &letter_gothic, 1, 0, 0, FIXED, "LetterGothic-Italic"},
    {"CourierPS       ", &courier_ps, 0, 0, 0, FIXED, "NimbusMonoPS-Regular"},
    {"CourierPS     Bd", &courier_ps, 0, 3, 0, FIXED, "NimbusMonoPS-Bold"},
    {"CourierPS   BdOb", &courier_ps, 1, 3, 0, FIXED, "NimbusMonoPS-BoldItalic"},
    {"CourierPS     Ob", &courier_ps, 1, 0, 0, FIXED, "NimbusMonoPS-Italic"},
    {"Line Printer  0N", &line_printer, 0, 0, SET(0, 'N'), FIXED, "ArtLinePrinter"},
    {"Line Printer  6N", &line_printer, 0, 0, SET(6, 'N'), FIXED, "ArtLinePrinter"},
    {"Line Printer  9N", &line_printer, 0, 0, SET(9, 'N'), FIXED, "ArtLinePrinter"},
    {"Line Printer 10U", &line_printer, 0, 0, SET(10, 'U'), FIXED, "ArtLinePrinter"},
    {"Line Printer 11U", &line_printer, 0, 0, SET(11, 'U'), FIXED, "ArtLinePrinter"},
    {"Line Printer 12U", &line_printer, 0, 0, SET(12, 'U'), FIXED, "ArtLinePrinter"},
    {"Line Printer  1U", &line_printer, 0, 0, SET(1, 'U'), FIXED, "ArtLinePrinter"},
    {"Line Printer  2N", &line_printer, 0, 0, SET(2, 'N'), FIXED, "ArtLinePrinter"},
    {"Line Printer  5N", &line_printer, 0, 0, SET(5, 'N'), FIXED, "ArtLinePrinter"},
    {"Line Printer  8U", &line_printer, 0, 0, SET(8, 'U'), FIXED, "ArtLinePrinter"},
    {"Line Printer  0U", &line_printer, 0, 0, SET(0, 'U'), FIXED, "ArtLinePrinter"},
    {"Line Printer  1E", &line_printer, 0, 0, SET(1, 'E'), FIXED, "ArtLinePrinter"},
    {"Line Printer  1F", &line_printer, 0, 0, SET(1, 'F'), FIXED, "ArtLinePrinter"},
    {"Line Printer  1G", &line_printer, 0, 0, SET(1, 'G'), FIXED, "ArtLinePrinter"},
    {"Line Printer  0I", &line_printer, 0, 0, SET(0, 'I'), FIXED, "ArtLinePrinter"},
    {"Line Printer  0S", &line_printer, 0, 0, SET(0, 'S'), FIXED, "ArtLinePrinter"},
    {"Line Printer  2S", &line_printer, 0, 0, SET(2, 'S'), FIXED, "ArtLinePrinter"},
    {"Line Printer  0D", &line_printer, 0, 0, SET(0, 'D'), FIXED, "ArtLinePrinter"},
    {"Line Printer  1O", &line_printer, 0, 0, SET(1, 'O'), FIXED, "ArtLinePrinter"},
    {"Line Printer 13J", &line_printer, 0, 0, SET(13, 'J'), FIXED, "ArtLinePrinter"},
    {"Line Printer 13U", &line_printer, 0, 0, SET(13, 'U'), FIXED, "ArtLinePrinter"},
    {"Line Printer  4U", &line_printer, 0, 0, SET(4, 'U'), FIXED, "ArtLinePrinter"},
};
