/* PJL's file system. It lives in memory, under the budget, for the length of the run: a job
 * never reaches the host's files. */
#ifndef PL_PJL_FILES_H
#define PL_PJL_FILES_H

#include "pl/base/buffer.h"
#include "pl/base/map.h"

/* PJL's status codes 32001 to 32017, as FILEERROR gives them. */
typedef enum pl_pjl_file_error {
    PL_FILE_OK = 0,
    PL_FILE_VOLUME_NOT_AVAILABLE = 1,
    PL_FILE_DISK_FULL = 2,
    PL_FILE_NOT_FOUND = 3,
    PL_FILE_ALREADY_EXISTS = 6,
    PL_FILE_ILLEGAL_NAME = 7,
    PL_FILE_CANNOT_DELETE_ROOT = 8,
    PL_FILE_IS_DIRECTORY = 9,
    PL_FILE_IS_NOT_DIRECTORY = 10,
    PL_FILE_DIRECTORY_NOT_EMPTY = 14,
    PL_FILE_INVALID_PARAMETER = 17
} pl_pjl_file_error;

enum { PL_PJL_VOLUMES = 3 };

typedef struct pl_pjl_file {
    struct pl_pjl_file *parent, *previous, *next;
    struct pl_pjl_file *first_child, *last_child; /* in the order of their making */
    pl_dictionary children;
    bool is_directory;
    pl_buffer contents;
    char *name;
} pl_pjl_file;

/* Set up by pl_pjl_files_init. */
typedef struct pl_pjl_files {
    pl_context *context;
    pl_pjl_file volumes[PL_PJL_VOLUMES];
} pl_pjl_files;

void pl_pjl_files_init(pl_pjl_files *files, pl_context *context);
void pl_pjl_files_release(pl_pjl_files *files);

/* A path is such as 0:\pcl\macros\logo, with either kind of slash. */
pl_pjl_file_error pl_pjl_file_find(const pl_pjl_files *files, const char *path, pl_pjl_file **file);

/* An existing file is given as it is; an existing directory is an error. */
pl_pjl_file_error pl_pjl_file_make(pl_pjl_files *files, const char *path, bool is_directory,
                                   pl_pjl_file **file);

pl_pjl_file_error pl_pjl_file_delete(pl_pjl_file *file);

/* Deletes all that the directory holds. */
void pl_pjl_directory_clear(pl_pjl_file *directory);

#endif
