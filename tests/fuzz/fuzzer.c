/* libFuzzer's entry points. $PLATEN_FUZZ_TARGET names the target. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/fuzz/support/targets.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *name = getenv("PLATEN_FUZZ_TARGET");
    const fuzz_target *target = fuzz_target_named(name ? name : "");
    if (!target) {
        fputs("set PLATEN_FUZZ_TARGET to pjl, xl, pcl, hpgl, fonts or pdf\n", stderr);
        _Exit(2);
    }
    if (!fuzz_run(target, (pl_bytes){data, size}))
        abort();
    return 0;
}
