"""Row coders that PCL 5 and PCL XL share."""
from itertools import groupby


def pack_bits(row: bytes, depth: int) -> bytes:
    """Pixels of a byte each become `depth` bits each, the first in the high bits."""
    bits = "".join(f"{pixel:0{depth}b}" for pixel in row)
    return bytes(int(bits[at : at + 8].ljust(8, "0"), 2) for at in range(0, len(bits), 8))


def runs(row: bytes, longest: int) -> list[tuple[int, int]]:
    """Pairs of a count and a byte."""
    found = [(len(list(same)), byte) for byte, same in groupby(row)]
    return [(min(n - at, longest), byte) for n, byte in found for at in range(0, n, longest)]


def run_length(row: bytes) -> bytes:
    """PCL 5's method 1."""
    return b"".join(bytes([count - 1, byte]) for count, byte in runs(row, 256))


def tiff_runs(row: bytes) -> bytes:
    """PCL 5's method 2, and XL's eRLECompression."""
    coded = bytearray()
    for is_single, group in groupby(runs(row, 128), lambda run: run[0] == 1):
        if is_single:
            literal = bytes(byte for _, byte in group)
            for piece in (literal[at : at + 128] for at in range(0, len(literal), 128)):
                coded += bytes([len(piece) - 1]) + piece
        else:
            coded += b"".join(bytes([257 - count, byte]) for count, byte in group)
    return bytes(coded)


def delta_row(row: bytes, seed: bytes) -> bytes:
    """PCL 5's method 3, and XL's eDeltaRowCompression."""
    coded, done = bytearray(), 0
    for start in range(len(row)):
        if start >= done and row[start] != seed[start]:
            offset, piece = start - done, row[start : start + 8]
            coded.append((len(piece) - 1) << 5 | min(offset, 31))
            if offset >= 31:
                coded += b"\xff" * ((offset - 31) // 255) + bytes([(offset - 31) % 255])
            coded += piece
            done = start + len(piece)
    return bytes(coded)
