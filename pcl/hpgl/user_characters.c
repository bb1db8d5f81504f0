#include "pcl/hpgl/user_characters.h"

#include "pcl/hpgl/lines.h"

/* UC's grid: a capital is 4 units by 8. Values from 99 up lower the pen, from -99 down lift it. */
enum { GRID_WIDTH = 4, GRID_HEIGHT = 8, PEN_CONTROL = 99 };

/* DL's grid, and the value that makes its next point a move. */
enum { DOWNLOAD_GRID = 32, DOWNLOAD_PEN_UP = -128, DOWNLOAD_CODE_MAX = 255 };

/* `grid` is the size of a capital in the strokes' units. */
static pl_status draw_strokes(hpgl_state *hpgl, const hpgl_lettering *lettering,
                              const pl_path *strokes, pl_point grid, pl_point origin)
{
    const pl_point unit = {lettering->capital.x / grid.x, lettering->capital.y / grid.y};
    const pl_matrix from_grid = {unit.x, 0, unit.y * hpgl->labels.slant, unit.y, 0, 0};
    const pl_matrix matrix =
        pl_concat(pl_concat(from_grid, lettering->to_plotter), pl_translation(origin.x, origin.y));
    const pl_outline outline = pl_path_outline(strokes);
    pl_path_clear(&hpgl->shape);
    pl_path_append(&hpgl->shape, &outline, &matrix);
    return hpgl_stroke_solid(hpgl, &hpgl->shape);
}

static void start_character(hpgl_user_character *character)
{
    pl_path_clear(&character->strokes);
    *character = (hpgl_user_character){.strokes = character->strokes};
}

pl_status hpgl_user_character_value(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_user_character *character = &hpgl->pen_plotter.character;
    const double value = arguments->values[0];
    if (arguments->groups == 0)
        start_character(character);
    if (value >= PEN_CONTROL || value <= -PEN_CONTROL) {
        character->is_pen_down = value > 0;
        if (!character->is_pen_down)
            return PL_OK;
        pl_path_move(&character->strokes, character->point);
    } else if (!character->has_x) {
        character->x = value;
        character->has_x = true;
        return PL_OK;
    } else {
        character->point = hpgl_add(character->point, (pl_point){character->x, value});
        character->has_x = false;
    }
    if (character->is_pen_down)
        pl_path_line(&character->strokes, character->point);
    return character->strokes.status;
}

/* With no parameters, it is a carriage return. */
pl_status hpgl_end_user_character(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    const pl_point origin = hpgl->pen.position;
    if (arguments->groups == 0) {
        hpgl->pen.position = hpgl->labels.carriage_return;
        return PL_OK;
    }
    hpgl_lettering lettering;
    PL_TRY(hpgl_lettering_start(hpgl, hpgl->labels.is_alternate, &lettering));
    hpgl_lettering_release(&lettering);
    const pl_point advance = {lettering.cell * (1 + hpgl->labels.extra_space.x), 0};
    hpgl->pen.position = hpgl_add(origin, pl_transform_vector(&lettering.to_plotter, advance));
    return draw_strokes(hpgl, &lettering, &hpgl->pen_plotter.character.strokes,
                        (pl_point){GRID_WIDTH, GRID_HEIGHT}, origin);
}

static void free_strokes(void *strokes)
{
    pl_path_release(strokes);
    pl_free(strokes);
}

void hpgl_forget_downloaded_characters(hpgl_state *hpgl)
{
    pl_map_release(&hpgl->downloaded, free_strokes);
}

/* DL's values are the character's code, and then its points, of which the first is a move. */
pl_status hpgl_download_value(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_user_character *character = &hpgl->pen_plotter.character;
    const int32_t value = hpgl_integer(arguments, 0, 0);
    if (arguments->groups == 0) {
        start_character(character);
        character->code = value;
    } else if (character->has_x) {
        const pl_point point = {character->x, value};
        (character->is_pen_down ? pl_path_line : pl_path_move)(&character->strokes, point);
        character->is_pen_down = true;
        character->has_x = false;
    } else if (value == DOWNLOAD_PEN_UP) {
        character->is_pen_down = false;
    } else {
        character->x = value;
        character->has_x = true;
    }
    return character->strokes.status;
}

/* With no parameters, it forgets all characters. */
pl_status hpgl_end_download(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_user_character *character = &hpgl->pen_plotter.character;
    if (arguments->groups == 0) {
        hpgl_forget_downloaded_characters(hpgl);
        return PL_OK;
    }
    if (character->code < 0 || character->code > DOWNLOAD_CODE_MAX)
        return hpgl_reject(hpgl);
    pl_path *kept = pl_map_get(&hpgl->downloaded, (uint64_t)character->code);
    if (!kept) {
        kept = PL_NEW(hpgl->context, pl_path);
        if (!kept || pl_map_put(&hpgl->downloaded, (uint64_t)character->code, kept) != PL_OK) {
            pl_free(kept);
            return PL_ERROR_MEMORY;
        }
    }
    pl_path_release(kept);
    *kept = character->strokes;
    character->strokes = (pl_path){.context = hpgl->context};
    return PL_OK;
}

pl_status hpgl_draw_downloaded_character(hpgl_state *hpgl, const hpgl_lettering *lettering,
                                         uint32_t code, pl_point origin)
{
    const pl_path *strokes = pl_map_get(&hpgl->downloaded, code);
    const pl_point grid = {DOWNLOAD_GRID, DOWNLOAD_GRID};
    return strokes ? draw_strokes(hpgl, lettering, strokes, grid, origin) : PL_OK;
}
