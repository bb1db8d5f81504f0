#include "tests/support/run.h"

#include <inttypes.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pl/base/map.h"
#include "pl/base/text.h"
#include "tests/support/shell.h"

static void append(pl_bytes *all, const void *bytes, size_t size)
{
    uint8_t *longer = realloc((void *)all->data, all->size + size + 1);
    if (!longer)
        abort();
    memcpy(longer + all->size, bytes, size);
    longer[all->size + size] = 0;
    *all = (pl_bytes){longer, all->size + size};
}

static int keep_bytes(void *user, const void *bytes, size_t size)
{
    append(user, bytes, size);
    return 0;
}

static void keep_diagnostic(void *user, const platen_diagnostic *diagnostic)
{
    append(user, diagnostic->line, strlen(diagnostic->line));
    append(user, "\n", 1);
}

static int keep_page(void *user, const platen_page *page)
{
    test_run *run = user;
    platen_page *pages = realloc(run->pages, (run->page_count + 1) * sizeof *pages);
    if (!pages)
        abort();
    pl_bytes pixels = {0};
    append(&pixels, page->pixels, page->row_size * (size_t)page->height);
    run->pages = pages;
    pages[run->page_count] = *page;
    pages[run->page_count++].pixels = pixels.data;
    return 0;
}

static void feed_job(platen *instance, pl_bytes job, const char *options, size_t slice)
{
    char *words = strdup(options ? options : ""), *rest = NULL;
    platen_result result = PLATEN_OK;
    for (char *word = strtok_r(words, " ", &rest); word && result == PLATEN_OK;
         word = strtok_r(NULL, " ", &rest))
        result = platen_set_option(instance, word);
    free(words);
    if (result != PLATEN_OK || platen_begin_input(instance, "job") != PLATEN_OK)
        return;
    for (size_t done = 0; done < job.size; done += slice)
        platen_feed(instance, job.data + done, PL_MIN(slice, job.size - done));
    platen_end_input(instance);
}

/* The fuzzers and the test of failed allocations start from the jobs that are collected here.
 * Beside each is the number of its pixel format (-1 for none) and its options. */
static void keep_as_seed(pl_bytes job, const platen_pixels *format, const char *options)
{
    enum { LARGEST_SEED = 64 << 10 };
    const char *folder = getenv("PLATEN_SEED_DIR");
    if (!folder || job.size == 0 || job.size > LARGEST_SEED)
        return;
    char path[PATH_MAX], line[1024];
    const uint64_t name = pl_hash(0, job.data, job.size);
    snprintf(path, sizeof path, "%s/%016" PRIx64 ".job", folder, name);
    write_file(path, job);
    snprintf(path, sizeof path, "%s/%016" PRIx64 ".options", folder, name);
    snprintf(line, sizeof line, "%d %s", format ? (int)*format : -1, options ? options : "");
    write_file(path, pl_text_bytes(line));
}

test_run run_instance(platen *instance, pl_bytes job, const platen_pixels *format,
                      const char *options, size_t slice)
{
    keep_as_seed(job, format, options);
    test_run run = {0};
    pl_bytes diagnostics = {0};
    append(&diagnostics, "", 0);
    append(&run.output, "", 0);
    append(&run.replies, "", 0);
    platen_on_diagnostic(instance, keep_diagnostic, &diagnostics);
    platen_on_output(instance, keep_bytes, &run.output);
    platen_on_reply(instance, keep_bytes, &run.replies);
    if (format)
        platen_on_page(instance, *format, keep_page, &run);
    if (platen_set_option(instance, "-sOutputFile=-") == PLATEN_OK)
        feed_job(instance, job, options, slice);
    run.result = platen_finish(instance);
    platen_drop(instance);
    run.diagnostics = (char *)diagnostics.data;
    return run;
}

test_run run_in_slices(pl_bytes job, platen_pixels format, const char *options, size_t slice)
{
    return run_instance(platen_new(), job, &format, options, slice);
}

test_run run_to_pages(pl_bytes job, platen_pixels format, const char *options)
{
    return run_in_slices(job, format, options, job.size);
}

test_run run_to_output(pl_bytes job, const char *options)
{
    return run_instance(platen_new(), job, NULL, options, job.size);
}

void run_release(test_run *run)
{
    for (size_t i = 0; i < run->page_count; i++)
        free((void *)run->pages[i].pixels);
    free(run->pages);
    free((void *)run->output.data);
    free((void *)run->replies.data);
    free(run->diagnostics);
    *run = (test_run){0};
}
