"""A Canvas that writes PostScript, so that Ghostscript can draw what a job should look like."""
from typing import Iterable, Sequence

from .drawing import UNITS_PER_INCH, Box, Colour, Contour, Image, Pen, Point, Style

# To PostScript's axes on a letter sheet, for each quarter turn of the content.
TO_SHEET = ["1 0 0 -1 0 792", "0 1 1 0 0 0", "-1 0 0 1 612 0", "0 -1 -1 0 612 792"]


def numbers(values: Iterable[float]) -> str:
    return " ".join(f"{value:g}" for value in values)


class PostScript:
    def __init__(self) -> None:
        self.lines = ["%!PS", "<< /PageSize [612 792] >> setpagedevice"]

    def begin_page(self, orientation: int = 0) -> None:
        self.lines.append(f"[{TO_SHEET[orientation]}] concat 72 {UNITS_PER_INCH} div dup scale")

    def end_page(self) -> None:
        self.lines.append("showpage")

    def finish(self) -> bytes:
        return "\n".join(self.lines).encode() + b"\n"

    def set_colour(self, colour: Colour) -> None:
        self.lines.append(f"{numbers(primary / 255 for primary in colour)} setrgbcolor")

    def trace(self, path: Sequence[Contour]) -> None:
        for contour in path:
            first, *rest = (numbers(map(round, point)) for point in contour.points)
            step, operator = (3, "curveto") if contour.is_curved else (1, "lineto")
            self.lines.append(f"{first} moveto")
            for at in range(0, len(rest), step):
                self.lines.append(" ".join([*rest[at : at + step], operator]))
            self.lines += ["closepath"] * contour.is_closed

    def fill(self, path: Sequence[Contour], colour: Colour, even_odd: bool = False) -> None:
        self.set_colour(colour)
        self.trace(path)
        self.lines.append("eofill" if even_odd else "fill")

    def stroke(self, path: Sequence[Contour], pen: Pen) -> None:
        self.set_colour(pen.colour)
        self.trace(path)
        self.lines.append(f"{pen.width} setlinewidth [{numbers(pen.dashes)}] 0 setdash")
        self.lines.append(f"{pen.cap:d} setlinecap {pen.join:d} setlinejoin stroke")

    def clip(self, path: Sequence[Contour], outside: bool = False) -> None:
        self.lines.append("initclip clippath" if outside else "initclip")
        self.trace(path)
        self.lines.append("eoclip newpath" if path else "newpath")

    def image(self, box: Box, image: Image) -> None:
        pixels = b"".join(image.rows)
        if image.palette:
            pixels = b"".join(bytes(image.palette[index]) for index in pixels)
        width, height = image.width, len(image.rows)
        self.lines += [
            f"gsave {box.x} {box.y} translate {box.width} {box.height} scale",
            f"{width} {height} 8 [{width} 0 0 {height} 0 0] <{pixels.hex()}> false 3 colorimage",
            "grestore",
        ]

    def text(self, at: Point, text: str, style: Style) -> None:
        self.set_colour(style.colour)
        self.lines += [
            f"/{style.face.urw_name} [{style.size} 0 0 {-style.size} 0 0] selectfont",
            f"{numbers(at)} moveto <{text.encode().hex()}> [{numbers(style.advances(text))}] xshow",
        ]
