#!/usr/bin/env python3
"""Makes the pictures of doc/halftones-and-colour.md, with gpcl6 and Netpbm."""
import argparse
import colorsys
import subprocess
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Callable

from print_jobs import xl
from print_jobs.drawing import BLACK, Box, Colour, Image, Pen, Style, circle, polyline, rectangle
from print_jobs.metrics import HELVETICA

xl.OPERATORS.update(SetColorTreatment=0x58, SetHalftoneMethod=0x6D, SetNeutralAxis=0x7E,
                    SetColorTrapping=0x92, SetAdaptiveHalftoning=0x94)
xl.ATTRIBUTES.update(AllObjectTypes=(29, "B"), ColorTreatment=(120, "B"))
E_HIGH_LPI, E_MEDIUM_LPI, E_LOW_LPI = range(3)
E_TONER_BLACK, E_PROCESS_BLACK = range(2)
E_DISABLE, E_ENABLE = range(2)
E_MAX, E_NORMAL, E_LIGHT = range(1, 4)
E_SCREEN_MATCH, E_VIVID = range(1, 3)

# Each ink as a gray picture, side by side.
SEPARATE = """cat >inks; for ink in 0 1 2 3; do
    pamchannel -infile inks -tupletype GRAYSCALE $ink | pamtopnm | pnminvert >$ink; done
    pamcat -leftright 0 1 2 3"""


def ramp(colour_at: Callable[[float], Colour]) -> Image:
    return Image(256, [b"".join(bytes(colour_at(x / 255)) for x in range(256))])


def gray(share: float) -> Colour:
    return (round(255 * share),) * 3


def muted_hue(share: float) -> Colour:
    red, green, blue = (round(255 * value) for value in colorsys.hsv_to_rgb(share, 0.5, 0.8))
    return red, green, blue


def screens(job: xl.XlJob, resolution: int) -> None:
    pixel = 600 / resolution
    for method in E_HIGH_LPI, E_MEDIUM_LPI, E_LOW_LPI:
        job.put("SetHalftoneMethod", AllObjectTypes=method)
        top = round(48 * method * pixel)
        job.image(Box(0, top, round(768 * pixel), round(42 * pixel)), ramp(gray))


def adaptive(job: xl.XlJob) -> None:
    job.put("SetHalftoneMethod", AllObjectTypes=E_MEDIUM_LPI)
    for left, setting in (0, E_DISABLE), (192, E_ENABLE):
        job.put("SetAdaptiveHalftoning", AllObjectTypes=setting)
        job.text((left + 6, 48), "Sphinx", Style(HELVETICA, 7, gray(0.3)))
        for line in range(5):
            ends = (left + 6, 68 + 7 * line), (left + 176, 68 + 9 * line)
            job.stroke([polyline(ends)], Pen(1, gray(0.5)))


def neutral_axis(job: xl.XlJob) -> None:
    for axis in E_TONER_BLACK, E_PROCESS_BLACK:
        job.put("SetNeutralAxis", AllObjectTypes=axis)
        job.image(Box(0, 48 * axis, 180, 42), ramp(gray))


def trapping(job: xl.XlJob) -> None:
    for row, level in enumerate((E_DISABLE, E_LIGHT, E_NORMAL, E_MAX)):
        job.put("SetColorTrapping", AllObjectTypes=level)
        job.fill([rectangle(Box(0, 34 * row, 58, 30))], (0, 255, 255))
        job.fill([circle((29, 34 * row + 15), 11)], BLACK)


def treatment(job: xl.XlJob) -> None:
    for row, setting in enumerate((E_SCREEN_MATCH, E_VIVID)):
        job.put("SetColorTreatment", ColorTreatment=setting)
        job.image(Box(0, 48 * row, 768, 42), ramp(muted_hue))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()

    def picture(name: str, draw: Callable[[xl.XlJob], None], options: str, then: str) -> None:
        job = xl.XlJob(name)
        job.begin_page()
        draw(job)
        job.end_page()
        command = f'"$0" -q {options} -o - - | ({then}) | pnmtopng'
        with TemporaryDirectory() as scratch:
            made = subprocess.run(["sh", "-c", command, arguments.program.resolve()], check=True,
                                  input=job.finish(), stdout=subprocess.PIPE, cwd=scratch)
        (arguments.folder / f"{name}.png").write_bytes(made.stdout)

    def cut(width: int, height: int) -> str:
        return f"pamcut -width {width} -height {height}"

    for resolution in 200, 600, 1200:
        picture(f"screens-{resolution}", partial(screens, resolution=resolution),
                f"-sDEVICE=pbmraw -r{resolution}", cut(768, 138))
    picture("adaptive", adaptive, "-sDEVICE=pbmraw -r600", f"{cut(384, 112)} | pamenlarge 2")
    inks = "-sDEVICE=pamcmyk32 -r600"
    picture("neutral-axis", neutral_axis, inks, f"{cut(192, 90)} | ({SEPARATE})")
    picture("trapping", trapping, inks, f"{cut(64, 132)} | ({SEPARATE}) | pamenlarge 3")
    picture("treatment", treatment, "-sDEVICE=ppmraw -r600", cut(768, 90))


if __name__ == "__main__":
    main()
