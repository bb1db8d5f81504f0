#include "tests/pxl/support/assembler.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include "pxl/attributes.h"
#include "pxl/operators.h"
#include "tests/support/run.h"

enum { MAX_NUMBERS = 1024 };

/* Appendix G. */
static const char enumerations[] =
    " eDisable=0 eEnable=1 eHighLPI=0 eMediumLPI=1 eLowLPI=2 eMax=1 eNormal=2 eLight=3"
    " eTonerBlack=0 eProcessBlack=1 eNoTreatment=0 eScreenMatch=1 eVivid=2 eClockWise=0"
    " eCounterClockWise=1 eInterior=0 eExterior=1 e1Bit=0 e4Bit=1 e8Bit=2 eDirectPixel=0"
    " eIndexedPixel=1 eGray=1 eRGB=2 eNoCompression=0 eRLECompression=1 eJPEGCompression=2"
    " eDeltaRowCompression=3 eBinaryHighByteFirst=0 eBinaryLowByteFirst=1 eUByte=0 eSByte=1"
    " eUInt16=2 eSInt16=3 eDeviceBest=0 eNonZeroWinding=0 eEvenOdd=1 eButtCap=0 eRoundCap=1"
    " eSquareCap=2 eTriangleCap=3 eMiterJoin=0 eRoundJoin=1 eBevelJoin=2 eNoJoin=3 eInch=0"
    " eMillimeter=1 eTenthsOfAMillimeter=2 eTempPattern=0 ePagePattern=1 eSessionPattern=2"
    " eOpaque=0 eTransparent=1 eHorizontal=0 eVertical=1 eBackChannel=1 eErrorPage=2"
    " eDuplexHorizontalBinding=0 eDuplexVerticalBinding=1 eFrontMediaSide=0 eBackMediaSide=1";

typedef struct assembler {
    const char *next;
    const char *header; /* its last line */
    FILE *out;
} assembler;

typedef struct numbers {
    double of[MAX_NUMBERS];
    size_t count;
    pxl_shape shape;
} numbers;

static void put(const assembler *self, uint32_t value, uint32_t size)
{
    for (uint32_t i = 0; i < size; i++)
        fputc((int)(value >> 8 * (self->header[0] == '(' ? size - 1 - i : i) & 0xFF), self->out);
}

static void put_data(const assembler *self, const void *bytes, size_t size)
{
    put(self, size > UINT8_MAX ? PXL_TAG_DATA_LENGTH : PXL_TAG_DATA_LENGTH_BYTE, 1);
    put(self, (uint32_t)size, size > UINT8_MAX ? 4 : 1);
    fwrite(bytes, 1, size, self->out);
}

static bool take(assembler *self, char wanted)
{
    const bool is_next = *self->next == wanted;
    self->next += is_next;
    return is_next;
}

static pl_bytes take_while(assembler *self, int (*belongs)(int))
{
    const char *start = self->next;
    while (belongs((unsigned char)*self->next))
        self->next++;
    return (pl_bytes){(const uint8_t *)start, (size_t)(self->next - start)};
}

static pl_bytes take_until(assembler *self, char end)
{
    const char *start = self->next, *found = strchr(start, end);
    assert_non_null(found);
    self->next = found + 1;
    return (pl_bytes){(const uint8_t *)start, (size_t)(found - start)};
}

static bool is_named(pl_bytes word, const char *name)
{
    return name != NULL && strlen(name) == word.size && memcmp(name, word.data, word.size) == 0;
}

/* Returns the number of bytes. */
static size_t decode_hex(pl_bytes text, uint8_t *bytes)
{
    size_t size = 0;
    for (size_t i = 0; i < text.size; i++) {
        if (isspace(text.data[i]))
            continue;
        const char pair[] = {(char)text.data[i], (char)text.data[i + 1], '\0'};
        bytes[size++] = (uint8_t)strtoul(pair, NULL, 16);
        i++;
    }
    return size;
}

static void put_hex(const assembler *self, pl_bytes text, bool has_length)
{
    uint8_t *bytes = malloc(text.size + 1);
    const size_t size = decode_hex(text, bytes);
    if (has_length)
        put_data(self, bytes, size);
    else
        fwrite(bytes, 1, size, self->out);
    free(bytes);
}

static double take_number(assembler *self)
{
    char *end = NULL;
    if (*self->next != 'e') {
        const double number = strtod(self->next, &end);
        assert_ptr_not_equal(end, self->next);
        self->next = end;
        return number;
    }
    const pl_bytes name = take_while(self, isalnum);
    char key[64];
    snprintf(key, sizeof key, " %.*s=", (int)name.size, (const char *)name.data);
    const char *found = strstr(enumerations, key);
    assert_non_null(found);
    return strtod(found + strlen(key), NULL);
}

static void take_numbers(assembler *self, numbers *given)
{
    given->count = 0;
    given->shape = PXL_ARRAY;
    if (take(self, '\'')) {
        const pl_bytes text = take_until(self, '\'');
        assert_true(text.size <= MAX_NUMBERS);
        for (; given->count < text.size; given->count++)
            given->of[given->count] = text.data[given->count];
        return;
    }
    const bool is_array = take(self, '[');
    while (*self->next != ']' && (given->count == 0 || take(self, ','))) {
        assert_true(given->count < MAX_NUMBERS);
        given->of[given->count++] = take_number(self);
    }
    if (!is_array)
        given->shape = given->count == 1 ? PXL_SCALAR : given->count == 2 ? PXL_XY : PXL_BOX;
    take(self, ']');
}

static bool fits(const numbers *given, pxl_type type)
{
    static const double lows[] = {0, 0, 0, INT16_MIN, INT32_MIN};
    static const double highs[] = {UINT8_MAX, UINT16_MAX, UINT32_MAX, INT16_MAX, INT32_MAX};
    for (size_t i = 0; i < given->count && type != PXL_REAL32; i++) {
        const double number = given->of[i];
        if (!(number >= lows[type] && number <= highs[type]) || number != (double)(int64_t)number)
            return false;
    }
    return true;
}

/* The first that fits and that the attribute allows; failing that, the first that fits. */
static pxl_type choose_type(const numbers *given, uint32_t id)
{
    const uint64_t allowed = id < PXL_ATTRIBUTE_COUNT ? pxl_attributes[id].types : 0;
    for (pxl_type type = 0; type < PXL_TYPE_COUNT; type++)
        if (fits(given, type) && (allowed >> (8 * given->shape + type) & 1))
            return type;
    pxl_type type = 0;
    while (!fits(given, type))
        type++;
    return type;
}

/* PXL_TYPE_COUNT if the text names none. */
static pxl_type take_type(assembler *self)
{
    const char *start = self->next;
    const pl_bytes word = take_while(self, isalnum);
    pxl_type type = 0;
    while (type < PXL_TYPE_COUNT &&
           !is_named(word, pxl_data_type_name((uint8_t)(PXL_TAG_DATA_TYPE + type))))
        type++;
    if (!take(self, ':'))
        self->next = start;
    return type;
}

static uint32_t attribute_named(pl_bytes name)
{
    for (uint32_t id = 0; id < PXL_ATTRIBUTE_COUNT; id++)
        if (is_named(name, pxl_attributes[id].name))
            return id;
    if (!isdigit(name.data[0]))
        fail_msg("no attribute %.*s", (int)name.size, (const char *)name.data);
    return (uint32_t)strtoul((const char *)name.data, NULL, 10);
}

static void put_attribute(assembler *self, uint32_t id)
{
    numbers given;
    pxl_type type = take_type(self);
    take_numbers(self, &given);
    if (type == PXL_TYPE_COUNT)
        type = choose_type(&given, id);
    put(self, PXL_TAG_DATA_TYPE + 8 * given.shape + type, 1);
    if (given.shape == PXL_ARRAY) {
        put(self, given.count > 3 ? PXL_TAG_UINT16 : PXL_TAG_UBYTE, 1);
        put(self, (uint32_t)given.count, given.count > 3 ? 2 : 1);
    }
    for (size_t i = 0; i < given.count; i++) {
        const float real = (float)given.of[i];
        uint32_t word = 0;
        if (type == PXL_REAL32)
            memcpy(&word, &real, sizeof word);
        else
            word = (uint32_t)(int64_t)given.of[i];
        put(self, word, pxl_type_size(type));
    }
    put(self, id > UINT8_MAX ? PXL_TAG_ATTR_UINT16 : PXL_TAG_ATTR_UBYTE, 1);
    put(self, id, id > UINT8_MAX ? 2 : 1);
}

static void put_operator(const assembler *self, pl_bytes name)
{
    uint32_t tag = 0;
    while (tag < PL_COUNT(pxl_operators) && !is_named(name, pxl_operators[tag].name))
        tag++;
    if (tag == PL_COUNT(pxl_operators))
        fail_msg("no operator at \"%.20s\"", (const char *)name.data);
    put(self, tag, 1);
}

static pl_bytes assemble(assembler *outer, const char *header);

static void put_stream(assembler *self)
{
    const pl_bytes stream = assemble(self, self->header);
    put(self, PXL_TAG_DATA_TYPE + PXL_UINT32, 1);
    put(self, (uint32_t)stream.size, 4);
    put(self, PXL_TAG_ATTR_UBYTE, 1);
    put(self, aStreamDataLength, 1);
    put_operator(self, JOB("ReadStream"));
    put_data(self, stream.data, stream.size);
    free((void *)stream.data);
}

static void put_word(assembler *self)
{
    if (take(self, '<')) {
        put_hex(self, take_until(self, '>'), true);
    } else if (take(self, '#')) {
        put_hex(self, take_while(self, isxdigit), false);
    } else if (take(self, '\'')) {
        const pl_bytes text = take_until(self, '\'');
        put_data(self, text.data, text.size);
    } else if (take(self, '{')) {
        put_stream(self);
    } else {
        const pl_bytes name = take_while(self, isalnum);
        if (take(self, '='))
            put_attribute(self, attribute_named(name));
        else
            put_operator(self, name);
    }
}

/* To the end of the text, or past a closing brace. */
static pl_bytes assemble(assembler *outer, const char *header)
{
    char *bytes = NULL;
    size_t size = 0;
    assembler self = {outer->next, outer->header, open_memstream(&bytes, &size)};
    assert_non_null(self.out);
    fputs(header, self.out);
    for (take_while(&self, isspace); *self.next != '\0' && !take(&self, '}');
         take_while(&self, isspace))
        put_word(&self);
    fclose(self.out);
    outer->next = self.next;
    return (pl_bytes){(const uint8_t *)bytes, size};
}

pl_bytes xl_assemble(const char *header, const char *text)
{
    assembler self = {.next = text, .header = header};
    for (const char *at = header; at[0] != '\0' && at[1] != '\0'; at++)
        if (*at == '\n')
            self.header = at + 1;
    return assemble(&self, header);
}
