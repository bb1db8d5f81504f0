"""The drawings of the conformance suite, each on one letter page."""
import math

from . import metrics
from .drawing import (BLACK, WHITE, Box, Canvas, Cap, Colour, Contour, Image, Join, PathCanvas, Pen,
                      Style, circle, mix, polyline, rectangle, star)

RED, GREEN, BLUE = (200, 30, 30), (20, 130, 60), (30, 60, 190)


def fills(canvas: PathCanvas) -> None:
    for column, even_odd in enumerate([False, True]):
        x = 1450 + 2200 * column
        canvas.fill([star((x, 1400), 850)], RED, even_odd)
        canvas.fill([star((x, 3200), 850, 9, 4)], GREEN, even_odd)
        canvas.fill([circle((x, 5100), radius) for radius in (850, 600, 300)], BLUE, even_odd)


def strokes(canvas: PathCanvas) -> None:
    for row, cap in enumerate(Cap):
        for column, join in enumerate(Join):
            x, y = 700 + 1400 * column, 800 + 1000 * row
            corner = polyline([(x, y + 600), (x + 450, y), (x + 900, y + 600)])
            canvas.stroke([corner], Pen(200, BLUE, cap, join))
        y = 3900 + 250 * row
        dashed = Pen(90, RED, cap, dashes=(400, 200, 200, 200))
        canvas.stroke([polyline([(700, y), (4400, y)])], dashed)
    wave = Contour([(700, 5500), (1500, 3900), (2000, 6600), (2900, 5000)], False, True)
    canvas.stroke([wave, circle((3800, 5400), 500)], Pen(60, GREEN, join=Join.ROUND))


def clips(canvas: Canvas) -> None:
    for row, outside in enumerate([False, True]):
        y = 600 + 2800 * row
        canvas.clip([star((1550, y + 1300), 950), circle((3600, y + 1300), 850)], outside)
        for stripe in range(12):
            colour = mix(RED, BLUE, stripe / 11)
            canvas.fill([rectangle(Box(450, y + 200 * stripe, 4200, 140))], colour)
    canvas.clip([])
    canvas.stroke([rectangle(Box(400, 500, 4300, 5400))], Pen(24))


def rings(palette: list[Colour], width: int, height: int) -> Image:
    """Off centre, so that a flipped or turned copy differs."""
    step = 6 / len(palette) ** 0.6

    def pixel(x: int, y: int) -> int:
        return int(math.hypot(x - width / 3, y - height / 4) / step) % len(palette)

    return Image(width, [bytes(pixel(x, y) for x in range(width)) for y in range(height)], palette)


def images(canvas: Canvas) -> None:
    for number, size in enumerate([2, 16, 256, 256]):
        palette = [mix((250, 220, 90), BLUE, index / (size - 1)) for index in range(size)]
        image = rings(palette, 45, 60)
        if number == 3:
            rows = [b"".join(bytes(palette[index][::-1]) for index in row) for row in image.rows]
            image = Image(image.width, rows)
        canvas.image(Box(600 + 2100 * (number % 2), 600 + 2700 * (number // 2), 1800, 2400), image)


def text(canvas: Canvas) -> None:
    faces = [face for face in vars(metrics).values() if isinstance(face, metrics.Face)]
    for row, face in enumerate(faces):
        style = Style(face, 20, [BLACK, RED, BLUE][row % 3])
        canvas.text((500, 800 + 450 * row), "Five quick zebras jump, 1234567890", style)


def flag(canvas: Canvas) -> None:
    canvas.fill([rectangle(Box(600, 600, 200, 3600))], BLACK)
    canvas.fill([Contour([(800, 600), (3600, 1400), (800, 2200)])], GREEN)
    canvas.image(Box(2400, 2400, 1800, 1200), rings([WHITE, BLUE], 45, 30))
