#include "fonts/resident/line_drawing.h"

#include "fonts/tables/tables.h"

enum {
    FIRST_BOX = 0x2500,
    UPPER_HALF = 0x2580,
    FULL_BLOCK = 0x2588,
    RIGHT_HALF = 0x2590,
    LIGHT_SHADE = 0x2591,
    DARK_SHADE = 0x2593
};

enum { NO_ARM, LIGHT, HEAVY, DOUBLE };
enum { RIGHT, UP, LEFT, DOWN, SIDES };

/* The cell along one axis. */
typedef struct axis {
    double low, centre, high;
    double thickness, spread;
    double pixels; /* to the em; 0 for no grid */
} axis;

typedef struct drawing {
    axis axes[2]; /* x and y */
    pl_path *path;
} drawing;

bool font_is_line_drawing(uint32_t unicode)
{
    if (unicode >= FIRST_BOX && unicode < UPPER_HALF)
        return font_box_arms[unicode - FIRST_BOX] != 0;
    return unicode >= UPPER_HALF && unicode <= DARK_SHADE;
}

static double snap(const axis *along, double length)
{
    return along->pixels > 0 ? pl_round(length * along->pixels) / along->pixels : length;
}

static axis make_axis(double low, double high, const font_cell *cell, double pixels)
{
    axis made = {low, (low + high) / 2, high, cell->thickness, cell->spread, pixels};
    if (pixels > 0) {
        const double pixel = 1 / pixels;
        made.low = snap(&made, low);
        made.high = made.low + pl_ceil((high - low) * pixels - 0.01) * pixel;
        made.thickness = PL_MAX(snap(&made, made.thickness), pixel);
        made.spread = PL_MAX(snap(&made, made.spread), made.thickness / 2 + pixel / 4);
        made.spread = pl_ceil(made.spread * pixels - 0.01) * pixel;
        made.centre = snap(&made, made.centre - made.thickness / 2) + made.thickness / 2;
    }
    return made;
}

/* Always anticlockwise, so that overlaps add up. */
static void add_box(const drawing *draw, pl_box box)
{
    const axis *x = &draw->axes[0];
    const axis *y = &draw->axes[1];
    pl_path_box(draw->path, &PL_IDENTITY,
                (pl_box){snap(x, PL_MIN(box.x0, box.x1)), snap(y, PL_MIN(box.y0, box.y1)),
                         snap(x, PL_MAX(box.x0, box.x1)), snap(y, PL_MAX(box.y0, box.y1))});
}

static int arm_at(uint8_t arms, int side)
{
    return arms >> 2 * (side % SIDES) & 3;
}

static double half_thickness(const axis *across, int arm)
{
    return across->thickness * (arm == HEAVY ? 1.5 : 0.5);
}

/* A line to the cell's edge on `side`. It starts `start` spreads from the centre towards that
 * edge, far enough back to cover a crossing line, and runs `offset` spreads beside the centre. */
static void add_line(const drawing *draw, uint8_t arms, int side, int start, int offset)
{
    const axis *along = &draw->axes[side % 2];
    const axis *across = &draw->axes[1 - side % 2];
    const bool is_forward = side == RIGHT || side == UP;
    const bool crosses_heavy = arm_at(arms, side + 1) == HEAVY || arm_at(arms, side + 3) == HEAVY;
    const double inset =
        start * along->spread - half_thickness(along, crosses_heavy ? HEAVY : LIGHT);
    const double from = along->centre + (is_forward ? inset : -inset);
    const double to = is_forward ? along->high : along->low;
    const double middle = across->centre + offset * across->spread;
    const double half = half_thickness(across, arm_at(arms, side));
    add_box(draw, side % 2 ? (pl_box){middle - half, from, middle + half, to}
                           : (pl_box){from, middle - half, to, middle + half});
}

static void add_arm(const drawing *draw, uint8_t arms, int side)
{
    /* Whether the crossing arms are double, on the positive and on the negative side. */
    const bool plus = arm_at(arms, side % 2 ? RIGHT : UP) == DOUBLE;
    const bool minus = arm_at(arms, side % 2 ? LEFT : DOWN) == DOUBLE;
    if (arm_at(arms, side) == DOUBLE) {
        add_line(draw, arms, side, plus ? 1 : -minus, 1);
        add_line(draw, arms, side, minus ? 1 : -plus, -1);
    } else if (arm_at(arms, side + 2) != NO_ARM) {
        add_line(draw, arms, side, 0, 0);
    } else {
        add_line(draw, arms, side, plus && minus ? 1 : -(plus || minus), 0);
    }
}

/* Between fractions of the cell. */
static void add_part(const drawing *draw, pl_box part)
{
    const axis *x = &draw->axes[0];
    const axis *y = &draw->axes[1];
    const double width = x->high - x->low;
    const double height = y->high - y->low;
    add_box(draw, (pl_box){x->low + part.x0 * width, y->low + part.y0 * height,
                           x->low + part.x1 * width, y->low + part.y1 * height});
}

/* One, two or three squares of every four are ink. */
static void add_shade(const drawing *draw, uint32_t quarters, int columns)
{
    enum { ROWS = 12 };
    static const uint8_t order[2][2] = {{2, 1}, {0, 3}};
    for (int row = 0; row < ROWS; row++)
        for (int column = 0; column < columns; column++)
            if (order[row % 2][column % 2] < quarters)
                add_part(draw, (pl_box){(double)column / columns, (double)row / ROWS,
                                        (column + 1.0) / columns, (row + 1.0) / ROWS});
}

void font_draw_lines(uint32_t unicode, const font_cell *cell, pl_point pixels, pl_path *path)
{
    const drawing draw = {{make_axis(0, cell->width, cell, pixels.x),
                           make_axis(cell->bottom, cell->top, cell, pixels.y)},
                          path};
    if (unicode < UPPER_HALF) {
        const uint8_t arms = font_box_arms[unicode - FIRST_BOX];
        for (int side = 0; side < SIDES; side++)
            if (arm_at(arms, side) != NO_ARM)
                add_arm(&draw, arms, side);
    } else if (unicode == UPPER_HALF) {
        add_part(&draw, (pl_box){0, 0.5, 1, 1});
    } else if (unicode <= FULL_BLOCK) {
        add_part(&draw, (pl_box){0, 0, 1, (unicode - UPPER_HALF) / 8.0});
    } else if (unicode < RIGHT_HALF) {
        add_part(&draw, (pl_box){0, 0, (RIGHT_HALF - unicode) / 8.0, 1});
    } else if (unicode == RIGHT_HALF) {
        add_part(&draw, (pl_box){0.5, 0, 1, 1});
    } else {
        add_shade(&draw, unicode - LIGHT_SHADE + 1, cell->width > 0.8 ? 12 : 6);
    }
}
