/* User-defined streams: commands that a job stores under a name and runs later. */
#include "pxl/state.h"

typedef struct pxl_stream {
    pl_buffer contents;
} pxl_stream;

static void drop_stream(void *value)
{
    pxl_stream *stream = value;
    if (stream != NULL)
        pl_buffer_release(&stream->contents);
    pl_free(stream);
}

void pxl_release_streams(pxl_state *xl)
{
    drop_stream(xl->streams.unfinished);
    xl->streams.unfinished = NULL;
    pl_dictionary_release(&xl->streams.by_name, drop_stream);
}

static bool is_running(const pxl_streams *streams, const pxl_stream *stream)
{
    for (uint32_t i = 0; i < streams->depth; i++)
        if (stream != NULL && streams->running[i] == stream)
            return true;
    return false;
}

/* Sets `*stream` to NULL if the job has stored none under the name. */
static pl_status find_stream(pxl_state *xl, const pxl_command *command, pl_buffer *name,
                             pxl_stream **stream)
{
    PL_TRY(pxl_read_name(command, aStreamName, name));
    *stream = pl_dictionary_get(&xl->streams.by_name, pxl_contents(name));
    return PL_OK;
}

pl_status pxl_begin_stream(pxl_state *xl, const pxl_command *command)
{
    pxl_stream *old = NULL;
    PL_TRY(find_stream(xl, command, &xl->download.name, &old));
    if (is_running(&xl->streams, old))
        return pxl_fail(xl, "StreamAlreadyRunning", "\"%s\" cannot be replaced while it runs",
                        pl_buffer_string(&xl->download.name));
    xl->streams.unfinished = PL_NEW(xl->context, pxl_stream);
    if (xl->streams.unfinished == NULL)
        return PL_ERROR_MEMORY;
    xl->streams.unfinished->contents.context = xl->context;
    xl->phase = PXL_IN_STREAM;
    return PL_OK;
}

pl_status pxl_read_stream(pxl_state *xl, const pxl_command *command)
{
    return pxl_require_data(xl, command, pxl_length(command, aStreamDataLength));
}

pl_status pxl_read_stream_piece(pxl_state *xl, pxl_piece *piece)
{
    const pl_bytes bytes = pl_read_bytes(&piece->reader, pl_reader_left(&piece->reader));
    return pl_buffer_append(&xl->streams.unfinished->contents, bytes.data, bytes.size);
}

pl_status pxl_end_stream(pxl_state *xl, const pxl_command *command)
{
    (void)command;
    const pl_bytes name = pxl_contents(&xl->download.name);
    drop_stream(pl_dictionary_remove(&xl->streams.by_name, name));
    PL_TRY(pl_dictionary_put(&xl->streams.by_name, name, xl->streams.unfinished));
    xl->streams.unfinished = NULL;
    pxl_resume(xl);
    return PL_OK;
}

static pl_status check_nesting(pxl_state *xl, const pxl_stream *stream, const char *name)
{
    const pxl_streams *streams = &xl->streams;
    if (streams->depth == 0)
        return PL_OK;
    if (stream != NULL && stream == streams->running[streams->depth - 1])
        return pxl_fail(xl, "StreamNestingError", "\"%s\" starts itself", name);
    if (is_running(streams, stream))
        return pxl_fail(xl, "StreamAlreadyRunning", "\"%s\" is running already", name);
    if (xl->protocol_class < PXL_CLASS(2, 1))
        return pxl_fail(xl, "IllegalOpSequence", "streams nest only from protocol class 2.1 on");
    if (streams->depth == PXL_MAX_STREAM_DEPTH)
        return pxl_fail(xl, "StreamStackFull", "%d streams are running", PXL_MAX_STREAM_DEPTH);
    return PL_OK;
}

/* A command of one byte can cost as much as many bytes of data, so the steps that streams have
 * taken count against the limit on replay too. */
static pl_status charge(pxl_state *xl, size_t size)
{
    enum { BYTES_PER_STEP = 32 };
    pxl_streams *streams = &xl->streams;
    const size_t steps = streams->depth > 0 ? streams->steps : 0;
    streams->steps = 0;
    return pl_host_charge_replay(xl->host, streams->depth + 1, size + steps * BYTES_PER_STEP);
}

/* A name that the job has not stored may be a file on mass storage, which is PJL's file system. */
pl_status pxl_exec_stream(pxl_state *xl, const pxl_command *command)
{
    pxl_stream *stream = NULL;
    PL_TRY(find_stream(xl, command, &xl->scratch, &stream));
    const char *name = pl_buffer_string(&xl->scratch);
    pl_bytes contents = stream != NULL ? pxl_contents(&stream->contents) : (pl_bytes){0};
    if (stream == NULL && !pl_host_file(xl->host, name, &contents))
        return pxl_fail(xl, "StreamUndefined", "there is no stream \"%s\"", name);
    PL_TRY(check_nesting(xl, stream, name));
    PL_TRY(charge(xl, contents.size));
    if (contents.size == 0)
        return PL_OK;
    xl->streams.running[xl->streams.depth++] = stream;
    pxl_parser parser = {.depth = xl->streams.depth};
    pl_input input = {contents.data, contents.data + contents.size, contents.size, true};
    const pl_status status = pxl_parse(xl, &parser, &input);
    xl->streams.depth--;
    return status;
}

pl_status pxl_remove_stream(pxl_state *xl, const pxl_command *command)
{
    pxl_stream *stream = NULL;
    PL_TRY(find_stream(xl, command, &xl->scratch, &stream));
    const char *name = pl_buffer_string(&xl->scratch);
    pl_bytes file;
    if (stream == NULL && pl_host_file(xl->host, name, &file))
        return pxl_warn(xl, "MassStorageStreamNotRemoved - %s", name);
    if (stream == NULL)
        return pxl_warn(xl, "UndefinedStreamNotRemoved - %s", name);
    if (is_running(&xl->streams, stream))
        return pxl_warn(xl, "StreamAlreadyRunning - %s", name);
    drop_stream(pl_dictionary_remove(&xl->streams.by_name, pxl_contents(&xl->scratch)));
    return PL_OK;
}
