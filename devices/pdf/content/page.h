/* Turns a page's display list into the objects that show it. */
#ifndef DEVICES_PDF_CONTENT_PAGE_H
#define DEVICES_PDF_CONTENT_PAGE_H

#include "devices/pdf/fonts/codes.h"
#include "devices/pdf/objects.h"
#include "devices/pdf/settings.h"

/* Lists the objects of `objects->page`; the last one is its contents. `turns` are the clockwise
 * quarter turns that make the page read upright. */
pl_status pdf_compose_page(const pdf_settings *settings, const pdf_characters *characters,
                           pdf_objects *objects, int32_t *turns);

#endif
