/* IDs, and the macros or patterns that a job keeps under them. */
#ifndef PCL_STORE_H
#define PCL_STORE_H

#include "pl/base/map.h"
#include "pl/base/memory.h"

/* A plain value. A name has a number too, above any that a job can give. */
typedef struct pcl_id {
    uint64_t number;
    pl_bytes name; /* empty for a numeric ID */
} pcl_id;

/* Every alphanumeric ID of the run. */
typedef struct pcl_names {
    pl_dictionary by_text;
    uint64_t count;
} pcl_names;

pl_status pcl_id_of_name(pcl_names *names, pl_bytes name, pcl_id *id);
void pcl_names_release(pcl_names *names);

static inline bool pcl_number_is_named(uint64_t number)
{
    return number > UINT32_MAX;
}

enum { PCL_ID_TEXT_SIZE = 72 };

/* The number, or the name in quotes. Returns `text`. */
const char *pcl_id_text(pcl_id id, char text[PCL_ID_TEXT_SIZE]);

/* Holds references to pl_objects. With two maps, a reset costs nothing for what is permanent. */
typedef struct pcl_store {
    pl_map temporary;
    pl_map permanent;
} pcl_store;

void pcl_store_init(pcl_store *store, pl_context *context);

/* Lends the object; NULL if there is none. */
void *pcl_store_find(const pcl_store *store, uint64_t number);

/* Keeps `object` as a temporary one, in place of any with this number. */
pl_status pcl_store_add(pcl_store *store, uint64_t number, const void *object);

pl_status pcl_store_set_permanent(pcl_store *store, uint64_t number, bool is_permanent);
void pcl_store_delete(pcl_store *store, uint64_t number);
void pcl_store_delete_temporary(pcl_store *store);
void pcl_store_delete_all(pcl_store *store);

/* For pl_map_release. */
void pcl_drop_value(void *object);

#endif
