"""The page that `make demo` renders: resident fonts, vector art, shades and an image."""
import math
import random
from dataclasses import replace
from itertools import pairwise

from . import metrics
from .drawing import (WHITE, Box, Canvas, Colour, Contour, Image, Join, Pen, Point, Style,
                      circle, mix, polar, polyline, rectangle)
from .xl import XlJob

INK, NIGHT, PLUM = (0, 0, 0), (8, 14, 56), (104, 52, 112)
RUST, AMBER, CREAM = (190, 66, 44), (252, 172, 104), (255, 246, 214)
LEFT, WIDTH, GUTTER = 360, 4380, 210
COLUMN = (WIDTH - 2 * GUTTER) // 3
VIEW = Box(LEFT, 360, WIDTH, 2500)
SUN, SUN_RADIUS = (3620, 1730), 330

BLURB = (
    "The platen is the roller that holds the paper while the type strikes it. This one takes what"
    " forty years of programs have sent to laser printers and plotters, and turns it into TIFF,"
    " PDF, PNG, PWG raster or plain text. The page before you is a single PCL XL job. Its sky is"
    " an image, its hills and its rosette are paths, and its words are set in the resident fonts"
    " of the printer, drawn with free faces at the widths that the job expects."
)
SPECIMENS = [
    ("Palatino", metrics.PALATINO),
    ("Helvetica Bold", metrics.HELVETICA_BOLD),
    ("Times Italic", metrics.TIMES_ITALIC),
    ("Avant Garde", metrics.AVANT_GARDE),
    ("Bookman Demi", metrics.BOOKMAN_DEMI),
    ("Zapf Chancery", metrics.CHANCERY),
    ("Courier Bold", metrics.COURIER_BOLD),
]


def sky() -> Image:
    width, height = 365, 208

    def colour(column: int, row: int) -> Colour:
        x, y = VIEW.x + VIEW.width * column / width, VIEW.y + VIEW.height * row / height
        depth = row / height / 0.36
        dusk = mix(NIGHT, PLUM, depth**2) if depth < 1 else mix(PLUM, AMBER, (depth - 1) * 1.2)
        glow = math.exp(-math.hypot((x - SUN[0]) / 1.7, y - SUN[1]) / 520)
        return mix(dusk, (255, 214, 140), 1.25 * glow)

    rows = [b"".join(bytes(colour(x, y)) for x in range(width)) for y in range(height)]
    return Image(width, rows)


def ridge(chance: random.Random, level: float, relief: float) -> Contour:
    """A skyline made by moving midpoints."""
    heights = [level + chance.uniform(-relief, relief) for _ in range(6)]
    for _ in range(6):
        relief *= 0.52
        middles = [(a + b) / 2 + chance.uniform(-relief, relief) for a, b in pairwise(heights)]
        heights = [height for pair in zip(heights, middles) for height in pair] + heights[-1:]
    left, _, right, bottom = VIEW.corners
    skyline = [(left + VIEW.width * i / (len(heights) - 1), y) for i, y in enumerate(heights)]
    return Contour([*skyline, (right, bottom), (left, bottom)])


def draw_view(canvas: Canvas) -> None:
    canvas.image(VIEW, sky())
    canvas.fill([circle(SUN, SUN_RADIUS)], CREAM)
    chance = random.Random(6)
    for layer in range(5):
        colour = mix((176, 92, 112), (4, 4, 22), (layer / 4) ** 0.7)
        canvas.fill([ridge(chance, 1950 + 175 * layer, 190 - 22 * layer)], colour)
    canvas.text((LEFT + 230, 1080), "Platen", Style(metrics.PALATINO, 76, WHITE))
    tagline = Style(metrics.AVANT_GARDE_DEMI, 12, WHITE, tracking=14)
    canvas.text((LEFT + 260, 1320), "PCL 5  /  PCL XL  /  HP-GL/2  /  PJL", tagline)


def draw_paragraph(canvas: Canvas, at: Point, text: str, style: Style) -> None:
    lines = [""]
    for word in text.split():
        if style.width(f"{lines[-1]} {word}") > WIDTH:
            lines.append("")
        lines[-1] = f"{lines[-1]} {word}".strip()
    for number, line in enumerate(lines):
        stretch = (WIDTH - style.width(line)) / line.count(" ") if line != lines[-1] else 0
        place = at[0], at[1] + number * style.size * 1.45
        canvas.text(place, line, replace(style, word_space=stretch))


def draw_specimens(canvas: Canvas, box: Box) -> None:
    for number, (name, face) in enumerate(SPECIMENS):
        canvas.text((box.x, box.y + 130 + 208 * number), name, Style(face, 19, INK))


def draw_rosette(canvas: Canvas, box: Box) -> None:
    centre = box.x + box.width / 2, box.y + box.height / 2
    bands = [(545, 115, 12, INK), (330, 120, 8, RUST), (135, 85, 6, INK)]
    for radius, swing, lobes, colour in bands:
        for strand in range(8):
            waves = (math.sin(math.radians(lobes * angle + 45 * strand)) for angle in range(360))
            points = [polar(centre, radius + swing * wave, i) for i, wave in enumerate(waves)]
            canvas.stroke([Contour(points)], Pen(4, colour, join=Join.ROUND))


def draw_shades(canvas: Canvas, box: Box) -> None:
    side = box.width // 6
    for row, colour in enumerate([INK, (24, 56, 140), PLUM, RUST, AMBER, (40, 122, 116)]):
        for column in range(6):
            centre = box.x + side * (column + 0.5), box.y + side * (row + 0.5)
            canvas.fill([circle(centre, side * 0.44)], mix(colour, WHITE, column * 0.17))


def draw(canvas: Canvas) -> None:
    draw_view(canvas)
    draw_paragraph(canvas, (LEFT, 3170), BLURB, Style(metrics.PALATINO, 13, INK))
    heading = Style(metrics.AVANT_GARDE_DEMI, 10, INK, tracking=16)
    panels = {"TYPE": draw_specimens, "PATHS": draw_rosette, "SHADES": draw_shades}
    for number, (title, draw_panel) in enumerate(panels.items()):
        x = LEFT + number * (COLUMN + GUTTER)
        canvas.text((x, 4150), title, heading)
        canvas.stroke([polyline([(x, 4205), (x + COLUMN, 4205)])], Pen(6, INK))
        draw_panel(canvas, Box(x, 4320, COLUMN, COLUMN))
    canvas.fill([rectangle(Box(LEFT, 5940, WIDTH, 300))], INK)
    command = "gpcl6 -sDEVICE=tiffg4 -r600 sample.pxl"
    style = Style(metrics.COURIER_BOLD, 13, WHITE)
    canvas.text((LEFT + (WIDTH - style.width(command)) / 2, 6120), command, style)


def sample() -> bytes:
    job = XlJob("Platen sample")
    job.begin_page()
    draw(job)
    job.end_page()
    return job.finish()
