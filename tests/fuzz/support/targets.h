/* What each fuzzer does with an input. The tests replay past findings through the same code. */
#ifndef TESTS_FUZZ_SUPPORT_TARGETS_H
#define TESTS_FUZZ_SUPPORT_TARGETS_H

#include <stdbool.h>

#include "pl/base/reader.h"

typedef struct fuzz_target fuzz_target;

/* NULL for an unknown name. */
const fuzz_target *fuzz_target_named(const char *name);

/* Runs the input as a job; its size chooses the device and how it is sliced. False if the run
 * broke a promise: it failed without an error, or printed a control character. */
bool fuzz_run(const fuzz_target *target, pl_bytes input);

#endif
