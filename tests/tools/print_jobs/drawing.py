"""What a scene is drawn with. Lengths are 600ths of an inch from the top left corner, y down."""
from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Iterable, NamedTuple, Protocol, Sequence

from .metrics import Face

UNITS_PER_INCH = 600
Point = tuple[float, float]
Colour = tuple[int, int, int]
BLACK: Colour = (0, 0, 0)
WHITE: Colour = (255, 255, 255)


def mix(start: Colour, end: Colour, share: float) -> Colour:
    share = min(max(share, 0), 1)
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(start, end))
    return red, green, blue


def polar(centre: Point, radius: float, degrees: float) -> Point:
    angle = math.radians(degrees)
    return centre[0] + radius * math.cos(angle), centre[1] - radius * math.sin(angle)


class Box(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    @property
    def corners(self) -> tuple[int, int, int, int]:
        return self.x, self.y, self.x + self.width, self.y + self.height


@dataclass
class Contour:
    """If it is curved, each three points after the first are a cubic Bezier curve."""

    points: Sequence[Point]
    is_closed: bool = True
    is_curved: bool = False


def rectangle(box: Box) -> Contour:
    left, top, right, bottom = box.corners
    return Contour([(left, top), (right, top), (right, bottom), (left, bottom)])


def polyline(points: Iterable[Point]) -> Contour:
    return Contour(list(points), is_closed=False)


def star(centre: Point, radius: float, points: int = 5, step: int = 2) -> Contour:
    return Contour([polar(centre, radius, 90 + 360 * step * i / points) for i in range(points)])


def circle(centre: Point, radius: float) -> Contour:
    handle = 4 / 3 * math.tan(math.pi / 8) * radius
    points = [polar(centre, radius, 0)]
    for start in range(0, 360, 90):
        end = polar(centre, radius, start + 90)
        points += [polar(points[-1], handle, start + 90), polar(end, handle, start), end]
    return Contour(points, is_curved=True)


# PCL XL and PostScript number these alike.
class Cap(IntEnum):
    BUTT = 0
    ROUND = 1
    SQUARE = 2


class Join(IntEnum):
    MITER = 0
    ROUND = 1
    BEVEL = 2


@dataclass
class Pen:
    width: int
    colour: Colour = BLACK
    cap: Cap = Cap.BUTT
    join: Join = Join.MITER
    dashes: Sequence[int] = ()


@dataclass
class Image:
    """With a palette of 2, 16 or 256 colours a pixel is a byte that indexes it; else three."""

    width: int
    rows: Sequence[bytes]
    palette: Sequence[Colour] = field(default_factory=list)


@dataclass
class Style:
    face: Face
    points: float
    colour: Colour = BLACK
    tracking: float = 0
    word_space: float = 0

    @property
    def size(self) -> float:
        return self.points * UNITS_PER_INCH / 72

    def advances(self, text: str) -> list[float]:
        return [
            width * self.size + self.tracking + self.word_space * (character == " ")
            for character, width in zip(text, self.face.widths(text))
        ]

    def width(self, text: str) -> float:
        return sum(self.advances(text))


class PathCanvas(Protocol):
    def fill(self, path: Sequence[Contour], colour: Colour, even_odd: bool = False) -> None:
        ...

    def stroke(self, path: Sequence[Contour], pen: Pen) -> None:
        ...


class Canvas(PathCanvas, Protocol):
    def clip(self, path: Sequence[Contour], outside: bool = False) -> None:
        """Replaces the clip with the path's even-odd region; an empty path lifts it."""

    def image(self, box: Box, image: Image) -> None:
        ...

    def text(self, at: Point, text: str, style: Style) -> None:
        ...
