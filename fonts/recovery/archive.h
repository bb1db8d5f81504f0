/* What recovery keeps from page to page: each distinct drawing with its verdicts, and the shapes
 * and fonts that may be met again. */
#ifndef FONTS_RECOVERY_ARCHIVE_H
#define FONTS_RECOVERY_ARCHIVE_H

#include "fonts/recovery/survey.h"

typedef struct font_archive {
    pl_context *context;
    pl_arena storage; /* drawings and verdicts */
    pl_map drawings;  /* by a hash of their contents */
    pl_map shapes;    /* by id */
    pl_map sources;   /* by the id of their typeface */
    size_t shapes_after_pruning;
    uint64_t verdict_count;
} font_archive;

void font_archive_start(font_archive *archive, pl_context *context);
void font_archive_release(font_archive *archive);

/* NULL for a shape that was not settled. */
const font_verdict *font_archive_verdict(const font_archive *archive, const pl_shape *shape);

/* Gives the subject its source, and all that is known if its shape was settled before. */
pl_status font_archive_recall(font_archive *archive, font_subject *subject);

/* Gives a new subject its drawing, and the drawing's verdict if that cannot depend on context. */
pl_status font_archive_find_drawing(font_archive *archive, font_subject *subject);

/* Settles a new subject for good. */
pl_status font_archive_record(font_archive *archive, font_subject *subject);

/* Forgets the shapes and fonts that nobody else holds, as they cannot come back. */
void font_archive_prune(font_archive *archive);

#endif
