/* The inside of a pl_context, for the files of pl/base that each look after a part of it. */
#ifndef PL_BASE_CONTEXT_STATE_H
#define PL_BASE_CONTEXT_STATE_H

#include <pthread.h>
#include <stdatomic.h>

#include "pl/base/diagnostics.h"
#include "pl/base/limits.h"

/* Past this many different warnings in one input, more would only bury the first. */
enum { PL_WARNINGS_MAX = 1000, PL_WARNING_SLOTS = 2048 };

struct pl_context {
    uint64_t limits[PL_LIMIT_COUNT];
    atomic_bool is_cancelled;
    _Atomic pthread_t interpreter;
    bool (*must_fail)(void *user);
    void *must_fail_user;

    pthread_mutex_t reporting; /* guards the next four */
    pl_diagnostic_handler *handler;
    void *handler_user;
    uint32_t warning_count;
    uint64_t warning_hashes[PL_WARNING_SLOTS]; /* fixed, as reporting must work without memory */

    /* The interpreter writes these all the time; the hashes keep them off the others' lines. */
    _Atomic uint64_t offset;
    _Atomic uint32_t page;
    _Atomic uint32_t error_count;
    _Atomic uint64_t last_id;
    uint8_t cache_line_gap[64];

    atomic_size_t memory_in_use;
    atomic_int shortage; /* pl_shortage */
};

#endif
