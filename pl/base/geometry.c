#include "pl/base/geometry.h"

#include <math.h>

pl_matrix pl_translation(double x, double y)
{
    return (pl_matrix){1, 0, 0, 1, x, y};
}

pl_matrix pl_scaling(double x, double y)
{
    return (pl_matrix){x, 0, 0, y, 0, 0};
}

pl_matrix pl_rotation(double degrees)
{
    degrees = fmod(degrees, 360);
    double cosine = cos(degrees * PL_PI / 180);
    double sine = sin(degrees * PL_PI / 180);
    if (fmod(degrees, 90) == 0) {
        cosine = pl_round(cosine);
        sine = pl_round(sine);
    }
    return (pl_matrix){cosine, sine, 0 - sine, cosine, 0, 0};
}

pl_matrix pl_concat(pl_matrix first, pl_matrix second)
{
    const pl_point x_axis = pl_transform_vector(&second, (pl_point){first.xx, first.xy});
    const pl_point y_axis = pl_transform_vector(&second, (pl_point){first.yx, first.yy});
    const pl_point origin = pl_transform(&second, (pl_point){first.tx, first.ty});
    return (pl_matrix){x_axis.x, x_axis.y, y_axis.x, y_axis.y, origin.x, origin.y};
}

bool pl_invert(const pl_matrix *matrix, pl_matrix *inverse)
{
    const double determinant = matrix->xx * matrix->yy - matrix->xy * matrix->yx;
    if (!isnormal(determinant))
        return false;
    pl_matrix result = {.xx = matrix->yy / determinant,
                        .xy = -matrix->xy / determinant,
                        .yx = -matrix->yx / determinant,
                        .yy = matrix->xx / determinant};
    const pl_point origin = pl_transform_vector(&result, (pl_point){-matrix->tx, -matrix->ty});
    result.tx = origin.x;
    result.ty = origin.y;
    if (!isfinite(result.xx + result.xy + result.yx + result.yy + result.tx + result.ty))
        return false;
    *inverse = result;
    return true;
}

bool pl_is_rectilinear(const pl_matrix *matrix)
{
    return (matrix->xy == 0 && matrix->yx == 0) || (matrix->xx == 0 && matrix->yy == 0);
}

pl_box pl_transform_box(const pl_matrix *matrix, pl_box box)
{
    const pl_point corners[] = {{box.x0, box.y1}, {box.x1, box.y0}, {box.x1, box.y1}};
    const pl_point first = pl_transform(matrix, (pl_point){box.x0, box.y0});
    pl_box result = {first.x, first.y, first.x, first.y};
    for (int i = 0; i < 3; i++)
        result = pl_box_include(result, pl_transform(matrix, corners[i]));
    return result;
}

pl_rect pl_box_cover(pl_box box)
{
    return (pl_rect){pl_floor(box.x0), pl_floor(box.y0), pl_ceil(box.x1), pl_ceil(box.y1)};
}

pl_rect pl_box_round(pl_box box)
{
    return (pl_rect){pl_ceil(box.x0 - 0.5), pl_ceil(box.y0 - 0.5), pl_ceil(box.x1 - 0.5),
                     pl_ceil(box.y1 - 0.5)};
}
