/* The interface of modules/tesseract.so, which keeps libtesseract and its 40 MB out of every run
 * that does not need them. */
#ifndef FONTS_TESSERACT_TESSERACT_H
#define FONTS_TESSERACT_TESSERACT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FONT_TESSERACT_MODULE "tesseract.so"
#define FONT_TESSERACT_SYMBOL "font_tesseract"

typedef struct font_ocr_engine {
    /* NULL if the language's data is not installed. */
    void *(*open)(const char *language);
    void (*close)(void *reader);

    /* Reads one line of dark text on white, a byte to a pixel. Puts UTF-8 in `text`, cut to `size`
     * with its terminator, and returns the confidence, from 0 to 100. */
    int (*read_line)(void *reader, const uint8_t *pixels, int width, int height, char *text,
                     size_t size);
} font_ocr_engine;

extern const font_ocr_engine font_tesseract;

#endif
