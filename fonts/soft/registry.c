#include <stdlib.h>
#include <string.h>

#include "fonts/directory_state.h"
#include "fonts/soft/soft.h"
#include "pl/base/diagnostics.h"

static void destroy_entry(void *object)
{
    font_entry *entry = object;
    pl_drop(entry->font);
    pl_drop(entry->target);
    pl_free(entry);
}

static font_entry *find_entry(const font_registry *registry, font_id id)
{
    return id.name.size ? pl_dictionary_get(&registry->by_name, id.name)
                        : pl_map_get(&registry->by_number, id.number);
}

/* The entry that holds the font. */
static font_entry *find_holder(const font_registry *registry, font_id id)
{
    font_entry *entry = find_entry(registry, id);
    if (entry && entry->target)
        entry = entry->target;
    return entry && entry->font ? entry : NULL;
}

static pl_status join_ring(font_registry *registry, font_entry *entry)
{
    const uint64_t key = font_selection_key(&entry->font->attributes);
    font_entry *member = pl_map_get(&registry->by_attributes, key);
    if (!member)
        PL_TRY(pl_map_put(&registry->by_attributes, key, entry));
    entry->next_alike = member ? member : entry;
    entry->previous_alike = member ? member->previous_alike : entry;
    entry->next_alike->previous_alike = entry->previous_alike->next_alike = entry;
    return PL_OK;
}

static void leave_ring(font_registry *registry, font_entry *entry)
{
    const uint64_t key = font_selection_key(&entry->font->attributes);
    entry->next_alike->previous_alike = entry->previous_alike;
    entry->previous_alike->next_alike = entry->next_alike;
    if (entry->next_alike == entry)
        pl_map_remove(&registry->by_attributes, key);
    else
        pl_map_put(&registry->by_attributes, key, entry->next_alike); /* replacing cannot fail */
}

static void delete_entry(font_directory *directory, font_entry *entry)
{
    if (!entry)
        return;
    font_registry *registry = &directory->soft;
    if (entry->id.name.size)
        pl_dictionary_remove(&registry->by_name, entry->id.name);
    else
        pl_map_remove(&registry->by_number, entry->id.number);
    *(entry->newer ? &entry->newer->older : &registry->newest) = entry->older;
    if (entry->older)
        entry->older->newer = entry->newer;
    if (entry->next_alike)
        leave_ring(registry, entry);
    registry->count--;
    registry->temporary_count -= !entry->is_permanent;
    directory->generation++;

    if (entry->font && entry->font->attributes.location == FONT_SOFT)
        font_strike_cache_forget(&directory->strikes, entry->font);
    pl_drop(entry->font);
    entry->font = NULL;
    pl_drop(entry);
}

/* Takes over the reference to `held` or `target`, also on failure. */
static pl_status add_entry(font_directory *directory, font_id id, font *held, font_entry *target)
{
    font_registry *registry = &directory->soft;
    font_entry *entry =
        pl_object_new(directory->context, sizeof *entry + id.name.size, destroy_entry);
    if (!entry) {
        pl_drop(held);
        pl_drop(target);
        return PL_ERROR_MEMORY;
    }
    entry->font = held;
    entry->target = target;
    entry->id = (font_id){id.number, {(const uint8_t *)(entry + 1), id.name.size}};
    if (id.name.size)
        memcpy(entry + 1, id.name.data, id.name.size);

    delete_entry(directory, find_entry(registry, entry->id));
    const pl_status status = id.name.size
                                 ? pl_dictionary_put(&registry->by_name, entry->id.name, entry)
                                 : pl_map_put(&registry->by_number, id.number, entry);
    if (status != PL_OK) {
        pl_drop(entry);
        return status;
    }
    entry->older = registry->newest;
    if (entry->older)
        entry->older->newer = entry;
    registry->newest = entry;
    registry->count++;
    registry->temporary_count++;
    directory->generation++;
    if (!held || join_ring(registry, entry) == PL_OK)
        return PL_OK;
    delete_entry(directory, entry);
    return PL_ERROR_MEMORY;
}

static void delete_entries(font_directory *directory, bool permanent_too)
{
    font_registry *registry = &directory->soft;
    font_entry *entry = registry->newest;
    while (entry && (permanent_too || registry->temporary_count > 0)) {
        font_entry *older = entry->older;
        if (permanent_too || !entry->is_permanent)
            delete_entry(directory, entry);
        entry = older;
    }
}

void font_registry_clear(font_directory *directory)
{
    delete_entries(directory, true);
    pl_map_release(&directory->soft.by_number, NULL);
    pl_map_release(&directory->soft.by_attributes, NULL);
    pl_dictionary_release(&directory->soft.by_name, NULL);
}

int font_entry_compare(const font_entry *a, const font_entry *b)
{
    if (!a->id.name.size && !b->id.name.size)
        return a->id.number - b->id.number;
    if (!a->id.name.size || !b->id.name.size)
        return a->id.name.size ? 1 : -1;
    return (a->object.id > b->object.id) - (a->object.id < b->object.id);
}

pl_status font_pcl_add_font(font_directory *directory, font_id id, pl_bytes header)
{
    font_soft *made;
    PL_TRY(font_read_pcl_header(directory->context, header, &made));
    if (made)
        return add_entry(directory, id, &made->base, NULL);
    /* Otherwise the new font's characters would land in the old one. */
    delete_entry(directory, find_entry(&directory->soft, id));
    return PL_OK;
}

/* NULL also for the ID of a resident font, whose characters a job cannot change. */
static font_soft *find_changeable(const font_directory *directory, font_id id)
{
    const font_entry *entry = find_holder(&directory->soft, id);
    return entry && entry->font->attributes.location == FONT_SOFT ? (font_soft *)entry->font : NULL;
}

pl_status font_pcl_add_character(font_directory *directory, font_id id, uint32_t code,
                                 pl_bytes block)
{
    enum { BLOCKS_IN_A_GENERATION = 1024 };
    if (++directory->soft.block_count % BLOCKS_IN_A_GENERATION == 0)
        directory->generation++;
    font_soft *target = find_changeable(directory, id);
    if (target)
        return font_read_pcl_character(target, code, block);
    pl_warn(directory->context, "soft font character dropped: no soft font has its Font ID");
    return PL_OK;
}

static pl_status copy_font(font_directory *directory, font_id id, const font *original)
{
    if (!original->is_download)
        return add_entry(directory, id, pl_keep(original), NULL);
    font_soft *copy;
    PL_TRY(font_soft_copy((const font_soft *)original, &copy));
    return add_entry(directory, id, &copy->base, NULL);
}

static void set_permanence(font_registry *registry, font_entry *entry, bool is_permanent)
{
    if (!entry || entry->is_permanent == is_permanent)
        return;
    entry->is_permanent = is_permanent;
    if (is_permanent)
        registry->temporary_count--;
    else
        registry->temporary_count++;
}

pl_status font_pcl_control(font_directory *directory, int32_t control, font_id id, uint32_t code,
                           const font *current)
{
    font_registry *registry = &directory->soft;
    font_soft *target = find_changeable(directory, id);
    if (control == FONT_DELETE_ALL || control == FONT_DELETE_TEMPORARY)
        delete_entries(directory, control == FONT_DELETE_ALL);
    else if (control == FONT_DELETE_ONE)
        delete_entry(directory, find_entry(registry, id));
    else if (control == FONT_DELETE_CHARACTER && target)
        font_soft_remove(target, code);
    else if (control == FONT_MAKE_TEMPORARY || control == FONT_MAKE_PERMANENT)
        set_permanence(registry, find_entry(registry, id), control == FONT_MAKE_PERMANENT);
    else if (control == FONT_COPY_CURRENT && current)
        return copy_font(directory, id, current);
    return PL_OK;
}

pl_status font_pcl_associate(font_directory *directory, font_id id, pl_bytes name)
{
    font_entry *target = name.size ? find_holder(&directory->soft, (font_id){.name = name}) : NULL;
    if (!target || target == find_entry(&directory->soft, id))
        return PL_OK;
    return add_entry(directory, id, NULL, pl_keep(target));
}

void font_pcl_dissociate(font_directory *directory, font_id id)
{
    font_entry *entry = find_entry(&directory->soft, id);
    if (entry && entry->target)
        delete_entry(directory, entry);
}

void font_pcl_reset(font_directory *directory)
{
    delete_entries(directory, false);
    font_pcl_control_symbol_sets(directory, FONT_DELETE_TEMPORARY, 0);
}

font *font_pcl_find(font_directory *directory, font_id id)
{
    const font_entry *entry = find_holder(&directory->soft, id);
    if (entry)
        return entry->font;
    return id.name.size ? NULL : pl_map_get(&directory->user.by_id, id.number);
}

static int compare_entries(const void *a, const void *b)
{
    return font_entry_compare(*(font_entry *const *)a, *(font_entry *const *)b);
}

static pl_status each_soft_font(font_directory *directory, font_visitor *visit, void *user)
{
    const font_entry **sorted =
        pl_alloc_zeroed(directory->context, directory->soft.count + 1, sizeof(font_entry *));
    if (!sorted)
        return PL_ERROR_MEMORY;
    uint32_t count = 0;
    for (const font_entry *entry = directory->soft.newest; entry; entry = entry->older)
        if (entry->font)
            sorted[count++] = entry;
    qsort(sorted, count, sizeof(font_entry *), compare_entries);
    pl_status status = PL_OK;
    for (uint32_t i = 0; i < count && status == PL_OK; i++)
        status = visit(user,
                       &(font_listing){sorted[i]->font, sorted[i]->id, sorted[i]->is_permanent, i});
    pl_free(sorted);
    return status;
}

static font *fixed_font(const font_directory *directory, font_location location, uint32_t number)
{
    if (location == FONT_USER)
        return number < directory->user.count ? directory->user.items[number].font : NULL;
    return number < FONT_RESIDENT_COUNT ? directory->residents[number] : NULL;
}

pl_status font_pcl_each_font(font_directory *directory, font_location location, font_visitor *visit,
                             void *user)
{
    if (location == FONT_SOFT)
        return each_soft_font(directory, visit, user);
    font_listing listing = {.is_permanent = true};
    for (; (listing.font = fixed_font(directory, location, listing.number)); listing.number++)
        PL_TRY(visit(user, &listing));
    return PL_OK;
}

typedef struct countdown {
    uint32_t left;
    font *found;
} countdown;

static pl_status count_permanent(void *user, const font_listing *listing)
{
    countdown *count = user;
    if (!listing->is_permanent || count->left-- > 0)
        return PL_OK;
    count->found = listing->font;
    return PL_STOPPED;
}

font *font_by_number(font_directory *directory, font_location source, uint32_t number)
{
    if (source != FONT_SOFT)
        return fixed_font(directory, source, number);
    countdown count = {number, NULL};
    each_soft_font(directory, count_permanent, &count);
    return count.found;
}
