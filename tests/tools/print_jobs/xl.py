"""Writes PCL XL, with the names of HP's feature reference."""
import struct
from enum import IntEnum
from itertools import accumulate, pairwise
from typing import Sequence

from . import compression
from .drawing import BLACK, UNITS_PER_INCH, Box, Colour, Contour, Image, Pen, Point, Style

UEL = b"\x1b%-12345X"
LATIN_1 = 14
LETTER = 0

# fmt: off
OPERATORS = dict(
    BeginSession=0x41, EndSession=0x42, BeginPage=0x43, EndPage=0x44, OpenDataSource=0x48,
    CloseDataSource=0x49, BeginFontHeader=0x4F, ReadFontHeader=0x50, EndFontHeader=0x51,
    BeginChar=0x52, ReadChar=0x53, EndChar=0x54, PopGS=0x60, PushGS=0x61, SetClipReplace=0x62,
    SetBrushSource=0x63, SetClipToPage=0x69, SetColorSpace=0x6A, SetCursor=0x6B, SetFillMode=0x6E,
    SetFont=0x6F, SetLineDash=0x70, SetLineCap=0x71, SetLineJoin=0x72, SetPenSource=0x79,
    SetPenWidth=0x7A, SetROP=0x7B, SetClipMode=0x7F, CloseSubPath=0x84, NewPath=0x85,
    PaintPath=0x86, BezierPath=0x93, LinePath=0x9B, Text=0xA8, BeginImage=0xB0, ReadImage=0xB1,
    EndImage=0xB2)

# Each attribute's number, then its type: a letter of `struct`, and a shape.
ATTRIBUTES = dict(
    PaletteDepth=(2, "B"), ColorSpace=(3, "B"), NullBrush=(4, "B"), NullPen=(5, "B"),
    PaletteData=(6, "B array"), RGBColor=(11, "B array"), MediaSize=(37, "B"),
    Orientation=(40, "B"), ROP3=(44, "B"), FillMode=(70, "B"), LineCapStyle=(71, "B"),
    LineJoinStyle=(72, "B"), LineDashStyle=(74, "H array"), PenWidth=(75, "H"), Point=(76, "h xy"),
    NumberOfPoints=(77, "H"), SolidLine=(78, "B"), PointType=(80, "B"), ClipRegion=(83, "B"),
    ClipMode=(84, "B"), ColorDepth=(98, "B"), BlockHeight=(99, "H"), ColorMapping=(100, "B"),
    CompressMode=(101, "B"), DestinationSize=(103, "H xy"), SourceHeight=(107, "H"),
    SourceWidth=(108, "H"), StartLine=(109, "H"), DataOrg=(130, "B"), Measure=(134, "B"),
    SourceType=(136, "B"), UnitsPerMeasure=(137, "H xy"), CharCode=(162, "H"),
    CharDataSize=(163, "H"), CharSize=(166, "f"), FontHeaderLength=(167, "H"),
    FontName=(168, "B array"), FontFormat=(169, "B"), SymbolSet=(170, "H"),
    TextData=(171, "B array"), XSpacingData=(175, "h array"))
# fmt: on
TYPE_LETTERS = "BHIhif"
SHAPE_TAGS = {"": 0xC0, "array": 0xC8, "xy": 0xD0}
ATTRIBUTE_TAG, DATA_TAG = 0xF8, 0xFA
E_SINT16, E_RGB, E_8BIT = 3, 2, 2
DEPTHS = {2: (1, 0), 16: (4, 1), 256: (8, E_8BIT)}  # by the palette's size: bits, ColorDepth


class Compression(IntEnum):
    NONE = 0
    RLE = 1
    DELTA_ROW = 3


class XlJob:
    """One session. It is a Canvas between begin_page and end_page."""

    def __init__(self, name: str, high_byte_first: bool = False) -> None:
        self.order = ">" if high_byte_first else "<"
        self.compression = Compression.RLE
        self.bytes = bytearray(UEL)
        self.bytes += f'@PJL JOB NAME="{name}"\r\n@PJL ENTER LANGUAGE=PCLXL\r\n'.encode()
        self.bytes += (b"(" if high_byte_first else b")") + b" HP-PCL XL;2;1\n"
        self.put("BeginSession", Measure=0, UnitsPerMeasure=(UNITS_PER_INCH, UNITS_PER_INCH))
        self.put("OpenDataSource", SourceType=0, DataOrg=not high_byte_first)

    def pack(self, letter: str, values: Sequence[float]) -> bytes:
        numbers = values if letter == "f" else [round(value) for value in values]
        return struct.pack(f"{self.order}{len(values)}{letter}", *numbers)

    def put(self, operator: str, /, **attributes: float | Sequence[float]) -> None:
        for name, value in attributes.items():
            number, data_type = ATTRIBUTES[name]
            letter, _, shape = data_type.partition(" ")
            values = [value] if isinstance(value, (int, float)) else value
            self.bytes.append(SHAPE_TAGS[shape] + TYPE_LETTERS.index(letter))
            if shape == "array":
                self.bytes += b"\xc1" + self.pack("H", [len(values)])
            self.bytes += self.pack(letter, values) + bytes([ATTRIBUTE_TAG, number])
        self.bytes.append(OPERATORS[operator])

    def embed(self, data: bytes) -> None:
        self.bytes += bytes([DATA_TAG]) + self.pack("I", [len(data)]) + data

    def begin_page(self, orientation: int = 0) -> None:
        self.put("BeginPage", MediaSize=LETTER, Orientation=orientation)
        self.put("SetColorSpace", ColorSpace=E_RGB)

    def end_page(self) -> None:
        self.put("EndPage")

    def finish(self) -> bytes:
        self.put("CloseDataSource")
        self.put("EndSession")
        return bytes(self.bytes) + UEL + b"@PJL EOJ\r\n" + UEL

    def trace(self, path: Sequence[Contour]) -> None:
        self.put("NewPath")
        for contour in path:
            first, *rest = contour.points
            self.put("SetCursor", Point=first)
            operator = "BezierPath" if contour.is_curved else "LinePath"
            self.put(operator, NumberOfPoints=len(rest), PointType=E_SINT16)
            self.embed(self.pack("h", [number for point in rest for number in point]))
            if contour.is_closed:
                self.put("CloseSubPath")

    def fill(self, path: Sequence[Contour], colour: Colour, even_odd: bool = False) -> None:
        self.put("SetBrushSource", RGBColor=colour)
        self.put("SetPenSource", NullPen=0)
        self.put("SetFillMode", FillMode=even_odd)
        self.trace(path)
        self.put("PaintPath")

    def stroke(self, path: Sequence[Contour], pen: Pen) -> None:
        self.put("SetBrushSource", NullBrush=0)
        self.put("SetPenSource", RGBColor=pen.colour)
        self.put("SetPenWidth", PenWidth=pen.width)
        self.put("SetLineCap", LineCapStyle=pen.cap)
        self.put("SetLineJoin", LineJoinStyle=pen.join)
        if pen.dashes:
            self.put("SetLineDash", LineDashStyle=pen.dashes)
        else:
            self.put("SetLineDash", SolidLine=0)
        self.trace(path)
        self.put("PaintPath")

    def clip(self, path: Sequence[Contour], outside: bool = False) -> None:
        if not path:
            self.put("SetClipToPage")
            return
        self.trace(path)
        self.put("SetClipMode", ClipMode=1)
        self.put("SetClipReplace", ClipRegion=outside)

    def compress(self, rows: Sequence[bytes]) -> bytes:
        if self.compression == Compression.DELTA_ROW:
            pairs = pairwise([bytes(len(rows[0])), *rows])
            deltas = (compression.delta_row(row, seed) for seed, row in pairs)
            return b"".join(struct.pack("<H", len(delta)) + delta for delta in deltas)
        padded = b"".join(row + bytes(-len(row) % 4) for row in rows)
        return compression.tiff_runs(padded) if self.compression == Compression.RLE else padded

    def image(self, box: Box, image: Image) -> None:
        self.put("SetBrushSource", RGBColor=BLACK)
        self.image_with_brush(box, image)

    def image_with_brush(self, box: Box, image: Image) -> None:
        rows, depth = image.rows, E_8BIT
        if image.palette:
            bits, depth = DEPTHS[len(image.palette)]
            rows = [compression.pack_bits(row, bits) for row in rows]
            palette = [primary for colour in image.palette for primary in colour]
            self.put("SetColorSpace", ColorSpace=E_RGB, PaletteDepth=E_8BIT, PaletteData=palette)
        self.put("SetCursor", Point=(box.x, box.y))
        self.put(
            "BeginImage",
            ColorMapping=bool(image.palette),
            ColorDepth=depth,
            SourceWidth=image.width,
            SourceHeight=len(rows),
            DestinationSize=(box.width, box.height),
        )
        self.put("ReadImage", StartLine=0, BlockHeight=len(rows), CompressMode=self.compression)
        self.embed(self.compress(rows))
        self.put("EndImage")

    def text(self, at: Point, text: str, style: Style) -> None:
        name = style.face.xl_name.encode()
        self.put("SetFont", FontName=name, CharSize=style.size, SymbolSet=LATIN_1)
        self.put("SetBrushSource", RGBColor=style.colour)
        self.put("SetCursor", Point=at)
        places = [round(x) for x in accumulate(style.advances(text), initial=0.0)]
        self.put("Text", TextData=text.encode(), XSpacingData=[b - a for a, b in pairwise(places)])

    def download_font(self, name: bytes, glyphs: dict[int, Image]) -> None:
        """A bitmap font at 600 dpi, whose glyphs stand on their reference points."""
        header = struct.pack(">BBHBBH", 0, 0, LATIN_1, 254, 0, len(glyphs))
        header += struct.pack(">2sIHHHI", b"BR", 4, UNITS_PER_INCH, UNITS_PER_INCH, 0xFFFF, 0)
        self.put("BeginFontHeader", FontName=name, FontFormat=0)
        self.put("ReadFontHeader", FontHeaderLength=len(header))
        self.embed(header)
        self.put("EndFontHeader")
        self.put("BeginChar", FontName=name)
        for code, glyph in glyphs.items():
            height = len(glyph.rows)
            data = struct.pack(">BBhhHH", 0, 0, 0, height, glyph.width, height)
            data += b"".join(compression.pack_bits(row, 1) for row in glyph.rows)
            self.put("ReadChar", CharCode=code, CharDataSize=len(data))
            self.embed(data)
        self.put("EndChar")
