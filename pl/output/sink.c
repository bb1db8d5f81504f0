#include "pl/sink.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "pl/base/diagnostics.h"
#include "pl/output/sink_state.h"

pl_status pl_sink_fail(pl_sink *sink)
{
    char text[128];
    if (sink->status == PL_OK)
        pl_report_on_page(sink->context, PL_ERROR, 0, "cannot write %s: %s",
                          pl_names_standard_output(sink->name) ? "standard output" : sink->name,
                          strerror_r(errno, text, sizeof text));
    return sink->status = PL_ERROR_IO;
}

static int current_descriptor(const pl_sink *sink)
{
    return sink->spool >= 0 ? sink->spool : sink->descriptor;
}

static pl_status write_through(pl_sink *sink, const uint8_t *bytes, size_t size)
{
    if (sink->status != PL_OK || size == 0)
        return sink->status;
    if (sink->writer.write && sink->spool < 0) {
        if (sink->writer.write(sink->writer.user, bytes, size) == 0)
            return PL_OK;
        errno = ECANCELED;
        return pl_sink_fail(sink);
    }
    while (size > 0) {
        const ssize_t written = write(current_descriptor(sink), bytes, size);
        if (written < 0 && (errno != EINTR || pl_context_is_cancelled(sink->context)))
            return pl_sink_fail(sink);
        bytes += PL_MAX(written, 0);
        size -= (size_t)PL_MAX(written, 0);
    }
    return PL_OK;
}

static pl_status empty_buffer(pl_sink *sink)
{
    const size_t size = sink->buffered;
    sink->buffered = 0;
    return write_through(sink, sink->buffer, size);
}

pl_status pl_sink_write(pl_sink *sink, const void *bytes, size_t size)
{
    sink->position += size;
    sink->size = PL_MAX(sink->size, sink->position);
    if (size > sizeof sink->buffer - sink->buffered) {
        PL_TRY(empty_buffer(sink));
        if (size >= sizeof sink->buffer / 2)
            return write_through(sink, bytes, size);
    }
    if (size > 0)
        memcpy(sink->buffer + sink->buffered, bytes, size);
    sink->buffered += size;
    return sink->status;
}

pl_status pl_sink_flush(pl_sink *sink)
{
    return sink->is_regular_file || sink->spool >= 0 ? sink->status : empty_buffer(sink);
}

pl_status pl_sink_status(const pl_sink *sink)
{
    return sink->status;
}

uint64_t pl_sink_position(const pl_sink *sink)
{
    return sink->position;
}

uint64_t pl_sink_size(const pl_sink *sink)
{
    return sink->size;
}

pl_status pl_sink_seek(pl_sink *sink, uint64_t position)
{
    if (position == sink->position)
        return sink->status;
    PL_TRY(empty_buffer(sink));
    if (lseek(current_descriptor(sink), (off_t)position, SEEK_SET) < 0)
        return pl_sink_fail(sink);
    sink->position = position;
    return PL_OK;
}

size_t pl_sink_read(pl_sink *sink, void *bytes, size_t size)
{
    if (empty_buffer(sink) != PL_OK)
        return 0;
    const ssize_t count = read(current_descriptor(sink), bytes, size);
    if (count < 0) {
        pl_sink_fail(sink);
        return 0;
    }
    sink->position += (uint64_t)count;
    return (size_t)count;
}

pl_status pl_sink_deliver_all(pl_sink *sink)
{
    PL_TRY(empty_buffer(sink));
    const int spool = sink->spool;
    if (spool < 0)
        return PL_OK;
    sink->spool = -1;
    for (uint64_t done = 0; done < sink->size && sink->status == PL_OK;) {
        const ssize_t count = pread(spool, sink->buffer, sizeof sink->buffer, (off_t)done);
        if (count <= 0)
            pl_sink_fail(sink);
        else if (write_through(sink, sink->buffer, (size_t)count) == PL_OK)
            done += (uint64_t)count;
    }
    sink->spool = spool;
    return sink->status;
}

const char *pl_sink_path(const pl_sink *sink)
{
    return sink->is_regular_file ? sink->name : NULL;
}
