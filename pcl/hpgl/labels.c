#include "pcl/hpgl/labels.h"

#include <math.h>

#include "pcl/hpgl/user_characters.h"

enum {
    BACKSPACE = 8,
    TAB = 9,
    LINE_FEED = 10,
    CARRIAGE_RETURN = 13,
    SHIFT_OUT = 14,
    SHIFT_IN = 15,
    CELLS_IN_A_TAB = 5
};

enum { PATH_RIGHT, PATH_DOWN, PATH_LEFT, PATH_UP };
enum { LOWER_LEFT = 1, CENTRED = 5, FIRST_OFFSET_ORIGIN = 11, PCL_ORIGIN = 21 };

/* On a vertical path, characters are this share of a line apart, and columns so many cells. */
#define VERTICAL_STEP 0.75
#define COLUMN_STEP 1.5

/* A label being laid out. Each font is made ready when it is first used. */
typedef struct label {
    hpgl_state *hpgl;
    hpgl_lettering fonts[2];
    bool is_alternate;
    int32_t origin;
} label;

/* One code of a label, and what it does. Moves are in label space. */
typedef struct character {
    const hpgl_lettering *lettering;
    const pl_glyph *glyph;
    double advance; /* along the text path */
    double extent;  /* what it adds to the length that LO aligns */
    bool feeds_line;
} character;

static pl_status current_lettering(label *self, const hpgl_lettering **lettering)
{
    hpgl_lettering *slot = &self->fonts[self->is_alternate];
    *lettering = slot;
    return slot->strike ? PL_OK : hpgl_lettering_start(self->hpgl, self->is_alternate, slot);
}

static void release_label(label *self)
{
    hpgl_lettering_release(&self->fonts[0]);
    hpgl_lettering_release(&self->fonts[1]);
}

static bool is_vertical(const hpgl_labels *labels)
{
    return labels->path == PATH_DOWN || labels->path == PATH_UP;
}

/* One cell along the text path, without extra space. */
static double cell_length(const hpgl_labels *labels, const hpgl_lettering *lettering)
{
    return is_vertical(labels) ? lettering->line * VERTICAL_STEP : lettering->cell;
}

static double extra_length(const hpgl_labels *labels, const hpgl_lettering *lettering)
{
    return cell_length(labels, lettering) *
           (is_vertical(labels) ? labels->extra_space.y : labels->extra_space.x);
}

static pl_point along_path(const hpgl_labels *labels, double length)
{
    static const pl_point directions[] = {{1, 0}, {0, -1}, {-1, 0}, {0, 1}};
    return hpgl_times(directions[labels->path], length);
}

/* So many line feeds, in plotter space. A line feed is a quarter turn clockwise from the path. */
static pl_point line_feeds(const hpgl_labels *labels, const hpgl_lettering *lettering, double count)
{
    const double column = lettering->is_proportional ? lettering->capital.y : lettering->advance;
    const double length = is_vertical(labels) ? column * COLUMN_STEP * (1 + labels->extra_space.x)
                                              : lettering->line * (1 + labels->extra_space.y);
    const pl_point ahead =
        along_path(labels, length * (labels->reverses_line_feed ? -count : count));
    return pl_transform_vector(&lettering->to_plotter, (pl_point){ahead.y, -ahead.x});
}

static uint32_t take_code(const hpgl_labels *labels, pl_reader *text)
{
    if (labels->mode & 1)
        return pl_read_u16(text);
    const uint32_t code = pl_read_u8(text);
    return code < ' ' ? code : (uint32_t)labels->row << 8 | code;
}

static void obey_control_code(label *self, uint32_t code, character *result)
{
    const hpgl_labels *labels = &self->hpgl->labels;
    const double cell =
        cell_length(labels, result->lettering) + extra_length(labels, result->lettering);
    if (code == BACKSPACE || code == TAB)
        result->advance = result->extent = code == TAB ? cell * CELLS_IN_A_TAB : -cell;
    if (code == SHIFT_OUT || code == SHIFT_IN)
        self->is_alternate = code == SHIFT_OUT;
    result->feeds_line = code == LINE_FEED;
}

static double width_of(const character *self)
{
    const hpgl_lettering *lettering = self->lettering;
    return lettering->is_proportional && self->glyph
               ? self->glyph->shape->advance * lettering->shape_to_label.xx
               : lettering->cell;
}

static pl_status read_character(label *self, uint32_t code, character *result)
{
    const hpgl_labels *labels = &self->hpgl->labels;
    *result = (character){0};
    PL_TRY(current_lettering(self, &result->lettering));
    const hpgl_lettering *lettering = result->lettering;
    if (code < ' ' && !labels->is_transparent) {
        obey_control_code(self, code, result);
        return PL_OK;
    }
    PL_TRY(hpgl_lettering_glyph(self->hpgl, lettering, code, &result->glyph));
    result->extent = cell_length(labels, lettering);
    result->advance = labels->path == PATH_RIGHT ? lettering->advance : result->extent;
    if (!is_vertical(labels) && lettering->is_proportional && result->glyph)
        result->advance = result->extent = width_of(result);
    result->advance += extra_length(labels, lettering);
    result->extent += extra_length(labels, lettering);
    return PL_OK;
}

/* The room that a line takes, in label space. */
typedef struct line_size {
    double length;        /* along the text path */
    double height, width; /* of its tallest font and its widest character */
    double column; /* GhostPCL's height for it on a vertical path, which also sets the margin */
} line_size;

static double farther(double a, double b)
{
    return fabs(a) < fabs(b) ? b : a;
}

static pl_status measure_line(label *self, pl_bytes line, line_size *size)
{
    const bool was_alternate = self->is_alternate;
    *size = (line_size){0};
    for (pl_reader text = {.bytes = line}; pl_reader_left(&text) > 0;) {
        character next;
        PL_TRY(read_character(self, take_code(&self->hpgl->labels, &text), &next));
        size->length += next.extent;
        if (next.glyph) {
            if (size->height != 0)
                size->column += next.lettering->height * VERTICAL_STEP;
            size->height = farther(size->height, next.lettering->height);
            size->width = farther(size->width, width_of(&next) - next.lettering->trailing_gap);
        }
    }
    self->is_alternate = was_alternate;
    return PL_OK;
}

/* LO names one of nine points of the line's box, by columns from the lower left. */
typedef struct alignment {
    pl_point shift;    /* from the pen to the start of the path, in label space */
    bool advances_pen; /* the line starts at the pen, so the next label can go on from its end */
} alignment;

static pl_status align_line(label *self, pl_bytes line, alignment *result)
{
    const hpgl_labels *labels = &self->hpgl->labels;
    const int32_t place = self->origin == PCL_ORIGIN ? 0 : self->origin % 10 - 1;
    const int32_t column = place / 3, row = place % 3;
    const int32_t starts[] = {column, 2 - row, 2 - column, row};
    const int32_t halves_before = starts[labels->path];
    const hpgl_lettering *lettering;
    line_size size = {0};
    PL_TRY(current_lettering(self, &lettering));
    if (self->origin != LOWER_LEFT || halves_before > 0)
        PL_TRY(measure_line(self, line, &size));
    size.length -= is_vertical(labels) ? cell_length(labels, lettering) - lettering->height
                                       : lettering->trailing_gap;
    const bool is_plotter = self->hpgl->dialect == HPGL_BARE;
    if (is_vertical(labels) && !is_plotter)
        size.height = size.column;

    /* Where the line's lower left corner lies, and from there its start. */
    const pl_point box = is_vertical(labels)
                             ? (pl_point){size.width, is_plotter ? size.length : size.column}
                             : (pl_point){size.length, size.height};
    pl_point shift = {-box.x * column / 2, -box.y * row / 2};
    if (labels->path == PATH_DOWN)
        shift.y += size.length - lettering->height;
    if (labels->path == PATH_LEFT)
        shift.x += size.length + lettering->trailing_gap;
    if (self->origin >= FIRST_OFFSET_ORIGIN && self->origin != PCL_ORIGIN) {
        const double margin = size.height / 3;
        shift.x += copysign(margin, lettering->cell) * (1 - column);
        shift.y += margin * (1 - row);
    }
    *result = (alignment){shift, halves_before == 0};
    return PL_OK;
}

/* Draws text that holds no carriage return. */
static pl_status draw_line(label *self, pl_bytes line)
{
    hpgl_state *hpgl = self->hpgl;
    hpgl_labels *labels = &hpgl->labels;
    alignment aligned;
    PL_TRY(align_line(self, line, &aligned));
    pl_point travel = {0, 0};
    for (pl_reader text = {.bytes = line}; pl_reader_left(&text) > 0;) {
        character next;
        const uint32_t code = take_code(labels, &text);
        PL_TRY(read_character(self, code, &next));
        const pl_matrix *to_plotter = &next.lettering->to_plotter;
        const pl_point before = travel;
        travel =
            hpgl_add(travel, pl_transform_vector(to_plotter, along_path(labels, next.advance)));
        if (next.feeds_line) {
            const pl_point feed = line_feeds(labels, next.lettering, 1);
            hpgl->pen.position = hpgl_add(hpgl->pen.position, feed);
            labels->carriage_return = hpgl_add(labels->carriage_return, feed);
        }
        if (!next.glyph)
            continue;
        const pl_point start =
            hpgl_add(hpgl->pen.position, pl_transform_vector(to_plotter, aligned.shift));
        const pl_point origin = hpgl_add(start, labels->path == PATH_LEFT ? travel : before);
        PL_TRY(next.lettering->is_downloaded
                   ? hpgl_draw_downloaded_character(hpgl, next.lettering, code, origin)
                   : hpgl_draw_glyph(hpgl, next.lettering, next.glyph, origin));
    }
    if (aligned.advances_pen)
        hpgl->pen.position = hpgl_add(hpgl->pen.position, travel);
    return PL_OK;
}

static pl_status draw_lines(label *self, pl_bytes bytes)
{
    hpgl_state *hpgl = self->hpgl;
    pl_reader text = {.bytes = bytes};
    size_t start = 0;
    while (pl_reader_left(&text) > 0) {
        const size_t end = text.position;
        if (take_code(&hpgl->labels, &text) != CARRIAGE_RETURN || hpgl->labels.is_transparent)
            continue;
        PL_TRY(draw_line(self, (pl_bytes){bytes.data + start, end - start}));
        hpgl->pen.position = hpgl->labels.carriage_return;
        start = text.position;
    }
    return start < bytes.size ? draw_line(self, (pl_bytes){bytes.data + start, bytes.size - start})
                              : PL_OK;
}

pl_status hpgl_draw_label(hpgl_state *hpgl, pl_bytes text)
{
    label self = {hpgl, .is_alternate = hpgl->labels.is_alternate, .origin = hpgl->labels.origin};
    const pl_status status = draw_lines(&self, text);
    hpgl->labels.is_alternate = self.is_alternate;
    release_label(&self);
    return status;
}

pl_status hpgl_label(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    return hpgl_draw_label(hpgl, arguments->text);
}

pl_status hpgl_draw_symbol(hpgl_state *hpgl)
{
    const uint8_t code[] = {hpgl->labels.row, hpgl->labels.symbol};
    const size_t size = hpgl->labels.mode & 1 ? 2 : 1;
    label self = {hpgl, .is_alternate = hpgl->labels.is_alternate, .origin = CENTRED};
    const pl_status status = draw_line(&self, (pl_bytes){code + sizeof code - size, size});
    release_label(&self);
    return status;
}

/* With no parameters, it is a carriage return and a line feed. */
pl_status hpgl_character_plot(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    hpgl_labels *labels = &hpgl->labels;
    if (arguments->count == 1)
        return hpgl_reject(hpgl);
    hpgl_lettering lettering;
    PL_TRY(hpgl_lettering_start(hpgl, labels->is_alternate, &lettering));
    const double cell = cell_length(labels, &lettering) + extra_length(labels, &lettering);
    const pl_point spaces = along_path(labels, cell * hpgl_real(arguments, 0, 0));
    const pl_point move = hpgl_add(pl_transform_vector(&lettering.to_plotter, spaces),
                                   line_feeds(labels, &lettering, -hpgl_real(arguments, 1, -1)));
    hpgl_lettering_release(&lettering);
    labels->carriage_return = hpgl_add(labels->carriage_return, move);
    hpgl->pen.position =
        arguments->count ? hpgl_add(hpgl->pen.position, move) : labels->carriage_return;
    return PL_OK;
}
