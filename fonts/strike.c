#include <string.h>

#include "fonts/directory_state.h"

enum { STRIKES_MAX = 256, CACHE_SIZE_MAX = 8 << 20 };

static void destroy_renderer(void *object)
{
    font_renderer *renderer = object;
    font_engine_stop(&renderer->engine);
    pl_free(renderer);
}

static void drop_glyph(void *glyph)
{
    pl_drop(((pl_glyph *)glyph)->shape);
}

static void destroy_strike(void *object)
{
    font_strike *strike = object;
    pl_map_release(&strike->glyphs, drop_glyph);
    pl_arena_release(&strike->arena);
    pl_drop(strike->map.user);
    pl_drop(strike->renderer);
    pl_drop(strike->font);
    pl_free(strike);
}

static void evict(void *value)
{
    font_strike *strike = value;
    strike->is_cached = false;
    strike->renderer->cached_size -= strike->size;
    pl_drop(strike);
}

static void add_to_size(font_strike *strike, size_t size)
{
    strike->size += size;
    if (strike->is_cached)
        strike->renderer->cached_size += size;
}

void font_strike_cache_release(font_strike_cache *cache)
{
    pl_map_release(&cache->strikes, evict);
    pl_drop(cache->renderer);
    cache->renderer = NULL;
}

pl_status font_strike_cache_reset(font_strike_cache *cache, pl_context *context,
                                  const font_directory_setup *setup)
{
    font_renderer *renderer = pl_object_new(context, sizeof *renderer, destroy_renderer);
    if (!renderer)
        return PL_ERROR_MEMORY;
    renderer->renders_bitmaps = setup->renders_bitmaps;
    renderer->fits_to_grid = setup->fits_to_grid;
    font_strike_cache_release(cache);
    *cache = (font_strike_cache){.renderer = renderer, .strikes.context = context};
    return PL_OK;
}

static bool evict_if_of_font(void *value, void *deleted)
{
    if (((font_strike *)value)->font != deleted)
        return false;
    evict(value);
    return true;
}

void font_strike_cache_forget(font_strike_cache *cache, const font *deleted)
{
    pl_map_remove_if(&cache->strikes, evict_if_of_font, (void *)deleted);
}

static void evict_oldest(font_strike_cache *cache)
{
    const font_strike *oldest = NULL;
    size_t cursor = 0;
    for (const pl_map_entry *entry; (entry = pl_map_next(&cache->strikes, &cursor));) {
        const font_strike *strike = entry->value;
        if (!oldest || strike->last_use < oldest->last_use)
            oldest = strike;
    }
    if (oldest)
        evict(pl_map_remove(&cache->strikes, oldest->key));
}

static bool is_same_style(const font_style *a, const font_style *b)
{
    return a->symbol_set == b->symbol_set && a->boldness == b->boldness &&
           a->is_vertical == b->is_vertical && a->substitutes_vertical == b->substitutes_vertical &&
           a->to_device.xx == b->to_device.xx && a->to_device.xy == b->to_device.xy &&
           a->to_device.yx == b->to_device.yx && a->to_device.yy == b->to_device.yy;
}

/* Leaves out what makes no difference, so that equal strikes are found. Adding 0 turns -0 to 0. */
static font_style plain_style(const font *chosen, const font_style *style)
{
    const pl_matrix *matrix = &style->to_device;
    return (font_style){
        .symbol_set =
            chosen->attributes.is_bound ? chosen->attributes.symbol_set : style->symbol_set,
        .to_device = {matrix->xx + 0.0, matrix->xy + 0.0, matrix->yx + 0.0, matrix->yy + 0.0, 0, 0},
        .boldness = style->boldness > 0 ? PL_MIN(style->boldness, 1) : 0,
        .is_vertical = style->is_vertical,
        .substitutes_vertical = style->substitutes_vertical && chosen->has_vertical_forms,
    };
}

static uint64_t strike_key(const font *chosen, const font_style *style)
{
    const uint64_t flags = (uint64_t)style->symbol_set << 2 | (uint64_t)style->is_vertical << 1 |
                           style->substitutes_vertical;
    const uint64_t key =
        pl_hash(chosen->object.id << 18 | flags, &style->to_device, sizeof style->to_device);
    return pl_hash(key, &style->boldness, sizeof style->boldness);
}

static font_strike *new_strike(font_renderer *renderer, font *chosen, const font_style *style,
                               const font_user_set *user_set)
{
    font_strike *strike = pl_object_new(chosen->context, sizeof *strike, destroy_strike);
    if (!strike)
        return NULL;
    strike->base.typeface = chosen->typeface;
    strike->base.to_device = style->to_device;
    strike->font = pl_keep(chosen);
    strike->renderer = pl_keep(renderer);
    strike->style = *style;
    strike->map = (font_code_map){font_symbol_table_find(style->symbol_set), pl_keep(user_set)};
    strike->has_map =
        !chosen->attributes.is_bound || user_set || font_symbol_set_is_known(style->symbol_set);
    strike->arena.context = strike->glyphs.context = chosen->context;
    return strike;
}

/* A strike cannot let go of a replaced character, since a page may show it. So when most of its
 * glyphs are such, it gives way to a new strike. */
static bool is_mostly_stale(const font_strike *strike)
{
    return strike->glyphs.count > 2 * strike->font->shapes.count + FONT_CODE_PAGE_SIZE;
}

pl_status font_strike_get(font_directory *directory, font *chosen, const font_style *style,
                          pl_strike **strike)
{
    font_strike_cache *cache = &directory->strikes;
    while (cache->renderer->cached_size > CACHE_SIZE_MAX || cache->strikes.count > STRIKES_MAX)
        evict_oldest(cache);

    *strike = NULL;
    const font_style plain = plain_style(chosen, style);
    const font_user_set *user_set = pl_map_get(&directory->user_sets, plain.symbol_set);
    const uint64_t key = strike_key(chosen, &plain);
    font_strike *found = pl_map_get(&cache->strikes, key);
    if (found && (found->font != chosen || found->map.user != user_set ||
                  !is_same_style(&found->style, &plain) || is_mostly_stale(found))) {
        evict(pl_map_remove(&cache->strikes, key));
        found = NULL;
    }
    if (!found) {
        found = new_strike(cache->renderer, chosen, &plain, user_set);
        if (!found || pl_map_put(&cache->strikes, key, found) != PL_OK) {
            pl_drop(found);
            return PL_ERROR_MEMORY;
        }
        found->key = key;
        found->is_cached = true;
        add_to_size(found, sizeof *found);
    }
    found->last_use = ++cache->clock;
    *strike = pl_keep(found);
    return PL_OK;
}

static pl_status glyph_for_shape(font_strike *strike, const pl_shape *shape, uint32_t code,
                                 const pl_glyph **glyph)
{
    *glyph = pl_map_get(&strike->glyphs, shape->object.id);
    if (*glyph)
        return PL_OK;
    pl_glyph *made = pl_arena_alloc(&strike->arena, sizeof *made);
    if (!made)
        return PL_ERROR_MEMORY;
    *made = (pl_glyph){0};
    pl_status status = font_strike_make_glyph(strike, shape, code, made);
    if (status == PL_OK)
        status = pl_map_put(&strike->glyphs, shape->object.id, made);
    if (status != PL_OK) {
        pl_drop(made->shape);
        return status;
    }
    /* The strike may come to be the only holder of a download's shape, or of an altered one. */
    if (strike->font->is_download || made->shape != shape)
        add_to_size(strike, font_shape_size(made->shape));
    *glyph = made;
    return PL_OK;
}

static pl_status remember(font_strike *strike, uint32_t code, const pl_glyph *glyph)
{
    if (code / FONT_CODE_PAGE_SIZE >= PL_COUNT(strike->pages))
        return PL_OK;
    font_code_slot **page = &strike->pages[code / FONT_CODE_PAGE_SIZE];
    if (!*page) {
        *page = pl_arena_alloc(&strike->arena, FONT_CODE_PAGE_SIZE * sizeof **page);
        if (!*page)
            return PL_ERROR_MEMORY;
        memset(*page, 0, FONT_CODE_PAGE_SIZE * sizeof **page);
    }
    (*page)[code % FONT_CODE_PAGE_SIZE] = (font_code_slot){glyph, strike->font->revision};
    return PL_OK;
}

/* Out of line, so that the usual case below needs no stack frame. */
__attribute__((noinline)) static pl_status look_up(font_strike *strike, uint32_t code,
                                                   const pl_glyph **glyph)
{
    *glyph = NULL;
    const pl_shape *shape;
    const uint32_t form = strike->style.substitutes_vertical ? FONT_VERTICAL_FORM : 0;
    PL_TRY(font_shape_for_code(strike->font, strike->has_map ? &strike->map : NULL, code, form,
                               &shape));
    const size_t arena_size = strike->arena.size;
    pl_status status = shape ? glyph_for_shape(strike, shape, code, glyph) : PL_OK;
    if (status == PL_OK)
        status = remember(strike, code, *glyph);
    add_to_size(strike, strike->arena.size - arena_size);
    if (status != PL_OK)
        *glyph = NULL;
    return status;
}

pl_status font_strike_glyph(pl_strike *strike, uint32_t code, const pl_glyph **glyph)
{
    font_strike *self = (font_strike *)strike;
    const uint32_t page_number = code / FONT_CODE_PAGE_SIZE;
    const font_code_slot *page =
        page_number < PL_COUNT(self->pages) ? self->pages[page_number] : NULL;
    if (!page || page[code % FONT_CODE_PAGE_SIZE].revision != self->font->revision)
        return look_up(self, code, glyph);
    *glyph = page[code % FONT_CODE_PAGE_SIZE].glyph;
    return PL_OK;
}
