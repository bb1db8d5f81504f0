#include "devices/raster/plane.h"

#include "pl/base/memory.h"

pl_status raster_plane_shape(pl_context *context, raster_plane *plane, size_t row_size,
                             int32_t rows)
{
    const size_t unit = RASTER_PLANE_PADDING;
    plane->stride = (row_size + unit - 1) / unit * unit + unit;
    const size_t size = plane->stride * (size_t)rows + 2 * unit;
    if (size <= plane->capacity)
        return PL_OK;
    /* Bands differ in height; doubling keeps a plane from growing row by row. */
    const size_t capacity = PL_MAX(size, 2 * plane->capacity);
    uint8_t *block = pl_alloc_zeroed(context, 1, capacity);
    if (!block)
        return PL_ERROR_MEMORY;
    pl_free(plane->block);
    plane->block = block;
    plane->capacity = capacity;
    plane->bytes = block + 2 * unit - (uintptr_t)block % unit;
    return PL_OK;
}

void raster_plane_release(raster_plane *plane)
{
    pl_free(plane->block);
    *plane = (raster_plane){0};
}
