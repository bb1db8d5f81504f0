#include "tests/fuzz/support/targets.h"

#include <stdio.h>
#include <string.h>

#include "pl/base/status.h"
#include "pl/platen.h"

enum { VARIANTS = 8 };

struct fuzz_target {
    const char *name;
    const char *variants[VARIANTS];
};

/* Low, so that a run is short, and the code behind each limit is reached. */
static const char limits[] =
    "-sOutputFile=- -dNumRenderingThreads=1 -dMaxPages=4 -K200000 -dMaxPagePixels=3000000 "
    "-dMaxReplay=100000 -dMaxPathPoints=50000 -dMaxDashes=20000 -dMaxGlyphPixels=1000000 "
    "-dMaxImagePixels=4000000 -dMaxClipDepth=50 -dMaxDrawing=1000000";

#define MONO "-sDEVICE=tiffg4 -r60x40"
#define PWG "-sDEVICE=pwgraster -r50"
#define RGB "-sDEVICE=png16m -r25"
#define CMYK "-sDEVICE=pamcmyk32 -r15"
#define SMOOTH "-sDEVICE=pgmraw -r15 -dGraphicsAlphaBits=4 -dTextAlphaBits=4"
/* Recovering text takes a hundred times as long as the rest of a run, so few variants do it. */
#define PDF "-sDEVICE=pdfwrite -r50 -dTextRecovery=false"
#define TEXT "-sDEVICE=txtwrite -r50"
#define NOTHING "-sDEVICE=nullpage -r50"

static const fuzz_target targets[] = {
    {"pjl", {NOTHING, NOTHING, "--dump -r50", NOTHING, "--info -r50", NOTHING, MONO, NOTHING}},
    {"xl", {MONO, RGB, CMYK, MONO, SMOOTH, PWG, RGB, "--dump -r50"}},
    {"pcl", {MONO, RGB, CMYK, MONO " -lPCL5C", SMOOTH, PWG " -LPCL", RGB " -LPCL", "--dump -r50"}},
    {"hpgl",
     {MONO, RGB, MONO " -lRTL", RGB " -lRTL", SMOOTH, MONO, "-sDEVICE=bbox -r50", "--dump"}},
    {"fonts", {MONO, RGB, "-sDEVICE=tiffg4 -r150", TEXT, SMOOTH, MONO " -dGridFitTT=1", PDF, MONO}},
    {"pdf",
     {PDF, PDF, PDF " -dPDFA=1", PDF, PDF " -dPDFA=2", PDF " -dTextRecovery", TEXT,
      PDF " -r100x50"}},
};

const fuzz_target *fuzz_target_named(const char *name)
{
    for (size_t i = 0; i < PL_COUNT(targets); i++)
        if (strcmp(targets[i].name, name) == 0)
            return &targets[i];
    return NULL;
}

typedef struct messages {
    bool has_error, has_control_character;
} messages;

static void watch(void *user, const platen_diagnostic *diagnostic)
{
    messages *seen = user;
    seen->has_error |= diagnostic->severity == PLATEN_ERROR;
    for (const char *next = diagnostic->line; *next; next++)
        seen->has_control_character |= (unsigned char)*next < ' ';
}

static int discard(void *user, const void *bytes, size_t size)
{
    (void)user, (void)bytes, (void)size;
    return 0;
}

bool fuzz_run(const fuzz_target *target, pl_bytes input)
{
    messages seen = {0};
    platen *instance = platen_new();
    platen_on_diagnostic(instance, watch, &seen);
    platen_on_output(instance, discard, NULL);
    platen_on_reply(instance, discard, NULL);
    char options[512], *rest = NULL;
    snprintf(options, sizeof options, "%s %s", limits, target->variants[input.size % VARIANTS]);
    for (char *word = strtok_r(options, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        platen_set_option(instance, word);

    const size_t slice = input.size % 3 ? input.size : 1 + input.size % 13;
    platen_begin_input(instance, "input");
    for (size_t done = 0; done < input.size; done += slice)
        platen_feed(instance, input.data + done, PL_MIN(slice, input.size - done));
    const platen_result result = platen_finish(instance);
    platen_drop(instance);
    return !seen.has_control_character && result == (seen.has_error ? PLATEN_FAILED : PLATEN_OK);
}
