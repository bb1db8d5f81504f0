/* The structure of one PDF file: numbered objects, the page tree and the cross-reference table.
 * Objects go out as they come. The first failure sticks, so a caller may write many and check
 * once. */
#ifndef DEVICES_PDF_FILE_H
#define DEVICES_PDF_FILE_H

#include "devices/pdf/coder.h"
#include "devices/pdf/key.h"
#include "pl/sink.h"

typedef struct pdf_file {
    pl_context *context;
    pl_sink *sink;
    pl_status status;
    pl_buffer body; /* the caller composes the next object here */
    uint64_t size;
    pdf_key digest; /* of all streams, for the file's identifier */
    uint64_t *offsets;
    size_t offset_capacity;
    uint32_t object_count;
    uint32_t page_count;
    uint32_t page_tree;  /* the root's number */
    uint32_t branch;     /* the number of the node that takes the next page, or 0 */
    pl_buffer branches;  /* references to the root's kids */
    pl_buffer leaves;    /* references to the pages of `branch` */
    uint32_t leaf_count; /* in `leaves` */
} pdf_file;

/* `version` is times ten. */
void pdf_file_begin(pdf_file *file, pl_context *context, pl_sink *sink, int32_t version);
void pdf_file_release(pdf_file *file);

void pdf_file_fail(pdf_file *file, pl_status status);

/* A number for an object that is written later. */
uint32_t pdf_file_reserve(pdf_file *file);

/* Writes `body` as that object, and empties it. */
void pdf_file_put_body(pdf_file *file, uint32_t number);

/* These two return the new object's number. */
uint32_t pdf_file_add_body(pdf_file *file);
uint32_t pdf_file_add_stream(pdf_file *file, const pdf_stream *stream);

/* Compresses, adds and releases the stream. */
uint32_t pdf_file_add_deflated(pdf_file *file, pdf_coder *coder, pdf_stream *stream);

/* `body` holds the start of the page's dictionary; this adds the parent and the end. */
void pdf_file_add_page(pdf_file *file);

/* Returns the number of the page tree's root. */
uint32_t pdf_file_end_pages(pdf_file *file);

pl_status pdf_file_end(pdf_file *file, uint32_t catalog, uint32_t information);

#endif
