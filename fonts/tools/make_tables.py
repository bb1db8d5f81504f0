#!/usr/bin/env python3
"""Writes the C files in fonts/tables. sources.py names the packages that it reads."""

import textwrap
import unicodedata
from collections.abc import Iterable
from pathlib import Path

import sources
from sources import Glyph

TABLES = Path(__file__).parent.parent / "tables"
NOTICE = "/* Made by fonts/tools/make_tables.py; change that, not this. */\n"

# Bits of the Character Requirements field, in Unicode order and in MSL order.
ASCII, WEST, EAST, TURKISH, PUBLISHING, ACCENTS, PCL, MAC, POSTSCRIPT, CODE_PAGE = (
    1 << bit for bit in range(31, 21, -1)
)
MSL_LATIN, MSL_EAST, MSL_TURKISH = 1 << 63, 1 << 62, 1 << 61
MATH, MSL_SEMIGRAPHIC, DINGBATS = 1 << 34, 1 << 33, 1 << 32
OTHER_SCRIPT = 1 << 21  # HP reserves bits 3 to 21 for these without dividing them
LATIN = ASCII | WEST
PC = LATIN | CODE_PAGE
WINDOWS = LATIN | PUBLISHING

# ID, PJL name, iconv's name (or none if it is in hp_symbol_sets.txt), type, requirements. The
# 7-bit sets have type 1, so that a stray code above 159 takes up a column, as in GhostPCL. Roman-8
# needs no PCL bit: the manual's font for "standard West Latin character sets" lacks it.
SYMBOL_SETS: list[tuple[str, str, str, int, int]] = [
    ("8U", "ROMAN8", "", 1, LATIN),
    ("4U", "ROMAN9", "", 1, LATIN),
    ("0E", "", "", 1, WEST | PCL),
    ("0U", "ISO6", "ANSI_X3.4-1968", 1, ASCII),
    ("2U", "ISO2", "ISO_646.IRV", 1, LATIN),
    ("1E", "ISO4", "BS_4730", 1, LATIN),
    ("0F", "ISO25", "NF_Z_62-010_1973", 1, LATIN),
    ("1F", "ISO69", "NF_Z_62-010", 1, LATIN),
    ("0G", "HPGERMAN", "DIN_66003", 1, LATIN),
    ("1G", "ISO21", "DIN_66003", 1, LATIN),
    ("0I", "ISO15", "IT", 1, LATIN),
    ("0K", "ISO14", "JIS_C6220-1969-RO", 1, LATIN),
    ("2K", "ISO57", "GB_1988-80", 1, LATIN),
    ("0S", "ISO11", "SEN_850200_C", 1, LATIN),
    ("1S", "HPSPANISH", "ANSI_X3.4-1968", 1, LATIN),
    ("2S", "ISO17", "ES", 1, LATIN),
    ("3S", "ISO10", "SEN_850200_B", 1, LATIN),
    ("4S", "ISO16", "PT", 1, LATIN),
    ("5S", "ISO84", "PT2", 1, LATIN),
    ("6S", "ISO85", "ES2", 1, LATIN),
    ("0D", "ISO60", "NS_4551-1", 1, LATIN),
    ("1D", "ISO61", "NS_4551-2", 1, LATIN),
    ("1O", "OCRB", "ANSI_X3.4-1968", 1, ASCII),
    ("1U", "LEGAL", "", 1, LATIN | PCL),
    ("0N", "ISOL1", "ISO-8859-1", 1, LATIN),
    ("2N", "ISOL2", "ISO-8859-2", 1, ASCII | EAST),
    ("3N", "ISOL3", "ISO-8859-3", 1, LATIN | EAST | TURKISH),
    ("4N", "ISOL4", "ISO-8859-4", 1, LATIN | EAST),
    ("5N", "ISOL5", "ISO-8859-9", 1, LATIN | TURKISH),
    ("6N", "ISOL6", "ISO-8859-10", 1, LATIN | EAST),
    ("9N", "ISOL9", "ISO-8859-15", 1, LATIN),
    ("10N", "ISOCYR", "ISO-8859-5", 1, ASCII | OTHER_SCRIPT),
    ("11N", "ISOARB", "ISO-8859-6", 1, ASCII | OTHER_SCRIPT),
    ("12N", "ISOGRK", "ISO-8859-7", 1, ASCII | OTHER_SCRIPT),
    ("7H", "ISOHEB", "ISO-8859-8", 1, ASCII | OTHER_SCRIPT),
    ("8G", "GREEK8", "HP-GREEK8", 1, ASCII | OTHER_SCRIPT),
    ("8T", "TURKISH8", "HP-TURKISH8", 1, LATIN | TURKISH),
    ("9U", "WIN30", "ISO-8859-1", 2, LATIN),
    ("19U", "WINL1", "CP1252", 2, WINDOWS),
    ("9E", "WINL2", "CP1250", 2, ASCII | EAST | PUBLISHING),
    ("5T", "WINL5", "CP1254", 2, WINDOWS | TURKISH),
    ("19L", "WINBALT", "CP1257", 2, WINDOWS | EAST),
    ("9R", "WINCYR", "CP1251", 2, ASCII | OTHER_SCRIPT),
    ("9G", "WINGRK", "CP1253", 2, ASCII | OTHER_SCRIPT),
    ("9V", "WINARB", "CP1256", 2, ASCII | OTHER_SCRIPT),
    ("10U", "PC8", "IBM437", 2, PC),
    ("11U", "PC8DN", "", 2, PC),
    ("12U", "PC850", "IBM850", 2, PC),
    ("13U", "PC858", "IBM858", 2, PC),
    ("16U", "PC857", "IBM857", 2, PC | TURKISH),
    ("17U", "PC852", "IBM852", 2, ASCII | EAST | CODE_PAGE),
    ("20U", "PC860", "IBM860", 2, PC),
    ("21U", "PC861", "IBM861", 2, PC),
    ("23U", "PC863", "IBM863", 2, PC),
    ("25U", "PC865", "IBM865", 2, PC),
    ("26U", "PC775", "CP775", 2, PC | EAST),
    ("9T", "PC8TK", "", 2, PC | TURKISH),
    ("3R", "PC866", "IBM866", 2, ASCII | CODE_PAGE | OTHER_SCRIPT),
    ("10G", "PC851", "IBM851", 2, ASCII | CODE_PAGE | OTHER_SCRIPT),
    ("12G", "PC8GRK", "CP737", 2, ASCII | CODE_PAGE | OTHER_SCRIPT),
    ("15H", "PC862", "IBM862", 2, ASCII | CODE_PAGE | OTHER_SCRIPT),
    ("9J", "PC1004", "", 2, WINDOWS),
    ("7J", "DESKTOP", "", 1, WINDOWS),
    ("10J", "PSTEXT", "", 1, WINDOWS | ACCENTS | POSTSCRIPT),
    ("12J", "MCTEXT", "MACINTOSH", 2, WINDOWS | ACCENTS | MAC),
    ("13J", "VNINTL", "", 1, WINDOWS),
    ("14J", "VNUS", "", 1, ASCII | PUBLISHING),
    ("6J", "MSPUBL", "", 2, PUBLISHING),
    ("8M", "MATH8", "", 1, MATH),
    ("5M", "PSMATH", "", 1, MATH),
    ("6M", "VNMATH", "", 1, MATH),
    ("15U", "PIFONT", "", 1, MATH),
    ("19M", "SYMBOL", "", 1, MATH | DINGBATS),
    ("10L", "PSDINGBATS", "", 1, DINGBATS),
    ("14L", "DINGBATS", "", 2, DINGBATS),
    ("579L", "WINGDINGS", "", 2, DINGBATS),
]

PC_CONTROL_PICTURES = "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼"
CURLY_APOSTROPHE = {0x27: "’"}

# Where HP's set is not quite the standard one.
DEPARTURES: dict[str, dict[int, str]] = {
    "0U": {**CURLY_APOSTROPHE, 0x60: "‘"},
    "1F": CURLY_APOSTROPHE,
    "0I": CURLY_APOSTROPHE,
    "2S": CURLY_APOSTROPHE,
    "0G": {0x23: "£"},
    "1S": {0x5B: "¡", 0x5C: "Ñ", 0x5D: "¿", 0x5E: "°", 0x7C: "ñ"},
    "4U": {0xBA: "€"},
    "9U": {0x80: "€", 0x91: "‘", 0x92: "’"},
    "12J": {0xC6: "∆", 0xDB: "€", 0xF0: "\uf8ff", 0xF6: "ˆ", 0xF7: "˜"},
    "19M": {0x44: "Δ", 0x57: "Ω", 0x6D: "μ", 0xA0: "€"},
}

RAISED_SIGNS = sorted(map(ord, "*+-<=>^~\xad¬¯°±·×÷–—•™©®−«»‹›"))

TEXT_FONTS = (
    "TR TB TI TBI OR OB OI OBI CORONET CLARENDON UR UB UI UBI UCR UCB UCI UCBI AOR AOB AOI "
    "GR GB GI GBI MARIGOLD ALBR ALBB AR AB AI ABI TNRR TNRB TNRI TNRBI"
).split()
POSTSCRIPT_FONTS = (
    "NimbusSans-Regular NimbusSans-Bold NimbusSansNarrow-Regular NimbusSansNarrow-Bold "
    "P052-Roman P052-Bold P052-Italic P052-BoldItalic URWGothic-Book URWGothic-Demi "
    "URWBookman-Light URWBookman-Demi URWBookman-LightItalic URWBookman-DemiItalic "
    "C059-Roman C059-Bold C059-Italic C059-BdIta NimbusRoman-Regular NimbusRoman-Bold "
    "NimbusRoman-Italic NimbusRoman-BoldItalic Z003-MediumItalic"
).split()


def rows(items: Iterable[object], indent: int = 4) -> str:
    text = ", ".join(str(item) for item in items)
    return textwrap.fill(text, 100, initial_indent=" " * indent, subsequent_indent=" " * indent)


def write(name: str, parts: list[str]) -> None:
    head = NOTICE + '#include "fonts/tables/tables.h"\n\n/* clang-format off */\n'
    (TABLES / name).write_text(head + "\n\n".join(parts) + "\n")


def counted(kind: str, name: str, body: str) -> str:
    return f"const {kind} {name}[] = {{\n{body}\n}};\nconst size_t {name}_count = PL_COUNT({name});"


def set_code(name: str) -> int:
    return 32 * int(name[:-1]) + ord(name[-1]) - 64


def own_symbol_sets() -> dict[str, dict[int, int]]:
    sets = sources.hp_symbol_sets()
    sets["4U"] = dict(sets["8U"])
    sets["0E"] = {0x20: 0x20, **{c - 128: v for c, v in sets["8U"].items() if c > 0xA0}}
    sets["19M"] = sources.afm_encoding("StandardSymbolsPS", "glyphlist.txt")
    sets["14L"] = sources.afm_encoding("D050000L", "zapfdingbats.txt")
    sets["10L"] = {code: value for code, value in sets["14L"].items() if not 127 < code < 160}
    return sets


def standard_symbol_set(charmap: str, requirements: int) -> dict[int, int]:
    codes = sources.charmap(charmap)
    if requirements & CODE_PAGE:
        codes.update(enumerate(map(ord, PC_CONTROL_PICTURES), 1))
        codes[0x7F] = ord("⌂")
        codes[0xFE] = ord("▪")
    elif not requirements & MAC:
        codes[0x7F] = ord("▒")
    return codes


def msl_requirements(bits: int) -> int:
    pairs = [
        (LATIN | PUBLISHING, MSL_LATIN),
        (EAST, MSL_EAST),
        (TURKISH, MSL_TURKISH),
        (CODE_PAGE, MSL_SEMIGRAPHIC),
        (MATH, MATH),
        (DINGBATS, DINGBATS),
        (OTHER_SCRIPT, OTHER_SCRIPT),
    ]
    return sum(msl for unicode, msl in pairs if bits & unicode)


def write_symbol_sets() -> None:
    own = own_symbol_sets()
    entries = []
    for name, pjl, charmap, kind, bits in sorted(SYMBOL_SETS, key=lambda row: set_code(row[0])):
        codes = standard_symbol_set(charmap, bits) if charmap else own[name]
        codes.update({code: ord(text) for code, text in DEPARTURES.get(name, {}).items()})
        values = rows((codes.get(code, 0) for code in range(max(codes) + 1)), 8)
        entries.append(
            f'    {{{set_code(name)} /* {name} */, {kind}, "{pjl}", {bits:#x}, '
            f"{msl_requirements(bits):#x}, {{\n{values}}}}},"
        )
    msl = rows(f"{{{key},{value}}}" for key, value in sorted(sources.msl_to_unicode().items()))
    write(
        "symbol_sets.c",
        [
            counted("font_symbol_table", "font_symbol_tables", "\n".join(entries)),
            counted("font_pair", "font_msl_to_unicode", msl),
        ],
    )


def metrics_entry(glyphs: dict[int, Glyph], keys: Iterable[int]) -> str:
    nothing = Glyph(0)
    widths = rows((glyphs.get(key, nothing).width for key in keys), 8)
    tops = rows((glyphs.get(key, nothing).height for key in RAISED_SIGNS), 8)
    heights = ", ".join(str(glyphs.get(ord(letter), nothing).height) for letter in "Hxd")
    arrays = ", ".join(f"(const uint16_t[]){{\n{values}}}" for values in (widths, tops))
    return f"{{{glyphs[0x20].width}, {heights}, {arrays}}}"


def write_metrics() -> None:
    text = {name: sources.groff_font(name) for name in TEXT_FONTS}
    repertoire = sorted({key for glyphs in text.values() for key in glyphs})
    text.update({name: sources.afm_font(name) for name in POSTSCRIPT_FONTS})
    entries = {name: metrics_entry(glyphs, repertoire) for name, glyphs in text.items()}
    for name in ("SYMBOL", "WINGDINGS"):
        glyphs = sources.groff_font(name)
        entries[name] = metrics_entry({**glyphs, 0xF020: glyphs[0x20]}, range(0xF000, 0xF100))
    for name in ("StandardSymbolsPS", "D050000L"):
        by_code = {code: glyph for code, _, glyph in sources.afm_glyphs(name)}
        entries[name] = metrics_entry(by_code, range(256))

    names = {name: "METRICS_" + name.upper().replace("-", "_") for name in entries}
    body = "\n".join(f"    [FONT_{names[name]}] = {entry}," for name, entry in entries.items())
    shared = sorted(sources.groff_font("S").items())
    wingdings = sources.groff_font("WINGDINGS")
    inks = [wingdings.get(0xF000 + code, Glyph(0)) for code in range(256)]
    write(
        "metrics.c",
        [
            counted("uint16_t", "font_repertoire", rows(repertoire)),
            counted("uint16_t", "font_raised_signs", rows(RAISED_SIGNS)),
            f"const font_metrics font_metrics_table[] = {{\n{body}\n}};",
            counted("font_pair", "font_shared_widths", rows(f"{{{k},{g.width}}}" for k, g in shared)),
            "const font_extent font_wingdings_extents[256] = {\n"
            + rows(f"{{{ink.height},{ink.depth}}}" for ink in inks)
            + "\n};",
        ],
    )
    members = ",\n".join(f"    FONT_{name}" for name in names.values())
    (TABLES / "metrics_names.h").write_text(
        f"{NOTICE}#ifndef FONTS_TABLES_METRICS_NAMES_H\n#define FONTS_TABLES_METRICS_NAMES_H\n\n"
        "/* Named after groff's files for the LaserJet 4, and URW's fonts. */\n"
        f"typedef enum font_metrics_name {{\n{members}\n}} font_metrics_name;\n\n#endif\n"
    )


def box_arms(value: int) -> int:
    """From a name such as BOX DRAWINGS DOWN SINGLE AND RIGHT DOUBLE."""
    name = unicodedata.name(chr(value))
    if "DIAGONAL" in name or "DASH" in name:
        return 0
    weights = {"LIGHT": 1, "SINGLE": 1, "HEAVY": 2, "DOUBLE": 3}
    sides = {"RIGHT": [0], "UP": [1], "LEFT": [2], "DOWN": [3]}
    sides.update(HORIZONTAL=[0, 2], VERTICAL=[1, 3])
    arms = weight = 0
    for part in name.split(" AND "):
        words = part.split()
        weight = next((weights[word] for word in words if word in weights), weight)
        arms |= sum(weight << 2 * side for word in words for side in sides.get(word, []))
    return arms


def write_box_arms() -> None:
    arms = rows(f"{box_arms(value):#04x}" for value in range(0x2500, 0x2580))
    write("box_arms.c", [f"const uint8_t font_box_arms[128] = {{\n{arms}\n}};"])


if __name__ == "__main__":
    write_symbol_sets()
    write_metrics()
    write_box_arms()
