"""Readers for the files that the font tables are made from."""

import gzip
import re
from dataclasses import dataclass
from pathlib import Path

GROFF = Path("/usr/share/groff/current/font/devlj4")  # Debian: groff
AFM = Path("/usr/share/fonts/type1/urw-base35")  # fonts-urw-base35
CHARMAPS = Path("/usr/share/i18n/charmaps")  # locales
GLYPH_LISTS = Path("/usr/share/aglfn")  # aglfn

EM = 26458  # groff's units for the LaserJet 4


@dataclass
class Glyph:
    """Lengths in units of EM."""

    width: int
    height: int = 0
    depth: int = 0


def msl_to_unicode() -> dict[int, int]:
    """HP's Master Symbol List, as far as groff knows it."""
    pairs = {0: 0x20}
    for name in ("special.map", "text.map"):
        text = (GROFF / "generate" / name).read_text(encoding="latin-1")
        for msl, value in re.findall(r"^(\d+)\s+([0-9A-F]{4})\s", text, re.M):
            pairs[int(msl)] = int(value, 16)
    return pairs


def groff_font(name: str) -> dict[int, Glyph]:
    """By Unicode, which for Symbol and Wingdings is F000 plus the code."""
    text = (GROFF / name).read_text(encoding="latin-1")
    by_msl = msl_to_unicode()
    glyphs = {0x20: Glyph(int(re.findall(r"^spacewidth (\d+)", text, re.M)[0]))}
    row = r"^\S+\t([\d,-]+)\t\d\t\d+\t-- (?:MSL +(\d+)|.*U\+(\w{4}))"
    for metrics, msl, value in re.findall(row, text, re.M):
        key = by_msl[int(msl)] if msl else int(value, 16)
        glyphs[key] = Glyph(*(int(number) for number in metrics.split(",")[:3]))
    return glyphs


def glyph_names(list_name: str) -> dict[str, int]:
    text = (GLYPH_LISTS / list_name).read_text(encoding="ascii")
    return {name: int(value, 16) for name, value in re.findall(r"^(\w+);(\w{4})$", text, re.M)}


def afm_glyphs(name: str) -> list[tuple[int, str, Glyph]]:
    """Code (-1 for none), name and metrics."""
    text = (AFM / f"{name}.afm").read_text(encoding="latin-1")
    row = r"^C (-?\d+) ; WX (\d+) ; N (\S+) ; B \S+ (\S+) \S+ (\S+) ;"
    return [
        (int(code), glyph, Glyph(*(round(n * EM / 1000) for n in (int(width), int(top), -int(low)))))
        for code, width, glyph, low, top in re.findall(row, text, re.M)
    ]


def afm_font(name: str) -> dict[int, Glyph]:
    """By Unicode."""
    names = glyph_names("glyphlist.txt")
    return {names[glyph]: metrics for _, glyph, metrics in afm_glyphs(name) if glyph in names}


def afm_encoding(name: str, list_name: str) -> dict[int, int]:
    names = {"space": 0x20, **glyph_names(list_name)}
    return {code: names[glyph] for code, glyph, _ in afm_glyphs(name) if code >= 0 and glyph in names}


def charmap(name: str) -> dict[int, int]:
    """The printing characters of one of iconv's single-byte sets."""
    with gzip.open(CHARMAPS / f"{name}.gz", "rt", encoding="latin-1") as file:
        rows = re.findall(r"^<U(\w{4})>\s+/x(\w\w)\s", file.read(), re.M)
    pairs = {int(code, 16): int(value, 16) for value, code in rows}
    return {code: value for code, value in pairs.items() if 0x20 <= value < 0x7F or value >= 0xA0}


def hp_symbol_sets() -> dict[str, dict[int, int]]:
    sets: dict[str, dict[int, int]] = {}
    codes: dict[int, int] = {}
    for line in Path(__file__).with_name("hp_symbol_sets.txt").read_text().splitlines():
        if ":" in line and not line.startswith("#"):
            first, *values = line.split()
            for code, value in enumerate(values, int(first[:-1], 16)):
                if value != "-":
                    codes[code] = int(value, 16)
        elif line and not line.startswith("#"):
            codes = sets[line] = {}
    return sets
