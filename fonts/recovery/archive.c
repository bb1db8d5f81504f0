#include "fonts/recovery/archive.h"

#include <math.h>

#include "fonts/recovery/characters.h"

typedef struct settled_shape {
    const pl_shape *shape; /* kept */
    font_drawing *drawing;
    const font_verdict *verdict;
} settled_shape;

void font_archive_start(font_archive *archive, pl_context *context)
{
    *archive = (font_archive){.context = context,
                              .storage.context = context,
                              .drawings.context = context,
                              .shapes.context = context,
                              .sources.context = context};
}

static void drop_settled(void *value)
{
    pl_drop(((settled_shape *)value)->shape);
    pl_free(value);
}

static void drop_source(void *value)
{
    pl_drop(((font_source *)value)->typeface);
    pl_free(value);
}

void font_archive_release(font_archive *archive)
{
    pl_map_release(&archive->shapes, drop_settled);
    pl_map_release(&archive->sources, drop_source);
    pl_map_release(&archive->drawings, NULL);
    pl_arena_release(&archive->storage);
}

const font_verdict *font_archive_verdict(const font_archive *archive, const pl_shape *shape)
{
    const settled_shape *settled = pl_map_get(&archive->shapes, shape->object.id);
    return settled ? settled->verdict : NULL;
}

static void adopt(font_subject *subject, const font_verdict *verdict)
{
    const pl_matrix upright = font_upright_matrix(verdict->reading.quarter_turns);
    subject->verdict = verdict;
    subject->choice = verdict->choice;
    subject->character = verdict->character;
    subject->reading = verdict->reading;
    subject->reading.origin = pl_transform_vector(&upright, verdict->reading.origin);
    subject->shows_size = subject->is_measured = verdict->character != 0;
}

static pl_status find_source(font_archive *archive, font_subject *subject)
{
    const pl_typeface *typeface = subject->shape->typeface;
    subject->source = pl_map_get(&archive->sources, typeface->object.id);
    if (subject->source)
        return PL_OK;
    font_source *source = PL_NEW(archive->context, font_source);
    if (!source || pl_map_put(&archive->sources, typeface->object.id, source) != PL_OK) {
        pl_free(source);
        return PL_ERROR_MEMORY;
    }
    source->typeface = pl_keep(typeface);
    subject->source = source;
    return PL_OK;
}

pl_status font_archive_recall(font_archive *archive, font_subject *subject)
{
    const settled_shape *settled = pl_map_get(&archive->shapes, subject->shape->object.id);
    subject->is_new = !settled;
    if (settled) {
        subject->drawing = settled->drawing;
        adopt(subject, settled->verdict);
    }
    return find_source(archive, subject);
}

static uint64_t hash_drawing(const font_subject *subject)
{
    const pl_shape *shape = subject->shape;
    const pl_bitmap *bitmap = &shape->bitmap;
    const pl_outline *outline = &shape->outline;
    const double measures[] = {shape->advance, shape->typeface->em, subject->reading.quarter_turns,
                               bitmap->left,   bitmap->top,         bitmap->width,
                               bitmap->height};
    uint64_t hash = pl_hash(0, measures, sizeof measures);
    if (shape->is_bitmap && bitmap->bits)
        hash = pl_hash(hash, bitmap->bits, (size_t)bitmap->row_size * (size_t)bitmap->height);
    if (!shape->is_bitmap && outline->point_count > 0) {
        hash = pl_hash(hash, outline->verbs, outline->verb_count);
        hash = pl_hash(hash, outline->points, outline->point_count * sizeof *outline->points);
    }
    return hash;
}

/* Several characters of one face may have the very same picture. */
static bool may_be_shared(const font_drawing *drawing, const font_verdict *verdict)
{
    static const char32_t alike[] = U"lI|,’.·-_–−";
    if (font_latin_twin(verdict->character) != verdict->character)
        return true;
    if (!font_is_among(verdict->choice->model.character, alike))
        return false;
    for (uint32_t i = 0; i < drawing->candidates.count; i++) {
        const font_candidate *rival = &drawing->candidates.items[i];
        if (rival != verdict->choice && font_is_among(rival->model.character, alike) &&
            rival->distance < verdict->choice->distance + FONT_DISTANCE_SAME)
            return true;
    }
    return false;
}

pl_status font_archive_find_drawing(font_archive *archive, font_subject *subject)
{
    const uint64_t hash = hash_drawing(subject);
    subject->drawing = pl_map_get(&archive->drawings, hash);
    if (subject->drawing) {
        const font_verdict *verdict = subject->drawing->verdicts;
        if (subject->is_bare && verdict && !verdict->next && (verdict->methods & FONT_BY_SHAPES) &&
            !may_be_shared(subject->drawing, verdict))
            adopt(subject, verdict);
        return PL_OK;
    }
    subject->drawing = pl_arena_alloc(&archive->storage, sizeof *subject->drawing);
    if (!subject->drawing)
        return PL_ERROR_MEMORY;
    *subject->drawing =
        (font_drawing){.ink = font_shape_ink(subject->shape, subject->reading.quarter_turns)};
    return pl_map_put(&archive->drawings, hash, subject->drawing);
}

/* A dot or a bar may be the same picture in faces that space it differently. */
static bool agrees(const font_verdict *verdict, const font_subject *subject)
{
    const font_reading *a = &verdict->reading;
    const font_reading *b = &subject->reading;
    const pl_matrix upright = font_upright_matrix(a->quarter_turns);
    const pl_point origin = pl_transform_vector(&upright, a->origin);
    const double shift = origin.x - b->origin.x;
    return verdict->character == subject->character && a->em == b->em &&
           fabs(origin.y - b->origin.y) < 0.1 * b->em && fabs(shift) < 0.04 * b->em &&
           fabs(shift + a->advance - b->advance) < 0.04 * b->em;
}

/* A job could give one drawing any number of verdicts; only the latest are looked through. */
static const font_verdict *find_verdict(const font_subject *subject)
{
    enum { VERDICTS_MAX = 8 };
    font_verdict *verdict = subject->drawing->verdicts;
    for (int count = 1; verdict && !agrees(verdict, subject); verdict = verdict->next)
        if (++count == VERDICTS_MAX)
            verdict->next = NULL;
    return verdict;
}

static pl_status pass_verdict(font_archive *archive, font_subject *subject)
{
    subject->verdict = find_verdict(subject);
    if (subject->verdict)
        return PL_OK;
    font_verdict *verdict = pl_arena_alloc(&archive->storage, sizeof *verdict);
    if (!verdict)
        return PL_ERROR_MEMORY;
    *verdict = (font_verdict){subject->reading, subject->character, subject->choice,
                              subject->methods, subject->drawing->verdicts};
    const pl_matrix to_shape = font_upright_matrix(-subject->reading.quarter_turns);
    verdict->reading.origin = pl_transform_vector(&to_shape, subject->reading.origin);
    verdict->reading.text = font_spell(subject->character);
    verdict->reading.id = ++archive->verdict_count;
    subject->verdict = subject->drawing->verdicts = verdict;
    return PL_OK;
}

pl_status font_archive_record(font_archive *archive, font_subject *subject)
{
    subject->source->methods |= subject->verdict ? subject->verdict->methods : subject->methods;
    if (!subject->verdict)
        PL_TRY(pass_verdict(archive, subject));
    settled_shape *settled = PL_NEW(archive->context, settled_shape);
    if (!settled || pl_map_put(&archive->shapes, subject->shape->object.id, settled) != PL_OK) {
        pl_free(settled);
        return PL_ERROR_MEMORY;
    }
    *settled = (settled_shape){pl_keep(subject->shape), subject->drawing, subject->verdict};
    return PL_OK;
}

static bool take_unused_shape(void *value, void *user)
{
    (void)user;
    if (atomic_load(&((settled_shape *)value)->shape->object.references) > 1)
        return false;
    drop_settled(value);
    return true;
}

static bool take_unused_source(void *value, void *user)
{
    (void)user;
    if (atomic_load(&((font_source *)value)->typeface->object.references) > 1)
        return false;
    drop_source(value);
    return true;
}

void font_archive_prune(font_archive *archive)
{
    if (archive->shapes.count < 2 * archive->shapes_after_pruning + 256)
        return;
    pl_map_remove_if(&archive->shapes, take_unused_shape, NULL);
    pl_map_remove_if(&archive->sources, take_unused_source, NULL);
    archive->shapes_after_pruning = archive->shapes.count;
}
