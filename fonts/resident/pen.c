#include "fonts/resident/pen.h"

#include <math.h>
#include <stdlib.h>

enum { POINTS_MAX = 12, DEFAULT_WIDTH = 5, UNITS = 100 };

/* Ink winds one way and holes the other, so that the non-zero rule adds them up. */
typedef struct pen {
    pl_path *path;
    pl_matrix matrix;
    double half_width;
    double winding; /* 1 or -1, before `matrix` */
} pen;

static void fill_polygon(const pen *self, const pl_point *points, size_t count)
{
    double area = 0;
    for (size_t i = 0; i < count; i++) {
        const pl_point next = points[(i + 1) % count];
        area += points[i].x * next.y - points[i].y * next.x;
    }
    const bool is_reversed = area * self->winding < 0;
    pl_path_move(self->path, pl_transform(&self->matrix, points[0]));
    for (size_t i = 1; i < count; i++)
        pl_path_line(self->path, pl_transform(&self->matrix, points[is_reversed ? count - i : i]));
    pl_path_close(self->path);
}

static void fill_box(const pen *self, pl_point a, pl_point b)
{
    fill_polygon(self, (const pl_point[]){a, {b.x, a.y}, b, {a.x, b.y}}, 4);
}

static void draw_frame(const pen *self, pl_point low, pl_point high)
{
    const double width = 2 * self->half_width;
    pen eraser = *self;
    eraser.winding = -self->winding;
    fill_box(self, low, high);
    fill_box(&eraser, (pl_point){low.x + width, low.y + width},
             (pl_point){high.x - width, high.y - width});
}

static pl_matrix ellipse(const pen *self, pl_point centre, pl_point radii, double growth)
{
    return pl_concat((pl_matrix){radii.x + growth, 0, 0, radii.y + growth, centre.x, centre.y},
                     self->matrix);
}

static void fill_disc(const pen *self, pl_point centre, double radius)
{
    const pl_matrix circle = ellipse(self, centre, (pl_point){0}, radius);
    pl_path_move(self->path, pl_transform(&circle, (pl_point){1, 0}));
    pl_path_arc(self->path, &circle, 0, self->winding * 2 * PL_PI);
    pl_path_close(self->path);
}

static void draw_arc(const pen *self, pl_point centre, pl_point radii, pl_point degrees)
{
    const double growth = self->winding * self->half_width;
    const pl_matrix there = ellipse(self, centre, radii, growth);
    const pl_matrix back = ellipse(self, centre, radii, -growth);
    const double start = degrees.x * PL_PI / 180;
    const double sweep = degrees.y * PL_PI / 180;
    pl_path_move(self->path, pl_transform(&there, (pl_point){cos(start), sin(start)}));
    pl_path_arc(self->path, &there, start, sweep);
    pl_path_arc(self->path, &back, start + sweep, -sweep);
    pl_path_close(self->path);
}

/* Ends are cut square, and corners are round. */
static void draw_line(const pen *self, const pl_point *points, size_t count, bool is_closed)
{
    for (size_t i = 0; i + !is_closed < count; i++) {
        const pl_point from = points[i];
        const pl_point to = points[(i + 1) % count];
        const double share = self->half_width / hypot(to.x - from.x, to.y - from.y);
        const pl_point side = {(from.y - to.y) * share, (to.x - from.x) * share};
        fill_polygon(self,
                     (const pl_point[]){{from.x + side.x, from.y + side.y},
                                        {from.x - side.x, from.y - side.y},
                                        {to.x - side.x, to.y - side.y},
                                        {to.x + side.x, to.y + side.y}},
                     4);
        if (i > 0 || is_closed)
            fill_disc(self, from, self->half_width);
    }
}

static void turn(pen *self, pl_point centre, double degrees)
{
    pl_matrix change = pl_concat(pl_translation(-centre.x, -centre.y), pl_rotation(degrees));
    change = pl_concat(change, pl_translation(centre.x, centre.y));
    self->matrix = pl_concat(change, self->matrix);
}

static void run_command(pen *self, char letter, const pl_point *points, size_t count)
{
    switch (letter) {
    case 'w':
        self->half_width = points[0].x / 2;
        break;
    case 'l':
    case 'p':
        draw_line(self, points, count, letter == 'p');
        break;
    case 'f':
        fill_polygon(self, points, count);
        break;
    case 'b':
        fill_box(self, points[0], points[1]);
        break;
    case 'r':
        draw_frame(self, points[0], points[1]);
        break;
    case 'd':
        fill_disc(self, points[0], points[1].x);
        break;
    case 'a':
        draw_arc(self, points[0], points[1], points[2]);
        break;
    case 't':
        turn(self, points[0], points[1].x);
        break;
    case 'm':
        self->matrix = pl_concat((pl_matrix){-1, 0, 0, 1, 2 * points[0].x, 0}, self->matrix);
        self->winding = -self->winding;
        break;
    case 'n':
        self->winding = -self->winding;
        break;
    default: /* a space */
        break;
    }
}

/* False if `*text` is not at a number. */
static bool read_number(const char **text, double *number)
{
    const char *start = *text;
    char *end;
    *number = (double)strtol(start, &end, 10);
    *text = end;
    return end != start;
}

void font_pen_draw(const char *drawing, const pl_matrix *fit, pl_path *path)
{
    pen self = {path, pl_concat(pl_scaling(1.0 / UNITS, 1.0 / UNITS), *fit), DEFAULT_WIDTH / 2.0,
                1};
    while (*drawing) {
        const char letter = *drawing++;
        pl_point points[POINTS_MAX] = {{0}};
        size_t count = 0;
        while (count < POINTS_MAX && read_number(&drawing, &points[count].x) &&
               read_number(&drawing, &points[count].y))
            count++;
        run_command(&self, letter, points, count);
    }
}
