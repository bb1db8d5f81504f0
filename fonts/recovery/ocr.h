/* The last resort for glyphs that their looks and context leave in doubt: a few of the words that
 * they are in are shown to Tesseract, and the readings vote. */
#ifndef FONTS_RECOVERY_OCR_H
#define FONTS_RECOVERY_OCR_H

#include "fonts/recovery/survey.h"
#include "fonts/tesseract/tesseract.h"

/* Starts with its first three members. */
typedef struct font_ocr {
    pl_context *context;
    char *language;     /* owned; "none" turns OCR off */
    bool was_asked_for; /* the user named the language, so is told if it cannot be used */
    bool was_tried;
    const font_ocr_engine *engine;
    void *reader;
} font_ocr;

void font_ocr_release(font_ocr *ocr);

/* Sets the `ocr_character` of the open subjects that are in doubt, and adds those of an unfamiliar
 * design to the references. The module is loaded for the first of them; without it there are no
 * votes. */
pl_status font_ocr_vote(font_ocr *ocr, font_references *references, const font_survey *survey,
                        bool *has_votes);

#endif
