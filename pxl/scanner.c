#include "pxl/scanner.h"

#include "pxl/operators.h"

/* An unfinished command is scanned again when more input comes, so its length has a bound. */
enum { MAX_TOKENS = 1024, MAX_WHOLE_DATA = 1 << 26 };

/* Elements, by shape; an array's are counted in its head. */
static const uint8_t counts[8] = {[PXL_SCALAR] = 1, [PXL_ARRAY] = 1, [PXL_XY] = 2, [PXL_BOX] = 4};

typedef struct scanner {
    const uint8_t *at, *end;
    bool is_little_endian;
    bool is_last;
    uint32_t tokens;
} scanner;

static inline size_t bytes_left(const scanner *self)
{
    return (size_t)(self->end - self->at);
}

/* Leaves the scanner on a tag. */
static inline pxl_scan find_tag(scanner *self)
{
    for (; self->at != self->end; self->at++) {
        if (++self->tokens > MAX_TOKENS)
            return PXL_SCAN_TOO_LONG;
        if (!pxl_is_white_space(*self->at))
            return PXL_SCAN_DONE;
    }
    return PXL_SCAN_NEEDS_MORE;
}

/* A number of one byte after `short_tag`, or of two after the tag that follows that one. */
static inline pxl_scan scan_tagged_number(scanner *self, uint8_t short_tag, uint32_t *number)
{
    if (self->at == self->end)
        return PXL_SCAN_NEEDS_MORE;
    const size_t size = (size_t)(uint8_t)(*self->at - short_tag) + 1;
    if (size > 2)
        return PXL_SCAN_ILLEGAL_TAG;
    if (bytes_left(self) <= size)
        return PXL_SCAN_NEEDS_MORE;
    *number = size == 1 ? self->at[1] : pxl_load16(self->at + 1, self->is_little_endian);
    self->at += 1 + size;
    return PXL_SCAN_DONE;
}

static inline pxl_scan scan_value(scanner *self, pxl_value *value)
{
    const uint8_t tag = *self->at;
    const size_t element_size = pxl_type_size(pxl_type_of(tag));
    uint32_t count = counts[pxl_shape_of(tag)];
    if (element_size == 0 || count == 0)
        return PXL_SCAN_ILLEGAL_TAG;
    self->at++;
    if (pxl_shape_of(tag) == PXL_ARRAY) {
        const pxl_scan result = scan_tagged_number(self, PXL_TAG_UBYTE, &count);
        if (result != PXL_SCAN_DONE)
            return result;
    }
    if (bytes_left(self) < count * element_size)
        return PXL_SCAN_NEEDS_MORE;
    *value = (pxl_value){self->at, count, tag, self->is_little_endian};
    self->at += count * element_size;
    return PXL_SCAN_DONE;
}

static inline void add_attribute(pxl_command *command, uint8_t id, pxl_value value)
{
    if (!pxl_has(command, id)) {
        command->is_given[id / 64] |= (uint64_t)1 << id % 64;
        command->ids[command->attribute_count++] = id;
    }
    command->values[id] = value;
}

static inline pxl_scan scan_attribute(scanner *self, pxl_command *command)
{
    pxl_value value;
    uint32_t id = 0;
    pxl_scan result = scan_value(self, &value);
    if (result == PXL_SCAN_DONE)
        result = find_tag(self);
    if (result == PXL_SCAN_DONE)
        result = scan_tagged_number(self, PXL_TAG_ATTR_UBYTE, &id);
    if (result == PXL_SCAN_DONE)
        add_attribute(command, id < PXL_ATTRIBUTE_COUNT ? (uint8_t)id : 0, value);
    return result;
}

/* The quick way through the attributes as drivers write them: with no white space, a one-byte ID,
 * and well inside the input. Returns where it stopped; scan_attribute takes any other. */
static inline const uint8_t *scan_usual_attributes(const uint8_t *at, const uint8_t *end,
                                                   bool is_little_endian, pxl_command *command)
{
    enum { ARRAY_HEAD_SIZE = 4, ID_SIZE = 2 };
    while (end - at > ARRAY_HEAD_SIZE && *at >= PXL_TAG_DATA_TYPE) {
        pxl_value value = {at + 1, counts[pxl_shape_of(*at)], *at, is_little_endian};
        if (pxl_shape_of(*at) == PXL_ARRAY) {
            const bool is_short = at[1] == PXL_TAG_UBYTE;
            if (!is_short && at[1] != PXL_TAG_UINT16)
                break;
            value.count = is_short ? at[2] : pxl_load16(at + 2, is_little_endian);
            value.bytes = at + ARRAY_HEAD_SIZE - is_short;
        }
        const size_t size = (size_t)value.count * pxl_type_size(pxl_type_of(value.tag));
        if (size == 0 || size + ID_SIZE > (size_t)(end - value.bytes) ||
            value.bytes[size] != PXL_TAG_ATTR_UBYTE || pxl_has(command, value.bytes[size + 1]))
            break;
        add_attribute(command, value.bytes[size + 1], value);
        at = value.bytes + size + ID_SIZE;
    }
    return at;
}

/* Takes a dataLength or dataLengthByte if one comes next. */
static pxl_scan scan_data_length(scanner *self, pxl_command *command)
{
    const pxl_scan result = find_tag(self);
    if (result != PXL_SCAN_DONE)
        return result == PXL_SCAN_NEEDS_MORE && self->is_last ? PXL_SCAN_DONE : result;
    if (*self->at != PXL_TAG_DATA_LENGTH && *self->at != PXL_TAG_DATA_LENGTH_BYTE)
        return PXL_SCAN_DONE;
    const size_t size = *self->at == PXL_TAG_DATA_LENGTH ? 4 : 1;
    if (bytes_left(self) <= size)
        return PXL_SCAN_NEEDS_MORE;
    command->has_data = true;
    command->data_size = size == 1 ? self->at[1] : pxl_load32(self->at + 1, self->is_little_endian);
    self->at += 1 + size;
    return PXL_SCAN_DONE;
}

static pxl_scan scan_whole_data(scanner *self, pxl_command *command)
{
    const pxl_scan result = scan_data_length(self, command);
    if (result != PXL_SCAN_DONE)
        return result;
    if (command->data_size > MAX_WHOLE_DATA)
        return PXL_SCAN_TOO_LONG;
    if (bytes_left(self) < command->data_size)
        return PXL_SCAN_NEEDS_MORE;
    command->data = self->at;
    self->at += command->data_size;
    return PXL_SCAN_DONE;
}

/* HP's drivers send VUDataLength bytes with no length tag. A tag that agrees is taken as one. */
static pxl_scan scan_vendor_data(scanner *self, pxl_command *command)
{
    scanner ahead = *self;
    const pxl_scan result = scan_data_length(&ahead, command);
    if (result == PXL_SCAN_NEEDS_MORE && !self->is_last)
        return result;
    const bool has_length = pxl_has(command, aVUDataLength) &&
                            command->values[aVUDataLength].tag <= PXL_TAG_DATA_TYPE + PXL_UINT32;
    const uint32_t length = has_length ? pxl_length(command, aVUDataLength) : command->data_size;
    if (command->has_data && command->data_size == length)
        *self = ahead;
    command->has_data = length > 0;
    command->data_size = length;
    return PXL_SCAN_DONE;
}

static inline pxl_scan scan_operator(scanner *self, pxl_command *command)
{
    const pxl_operator *row = &pxl_operators[*self->at];
    if (row->name == NULL)
        return PXL_SCAN_ILLEGAL_TAG;
    command->tag = *self->at++;
    switch (row->data) {
    case PXL_WHOLE_DATA:
        return scan_whole_data(self, command);
    case PXL_DATA_IN_PIECES:
        return scan_data_length(self, command);
    case PXL_VENDOR_DATA:
        return scan_vendor_data(self, command);
    default:
        return PXL_SCAN_DONE;
    }
}

/* Out of line, so that the usual command does not pay for its stack frame. */
__attribute__((noinline)) static pxl_scan scan_rest(const pl_input *input, bool is_little_endian,
                                                    pxl_command *command, const uint8_t **at)
{
    scanner self = {*at, input->end, is_little_endian, input->is_last, 0};
    pxl_scan result = find_tag(&self);
    while (result == PXL_SCAN_DONE && *self.at >= PXL_TAG_DATA_TYPE) {
        result = scan_attribute(&self, command);
        if (result == PXL_SCAN_DONE)
            result = find_tag(&self);
    }
    if (result == PXL_SCAN_DONE)
        result = scan_operator(&self, command);
    if (result == PXL_SCAN_ILLEGAL_TAG)
        command->tag = *self.at;
    *at = self.at;
    return result;
}

pxl_scan pxl_scan_command(const pl_input *input, bool is_little_endian, pxl_command *command,
                          const uint8_t **end)
{
    memset(command, 0, offsetof(pxl_command, ids));
    const uint8_t *at = scan_usual_attributes(input->next, input->end, is_little_endian, command);
    if (at != input->end && pxl_operators[*at].name != NULL &&
        pxl_operators[*at].data == PXL_NO_DATA) {
        command->tag = *at;
        *end = at + 1;
        return PXL_SCAN_DONE;
    }
    *end = at;
    return scan_rest(input, is_little_endian, command, end);
}
