/* The streams that one page needs, before they have numbers in a file: its contents, forms,
 * patterns and images. They are listed on one thread, each after those that it refers to, and can
 * then be encoded on any. Equal ones are listed once. */
#ifndef DEVICES_PDF_OBJECTS_H
#define DEVICES_PDF_OBJECTS_H

#include "devices/pdf/key.h"
#include "devices/pdf/picture.h"

typedef enum pdf_object_kind {
    PDF_CONTENTS,
    PDF_FORM,
    PDF_PATTERN,
    PDF_IMAGE,
    PDF_PATCH /* an image that is drawn from the page when it is encoded */
} pdf_object_kind;

/* What a content stream names: /R<n> is objects[n], and /F<n> the font of that number. */
typedef struct pdf_resources {
    const struct pdf_object **objects;
    size_t object_count, object_capacity;
    uint32_t *fonts;
    size_t font_count, font_capacity;
    uint32_t blends; /* a set, by pdf_blend; /B<n> selects one */
} pdf_resources;

typedef struct pdf_object {
    pdf_object_kind kind;
    pdf_key key; /* a patch has one only once it is encoded */
    pdf_stream stream;
    pdf_resources resources;
    pdf_picture picture;           /* it holds a reference to the image */
    const struct pdf_object *mask; /* of the picture, or NULL */
    raster_view view;              /* of a patch */
    bool is_encoded;
    uint32_t number; /* in the file, once it is written */
} pdf_object;

/* Starts as {.page = page, .by_key.context = page->context}. */
typedef struct pdf_objects {
    const pl_page *page;
    pdf_object **items;
    size_t count, capacity;
    pl_map by_key;
    raster *renderer; /* if there are patches */
} pdf_objects;

pdf_object pdf_object_empty(pl_context *context, pdf_object_kind kind);
void pdf_object_release(pdf_object *object);

/* Takes over what `draft` holds, even if it fails, and gives the listed object. The draft of an
 * image comes with the key of its pixels. */
pl_status pdf_objects_add(pdf_objects *objects, pdf_object *draft, const pdf_object **listed);
void pdf_objects_release(pdf_objects *objects);

/* Roughly the bytes that encoding it has to read. */
size_t pdf_object_weight(const pdf_object *object);

pl_status pdf_object_encode(const pdf_objects *objects, pdf_object *object, pdf_coder *coder);

#endif
