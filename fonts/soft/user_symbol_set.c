/* The symbol sets that PCL jobs define. */
#include <stdlib.h>

#include "fonts/directory_state.h"
#include "fonts/soft/segments.h"
#include "pl/base/diagnostics.h"

enum { HEADER_SIZE = 18, FORMAT_MSL = 1, FORMAT_UNICODE = 3 };

/* Fills in all but the map, at which it leaves the reader. Returns the field that is wrong. */
static const char *read_header(pl_reader *reader, uint16_t symbol_set, font_user_set *set)
{
    const size_t header_size = pl_read_u16(reader);
    const uint16_t designator = pl_read_u16(reader);
    const uint8_t format = pl_read_u8(reader);
    const uint8_t type = pl_read_u8(reader);
    set->first_code = pl_read_u16(reader);
    const uint32_t last_code = pl_read_u16(reader);
    set->requirements = font_read_collections(reader);
    pl_reader_seek(reader, header_size);
    if (reader->overrun || header_size < HEADER_SIZE)
        return "Header Size";
    if (designator != symbol_set)
        return "Encoded Symbol Set Designator";
    if (format != FORMAT_MSL && format != FORMAT_UNICODE)
        return "Format";
    if (type > FONT_TYPE_16_BIT)
        return "Symbol Set Type";
    if (last_code < set->first_code)
        return "Last Code";
    set->is_msl = format == FORMAT_MSL;
    set->type = type;
    set->count = last_code - set->first_code + 1;
    return pl_reader_left(reader) < 2 * (size_t)set->count ? "Symbol Map" : NULL;
}

pl_status font_pcl_add_symbol_set(font_directory *directory, uint16_t symbol_set,
                                  pl_bytes definition)
{
    font_user_set *set = pl_object_new(directory->context, sizeof *set + definition.size, NULL);
    if (!set)
        return PL_ERROR_MEMORY;
    pl_reader reader = {.bytes = definition};
    const char *fault = read_header(&reader, symbol_set, set);
    if (fault) {
        pl_warn(directory->context, "symbol set dropped: invalid %s", fault);
        pl_drop(set);
        return PL_OK;
    }
    for (uint32_t i = 0; i < set->count; i++)
        set->indexes[i] = pl_read_u16(&reader);

    const font_user_set *old = pl_map_get(&directory->user_sets, symbol_set);
    const pl_status status = pl_map_put(&directory->user_sets, symbol_set, set);
    pl_drop(status == PL_OK ? old : set);
    directory->may_have_temporary_sets = true;
    font_forget_selections(directory);
    return status;
}

static bool drop_if_temporary(void *value, void *user)
{
    (void)user;
    if (((font_user_set *)value)->is_permanent)
        return false;
    pl_drop(value);
    return true;
}

void font_pcl_control_symbol_sets(font_directory *directory, int32_t control, uint16_t symbol_set)
{
    pl_map *sets = &directory->user_sets;
    const size_t count = sets->count;
    font_user_set *set = pl_map_get(sets, symbol_set);
    if (control == FONT_DELETE_ALL) {
        pl_map_release(sets, font_drop_value);
    } else if (control == FONT_DELETE_TEMPORARY && directory->may_have_temporary_sets) {
        pl_map_remove_if(sets, drop_if_temporary, NULL);
        directory->may_have_temporary_sets = false;
    } else if (control == FONT_DELETE_ONE) {
        pl_drop(pl_map_remove(sets, symbol_set));
    } else if ((control == FONT_MAKE_TEMPORARY || control == FONT_MAKE_PERMANENT) && set) {
        set->is_permanent = control == FONT_MAKE_PERMANENT;
        directory->may_have_temporary_sets |= !set->is_permanent;
    }
    if (sets->count != count)
        font_forget_selections(directory);
}

static int compare_codes(const void *a, const void *b)
{
    return *(const uint16_t *)a - *(const uint16_t *)b;
}

/* Sorted, with repeats. */
static uint16_t *all_symbol_sets(const font_directory *directory, uint16_t extra, size_t *count)
{
    uint16_t *codes =
        pl_alloc_zeroed(directory->context,
                        font_symbol_tables_count + directory->user_sets.count + 2, sizeof *codes);
    if (!codes)
        return NULL;
    *count = 0;
    codes[(*count)++] = FONT_UNICODE;
    codes[(*count)++] = extra;
    for (size_t i = 0; i < font_symbol_tables_count; i++)
        codes[(*count)++] = font_symbol_tables[i].symbol_set;
    size_t cursor = 0;
    for (const pl_map_entry *entry; (entry = pl_map_next(&directory->user_sets, &cursor));)
        codes[(*count)++] = (uint16_t)entry->key;
    qsort(codes, *count, sizeof *codes, compare_codes);
    return codes;
}

pl_status font_pcl_each_symbol_set(const font_directory *directory, const font *user_of,
                                   font_symbol_set_visitor *visit, void *user)
{
    const bool is_bound = user_of && user_of->attributes.is_bound;
    size_t count;
    uint16_t *codes = all_symbol_sets(
        directory, is_bound ? user_of->attributes.symbol_set : FONT_UNICODE, &count);
    if (!codes)
        return PL_ERROR_MEMORY;
    pl_status status = PL_OK;
    for (size_t i = 0; i < count && status == PL_OK; i++) {
        if ((i > 0 && codes[i] == codes[i - 1]) ||
            (user_of && !font_has_symbol_set(directory, user_of, codes[i])))
            continue;
        const font_user_set *set = pl_map_get(&directory->user_sets, codes[i]);
        status = visit(
            user, &(font_symbol_set_listing){codes[i], set != NULL, !set || set->is_permanent});
    }
    pl_free(codes);
    return status;
}
