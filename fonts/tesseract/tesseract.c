#include "fonts/tesseract/tesseract.h"

#include <dlfcn.h>
#include <stdio.h>

#include <tesseract/capi.h>

/* Tesseract's OpenMP loops name their own number of threads, which then spin beside ours. With no
 * active levels they run on the caller's thread. The setting is that thread's own, and OpenMP is
 * looked up because Tesseract may be built without it. */
static void keep_to_this_thread(void)
{
    void (*set_max_active_levels)(int) = NULL;
    *(void **)&set_max_active_levels = dlsym(RTLD_DEFAULT, "omp_set_max_active_levels");
    if (set_max_active_levels)
        set_max_active_levels(0);
}

static void close_reader(void *reader)
{
    TessBaseAPIDelete(reader);
}

static void *open_reader(const char *language)
{
    TessBaseAPI *reader = TessBaseAPICreate();
    TessBaseAPISetVariable(reader, "debug_file", "/dev/null");
    if (TessBaseAPIInit2(reader, NULL, language, OEM_LSTM_ONLY) != 0) {
        close_reader(reader);
        return NULL;
    }
    TessBaseAPISetPageSegMode(reader, PSM_RAW_LINE);
    TessBaseAPISetVariable(reader, "tessedit_do_invert", "0");
    return reader;
}

static int read_line(void *reader, const uint8_t *pixels, int width, int height, char *text,
                     size_t size)
{
    keep_to_this_thread();
    TessBaseAPISetImage(reader, pixels, width, height, 1, width);
    TessBaseAPISetSourceResolution(reader, 300);
    char *found = TessBaseAPIGetUTF8Text(reader);
    const int confidence = found ? TessBaseAPIMeanTextConf(reader) : 0;
    (void)snprintf(text, size, "%s", found ? found : "");
    TessDeleteText(found);
    return confidence;
}

const font_ocr_engine font_tesseract = {open_reader, close_reader, read_line};
