"""Makes tests/conformance. Each case writes a job, and draws in PostScript what the specification
says that the job prints. Ghostscript renders that as the reference, so no PCL interpreter has a
part in it."""
import subprocess
from functools import partial
from itertools import pairwise, product
from pathlib import Path
from typing import Callable, NamedTuple

from . import compression, metrics, scenes
from .drawing import BLACK, WHITE, Box, Canvas, Image, PathCanvas, Style, rectangle
from .hpgl import HpglJob
from .postscript import PostScript
from .xl import Compression, XlJob

Scene = Callable[[Canvas], None]
DPI = 150
# Letter paper, no top margin, 600 units an inch. The logical page starts a quarter inch in.
PCL_START, PCL_END, PCL_LEFT = b"\x1bE\x1b&l2a0E\x1b&u600D", b"\x1bE", 150


def xl_scene(scene: Scene, job: XlJob, twin: PostScript, turns: int = 1) -> bytes:
    for orientation in range(turns):
        job.begin_page(orientation=orientation)
        twin.begin_page(orientation)
        scene(job)
        scene(twin)
        job.end_page()
        twin.end_page()
    return job.finish()


def xl(scene: Scene, twin: PostScript) -> bytes:
    return xl_scene(scene, XlJob(scene.__name__), twin)


def xl_orientations(twin: PostScript) -> bytes:
    return xl_scene(scenes.flag, XlJob("orientations", high_byte_first=True), twin, turns=4)


def xl_images(method: Compression, twin: PostScript) -> bytes:
    job = XlJob("images")
    job.compression = method
    return xl_scene(scenes.images, job, twin)


def xl_rops(twin: PostScript) -> bytes:
    """A square for each ROP3: the destination varies across it and the source down it. The brush
    is red, so the red channel shows a texture of 1 and the others a texture of 0."""
    job = XlJob("ROP3")
    job.begin_page()
    twin.begin_page()
    for rop in range(256):
        x, y = 320 + 280 * (rop % 16), 1000 + 280 * (rop // 16)
        job.put("SetROP", ROP3=252)
        job.fill([rectangle(Box(x, y, 120, 240))], BLACK)
        job.put("SetBrushSource", RGBColor=(255, 0, 0))
        job.put("SetROP", ROP3=rop)
        job.image_with_brush(Box(x, y, 240, 240), Image(1, [bytes(BLACK), bytes(WHITE)]))
        for source, destination in product((0, 1), repeat=2):
            rest, red = (255 * (rop >> (4 * t + 2 * source + destination) & 1) for t in (0, 1))
            quarter = Box(x + 120 * destination, y + 120 * source, 120, 120)
            twin.fill([rectangle(quarter)], (red, rest, rest))
    job.end_page()
    twin.end_page()
    return job.finish()


def xl_bitmap_font(twin: PostScript) -> bytes:
    glyphs = {code: enlarged(scenes.rings([WHITE, BLACK], code, 80)) for code in (33, 50, 75)}
    job = XlJob("bitmap font")
    job.download_font(b"Rings", glyphs)
    job.begin_page()
    twin.begin_page()
    job.put("SetFont", FontName=b"Rings", CharSize=100, SymbolSet=14)
    job.put("SetCursor", Point=(600, 1600))
    job.put("Text", TextData=list(glyphs), XSpacingData=[1000] * len(glyphs))
    for column, glyph in enumerate(glyphs.values()):
        height = len(glyph.rows)
        twin.image(Box(600 + 1000 * column, 1600 - height, glyph.width, height), glyph)
    job.end_page()
    twin.end_page()
    return job.finish()


def enlarged(image: Image, times: int = 600 // DPI) -> Image:
    rows = [bytes(pixel for pixel in row for _ in range(times)) for row in image.rows]
    return Image(image.width * times, [row for row in rows for _ in range(times)], image.palette)


def hpgl(scene: Callable[[PathCanvas], None], twin: PostScript) -> bytes:
    job = HpglJob()
    twin.begin_page()
    scene(job)
    scene(twin)
    twin.end_page()
    return job.finish()


def pcl_move(x: int, y: int) -> bytes:
    return b"\x1b*p%dx%dY" % (x - PCL_LEFT, y)


def pcl_raster(twin: PostScript) -> bytes:
    """Methods 0 to 3 down the page, at 150 and at 75 dpi."""
    job = PCL_START
    twin.begin_page()
    for method, (x, dpi) in product(range(4), [(600, 150), (2400, 75)]):
        image, y = scenes.rings([WHITE, BLACK], 160, dpi), 600 + 1400 * method
        rows = [compression.pack_bits(row, 1) for row in image.rows]
        job += pcl_move(x, y) + b"\x1b*t%dR\x1b*r1A\x1b*b%dM" % (dpi, method)
        for seed, row in pairwise([bytes(len(rows[0])), *rows]):
            coded = [row, compression.run_length(row), compression.tiff_runs(row)]
            coded.append(compression.delta_row(row, seed))
            job += b"\x1b*b%dW" % len(coded[method]) + coded[method]
        job += b"\x1b*rC"
        twin.image(Box(x, y, 160 * 600 // dpi, 600), image)
    twin.end_page()
    return job + PCL_END


def pcl_overlay(twin: PostScript) -> bytes:
    """A form of black and white rules, as the overlay of two pages of text."""
    rules = [(Box(600, 600, 3900, 500), BLACK), (Box(700, 700, 1200, 300), WHITE)]
    rules += [(Box(600, y, 3900, 12), BLACK) for y in range(1600, 6000, 400)]
    job = PCL_START + b"\x1b&f7y0X\x1b&l0E\x1b&u600D"
    for box, colour in rules:
        job += pcl_move(box.x, box.y)
        job += b"\x1b*c%da%db%dP" % (box.width, box.height, colour == WHITE)
    job += b"\x1b&f1x4X\x1b(s0p5h0s3b24579T\x1b&a3L\x1b&l32C"
    for page in 1, 2:
        twin.begin_page()
        lines = [f"Page {page}, line {line}".ljust(16 + line, ".") for line in range(1, 11)]
        job += pcl_move(PCL_LEFT + 360, 1500) + "\r\n".join(lines).encode() + b"\f"
        for row, line in enumerate(lines):
            twin.text((PCL_LEFT + 360, 1500 + 400 * row), line, Style(metrics.COURIER_BOLD, 24))
        for box, colour in rules:
            twin.fill([rectangle(box)], colour)
        twin.end_page()
    return job + PCL_END


class Case(NamedTuple):
    path: str
    write: Callable[[PostScript], bytes]
    is_black: bool = False  # so its 1-bit page has no screens, and is compared too


CASES = [
    Case("xl/fills.pxl", partial(xl, scenes.fills)),
    Case("xl/strokes.pxl", partial(xl, scenes.strokes)),
    Case("xl/clips.pxl", partial(xl, scenes.clips)),
    Case("xl/text.pxl", partial(xl, scenes.text)),
    Case("xl/orientations.pxl", xl_orientations),
    Case("xl/images.pxl", partial(xl_images, Compression.NONE)),
    Case("xl/images-rle.pxl", partial(xl_images, Compression.RLE)),
    Case("xl/images-delta-row.pxl", partial(xl_images, Compression.DELTA_ROW)),
    Case("xl/rops.pxl", xl_rops),
    Case("xl/bitmap-font.pxl", xl_bitmap_font, is_black=True),
    Case("pcl/raster.pcl", pcl_raster, is_black=True),
    Case("pcl/overlay.pcl", pcl_overlay, is_black=True),
    Case("hpgl/polygons.pcl", partial(hpgl, scenes.fills)),
    Case("hpgl/lines.pcl", partial(hpgl, scenes.strokes)),
]


def write_suite(folder: Path) -> None:
    (folder / "reference").mkdir(parents=True, exist_ok=True)
    manifest = ["job\tgroup\toptions\tdpi\tpages\tmatch"]
    for case in CASES:
        twin, path = PostScript(), folder / case.path
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(case.write(twin))
        for kind, device in [("colour", "png16m"), ("mono", "pngmono")][: 1 + case.is_black]:
            pages = folder / "reference" / f"{path.name}.{kind}.%02d.png"
            command = ["gs", "-q", f"-sDEVICE={device}", f"-r{DPI}", "-o", str(pages), "-"]
            subprocess.run(command, input=twin.finish(), check=True)
        count = twin.lines.count("showpage")
        manifest.append(f"{case.path}\t{path.parent.name}\t\t{DPI}\t{count}\texact")
    (folder / "MANIFEST.tsv").write_text("\n".join(manifest) + "\n")
