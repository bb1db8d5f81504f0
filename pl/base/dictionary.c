/* Keys that share a hash form a chain, which is freed when all its links are empty. */
#include "pl/base/map.h"

#include <string.h>

#include "pl/base/memory.h"

typedef struct named_value {
    struct named_value *next;
    void *value; /* NULL in a link that was emptied */
    size_t key_size;
    uint8_t key[];
} named_value;

static uint64_t hash_of(pl_bytes key)
{
    return pl_hash(0, key.data, key.size);
}

static named_value *find(named_value *link, pl_bytes key)
{
    for (; link; link = link->next)
        if (link->key_size == key.size && (!key.size || memcmp(link->key, key.data, key.size) == 0))
            return link;
    return NULL;
}

static bool free_if_empty(named_value *chain)
{
    for (const named_value *link = chain; link; link = link->next)
        if (link->value)
            return false;
    while (chain) {
        named_value *next = chain->next;
        pl_free(chain);
        chain = next;
    }
    return true;
}

void *pl_dictionary_get(const pl_dictionary *dictionary, pl_bytes key)
{
    const named_value *link = find(pl_map_get(&dictionary->chains, hash_of(key)), key);
    return link ? link->value : NULL;
}

pl_status pl_dictionary_put(pl_dictionary *dictionary, pl_bytes key, void *value)
{
    named_value *chain = pl_map_get(&dictionary->chains, hash_of(key));
    named_value *link = find(chain, key);
    if (link) {
        link->value = value;
        return PL_OK;
    }
    link = pl_alloc(dictionary->chains.context, sizeof *link + key.size);
    if (!link)
        return PL_ERROR_MEMORY;
    *link = (named_value){chain, value, key.size};
    if (key.size)
        memcpy(link->key, key.data, key.size);
    const pl_status status = pl_map_put(&dictionary->chains, hash_of(key), link);
    if (status != PL_OK)
        pl_free(link);
    return status;
}

void *pl_dictionary_remove(pl_dictionary *dictionary, pl_bytes key)
{
    const uint64_t hash = hash_of(key);
    named_value *chain = pl_map_get(&dictionary->chains, hash);
    named_value *link = find(chain, key);
    if (!link)
        return NULL;
    void *value = link->value;
    link->value = NULL;
    if (free_if_empty(chain))
        pl_map_remove(&dictionary->chains, hash);
    return value;
}

typedef struct removal {
    bool (*take)(void *value, void *user);
    void *user;
} removal;

static bool take_from_chain(void *chain, void *user)
{
    const removal *wanted = user;
    for (named_value *link = chain; link; link = link->next)
        if (link->value && wanted->take(link->value, wanted->user))
            link->value = NULL;
    return free_if_empty(chain);
}

void pl_dictionary_remove_if(pl_dictionary *dictionary, bool (*take)(void *value, void *user),
                             void *user)
{
    pl_map_remove_if(&dictionary->chains, take_from_chain, &(removal){take, user});
}

static bool drop_value(void *value, void *user)
{
    void (**drop)(void *value) = user;
    if (*drop)
        (*drop)(value);
    return true;
}

void pl_dictionary_release(pl_dictionary *dictionary, void (*drop)(void *value))
{
    pl_dictionary_remove_if(dictionary, drop_value, &drop);
}
