#include "pl/programs/cups_filter.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pl/programs/cups_options.h"
#include "pl/programs/signals.h"

enum { TITLE_ARGUMENT = 3, COPIES_ARGUMENT, OPTIONS_ARGUMENT, FILE_ARGUMENT };

typedef struct filter {
    platen *instance;
    filter_plan plan;
    FILE *spool;         /* keeps standard input for the later copies */
    uint32_t pages_read; /* selected or not, over all copies */
} filter;

static void log_diagnostic(void *user, const platen_diagnostic *diagnostic)
{
    static const char *const levels[] = {"DEBUG", "WARNING", "ERROR"};
    (void)user;
    fprintf(stderr, "%s: %s\n", levels[diagnostic->severity], diagnostic->line);
}

static void count_page(void *user, uint32_t pages, uint64_t input_bytes)
{
    (void)input_bytes;
    ((filter *)user)->pages_read = pages;
}

static int64_t read_spool(void *user, void *bytes, size_t size)
{
    const size_t count = fread(bytes, 1, size, user);
    return ferror(user) ? -1 : (int64_t)count;
}

static bool spool_input(filter *self)
{
    char block[BUFSIZ];
    self->spool = tmpfile();
    for (size_t size; self->spool && (size = fread(block, 1, sizeof block, stdin)) > 0;)
        fwrite(block, 1, size, self->spool);
    if (!self->spool || ferror(stdin) || fflush(self->spool) != 0 || ferror(self->spool)) {
        fprintf(stderr, "ERROR: the job cannot be kept for its copies: %s\n", strerror(errno));
        return false;
    }
    platen_on_input(self->instance, read_spool, self->spool);
    return true;
}

/* The library numbers pages through all its inputs, so each copy needs a list of its own. */
static bool select_again(const filter *self, uint32_t job_pages)
{
    char *text = NULL;
    size_t size;
    FILE *list = open_memstream(&text, &size);
    if (!list)
        return filter_out_of_memory();
    for (uint32_t page = 1; page <= job_pages; page++)
        if (filter_selects(&self->plan, page))
            fprintf(list, ",%" PRIu32, self->pages_read + page);
    const bool is_set = fclose(list) == 0 ? filter_set(self->instance, "-sPageList=%s", text + 1)
                                          : filter_out_of_memory();
    free(text);
    return is_set;
}

static bool print_blank_side(const filter *self)
{
    static const char job[] = "\033E\033&a2G\f\033E";
    return filter_set(self->instance, "-sPageList=1-") &&
           platen_begin_input(self->instance, "") == PLATEN_OK &&
           platen_feed(self->instance, job, strlen(job)) == PLATEN_OK &&
           platen_end_input(self->instance) == PLATEN_OK;
}

static bool print_job(const filter *self, const char *path)
{
    if (self->spool)
        rewind(self->spool);
    return platen_run_file(self->instance, path) == PLATEN_OK;
}

/* Collated, and each on a new sheet. A job with an error is printed once. */
static bool print_copies(filter *self, const char *path, long copies)
{
    if (copies > 1 && !filter_set(self->instance, "-dIgnoreCopies"))
        return false;
    if (copies > 1 && !self->plan.printer_makes_copies && strcmp(path, "-") == 0 &&
        !spool_input(self))
        return false;
    bool is_clean = print_job(self, path);
    if (self->plan.printer_makes_copies)
        return is_clean;
    const uint32_t job_pages = self->pages_read;
    uint32_t sides = 0;
    for (uint32_t page = 1; page <= job_pages; page++)
        sides += filter_selects(&self->plan, page);
    const bool needs_blank = self->plan.is_duplex && sides % 2;
    for (long copy = 1; copy < copies && sides > 0 && is_clean; copy++)
        is_clean = (!needs_blank || print_blank_side(self)) &&
                   (!self->plan.page_list || select_again(self, job_pages)) &&
                   print_job(self, path);
    return is_clean;
}

int run_cups_filter(int argc, char **argv, filter_output output)
{
    if (argc != FILE_ARGUMENT && argc != FILE_ARGUMENT + 1) {
        fprintf(stderr, "Usage: %s job user title copies options [file]\n", argv[0]);
        return EXIT_FAILURE;
    }
    filter self = {.instance = platen_new()};
    if (!self.instance) {
        filter_out_of_memory();
        return EXIT_FAILURE;
    }
    platen_on_diagnostic(self.instance, log_diagnostic, NULL);
    platen_on_progress(self.instance, count_page, &self);
    cancel_on_signals(self.instance);
    const bool is_printed = filter_apply_options(self.instance, output, argv[TITLE_ARGUMENT],
                                                 argv[OPTIONS_ARGUMENT], &self.plan) &&
                            print_copies(&self, argc > FILE_ARGUMENT ? argv[FILE_ARGUMENT] : "-",
                                         strtol(argv[COPIES_ARGUMENT], NULL, 10));
    const platen_result result = platen_finish(self.instance);
    cancel_on_signals(NULL);
    platen_drop(self.instance);
    free(self.plan.page_list);
    if (self.spool)
        fclose(self.spool);
    end_if_signalled("INFO: ");
    return is_printed && result == PLATEN_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
