#include "pl/programs/signals.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>

static platen *_Atomic running;
static volatile sig_atomic_t received;

static void cancel(int number)
{
    platen *instance = running;
    received = number;
    if (instance)
        platen_cancel(instance);
}

void cancel_on_signals(platen *instance)
{
    static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP};
    running = instance;
    if (!instance)
        return;
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    /* Without SA_RESTART, a read that waits for a pipe returns. */
    const struct sigaction action = {.sa_handler = cancel, .sa_flags = (int)SA_RESETHAND};
    for (size_t i = 0; i < sizeof interrupts / sizeof *interrupts; i++) {
        struct sigaction before;
        sigaction(interrupts[i], &action, &before);
        if (interrupts[i] == SIGHUP && before.sa_handler == SIG_IGN) /* nohup */
            sigaction(SIGHUP, &before, NULL);
    }
}

void end_if_signalled(const char *prefix)
{
    if (!received)
        return;
    fprintf(stderr,
            "%sinterrupted by a signal (%s); the output has only the pages finished so far\n",
            prefix, strsignal(received));
    raise(received);
}
