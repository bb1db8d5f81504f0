#include "pl/input/foreign.h"

#include <string.h>

#include "pl/base/status.h"

enum { ESCAPE = 0x1B };

static const char use_ghostscript[] = "convert it with Ghostscript (gs)";
static const char use_pcl_driver[] = "print it again with a PCL driver";
static const char unpack[] = "unpack it first";
static const char use_image_tool[] = "convert it with an image tool";

typedef struct signature {
    pl_foreign_format format;
    size_t offset;
    const char *bytes;
    size_t size;
    bool is_binary; /* too short to be sure of, unless what follows is not text */
} signature;

#define AT(place, literal) .offset = (place), .bytes = (literal), .size = sizeof(literal) - 1

static const signature signatures[] = {
    {{"PDF", use_ghostscript}, AT(0, "%PDF-")},
    {{"PostScript", use_ghostscript}, AT(0, "%!")},
    {{"PostScript", use_ghostscript}, AT(0, "\xC5\xD0\xD3\xC6")},
    {{"XPS or another ZIP archive", "convert it with an XPS tool, or unpack it"}, AT(0, "PK\3\4")},
    {{"a Windows EMF spool file", "set the queue to spool RAW data"},
     AT(0, "\0\0\1\0"),
     .is_binary = true},
    {{"an EMF picture", use_image_tool}, AT(40, " EMF\0\0\1\0")},
    {{"ZPL (a Zebra label)", use_pcl_driver}, AT(0, "^XA")},
    {{"ZPL (a Zebra label)", use_pcl_driver}, AT(0, "~DG")},
    {{"ZPL (a Zebra label)", use_pcl_driver}, AT(0, "${^XA")},
    {{"ZPL (a Zebra label)", use_pcl_driver}, AT(0, "\020CT~~CD")},
    {{"ZPL (a Zebra label)", use_pcl_driver}, AT(0, "CT~~CD")},
    {{"Epson ESC/P", use_pcl_driver}, AT(0, "\033@")},
    {{"Epson ESC/P", use_pcl_driver}, AT(0, "\033\001@EJL")},
    {{"compressed with gzip", "unpack it first, as in: zcat FILE | gpcl6 ... -"},
     AT(0, "\x1F\x8B")},
    {{"compressed with bzip2", unpack}, AT(4, "1AY&SY")},
    {{"compressed with xz", unpack}, AT(0, "\3757zXZ\0")},
    {{"compressed with zstd", unpack}, AT(0, "\x28\xB5\x2F\xFD")},
    {{"a tar archive", unpack}, AT(257, "ustar"), .is_binary = true},
    {{"a 7-Zip archive", unpack}, AT(0, "7z\xBC\xAF")},
    {{"a PNG image", use_image_tool}, AT(0, "\x89PNG")},
    {{"a JPEG image", use_image_tool}, AT(0, "\xFF\xD8\xFF")},
    {{"a GIF image", use_image_tool}, AT(0, "GIF87a")},
    {{"a GIF image", use_image_tool}, AT(0, "GIF89a")},
    {{"a TIFF image", use_image_tool}, AT(0, "II*\0")},
    {{"a TIFF image", use_image_tool}, AT(0, "MM\0*")},
    {{"a WebP image", use_image_tool}, AT(8, "WEBPVP8")},
    {{"a PCX image", use_image_tool}, AT(0, "\n\5\1"), .is_binary = true},
    {{"a BMP image", use_image_tool}, AT(0, "BM"), .is_binary = true},
    {{"a PBM image", use_image_tool}, AT(0, "P4\n"), .is_binary = true},
    {{"a PGM image", use_image_tool}, AT(0, "P5\n"), .is_binary = true},
    {{"a PPM image", use_image_tool}, AT(0, "P6\n"), .is_binary = true},
    {{"a PWG or CUPS raster image", use_pcl_driver}, AT(0, "RaS"), .is_binary = true},
    {{"an Apple raster image", use_pcl_driver}, AT(0, "UNIRAST\0")},
    {{"Zenographics ZjStream", use_pcl_driver}, AT(0, "JZJZ")},
    {{"a Microsoft Office document", use_pcl_driver}, AT(0, "\xD0\xCF\x11\xE0")},
    {{"a program", "name a print job"}, AT(0, "\177ELF")},
};

static bool is_binary(pl_bytes data)
{
    return memchr(data.data, 0, data.size) || memmem(data.data, data.size, "\xFF\xFF", 2) ||
           pl_looks_like_noise(data);
}

static const pl_foreign_format *match_signature(pl_bytes data)
{
    for (const signature *known = signatures; known < signatures + PL_COUNT(signatures); known++)
        if (data.size >= known->offset + known->size &&
            memcmp(data.data + known->offset, known->bytes, known->size) == 0 &&
            (!known->is_binary || is_binary(data)))
            return &known->format;
    return NULL;
}

/* Readers of PDF look this far for its header, so files with an HTTP or mail header exist. Text
 * that only quotes the header goes on without an object. */
static const pl_foreign_format *match_late_pdf(pl_bytes data)
{
    enum { REACH = 1024 };
    static const pl_foreign_format late = {"PDF behind other data", use_ghostscript};
    const uint8_t *header = memmem(data.data, PL_MIN(data.size, REACH), "%PDF-", 5);
    if (!header || memchr(data.data, ESCAPE, (size_t)(header - data.data)))
        return NULL;
    const size_t left = (size_t)(data.data + data.size - header);
    return memmem(header, left, " 0 obj", 6) ? &late : NULL;
}

const pl_foreign_format *pl_recognise_foreign(pl_bytes start)
{
    const pl_foreign_format *format = match_signature(start);
    /* Spoolers and editors put blanks, Ctrl-D or a byte-order mark in front. */
    while (start.size > 0 && strchr(" \t\r\n\4\xEF\xBB\xBF", start.data[0]))
        start = (pl_bytes){start.data + 1, start.size - 1};
    if (!format)
        format = match_signature(start);
    return format ? format : match_late_pdf(start);
}

static bool is_digit(uint8_t byte)
{
    return byte >= '0' && byte <= '9';
}

/* ESC, a parameterized and a group character, and a value: chance seldom makes that. */
static bool starts_escape_sequence(const uint8_t *at, size_t size)
{
    return size >= 4 && at[0] == ESCAPE && at[1] && strchr("&*()%", at[1]) &&
           (is_digit(at[2]) ||
            (at[2] >= 'a' && at[2] <= 'z' && (is_digit(at[3]) || at[3] == '+' || at[3] == '-')));
}

bool pl_looks_like_noise(pl_bytes start)
{
    enum { FEWEST_STRAYS = 3, BYTES_PER_STRAY = 20, SHIFT_IN = 0x0F, CONTROL_Z = 0x1A };
    size_t strays = 0, seen = 0;
    /* Transfers pad the last block of a text, after its last line. */
    size_t unpadded = start.size;
    while (unpadded > 0 && (start.data[unpadded - 1] == 0 || start.data[unpadded - 1] == CONTROL_Z))
        unpadded--;
    if (unpadded > 0 && strchr("\r\n\f", start.data[unpadded - 1]))
        start.size = unpadded;
    /* What follows a true escape sequence may be its binary data, and is no evidence. */
    for (; seen < start.size && !starts_escape_sequence(start.data + seen, start.size - seen);
         seen++) {
        const uint8_t byte = start.data[seen];
        strays += byte < ' ' && byte != ESCAPE && (byte < '\a' || byte > SHIFT_IN);
    }
    return strays >= FEWEST_STRAYS && strays * BYTES_PER_STRAY > seen;
}
