"""Writes fills and strokes as HP-GL/2, in PCL 5's default picture frame on letter paper."""
from typing import Sequence

from .drawing import UNITS_PER_INCH, Cap, Colour, Contour, Join, Pen

CAPS = {Cap.BUTT: 1, Cap.SQUARE: 2, Cap.ROUND: 4}
JOINS = {Join.MITER: 1, Join.ROUND: 4, Join.BEVEL: 5}
MM_PER_UNIT = 25.4 / UNITS_PER_INCH


class HpglJob:
    def __init__(self) -> None:
        # The frame is 8 by 10 inches, a quarter inch from the left and half an inch from the top.
        self.commands = ["IN", "NP8", "SC150,4950,6300,300", "SP1", "LA3,10"]

    def finish(self) -> bytes:
        return b"\x1bE\x1b&l2A\x1b%0B" + ";\n".join(self.commands).encode() + b";\x1b%0A\x1bE"

    def trace(self, contour: Contour) -> None:
        first, *rest = (f"{round(x)},{round(y)}" for x, y in contour.points)
        self.commands += [f"PU{first}", ("PD;BZ" if contour.is_curved else "PD") + ",".join(rest)]

    def polygon(self, path: Sequence[Contour]) -> None:
        x, y = path[0].points[0]
        self.commands += [f"PU{round(x)},{round(y)}", "PM0"]
        for contour in path:
            self.trace(contour)
            self.commands.append("PM1")
        self.commands[-1] = "PM2"

    def set_colour(self, colour: Colour) -> None:
        self.commands.append("PC1,{},{},{}".format(*colour))

    def fill(self, path: Sequence[Contour], colour: Colour, even_odd: bool = False) -> None:
        self.set_colour(colour)
        self.polygon(path)
        self.commands.append("FP0" if even_odd else "FP1")

    def stroke(self, path: Sequence[Contour], pen: Pen) -> None:
        self.set_colour(pen.colour)
        self.commands += [f"PW{pen.width * MM_PER_UNIT:.3f}", "LT"]
        self.commands.append(f"LA1,{CAPS[pen.cap]},2,{JOINS[pen.join]}")
        if pen.dashes:
            self.commands.append("UL1," + ",".join(map(str, pen.dashes)))
            self.commands.append(f"LT1,{sum(pen.dashes) * MM_PER_UNIT:.3f},1")
        for contour in path:
            if contour.is_closed:
                self.polygon([contour])
            else:
                self.trace(contour)
            self.commands.append("EP" if contour.is_closed else "PU")
