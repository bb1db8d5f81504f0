/* The table of attributes: each one's name, data types and range. */
#ifndef PXL_ATTRIBUTES_H
#define PXL_ATTRIBUTES_H

#include <stdbool.h>
#include <stdint.h>

#include "pxl/protocol.h"

typedef struct pxl_attribute {
    const char *name; /* NULL if the number is not in use */
    uint64_t types;   /* bit n admits the tag PXL_TAG_DATA_TYPE + n */
    bool has_range;
    double low, high; /* of each element */
} pxl_attribute;

extern const pxl_attribute pxl_attributes[PXL_ATTRIBUTE_COUNT];

/* Such as "uint16_xy"; NULL if the tag is not a data type. */
const char *pxl_data_type_name(uint8_t tag);

#endif
