/* One command: an attribute list, its operator, and any embedded data. Values stay in the input
 * and are decoded when a handler asks for them, so they last only while the command runs. */
#ifndef PXL_COMMAND_H
#define PXL_COMMAND_H

#include <string.h>

#include "pl/base/geometry.h"
#include "pl/base/reader.h"
#include "pxl/protocol.h"

typedef struct pxl_value {
    const uint8_t *bytes;
    uint32_t count; /* of elements */
    uint8_t tag;
    bool is_little_endian;
} pxl_value;

typedef struct pxl_command {
    uint8_t tag; /* the operator's */
    bool has_data;
    uint32_t data_size;
    const uint8_t *data; /* NULL if the operator takes its data in pieces */
    uint32_t attribute_count;
    uint64_t is_given[PXL_ATTRIBUTE_COUNT / 64];
    uint8_t ids[PXL_ATTRIBUTE_COUNT];      /* in the order given; 0 stands for any over 255 */
    pxl_value values[PXL_ATTRIBUTE_COUNT]; /* by ID */
} pxl_command;

/* Part of a long run of embedded data. A reader may leave an unfinished record in it, which comes
 * again at the front of the next piece. */
typedef struct pxl_piece {
    pl_reader reader;
    uint64_t offset; /* of its first byte, in the file */
    bool is_last;
} pxl_piece;

static inline pxl_type pxl_type_of(uint8_t tag)
{
    return (pxl_type)(tag & 7);
}

static inline pxl_shape pxl_shape_of(uint8_t tag)
{
    return (pxl_shape)(tag >> 3 & 7);
}

static inline uint32_t pxl_type_size(pxl_type type)
{
    static const uint8_t sizes[8] = {1, 2, 4, 2, 4, 4, 0, 0};
    return sizes[type];
}

static inline uint16_t pxl_load16(const uint8_t *bytes, bool is_little_endian)
{
    return (uint16_t)(is_little_endian ? bytes[1] << 8 | bytes[0] : bytes[0] << 8 | bytes[1]);
}

static inline uint32_t pxl_load32(const uint8_t *bytes, bool is_little_endian)
{
    const uint32_t first = pxl_load16(bytes, is_little_endian);
    const uint32_t second = pxl_load16(bytes + 2, is_little_endian);
    return is_little_endian ? second << 16 | first : first << 16 | second;
}

/* For a value of type ubyte, uint16 or sint16. */
static inline int32_t pxl_short_element(const pxl_value *value, size_t index)
{
    if (pxl_type_of(value->tag) == PXL_UBYTE)
        return value->bytes[index];
    const uint16_t word = pxl_load16(value->bytes + 2 * index, value->is_little_endian);
    return pxl_type_of(value->tag) == PXL_SINT16 ? (int16_t)word : word;
}

static inline double pxl_element(const pxl_value *value, size_t index)
{
    const pxl_type type = pxl_type_of(value->tag);
    if (pxl_type_size(type) < 4)
        return pxl_short_element(value, index);
    const uint32_t word = pxl_load32(value->bytes + 4 * index, value->is_little_endian);
    if (type != PXL_REAL32)
        return type == PXL_SINT32 ? (double)(int32_t)word : (double)word;
    float real;
    memcpy(&real, &word, sizeof real);
    return real;
}

static inline bool pxl_has(const pxl_command *command, pxl_attribute_id id)
{
    return (command->is_given[id / 64] >> id % 64 & 1) != 0;
}

/* The functions below are for an attribute that is given, with a type that suits them. */

static inline int32_t pxl_integer(const pxl_command *command, pxl_attribute_id id)
{
    return pxl_short_element(&command->values[id], 0);
}

static inline int32_t pxl_integer_or(const pxl_command *command, pxl_attribute_id id,
                                     int32_t absent)
{
    return pxl_has(command, id) ? pxl_integer(command, id) : absent;
}

static inline double pxl_real(const pxl_command *command, pxl_attribute_id id)
{
    return pxl_element(&command->values[id], 0);
}

static inline uint32_t pxl_length(const pxl_command *command, pxl_attribute_id id)
{
    return (uint32_t)pxl_real(command, id);
}

static inline pl_point pxl_xy(const pxl_command *command, pxl_attribute_id id)
{
    const pxl_value *value = &command->values[id];
    return (pl_point){pxl_element(value, 0), pxl_element(value, 1)};
}

static inline pl_box pxl_box(const pxl_command *command, pxl_attribute_id id)
{
    const pxl_value *value = &command->values[id];
    return (pl_box){pxl_short_element(value, 0), pxl_short_element(value, 1),
                    pxl_short_element(value, 2), pxl_short_element(value, 3)};
}

/* An array as it was sent. */
static inline pl_bytes pxl_bytes(const pxl_command *command, pxl_attribute_id id)
{
    const pxl_value *value = &command->values[id];
    return (pl_bytes){value->bytes, (size_t)value->count * pxl_type_size(pxl_type_of(value->tag))};
}

#endif
