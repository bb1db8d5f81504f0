#include "fonts/recovery/recovery.h"

#include "pl/base/text.h"

struct font_recovery {
    pl_context *context;
};

pl_status font_recovery_new(pl_context *context, const font_recovery_setup *setup,
                            font_recovery **recovery)
{
    (void)setup;
    *recovery = PL_NEW(context, font_recovery);
    if (!*recovery)
        return PL_ERROR_MEMORY;
    (*recovery)->context = context;
    return PL_OK;
}

void font_recovery_drop(font_recovery *recovery)
{
    pl_free(recovery);
}

pl_status font_recovery_add_page(font_recovery *recovery, const pl_page *page)
{
    (void)recovery;
    (void)page;
    return PL_OK;
}

pl_status font_recovery_text(font_recovery *recovery, const pl_shape *shape, font_text *text)
{
    (void)recovery;
    *text = (font_text){{shape->unicode ? shape->unicode : PL_REPLACEMENT_CHARACTER}, 1};
    return PL_OK;
}

double font_recovery_em(font_recovery *recovery, const pl_shape *shape)
{
    (void)recovery;
    return shape->typeface->em > 0 ? shape->typeface->em : PL_MAX(1, 1.5 * shape->bitmap.height);
}

pl_status font_recovery_method(font_recovery *recovery, const pl_typeface *typeface,
                               const char **method)
{
    (void)recovery;
    (void)typeface;
    *method = "codes";
    return PL_OK;
}

font_reading font_recovery_read(const font_recovery *recovery, const pl_shape *shape)
{
    (void)recovery;
    const double em = shape->typeface->em;
    return (font_reading){.text = {{shape->unicode ? shape->unicode : PL_REPLACEMENT_CHARACTER}, 1},
                          .advance = shape->advance,
                          .em = em > 0 ? em : PL_MAX(1, 1.5 * shape->bitmap.height),
                          .id =
                              shape->typeface->kind == PL_TYPEFACE_RESIDENT ? 0 : shape->object.id};
}
