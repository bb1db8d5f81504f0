#include "devices/pdf/output.h"

#include <pthread.h>
#include <string.h>

#include "devices/pdf/catalog.h"
#include "devices/pdf/fonts/embed.h"
#include "devices/pdf/syntax.h"

/* After this many the list starts again, so that memory does not grow with the pages. */
enum { STORED_OBJECTS_MAX = 1 << 16 };

typedef struct stored_object {
    pdf_key key;
    uint32_t number;
} stored_object;

struct pdf_output {
    const pdf_settings *settings;
    pdf_file file;
    pdf_fonts fonts;
    pdf_coder coder;
    char title[sizeof((pl_page *)0)->job_name];
    pthread_mutex_t lock; /* guards the two below */
    pl_map stored;
    pl_arena storage;
};

pdf_output *pdf_output_new(pl_context *context, const pdf_settings *settings)
{
    pdf_output *output = PL_NEW(context, pdf_output);
    if (!output)
        return NULL;
    output->settings = settings;
    output->fonts.storage.context = output->fonts.by_number.context = context;
    output->coder.context = output->stored.context = output->storage.context = context;
    pthread_mutex_init(&output->lock, NULL);
    return output;
}

static void forget_stored(pdf_output *output)
{
    pthread_mutex_lock(&output->lock);
    pl_map_release(&output->stored, NULL);
    pl_arena_release(&output->storage);
    pthread_mutex_unlock(&output->lock);
}

static void forget_file(pdf_output *output)
{
    forget_stored(output);
    pdf_fonts_release(&output->fonts);
    pdf_file_release(&output->file);
    output->title[0] = '\0';
}

void pdf_output_drop(pdf_output *output)
{
    if (!output)
        return;
    forget_file(output);
    pdf_coder_release(&output->coder);
    pthread_mutex_destroy(&output->lock);
    pl_free(output);
}

pl_status pdf_output_begin_file(pdf_output *output, pl_sink *sink)
{
    forget_file(output);
    pdf_file_begin(&output->file, output->coder.context, sink, output->settings->version);
    return output->file.status;
}

pl_status pdf_output_end_file(pdf_output *output)
{
    pdf_fonts_embed(&output->fonts, &output->file, &output->coder);
    return pdf_write_catalog(&output->file, &output->coder, output->settings, output->title);
}

/* 0 if the file has no such object. */
static uint32_t stored_number(pdf_output *output, pdf_key key)
{
    pthread_mutex_lock(&output->lock);
    const stored_object *stored = pl_map_get(&output->stored, key.hash);
    const uint32_t number = stored && pdf_key_equal(stored->key, key) ? stored->number : 0;
    pthread_mutex_unlock(&output->lock);
    return number;
}

static pl_status remember(pdf_output *output, const pdf_object *object)
{
    if (output->stored.count == STORED_OBJECTS_MAX)
        forget_stored(output);
    const stored_object entry = {object->key, object->number};
    pthread_mutex_lock(&output->lock);
    stored_object *stored = pl_arena_copy(&output->storage, &entry, sizeof entry);
    const pl_status status =
        stored ? pl_map_put(&output->stored, entry.key.hash, stored) : PL_ERROR_MEMORY;
    pthread_mutex_unlock(&output->lock);
    return status;
}

bool pdf_output_holds(pdf_output *output, const pdf_object *object)
{
    return object->kind != PDF_CONTENTS && object->kind != PDF_PATCH &&
           stored_number(output, object->key) != 0;
}

pl_status pdf_output_add_characters(pdf_output *output, const pdf_characters *characters)
{
    if (characters->retires_fonts)
        pdf_fonts_embed(&output->fonts, &output->file, &output->coder);
    pdf_fonts_add(&output->fonts, &output->file, characters);
    return output->file.status;
}

static void put_named_objects(pl_buffer *out, const pdf_resources *resources, bool are_patterns)
{
    bool is_open = false;
    for (uint32_t i = 0; i < resources->object_count; i++) {
        if ((resources->objects[i]->kind == PDF_PATTERN) != are_patterns)
            continue;
        if (!is_open)
            pdf_print(out, are_patterns ? "/Pattern<<" : "/XObject<<");
        is_open = true;
        pdf_print(out, "/R%u %u 0 R", i, resources->objects[i]->number);
    }
    if (is_open)
        pdf_print(out, ">>");
}

static void put_resources(pl_buffer *out, const pdf_resources *resources, const pdf_fonts *fonts)
{
    static const char *const blend_names[] = {[PDF_NORMAL] = "Normal",
                                              [PDF_MULTIPLY] = "Multiply",
                                              [PDF_SCREEN] = "Screen",
                                              [PDF_DIFFERENCE] = "Difference"};
    pdf_print(out, "/Resources<<");
    put_named_objects(out, resources, false);
    put_named_objects(out, resources, true);
    if (resources->font_count > 0) {
        pdf_print(out, "/Font<<");
        for (size_t i = 0; i < resources->font_count; i++)
            pdf_print(out, "/F%u %u 0 R", resources->fonts[i],
                      pdf_fonts_object(fonts, resources->fonts[i]));
        pdf_print(out, ">>");
    }
    if (resources->blends != 0) {
        pdf_print(out, "/ExtGState<<");
        for (uint32_t blend = 0; blend < PL_COUNT(blend_names); blend++)
            if (resources->blends >> blend & 1)
                pdf_print(out, "/B%u<</BM/%s>>", blend, blend_names[blend]);
        pdf_print(out, ">>");
    }
    pdf_print(out, ">>");
}

static pl_status write_object(pdf_output *output, const pdf_objects *objects, pdf_object *object)
{
    PL_TRY(pdf_object_encode(objects, object, &output->coder));
    if (object->kind == PDF_FORM || object->kind == PDF_PATTERN)
        put_resources(&object->stream.entries, &object->resources, &output->fonts);
    if (object->mask)
        pdf_print(&object->stream.entries, "/Mask %u 0 R", object->mask->number);
    PL_TRY(pdf_stream_status(&object->stream));
    object->number = pdf_file_add_stream(&output->file, &object->stream);
    PL_TRY(output->file.status);
    return object->kind == PDF_CONTENTS ? PL_OK : remember(output, object);
}

pl_status pdf_output_add_object(pdf_output *output, const pdf_objects *objects, pdf_object *object)
{
    if (object->kind != PDF_CONTENTS)
        object->number = stored_number(output, object->key);
    const pl_status status = object->number == 0 ? write_object(output, objects, object) : PL_OK;
    pdf_stream_release(&object->stream);
    return status;
}

pl_status pdf_output_add_page(pdf_output *output, const pdf_objects *objects, int32_t turns)
{
    const pl_page *page = objects->page;
    const pdf_object *contents = objects->items[objects->count - 1];
    pl_buffer *out = &output->file.body;
    pdf_print(out, "<</Type/Page/MediaBox[0 0 %.3f %.3f]/Contents %u 0 R", page->sheet.width,
              page->sheet.height, contents->number);
    if (turns != 0)
        pdf_print(out, "/Rotate %d", 90 * turns);
    put_resources(out, &contents->resources, &output->fonts);
    pdf_file_add_page(&output->file);
    if (output->title[0] == '\0')
        memcpy(output->title, page->job_name, sizeof output->title);
    return output->file.status;
}
