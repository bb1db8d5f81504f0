"""The benchmark's jobs. Each grows with its one argument."""
import random
import struct

from . import metrics
from .drawing import BLACK, WHITE, Box, Contour, Join, Pen, Style, mix, polar, polyline, rectangle
from .xl import XlJob

RESET = b"\x1bE"


def report(pages: int) -> bytes:
    """A line-printer listing over a shaded form that is stored once, as an overlay macro."""
    bars = b"".join(b"\x1b*p0x%dY\x1b*c2400a100b10g2P" % y for y in range(110, 2900, 200))
    form = b"\x1b&f1y0X" + bars + b"\x1b*p0x10Y\x1b(s1p18v3b4148TStock ledger\x1b&f1x4X"
    chance = random.Random(1)

    def line() -> bytes:
        return b"%08d  PALLET %-12s %9.2f %9.2f  DEPOT %02d  %s\r\n" % (
            chance.randrange(10**8),
            chance.choice([b"RECEIVED", b"DISPATCHED", b"HELD"]),
            chance.random() * 1e5,
            chance.random() * 1e3,
            chance.randrange(40),
            chance.choice([b"CHECKED", b"PENDING"]),
        )

    sheets = (b"\n\n" + b"".join(line() for _ in range(55)) + b"\f" for _ in range(pages))
    return RESET + form + b"".join(sheets) + RESET


def artwork(pages: int) -> bytes:
    """Pages of 300 overlapping curved shapes, half of them outlined."""
    job, chance = XlJob("artwork"), random.Random(1)
    for _ in range(pages):
        job.begin_page()
        for number in range(300):
            centre = chance.uniform(1200, 3900), chance.uniform(1200, 5400)
            size = 1000 - 3 * number
            points = [polar(centre, size * chance.uniform(0.3, 1), 15 * step) for step in range(24)]
            shape = [Contour([*points, points[0]], is_curved=True)]
            job.fill(shape, mix((204, 114, 38), chance.choice([BLACK, WHITE]), chance.random()))
            if number % 2:
                job.stroke(shape, Pen(8, join=Join.ROUND))
        job.end_page()
    return job.finish()


def invoice(items: int) -> bytes:
    """One page in three resident fonts, with a shaded heading and rules."""
    job = XlJob("invoice")
    job.begin_page()
    job.text((500, 800), "Invoice", Style(metrics.HELVETICA_BOLD, 28))
    job.fill([rectangle(Box(500, 1000, 4100, 160))], (220, 220, 220))
    for item in range(items):
        y = 1300 + 150 * item
        job.text((540, y), f"Ribbon, black, box of {item + 2}", Style(metrics.HELVETICA, 10))
        job.text((3900, y), f"{(item + 2) * 4.35:9.2f}", Style(metrics.COURIER, 10))
        job.stroke([polyline([(500, y + 45), (4600, y + 45)])], Pen(2))
    job.end_page()
    return job.finish()


def fonts(count: int) -> bytes:
    """Bitmap fonts of 26 letters, which all stay loaded. Each prints a line."""
    chance, job = random.Random(1), bytearray(RESET)
    for number in range(count):
        # Header format 0: portrait, Roman-8, fixed at 10 pitch, in a cell of 30 by 40 dots.
        header = struct.pack(">HBBHHHHBBHHH", 64, 0, 0, 0, 32, 30, 40, 0, 0, 277, 120, 200)
        job += b"\x1b*c%dD\x1b)s64W" % number + header.ljust(64, b"\0")
        for code in range(65, 91):
            glyph = struct.pack(">BBBBBBhhHHh", 4, 0, 14, 1, 0, 0, 2, 31, 24, 32, 120)
            glyph += b"".join(chance.randbytes(3) * 4 for _ in range(8))
            job += b"\x1b*c%dE\x1b(s%dW" % (code, len(glyph)) + glyph
        job += b"\x1b(%dX" % number + bytes(range(65, 91)) * 2 + b"\r\n"
    return bytes(job + RESET)


def macros(count: int) -> bytes:
    """Macros that all stay stored. Each is then run once, and prints a line."""
    line = b"\x1b&f%dy0X\x1b*c30a30b0P  Clause %d of the standard terms\r\n\x1b&f1X"
    stored = b"".join(line % (number, number) for number in range(count))
    return RESET + stored + b"".join(b"\x1b&f%dy2X" % number for number in range(count)) + RESET


def marks(count: int) -> bytes:
    """One page of small rules in several shades."""
    chance = random.Random(1)
    rules = (
        b"\x1b*p%dx%dY\x1b*c%da%db%dg2P"
        % tuple(chance.randrange(1, most) for most in (2300, 2900, 40, 40, 100))
        for _ in range(count)
    )
    return RESET + b"".join(rules) + RESET


def plot(count: int) -> bytes:
    """An A0 sheet of small polygons, each filled and edged."""
    chance = random.Random(1)

    def polygon(pen: int) -> bytes:
        x, y = chance.randrange(47000), chance.randrange(33000)
        corners = (b"%d,%d" % (x + chance.randrange(300), y + chance.randrange(300)) for _ in range(4))
        return b"SP%d;PU%d,%d;PM0;PD%s;PM2;FP;EP;" % (pen, x, y, b",".join(corners))

    return b"BP;IN;PS47560,33640;" + b"".join(polygon(1 + n % 7) for n in range(count)) + b"PG;"


LOADS = {load.__name__: load for load in (report, artwork, invoice, fonts, macros, marks, plot)}
