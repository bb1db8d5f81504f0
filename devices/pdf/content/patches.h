/* The areas of a page that PDF cannot express. Each is covered by the rasteriser's pixels as they
 * are after its last such mark; what lies beneath stays searchable, and later marks are drawn over
 * it as usual. Neighbouring areas are joined, so a patch's place in the stream is known only when
 * the page ends. */
#ifndef DEVICES_PDF_CONTENT_PATCHES_H
#define DEVICES_PDF_CONTENT_PATCHES_H

#include "devices/pdf/content/canvas.h"

/* Each costs a pass over the page's marks. */
enum { PDF_PATCHES_MAX = 48 };

typedef struct pdf_patch {
    raster_view view;
    size_t offset; /* in the content stream, where the state is the starting one */
} pdf_patch;

/* Starts zeroed. */
typedef struct pdf_patches {
    pdf_patch items[PDF_PATCHES_MAX]; /* in painting order */
    size_t count;
} pdf_patches;

/* `view` is the area, and the marks that the page's canvas has been given so far. */
void pdf_patches_add(pdf_patches *patches, pdf_canvas *canvas, raster_view view);

/* Appends the canvas's stream to `out`, with the patches in their places. */
void pdf_patches_splice(const pdf_patches *patches, pdf_canvas *canvas, pl_buffer *out);

#endif
