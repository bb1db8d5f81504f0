#include "pcl/hpgl/lettering.h"

#include <math.h>

#include "fonts/strike.h"
#include "fonts/symbol_set.h"
#include "pcl/hpgl/fills.h"
#include "pcl/hpgl/lines.h"
#include "pcl/hpgl/marks.h"
#include "pcl/hpgl/pens.h"
#include "pcl/hpgl/user_characters.h"
#include "pcl/hpgl/view.h"

#define POINT (HPGL_INCH / 72.0)

/* A size from SI or SR is held within these, in plotter units. */
#define SIZE_MIN 0.01
#define SIZE_MAX_UNITS 100000.0

/* For all fonts but the fixed stick font. SI gives two thirds of the em's height. */
#define EM_PER_HEIGHT 1.5
#define EM_PER_WIDTH 1.875
#define LINE_PER_EM 1.2
#define LABEL_HEIGHT_PER_EM 0.75
#define EDGE_WIDTH_PER_EM 0.0125

enum { LAST_STICK_TYPEFACE = 50, EDGE_ONLY = 1, FILL_WITHOUT_EDGE = 2 };

/* The fixed stick font's measures, as multiples of SI's width or height. */
typedef struct stick_metrics {
    double capital_width, advance, cell, trailing_gap;
    double capital_height, line, label_height;
} stick_metrics;

/* HP's character cell, which plots are laid out for. */
static const stick_metrics plotter_metrics = {1, 1.5, 1.5, 0.5, 1, 2, 1};

/* As measured on GhostPCL's pages. */
static const stick_metrics printer_metrics = {0.82, 1.25, 1, 0, 0.97, 1.92, 0.855};

/* The proportional stick font's capital, in ems, and its space, in capitals. */
typedef struct arc_metrics {
    double capital_width, space;
} arc_metrics;

static const arc_metrics plotter_arc_metrics = {1 / EM_PER_WIDTH, 1};
static const arc_metrics printer_arc_metrics = {0.336, 1.98};

static double limit_size(double size)
{
    return copysign(PL_CLAMP(fabs(size), SIZE_MIN, SIZE_MAX_UNITS), size);
}

/* The width and height from SI or SR. False if the font keeps its own size. */
static bool chosen_size(const hpgl_state *hpgl, pl_point *size)
{
    const hpgl_labels *labels = &hpgl->labels;
    const pl_point span = hpgl_subtract(hpgl->coordinates.p2, hpgl->coordinates.p1);
    const pl_point unit = labels->size_mode == HPGL_RELATIVE_SIZE
                              ? hpgl_times(span, 0.01)
                              : (pl_point){HPGL_CENTIMETRE, HPGL_CENTIMETRE};
    *size = (pl_point){limit_size(labels->size.x * unit.x), limit_size(labels->size.y * unit.y)};
    return labels->size_mode != HPGL_FONT_SIZE;
}

static pl_matrix direction_matrix(const hpgl_state *hpgl)
{
    pl_point direction = hpgl->labels.direction;
    if (hpgl->labels.is_direction_relative) {
        const pl_point span = hpgl_subtract(hpgl->coordinates.p2, hpgl->coordinates.p1);
        direction = (pl_point){direction.x * span.x, direction.y * span.y};
    }
    const double length = hypot(direction.x, direction.y);
    if (!(length > 0))
        return PL_IDENTITY;
    direction = (pl_point){direction.x / length, direction.y / length};
    return (pl_matrix){direction.x, direction.y, -direction.y, direction.x, 0, 0};
}

static pl_matrix shape_to_device(const hpgl_state *hpgl, const hpgl_lettering *lettering)
{
    pl_matrix matrix = pl_concat(pl_concat(lettering->shape_to_label, lettering->to_plotter),
                                 hpgl->view.to_device);
    matrix.tx = matrix.ty = 0;
    return matrix;
}

static bool wants_downloaded(const hpgl_state *hpgl, const hpgl_font *chosen)
{
    return hpgl->dialect != HPGL_IN_PCL && chosen->request.symbol_set == HPGL_DOWNLOADED_SYMBOL_SET;
}

/* A raster plotter has only the stick font. A printer has it upright, in ASCII and Roman-8. */
static bool wants_stick(const hpgl_state *hpgl, const hpgl_font *chosen)
{
    const font_request *request = &chosen->request;
    if (chosen->by_id)
        return false;
    if (hpgl->dialect == HPGL_IN_RTL || wants_downloaded(hpgl, chosen))
        return true;
    if (request->typeface < HPGL_STICK_TYPEFACE || request->typeface > LAST_STICK_TYPEFACE)
        return false;
    return hpgl->dialect == HPGL_BARE ||
           (request->style == 0 && (request->symbol_set == FONT_ROMAN_8 ||
                                    request->symbol_set == FONT_SYMBOL_SET(0, 'U')));
}

/* Returns the em, across and up, in plotter units. */
static pl_point set_scalable_metrics(const hpgl_state *hpgl, double points,
                                     hpgl_lettering *lettering)
{
    pl_point size, em = {points * POINT, points * POINT};
    if (chosen_size(hpgl, &size))
        em = (pl_point){size.x * EM_PER_WIDTH, size.y * EM_PER_HEIGHT};
    lettering->line = em.y * LINE_PER_EM;
    lettering->height = em.y * LABEL_HEIGHT_PER_EM;
    lettering->capital = (pl_point){em.x / EM_PER_WIDTH, em.y / EM_PER_HEIGHT};
    return em;
}

static void set_fixed_stick_metrics(const hpgl_state *hpgl, const font_request *request,
                                    hpgl_lettering *lettering)
{
    const bool is_plotter = hpgl->dialect == HPGL_BARE;
    const stick_metrics *metrics = is_plotter ? &plotter_metrics : &printer_metrics;
    const double pitch = HPGL_INCH / request->pitch;
    pl_point size;
    const bool is_sized = chosen_size(hpgl, &size);
    if (!is_sized)
        size = (pl_point){pitch / metrics->advance,
                          is_plotter ? request->height * POINT / EM_PER_HEIGHT : pitch};
    lettering->cell = is_sized ? size.x * metrics->cell : pitch;
    /* ES works from the cell. */
    lettering->advance =
        hpgl->labels.extra_space.x != 0 ? lettering->cell : size.x * metrics->advance;
    lettering->trailing_gap = size.x * metrics->trailing_gap;
    lettering->line = size.y * metrics->line;
    lettering->height = size.y * metrics->label_height;
    lettering->capital =
        (pl_point){size.x * metrics->capital_width, size.y * metrics->capital_height};
}

/* A plotter writes with the pen it holds, unless that would blot. A printer goes by the size. */
static double stick_stroke(const hpgl_state *hpgl, const hpgl_font *chosen, pl_point capital)
{
    const double pen = hpgl_width_of_pen(hpgl, hpgl->pen.number);
    const double aspect = chosen->request.is_proportional ? 0.17 : 0.134;
    double stroke = fmin(fabs(capital.x) * aspect, fabs(capital.y) * 0.093);
    if (hpgl->dialect == HPGL_BARE)
        stroke = fmin(stroke, pen);
    stroke = chosen->takes_pen_width ? pen : stroke * pow(1.115, chosen->request.weight);
    return PL_CLAMP(stroke, hpgl->view.pixel, SIZE_MAX_UNITS);
}

static pl_status start_stick(hpgl_state *hpgl, const hpgl_font *chosen, hpgl_lettering *lettering)
{
    const arc_metrics *arc =
        hpgl->dialect == HPGL_BARE ? &plotter_arc_metrics : &printer_arc_metrics;
    lettering->is_stick = true;
    lettering->is_downloaded = wants_downloaded(hpgl, chosen);
    lettering->is_proportional = chosen->request.is_proportional && !lettering->is_downloaded;
    lettering->symbol_set = font_symbol_set_is_known(chosen->request.symbol_set)
                                ? chosen->request.symbol_set
                                : (uint16_t)FONT_ROMAN_8;
    if (lettering->is_proportional) {
        const pl_point em = set_scalable_metrics(hpgl, chosen->request.height, lettering);
        lettering->capital.x = em.x * arc->capital_width;
        lettering->advance = lettering->cell = em.x / EM_PER_WIDTH;
    } else {
        set_fixed_stick_metrics(hpgl, &chosen->request, lettering);
    }
    const pl_point capital = lettering->capital;
    const double em = fabs(capital.y) / HPGL_STICK_CAP_HEIGHT;
    const hpgl_stick_style style = {
        .width = fabs(capital.x) / em,
        .advance = lettering->is_proportional ? 0 : fabs(lettering->advance) / em,
        .space = fabs(capital.x) / em * arc->space,
        .slant = hpgl->labels.slant,
        .stroke = stick_stroke(hpgl, chosen, capital) / em};
    lettering->shape_to_label = pl_scaling(copysign(em, capital.x), copysign(em, capital.y));
    const pl_matrix to_device = shape_to_device(hpgl, lettering);
    return hpgl_stick_strike(&hpgl->stick_cache, &style, &to_device, &lettering->strike);
}

static pl_status choose_font(hpgl_state *hpgl, const hpgl_font *chosen, font_choice *choice)
{
    font_request request = chosen->request;
    if (chosen->by_id) {
        *choice = font_choose(hpgl->pcl->fonts, chosen->by_id, &request);
        return PL_OK;
    }
    request.needs_scalable = !hpgl->labels.allows_bitmaps;
    request.resolution = pl_host_job(hpgl->pcl->host)->printer_resolution;
    return font_select(hpgl->pcl->fonts, &request, choice);
}

static pl_status start_pcl_font(hpgl_state *hpgl, const hpgl_font *chosen,
                                hpgl_lettering *lettering)
{
    font_choice choice;
    PL_TRY(choose_font(hpgl, chosen, &choice));
    const font_attributes *attributes = font_attributes_of(choice.font);
    const double points = fmax(attributes->is_scalable ? choice.size : attributes->height, 0.25);
    pl_point stretch =
        hpgl_times(set_scalable_metrics(hpgl, points, lettering), 1 / (points * POINT));
    double slant = hpgl->labels.slant;
    if (attributes->is_bitmap) {
        /* A bitmap keeps its size, and turns only by quarters. */
        const pl_matrix *turn = &lettering->to_plotter;
        lettering->to_plotter = pl_rotation(90 * round(atan2(turn->xy, turn->xx) / (PL_PI / 2)));
        lettering->line /= stretch.y;
        lettering->height /= stretch.y;
        stretch = (pl_point){1, 1};
        slant = 0;
    }
    const pl_point unit = hpgl_times(font_unit(choice.font, choice.size), POINT);
    const pl_point scale = {unit.x * stretch.x, unit.y * stretch.y};
    lettering->shape_to_label =
        (pl_matrix){scale.x, 0, slant * copysign(scale.y, scale.x), scale.y, 0, 0};
    lettering->is_proportional = attributes->is_proportional;
    lettering->symbol_set = choice.symbol_set;
    lettering->advance = lettering->cell = font_choice_space_width(&choice) * POINT * stretch.x;

    const font_style style = {.symbol_set = choice.symbol_set,
                              .to_device = shape_to_device(hpgl, lettering),
                              .substitutes_vertical = hpgl->labels.mode >= 2};
    return font_strike_get(hpgl->pcl->fonts, choice.font, &style, &lettering->strike);
}

pl_status hpgl_lettering_start(hpgl_state *hpgl, bool is_alternate, hpgl_lettering *lettering)
{
    const hpgl_font *chosen = &hpgl->labels.fonts[is_alternate];
    *lettering = (hpgl_lettering){.to_plotter = direction_matrix(hpgl)};
    return wants_stick(hpgl, chosen) ? start_stick(hpgl, chosen, lettering)
                                     : start_pcl_font(hpgl, chosen, lettering);
}

void hpgl_lettering_release(hpgl_lettering *lettering)
{
    pl_drop(lettering->strike);
    lettering->strike = NULL;
}

pl_status hpgl_lettering_glyph(hpgl_state *hpgl, const hpgl_lettering *lettering, uint32_t code,
                               const pl_glyph **glyph)
{
    if (!lettering->is_stick)
        return font_strike_glyph(lettering->strike, code, glyph);
    if (lettering->is_downloaded)
        code = ' ';
    const uint32_t unicode = font_directory_unicode(hpgl->pcl->fonts, lettering->symbol_set, code);
    return hpgl_stick_glyph(lettering->strike, unicode, glyph);
}

/* The glyph's outline in plotter space, in the scratch path. */
static pl_status trace_glyph(hpgl_state *hpgl, const hpgl_lettering *lettering,
                             const pl_glyph *glyph, pl_point origin, pl_outline *outline)
{
    pl_matrix matrix = pl_concat(lettering->shape_to_label, lettering->to_plotter);
    matrix.tx = origin.x;
    matrix.ty = origin.y;
    pl_path_clear(&hpgl->shape);
    pl_path_append(&hpgl->shape, &glyph->shape->outline, &matrix);
    *outline = pl_path_outline(&hpgl->shape);
    return hpgl->shape.status;
}

static pl_status fill_glyph(hpgl_state *hpgl, const hpgl_lettering *lettering,
                            const pl_glyph *glyph, pl_point origin)
{
    const bool takes_fill_type = hpgl->labels.fill_mode >= FILL_WITHOUT_EDGE;
    if (takes_fill_type && hpgl->fills.hatch_directions > 0 &&
        glyph->shape->outline.verb_count > 0) {
        pl_outline outline;
        PL_TRY(trace_glyph(hpgl, lettering, glyph, origin, &outline));
        return hpgl_fill(hpgl, &outline, PL_NONZERO);
    }
    pl_paint paint;
    PL_TRY(hpgl_make_paint(hpgl, hpgl->pen.number, takes_fill_type ? &hpgl->fills.texture : NULL,
                           PL_OBJECT_TEXT, &paint));
    return hpgl_put_glyph(hpgl, &paint, lettering->strike, glyph, origin);
}

pl_status hpgl_draw_glyph(hpgl_state *hpgl, const hpgl_lettering *lettering, const pl_glyph *glyph,
                          pl_point origin)
{
    const hpgl_labels *labels = &hpgl->labels;
    const bool wants_edge =
        labels->fill_mode == 0 ? labels->edge_pen >= 0 : labels->fill_mode != FILL_WITHOUT_EDGE;
    const bool has_edge =
        wants_edge && !lettering->is_stick && glyph->shape->outline.verb_count > 0;
    if (!has_edge || labels->fill_mode != EDGE_ONLY)
        PL_TRY(fill_glyph(hpgl, lettering, glyph, origin));
    if (!has_edge)
        return PL_OK;

    pl_outline outline;
    pl_paint paint;
    const pl_pen pen =
        hpgl_round_pen(hpgl, fabs(lettering->line) / LINE_PER_EM * EDGE_WIDTH_PER_EM);
    PL_TRY(trace_glyph(hpgl, lettering, glyph, origin, &outline));
    PL_TRY(hpgl_make_paint(hpgl,
                           labels->edge_pen >= 0 ? (uint32_t)labels->edge_pen : hpgl->pen.number,
                           NULL, PL_OBJECT_TEXT, &paint));
    return hpgl_put_stroke(hpgl, &paint, &outline, &pen);
}
