#include "devices/pdf/file.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "devices/pdf/syntax.h"
#include "pl/base/diagnostics.h"

enum { PAGES_IN_BRANCH = 256, LINE_SIZE = 64 };

/* A cross-reference entry has ten digits. */
#define OFFSET_MAX UINT64_C(9999999999)

void pdf_file_fail(pdf_file *file, pl_status status)
{
    if (file->status == PL_OK)
        file->status = status;
}

static void put(pdf_file *file, const void *bytes, size_t size)
{
    if (file->status == PL_OK && size > 0)
        file->status = pl_sink_write(file->sink, bytes, size);
    file->size += size;
}

static void put_text(pdf_file *file, const char *text)
{
    put(file, text, strlen(text));
}

static void put_buffer(pdf_file *file, const pl_buffer *buffer)
{
    pdf_file_fail(file, buffer->status);
    put(file, buffer->bytes, buffer->size);
}

static void flush_body(pdf_file *file)
{
    put_buffer(file, &file->body);
    pl_buffer_clear(&file->body);
}

void pdf_file_begin(pdf_file *file, pl_context *context, pl_sink *sink, int32_t version)
{
    *file = (pdf_file){.context = context,
                       .sink = sink,
                       .body.context = context,
                       .branches.context = context,
                       .leaves.context = context};
    /* The second line tells a transfer program that the file is binary. */
    pdf_print(&file->body, "%sPDF-%d.%d\n%s\n", "%", version / 10, version % 10,
              "%\xD0\xEC\xE1\xF4");
    flush_body(file);
    file->page_tree = pdf_file_reserve(file);
}

void pdf_file_release(pdf_file *file)
{
    pl_buffer_release(&file->body);
    pl_buffer_release(&file->branches);
    pl_buffer_release(&file->leaves);
    pl_free(file->offsets);
    *file = (pdf_file){0};
}

uint32_t pdf_file_reserve(pdf_file *file)
{
    pdf_file_fail(file, PL_RESERVE(file->context, file->offsets, file->offset_capacity,
                                   (size_t)file->object_count + 1));
    if (file->status == PL_OK)
        file->offsets[file->object_count++] = 0;
    return file->object_count;
}

static void begin_object(pdf_file *file, uint32_t number)
{
    if (file->status == PL_OK && file->size > OFFSET_MAX) {
        pl_report_on_page(file->context, PL_ERROR, 0,
                          "a PDF file cannot pass 10 GB; split the job with -dFirstPage and "
                          "-dLastPage");
        file->status = PL_ERROR_IO;
    }
    if (file->status != PL_OK)
        return;
    file->offsets[number - 1] = file->size;
    char line[LINE_SIZE];
    snprintf(line, sizeof line, "%" PRIu32 " 0 obj\n", number);
    put_text(file, line);
}

void pdf_file_put_body(pdf_file *file, uint32_t number)
{
    begin_object(file, number);
    flush_body(file);
    put_text(file, "\nendobj\n");
}

uint32_t pdf_file_add_body(pdf_file *file)
{
    const uint32_t number = pdf_file_reserve(file);
    pdf_file_put_body(file, number);
    return number;
}

uint32_t pdf_file_add_stream(pdf_file *file, const pdf_stream *stream)
{
    const uint32_t number = pdf_file_reserve(file);
    char line[LINE_SIZE];
    snprintf(line, sizeof line, "/Length %zu>>\nstream\n", stream->data.size);
    begin_object(file, number);
    put_text(file, "<<");
    put_buffer(file, &stream->entries);
    put_text(file, line);
    put_buffer(file, &stream->data);
    put_text(file, "\nendstream\nendobj\n");
    pdf_key_add(&file->digest, stream->data.bytes, stream->data.size);
    return number;
}

uint32_t pdf_file_add_deflated(pdf_file *file, pdf_coder *coder, pdf_stream *stream)
{
    pdf_file_fail(file, pdf_deflate(coder, stream));
    const uint32_t number = pdf_file_add_stream(file, stream);
    pdf_stream_release(stream);
    return number;
}

/* Ends the node of the page tree whose dictionary has been begun in `body`. */
static void put_node(pdf_file *file, uint32_t number, pl_buffer *kids, uint32_t page_count)
{
    pdf_print(&file->body, "/Type/Pages/Count %u/Kids[%s]>>", page_count, pl_buffer_string(kids));
    pdf_file_fail(file, kids->status);
    pl_buffer_clear(kids);
    pdf_file_put_body(file, number);
}

static void end_branch(pdf_file *file)
{
    pdf_print(&file->body, "<</Parent %u 0 R", file->page_tree);
    put_node(file, file->branch, &file->leaves, file->leaf_count);
    pdf_print(&file->branches, "%u 0 R\n", file->branch);
    file->branch = file->leaf_count = 0;
}

void pdf_file_add_page(pdf_file *file)
{
    if (file->branch == 0)
        file->branch = pdf_file_reserve(file);
    pdf_print(&file->body, "/Parent %u 0 R>>", file->branch);
    pdf_print(&file->leaves, "%u 0 R\n", pdf_file_add_body(file));
    file->page_count++;
    if (++file->leaf_count == PAGES_IN_BRANCH)
        end_branch(file);
}

uint32_t pdf_file_end_pages(pdf_file *file)
{
    if (file->branch != 0)
        end_branch(file);
    pdf_print(&file->body, "<<");
    put_node(file, file->page_tree, &file->branches, file->page_count);
    return file->page_tree;
}

static void put_cross_references(pdf_file *file)
{
    pdf_print(&file->body, "xref\n0 %u\n0000000000 65535 f \n", file->object_count + 1);
    flush_body(file);
    for (uint32_t i = 0; i < file->object_count; i++) {
        char line[LINE_SIZE];
        snprintf(line, sizeof line, "%010" PRIu64 " 00000 n \n", file->offsets[i]);
        put_text(file, line);
    }
}

pl_status pdf_file_end(pdf_file *file, uint32_t catalog, uint32_t information)
{
    const uint64_t table = file->size;
    put_cross_references(file);
    char identifier[LINE_SIZE];
    snprintf(identifier, sizeof identifier, "<%016" PRIX64 "%08" PRIX32 "%08" PRIX32 ">",
             file->digest.hash, file->digest.crc, (uint32_t)table);
    pdf_print(&file->body, "trailer\n<</Size %u/Root %u 0 R/Info %u 0 R/ID[%s%s]>>\n",
              file->object_count + 1, catalog, information, identifier, identifier);
    pl_buffer_printf(&file->body, "startxref\n%" PRIu64 "\n%%%%EOF\n", table);
    flush_body(file);
    return file->status;
}
