/* The file that is being written: it numbers the pages' objects, stores a repeated one once, and
 * ends with the fonts. But for pdf_output_holds, it is for one thread at a time. */
#ifndef DEVICES_PDF_OUTPUT_H
#define DEVICES_PDF_OUTPUT_H

#include "devices/pdf/fonts/codes.h"
#include "devices/pdf/objects.h"
#include "devices/pdf/settings.h"
#include "pl/sink.h"

typedef struct pdf_output pdf_output;

/* `settings` must outlive it. NULL without memory. */
pdf_output *pdf_output_new(pl_context *context, const pdf_settings *settings);
void pdf_output_drop(pdf_output *output);

pl_status pdf_output_begin_file(pdf_output *output, pl_sink *sink);
pl_status pdf_output_end_file(pdf_output *output);

/* A hint that the object need not be encoded. If it is needed after all, writing encodes it. */
bool pdf_output_holds(pdf_output *output, const pdf_object *object);

/* A page is its characters, each of its objects in order, and its dictionary. */
pl_status pdf_output_add_characters(pdf_output *output, const pdf_characters *characters);
pl_status pdf_output_add_object(pdf_output *output, const pdf_objects *objects, pdf_object *object);
pl_status pdf_output_add_page(pdf_output *output, const pdf_objects *objects, int32_t turns);

#endif
