/* PJL's file system commands. Those that have no reply give a warning when they fail. */
#include "pl/pjl/commands.h"

#include <inttypes.h>

#include "pl/base/diagnostics.h"

static void warn_of(pl_pjl *pjl, pl_pjl_file_error error, const char *command, const char *path)
{
    if (error != PL_FILE_OK)
        pl_warn(pjl->context, "PJL %s \"%s\" failed with file system error %d", command, path,
                32000 + (int)error);
}

static void reply_error(pl_pjl *pjl, pl_pjl_file_error error, const char *command, const char *path)
{
    pl_buffer_printf(&pjl->reply, "@PJL %s NAME=\"%s\"\r\nFILEERROR=%d\r\n\f", command, path,
                     (int)error);
}

static pl_pjl_file_error find_named(pl_pjl *pjl, pl_bytes text, pl_pjl_option *name,
                                    pl_pjl_file **file)
{
    pl_pjl_find_option(text, "NAME", name);
    return pl_pjl_file_find(&pjl->files, name->value, file);
}

static void expect_data(pl_pjl *pjl, pl_bytes text, const char *command)
{
    pl_pjl_option name;
    pl_pjl_find_option(text, "NAME", &name);
    pl_pjl_file *file = NULL;
    const pl_pjl_file_error error = pl_pjl_file_make(&pjl->files, name.value, false, &file);
    warn_of(pjl, error, command, name.value);
    pjl->data_left = pl_pjl_number(text, "SIZE", 0);
    pjl->data_file = error == PL_FILE_OK ? &file->contents : NULL;
}

void pl_pjl_fsappend(pl_pjl *pjl, pl_bytes text)
{
    expect_data(pjl, text, "FSAPPEND");
}

void pl_pjl_fsdownload(pl_pjl *pjl, pl_bytes text)
{
    expect_data(pjl, text, "FSDOWNLOAD");
    if (pjl->data_file)
        pl_buffer_release(pjl->data_file);
}

void pl_pjl_fsdelete(pl_pjl *pjl, pl_bytes text)
{
    pl_pjl_option name;
    pl_pjl_file *file;
    const pl_pjl_file_error error = find_named(pjl, text, &name, &file);
    warn_of(pjl, error != PL_FILE_OK ? error : pl_pjl_file_delete(file), "FSDELETE", name.value);
}

void pl_pjl_fsinit(pl_pjl *pjl, pl_bytes text)
{
    pl_pjl_option volume;
    pl_pjl_find_option(text, "VOLUME", &volume);
    pl_pjl_file *root;
    pl_pjl_file_error error = pl_pjl_file_find(&pjl->files, volume.value, &root);
    if (error == PL_FILE_OK && root->parent)
        error = PL_FILE_ILLEGAL_NAME;
    if (error == PL_FILE_OK)
        pl_pjl_directory_clear(root);
    warn_of(pjl, error, "FSINIT", volume.value);
}

void pl_pjl_fsmkdir(pl_pjl *pjl, pl_bytes text)
{
    pl_pjl_option name;
    pl_pjl_find_option(text, "NAME", &name);
    pl_pjl_file *directory;
    const pl_pjl_file_error error = pl_pjl_file_make(&pjl->files, name.value, true, &directory);
    warn_of(pjl, error == PL_FILE_ALREADY_EXISTS ? PL_FILE_OK : error, "FSMKDIR", name.value);
}

static void describe(pl_buffer *reply, const pl_pjl_file *file)
{
    if (file->is_directory)
        pl_buffer_append_text(reply, " TYPE=DIR\r\n");
    else
        pl_buffer_printf(reply, " TYPE=FILE SIZE=%zu\r\n", file->contents.size);
}

void pl_pjl_fsquery(pl_pjl *pjl, pl_bytes text)
{
    pl_pjl_option name;
    pl_pjl_file *file;
    const pl_pjl_file_error error = find_named(pjl, text, &name, &file);
    if (error != PL_FILE_OK) {
        reply_error(pjl, error, "FSQUERY", name.value);
        return;
    }
    pl_buffer_printf(&pjl->reply, "@PJL FSQUERY NAME=\"%s\"", name.value);
    describe(&pjl->reply, file);
    pl_buffer_append_byte(&pjl->reply, '\f');
}

void pl_pjl_fsdirlist(pl_pjl *pjl, pl_bytes text)
{
    pl_pjl_option name;
    pl_pjl_file *directory;
    const uint32_t first = pl_pjl_number(text, "ENTRY", 1);
    const uint32_t end = first + pl_pjl_number(text, "COUNT", INT32_MAX);
    pl_pjl_file_error error = find_named(pjl, text, &name, &directory);
    if (error == PL_FILE_OK && !directory->is_directory)
        error = PL_FILE_IS_NOT_DIRECTORY;
    if (error == PL_FILE_OK && (first == 0 || end == first))
        error = PL_FILE_INVALID_PARAMETER;
    if (error != PL_FILE_OK) {
        reply_error(pjl, error, "FSDIRLIST", name.value);
        return;
    }
    pl_buffer_printf(&pjl->reply, "@PJL FSDIRLIST NAME=\"%s\" ENTRY=%" PRIu32 "\r\n", name.value,
                     first);
    uint32_t entry = 1;
    for (; entry <= 2; entry++)
        if (entry >= first && entry < end)
            pl_buffer_printf(&pjl->reply, "%.*s TYPE=DIR\r\n", (int)entry, "..");
    for (const pl_pjl_file *file = directory->first_child; file && entry < end; file = file->next) {
        if (entry++ >= first) {
            pl_buffer_append_text(&pjl->reply, file->name);
            describe(&pjl->reply, file);
        }
    }
    pl_buffer_append_byte(&pjl->reply, '\f');
}

void pl_pjl_fsupload(pl_pjl *pjl, pl_bytes text)
{
    pl_pjl_option name;
    pl_pjl_file *file;
    const size_t offset = pl_pjl_number(text, "OFFSET", 0);
    pl_pjl_file_error error = find_named(pjl, text, &name, &file);
    if (error == PL_FILE_OK && file->is_directory)
        error = PL_FILE_IS_DIRECTORY;
    if (error == PL_FILE_OK && offset > file->contents.size)
        error = PL_FILE_INVALID_PARAMETER;
    if (error != PL_FILE_OK) {
        reply_error(pjl, error, "FSUPLOAD", name.value);
        return;
    }
    const size_t wanted = pl_pjl_number(text, "SIZE", INT32_MAX);
    const size_t size = PL_MIN(wanted, file->contents.size - offset);
    pl_buffer_printf(&pjl->reply, "@PJL FSUPLOAD FORMAT:BINARY NAME=\"%s\" OFFSET=%zu SIZE=%zu\r\n",
                     name.value, offset, size);
    if (size > 0)
        pl_buffer_append(&pjl->reply, file->contents.bytes + offset, size);
    pl_buffer_append_byte(&pjl->reply, '\f');
}
