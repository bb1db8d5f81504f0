#include "devices/codec/changes.h"

#include <endian.h>
#include <string.h>

#include "pl/base/status.h"

static int32_t *list_from(const uint8_t *row, size_t start, size_t size, int32_t *next)
{
    uint64_t left = start > 0 ? row[start - 1] & 1U : 0;
    for (size_t at = start; at < size; at += 8) {
        uint64_t word = 0;
        if (size - at >= 8)
            memcpy(&word, row + at, 8);
        else
            memcpy(&word, row + at, size - at);
        word = be64toh(word);
        for (uint64_t edges = word ^ (word >> 1 | left << 63); edges != 0;) {
            const int column = __builtin_clzll(edges);
            *next++ = (int32_t)(at * 8) + column;
            edges ^= UINT64_C(1) << (63 - column);
        }
        left = word & 1;
    }
    return next;
}

size_t codec_list_changes(const uint8_t *row, int32_t width, int32_t *changes,
                          bool use_portable_loops)
{
    (void)use_portable_loops;
    const int32_t *end = list_from(row, 0, ((size_t)width + 7) / 8, changes);
    while (end > changes && end[-1] >= width)
        end--;
    return (size_t)(end - changes);
}
