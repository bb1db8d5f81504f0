/* The checks of an attribute list and its data that several operators share. */
#include "pl/base/text.h"
#include "pxl/attributes.h"
#include "pxl/parser.h"
#include "pxl/state.h"

static inline bool is_listed(const uint8_t *ids, uint8_t id)
{
    while (*ids != 0 && *ids != id)
        ids++;
    return *ids != 0;
}

static pl_status check_value(pxl_state *xl, const pxl_attribute *attribute, const pxl_value *value)
{
    if (!(attribute->types >> (value->tag - PXL_TAG_DATA_TYPE) & 1))
        return pxl_fail(xl, "IllegalAttributeDataType", "%s cannot be a %s", attribute->name,
                        pxl_data_type_name(value->tag));
    if (!attribute->has_range)
        return PL_OK;
    for (uint32_t i = 0; i < value->count; i++) {
        const double element = pxl_element(value, i);
        if (!(element >= attribute->low && element <= attribute->high))
            return pxl_fail(xl, "IllegalAttributeValue", "%s is %g, outside %g to %g",
                            attribute->name, element, attribute->low, attribute->high);
    }
    return PL_OK;
}

/* The supplement gives PCLSelectFont the number of WritingMode; the data type tells them apart. */
static uint8_t meaning_of(const pxl_command *command, uint8_t id)
{
    return id == aWritingMode && pxl_shape_of(command->values[id].tag) == PXL_ARRAY ? aPCLSelectFont
                                                                                    : id;
}

const char *pxl_attribute_name(const pxl_command *command, uint8_t id)
{
    return pxl_attributes[meaning_of(command, id)].name;
}

pl_status pxl_validate(pxl_state *xl, const pxl_command *command)
{
    const pxl_operator *row = &pxl_operators[command->tag];
    for (uint32_t i = 0; i < command->attribute_count; i++) {
        const uint8_t id = meaning_of(command, command->ids[i]);
        const pxl_attribute *attribute = &pxl_attributes[id];
        if (attribute->name == NULL)
            return pxl_fail(xl, "IllegalAttribute", "there is no attribute of that number");
        if (!is_listed(row->required, id) && !is_listed(row->optional, id))
            return pxl_fail(xl, "IllegalAttribute", "the operator takes no %s", attribute->name);
        PL_TRY(check_value(xl, attribute, &command->values[command->ids[i]]));
    }
    for (const uint8_t *id = row->required; *id != 0; id++)
        PL_TRY(pxl_require(xl, command, *id));
    return PL_OK;
}

pl_status pxl_fail_missing(pxl_state *xl, pxl_attribute_id id)
{
    return pxl_fail(xl, "MissingAttribute", "the operator needs %s", pxl_attributes[id].name);
}

pl_status pxl_fail_combination(pxl_state *xl, pxl_attribute_id first, pxl_attribute_id second)
{
    return pxl_fail(xl, "IllegalAttributeCombination", "%s cannot go with %s",
                    pxl_attributes[first].name, pxl_attributes[second].name);
}

pl_status pxl_require_source(pxl_state *xl)
{
    if (!xl->source.is_open)
        return pxl_fail(xl, "DataSourceNotOpen", "the operator reads data, but no source is open");
    return PL_OK;
}

pl_status pxl_require_data(pxl_state *xl, const pxl_command *command, uint64_t size)
{
    PL_TRY(pxl_require_source(xl));
    if (command->data_size == size)
        return PL_OK;
    return pxl_fail(xl, command->data_size < size ? "MissingData" : "ExtraData",
                    "%u bytes of data follow, and %llu are needed", command->data_size,
                    (unsigned long long)size);
}

pl_status pxl_read_name(const pxl_command *command, pxl_attribute_id id, pl_buffer *name)
{
    const pxl_value *value = &command->values[id];
    pl_buffer_clear(name);
    if (pl_buffer_reserve(name, 1) == NULL)
        return name->status;
    if (pxl_type_of(value->tag) == PXL_UBYTE)
        return pl_buffer_append(name, value->bytes, value->count);
    for (uint32_t i = 0; i < value->count; i++)
        pl_append_utf8(name, (uint32_t)pxl_short_element(value, i));
    return name->status;
}
