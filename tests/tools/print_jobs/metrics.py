"""Resident PostScript faces and their widths. A PCL XL job has to place every character."""
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple

FONT_FOLDERS = Path("/usr/share/fonts"), Path("/usr/local/share/fonts")
QUOTES = {"quotesingle": "'", "grave": "`"}  # Adobe's encoding has others in their places


@cache
def read_metrics(urw_name: str) -> dict[str, float]:
    """In ems: the width of each ASCII character, and the kerning of each pair."""
    paths = [path for folder in FONT_FOLDERS for path in folder.rglob(urw_name + ".afm")]
    if not paths:
        sys.exit(f"{urw_name}.afm is not installed; on Debian it is in fonts-urw-base35")
    metrics: dict[str, float] = {}
    characters: dict[str, str] = {}
    for line in paths[0].read_text("latin-1").splitlines():
        match line.split():
            case ["C", code, ";", "WX", width, ";", "N", name, *_]:
                if name in QUOTES or 32 <= int(code) < 127:
                    characters[name] = QUOTES.get(name) or chr(int(code))
                    metrics[characters[name]] = int(width) / 1000
            case ["KPX", left, right, kerning] if left in characters and right in characters:
                metrics[characters[left] + characters[right]] = int(kerning) / 1000
    return metrics


class Face(NamedTuple):
    xl_name: str
    urw_name: str

    def widths(self, text: str) -> list[float]:
        metrics = read_metrics(self.urw_name)
        return [
            metrics[character] + metrics.get(character + following, 0)
            for character, following in zip(text, text[1:] + "\0")
        ]


AVANT_GARDE = Face("ITCAvantGard  Bk", "URWGothic-Book")
AVANT_GARDE_DEMI = Face("ITCAvantGard  Db", "URWGothic-Demi")
BOOKMAN_DEMI = Face("ITCBookman    Db", "URWBookman-Demi")
CHANCERY = Face("ZapfChanceryMdIt", "Z003-MediumItalic")
COURIER = Face("Courier         ", "NimbusMonoPS-Regular")
COURIER_BOLD = Face("Courier       Bd", "NimbusMonoPS-Bold")
HELVETICA = Face("Helvetica       ", "NimbusSans-Regular")
HELVETICA_BOLD = Face("Helvetica     Bd", "NimbusSans-Bold")
PALATINO = Face("Palatino     Rmn", "P052-Roman")
PALATINO_ITALIC = Face("Palatino      It", "P052-Italic")
SCHOOLBOOK = Face("NwCentSchlbk Rmn", "C059-Roman")
TIMES_ITALIC = Face("Times         It", "NimbusRoman-Italic")
