/* The command. It adds only signals and a progress line to the library's public interface. */
#include <malloc.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "pl/platen.h"
#include "pl/programs/signals.h"

typedef struct progress_line {
    double next_update; /* seconds */
    atomic_bool is_shown;
} progress_line;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static void erase(progress_line *progress)
{
    if (atomic_exchange(&progress->is_shown, false))
        fputs("\r\033[K", stderr);
}

static void show_progress(void *user, uint32_t pages, uint64_t input_bytes)
{
    progress_line *progress = user;
    if (now() < progress->next_update)
        return;
    progress->next_update = now() + 0.2;
    progress->is_shown = true;
    fprintf(stderr, "\rgpcl6: page %u, %.1f MB read", (unsigned)pages, (double)input_bytes / 1e6);
}

static void show_diagnostic(void *user, const platen_diagnostic *diagnostic)
{
    erase(user);
    fprintf(stderr, "%s\n", diagnostic->line);
}

/* Each page frees what the next one needs; handing it back to the kernel costs a fault a page. */
static void keep_freed_memory(void)
{
#ifdef M_TRIM_THRESHOLD
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 2 << 20);
#endif
}

int main(int argc, char **argv)
{
    keep_freed_memory();
    platen *instance = platen_new();
    if (!instance) {
        fputs("gpcl6: error: out of memory\n", stderr);
        return PLATEN_FAILED;
    }
    progress_line progress = {.next_update = now() + 1};
    platen_on_diagnostic(instance, show_diagnostic, &progress);
    if (isatty(STDERR_FILENO))
        platen_on_progress(instance, show_progress, &progress);

    cancel_on_signals(instance);
    const platen_result result =
        platen_run_command(instance, argc - 1, (const char *const *)argv + 1);
    cancel_on_signals(NULL);
    erase(&progress);
    platen_drop(instance);
    end_if_signalled("gpcl6: error: ");
    return result == PLATEN_CANCELLED ? PLATEN_FAILED : (int)result;
}
