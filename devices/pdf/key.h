/* A fingerprint of contents, by which a repeated image or form is stored once. Two unrelated sums
 * make it, so that an accidental match is out of reach. */
#ifndef DEVICES_PDF_KEY_H
#define DEVICES_PDF_KEY_H

#include <libdeflate.h>

#include "pl/base/map.h"

/* Starts zeroed. It has no padding, so it can itself be added to a key. */
typedef struct pdf_key {
    uint64_t hash;
    uint32_t crc;
    uint32_t size;
} pdf_key;

static inline void pdf_key_add(pdf_key *key, const void *bytes, size_t size)
{
    if (size == 0)
        return;
    key->hash = pl_hash(key->hash, bytes, size);
    key->crc = libdeflate_crc32(key->crc, bytes, size);
    key->size += (uint32_t)size;
}

static inline bool pdf_key_equal(pdf_key a, pdf_key b)
{
    return a.hash == b.hash && a.crc == b.crc && a.size == b.size;
}

#endif
