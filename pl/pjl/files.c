#include "pl/pjl/files.h"

#include <string.h>

#include "pl/base/memory.h"
#include "pl/base/text.h"

static const char separators[] = "\\/";

void pl_pjl_files_init(pl_pjl_files *files, pl_context *context)
{
    files->context = context;
    for (size_t i = 0; i < PL_PJL_VOLUMES; i++)
        files->volumes[i] = (pl_pjl_file){.is_directory = true, .children.chains.context = context};
}

void pl_pjl_files_release(pl_pjl_files *files)
{
    for (size_t i = 0; i < PL_PJL_VOLUMES; i++)
        pl_pjl_directory_clear(&files->volumes[i]);
}

static pl_bytes take_name(const char **path)
{
    const pl_bytes name = {(const uint8_t *)*path, strcspn(*path, separators)};
    *path += name.size;
    *path += strspn(*path, separators);
    return name;
}

static pl_pjl_file *child_named(pl_pjl_file *directory, pl_bytes name)
{
    if (name.size <= 2 && memcmp(name.data, "..", name.size) == 0)
        return name.size == 2 && directory->parent ? directory->parent : directory;
    return pl_dictionary_get(&directory->children, name);
}

/* Walks to the directory that holds the path's last name. */
static pl_pjl_file_error find_parent(const pl_pjl_files *files, const char *path,
                                     pl_pjl_file **directory, pl_bytes *name)
{
    if (path[0] < '0' || path[0] > '9' || path[1] != ':')
        return PL_FILE_ILLEGAL_NAME;
    if (path[0] - '0' >= PL_PJL_VOLUMES)
        return PL_FILE_VOLUME_NOT_AVAILABLE;
    *directory = (pl_pjl_file *)&files->volumes[path[0] - '0'];
    path += 2 + strspn(path + 2, separators);
    for (*name = take_name(&path); *path; *name = take_name(&path)) {
        *directory = child_named(*directory, *name);
        if (!*directory)
            return PL_FILE_NOT_FOUND;
        if (!(*directory)->is_directory)
            return PL_FILE_IS_NOT_DIRECTORY;
    }
    return PL_FILE_OK;
}

pl_pjl_file_error pl_pjl_file_find(const pl_pjl_files *files, const char *path, pl_pjl_file **file)
{
    pl_pjl_file *directory;
    pl_bytes name;
    const pl_pjl_file_error error = find_parent(files, path, &directory, &name);
    if (error != PL_FILE_OK)
        return error;
    *file = child_named(directory, name);
    return *file ? PL_FILE_OK : PL_FILE_NOT_FOUND;
}

pl_pjl_file_error pl_pjl_file_make(pl_pjl_files *files, const char *path, bool is_directory,
                                   pl_pjl_file **file)
{
    pl_pjl_file *directory;
    pl_bytes name;
    const pl_pjl_file_error error = find_parent(files, path, &directory, &name);
    if (error != PL_FILE_OK)
        return error;
    *file = child_named(directory, name);
    if (*file && is_directory)
        return PL_FILE_ALREADY_EXISTS;
    if (*file)
        return (*file)->is_directory ? PL_FILE_IS_DIRECTORY : PL_FILE_OK;

    pl_pjl_file *made = pl_alloc_zeroed(files->context, 1, sizeof *made + name.size + 1);
    if (!made || pl_dictionary_put(&directory->children, name, made) != PL_OK) {
        pl_free(made);
        return PL_FILE_DISK_FULL;
    }
    *made = (pl_pjl_file){.parent = directory,
                          .previous = directory->last_child,
                          .children.chains.context = files->context,
                          .is_directory = is_directory,
                          .contents.context = files->context,
                          .name = memcpy(made + 1, name.data, name.size)};
    *(made->previous ? &made->previous->next : &directory->first_child) = made;
    *file = directory->last_child = made;
    return PL_FILE_OK;
}

pl_pjl_file_error pl_pjl_file_delete(pl_pjl_file *file)
{
    pl_pjl_file *directory = file->parent;
    if (!directory)
        return PL_FILE_CANNOT_DELETE_ROOT;
    if (file->first_child)
        return PL_FILE_DIRECTORY_NOT_EMPTY;
    *(file->previous ? &file->previous->next : &directory->first_child) = file->next;
    *(file->next ? &file->next->previous : &directory->last_child) = file->previous;
    pl_dictionary_remove(&directory->children, pl_text_bytes(file->name));
    pl_dictionary_release(&file->children, NULL);
    pl_buffer_release(&file->contents);
    pl_free(file);
    return PL_FILE_OK;
}

/* The length of a path bounds this recursion. */
void pl_pjl_directory_clear(pl_pjl_file *directory)
{
    while (directory->first_child) {
        pl_pjl_directory_clear(directory->first_child);
        pl_pjl_file_delete(directory->first_child);
    }
    pl_dictionary_release(&directory->children, NULL);
}
