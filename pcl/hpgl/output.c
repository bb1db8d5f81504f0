/* A plotter's answers to the host's questions. Each is a line that ends with a carriage return. */
#include "pcl/hpgl/view.h"
#include "pl/base/text.h"

enum { STATUS_PEN_DOWN = 1, STATUS_READY = 16 };

static pl_status reply_text(hpgl_state *hpgl, const char *text)
{
    const pl_bytes bytes = pl_text_bytes(text);
    return hpgl->survey ? PL_OK : pl_host_reply(hpgl->pcl->host, bytes.data, bytes.size);
}

static pl_status reply(hpgl_state *hpgl, const double *values, size_t count, int decimals)
{
    pl_buffer line = {.context = hpgl->context};
    for (size_t i = 0; i < count; i++) {
        pl_append_decimal(&line, values[i], decimals);
        pl_buffer_append_byte(&line, i + 1 < count ? ',' : '\r');
    }
    const char *text = pl_buffer_string(&line);
    const pl_status status = line.status == PL_OK ? reply_text(hpgl, text) : line.status;
    pl_buffer_release(&line);
    return status;
}

static pl_status reply_box(hpgl_state *hpgl, pl_box box)
{
    return reply(hpgl, (const double[]){box.x0, box.y0, box.x1, box.y1}, 4, 0);
}

static pl_box hard_clip_limits(const hpgl_state *hpgl)
{
    return hpgl_box_from_frame(hpgl, (pl_box){0, 0, hpgl->view.size.x, hpgl->view.size.y});
}

/* The second letter of the mnemonic says what is asked. */
pl_status hpgl_output(hpgl_state *hpgl, const hpgl_arguments *arguments)
{
    (void)arguments;
    const hpgl_coordinates *coordinates = &hpgl->coordinates;
    const hpgl_pen *pen = &hpgl->pen;
    const pl_point user = hpgl_point_to_user(hpgl, pen->position);
    switch (hpgl->parser.mnemonic[1]) {
    case 'C':
        return reply(hpgl, (const double[]){user.x, user.y, pen->is_down}, 3, 4);
    case 'E':
        return reply_text(hpgl, "0\r");
    case 'F':
        return reply(hpgl, (const double[]){HPGL_MILLIMETRE, HPGL_MILLIMETRE}, 2, 0);
    case 'H':
        return reply_box(hpgl, hard_clip_limits(hpgl));
    case 'I':
        return reply_text(hpgl, "7550A\r");
    case 'O':
        /* It can select pens, and draw arcs and polygons. */
        return reply_text(hpgl, "0,1,0,0,1,1,0,0\r");
    case 'P':
        return reply_box(hpgl, (pl_box){coordinates->p1.x, coordinates->p1.y, coordinates->p2.x,
                                        coordinates->p2.y});
    case 'S':
        return reply(hpgl, &(double){STATUS_READY | (pen->is_down ? STATUS_PEN_DOWN : 0)}, 1, 0);
    case 'W':
        return reply_box(hpgl,
                         coordinates->has_window ? hpgl_window(hpgl) : hard_clip_limits(hpgl));
    default:
        return reply(hpgl, (const double[]){pen->position.x, pen->position.y, pen->is_down}, 3, 0);
    }
}
