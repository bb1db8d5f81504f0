#include "fonts/directory_state.h"
#include "fonts/xl.h"

static pl_status fill_directory(font_directory *directory, const font_directory_setup *setup)
{
    pl_context *context = directory->context;
    directory->soft.by_number.context = directory->soft.by_name.chains.context = context;
    directory->soft.by_attributes.context = directory->xl_fonts.chains.context =
        directory->user_sets.context = context;
    PL_TRY(font_residents_new(context, directory->residents));
    return font_directory_configure(directory, setup);
}

pl_status font_directory_new(pl_context *context, const font_directory_setup *setup,
                             font_directory **directory)
{
    *directory = PL_NEW(context, font_directory);
    if (!*directory)
        return PL_ERROR_MEMORY;
    (*directory)->context = context;
    const pl_status status = fill_directory(*directory, setup);
    if (status != PL_OK) {
        font_directory_drop(*directory);
        *directory = NULL;
    }
    return status;
}

void font_directory_drop(font_directory *directory)
{
    if (!directory)
        return;
    font_strike_cache_release(&directory->strikes);
    font_forget_selections(directory);
    font_registry_clear(directory);
    font_xl_end_session(directory);
    font_user_fonts_release(&directory->user);
    pl_map_release(&directory->user_sets, font_drop_value);
    for (size_t i = 0; i < FONT_RESIDENT_COUNT; i++)
        pl_drop(directory->residents[i]);
    pl_free(directory);
}

pl_status font_directory_configure(font_directory *directory, const font_directory_setup *setup)
{
    const font_renderer *renderer = directory->strikes.renderer;
    const bool has_user_fonts = font_user_fonts_match(&directory->user, setup);
    if (has_user_fonts && renderer && renderer->renders_bitmaps == setup->renders_bitmaps &&
        renderer->fits_to_grid == setup->fits_to_grid)
        return PL_OK;
    font_forget_selections(directory);
    PL_TRY(font_strike_cache_reset(&directory->strikes, directory->context, setup));
    if (has_user_fonts)
        return PL_OK;
    return font_user_fonts_load(&directory->user, directory->context, setup, directory->residents);
}

uint64_t font_directory_generation(const font_directory *directory)
{
    return directory->generation;
}

uint32_t font_directory_unicode(const font_directory *directory, uint16_t symbol_set, uint32_t code)
{
    const font_code_map map = {.user = pl_map_get(&directory->user_sets, symbol_set)};
    if (!map.user)
        return font_symbol_set_unicode(symbol_set, code);
    return font_standard_unicode(font_code_map_index(&map, code));
}
