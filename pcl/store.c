#include "pcl/store.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

typedef struct stored_name {
    uint64_t number;
    uint8_t text[];
} stored_name;

pl_status pcl_id_of_name(pcl_names *names, pl_bytes name, pcl_id *id)
{
    stored_name *stored = pl_dictionary_get(&names->by_text, name);
    if (stored == NULL) {
        stored = pl_alloc(names->by_text.chains.context, sizeof *stored + name.size);
        if (stored == NULL)
            return PL_ERROR_MEMORY;
        stored->number = UINT32_MAX + ++names->count;
        memcpy(stored->text, name.data, name.size);
        const pl_status status = pl_dictionary_put(&names->by_text, name, stored);
        if (status != PL_OK) {
            pl_free(stored);
            return status;
        }
    }
    *id = (pcl_id){stored->number, {stored->text, name.size}};
    return PL_OK;
}

void pcl_names_release(pcl_names *names)
{
    pl_dictionary_release(&names->by_text, pl_free);
}

const char *pcl_id_text(pcl_id id, char text[PCL_ID_TEXT_SIZE])
{
    if (id.name.size == 0)
        snprintf(text, PCL_ID_TEXT_SIZE, "%" PRIu64, id.number);
    else
        snprintf(text, PCL_ID_TEXT_SIZE, "\"%.*s\"",
                 (int)PL_MIN(id.name.size, PCL_ID_TEXT_SIZE - 3), (const char *)id.name.data);
    return text;
}

void pcl_drop_value(void *object)
{
    pl_drop(object);
}

void pcl_store_init(pcl_store *store, pl_context *context)
{
    *store = (pcl_store){.temporary.context = context, .permanent.context = context};
}

void *pcl_store_find(const pcl_store *store, uint64_t number)
{
    void *object = pl_map_get(&store->temporary, number);
    return object ? object : pl_map_get(&store->permanent, number);
}

pl_status pcl_store_add(pcl_store *store, uint64_t number, const void *object)
{
    void *kept = pl_keep(object);
    pcl_store_delete(store, number);
    const pl_status status = pl_map_put(&store->temporary, number, kept);
    if (status != PL_OK)
        pl_drop(kept);
    return status;
}

pl_status pcl_store_set_permanent(pcl_store *store, uint64_t number, bool is_permanent)
{
    pl_map *from = is_permanent ? &store->temporary : &store->permanent;
    void *object = pl_map_get(from, number);
    if (object == NULL)
        return PL_OK;
    PL_TRY(pl_map_put(is_permanent ? &store->permanent : &store->temporary, number, object));
    pl_map_remove(from, number);
    return PL_OK;
}

void pcl_store_delete(pcl_store *store, uint64_t number)
{
    pl_drop(pl_map_remove(&store->temporary, number));
    pl_drop(pl_map_remove(&store->permanent, number));
}

void pcl_store_delete_temporary(pcl_store *store)
{
    pl_map_release(&store->temporary, pcl_drop_value);
}

void pcl_store_delete_all(pcl_store *store)
{
    pcl_store_delete_temporary(store);
    pl_map_release(&store->permanent, pcl_drop_value);
}
