#include "fonts/installed.h"

#include <dlfcn.h>
#include <fontconfig/fontconfig.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Where Debian, Fedora, Arch, Alpine and openSUSE put the faces that we use. */
static const char known_folders[] =
    "/usr/share/fonts/opentype/urw-base35:/usr/share/fonts/truetype/liberation:"
    "/usr/share/fonts/truetype/liberation2:/usr/share/fonts/truetype/dejavu:"
    "/usr/share/fonts/urw-base35:/usr/share/fonts/gsfonts:/usr/share/fonts/liberation:"
    "/usr/share/fonts/liberation-sans:/usr/share/fonts/liberation-serif:"
    "/usr/share/fonts/liberation-mono:/usr/share/fonts/dejavu:/usr/share/fonts/dejavu-sans-fonts:"
    "/usr/share/fonts/dejavu-sans-mono-fonts:/usr/share/fonts/dejavu-serif-fonts:"
    "/usr/share/fonts/TTF:/usr/share/fonts/truetype:/usr/share/fonts/opentype/linux-libertine:"
    "/usr/share/fonts/opentype/ebgaramond:/usr/share/fonts/truetype/ancient-scripts:"
    "/usr/share/fonts/truetype/droid:/usr/local/share/fonts";

bool font_next_folder(const char **list, pl_buffer *path)
{
    *list += strspn(*list, ":");
    const size_t length = strcspn(*list, ":");
    if (length == 0)
        return false;
    pl_buffer_append(path, *list, length);
    if ((*list)[length - 1] != '/')
        pl_buffer_append_byte(path, '/');
    *list += length;
    return true;
}

static const char *chosen_folders(void)
{
    return getenv("PLATEN_FACE_PATH");
}

bool font_locate_quickly(const char *file_name, pl_buffer *path)
{
    const char *chosen = chosen_folders();
    const size_t start = path->size;
    for (const char *list = chosen ? chosen : known_folders; font_next_folder(&list, path);) {
        if (pl_buffer_append_text(path, file_name) != PL_OK)
            return false;
        const char *text = pl_buffer_string(path);
        if (path->status == PL_OK && access(text + start, R_OK) == 0)
            return true;
        path->size = start;
    }
    return false;
}

typedef struct fontconfig {
    __typeof__(FcConfigGetFonts) *get_fonts;
    __typeof__(FcPatternGetString) *get_string;
} fontconfig;

/* Loaded on demand and for good: it costs milliseconds, and keeps its list of fonts to itself. */
static bool load_fontconfig(fontconfig *calls)
{
    void *library = dlopen("libfontconfig.so.1", RTLD_LAZY | RTLD_NODELETE);
    if (!library)
        return false;
    *(void **)&calls->get_fonts = dlsym(library, "FcConfigGetFonts");
    *(void **)&calls->get_string = dlsym(library, "FcPatternGetString");
    dlclose(library);
    return calls->get_fonts && calls->get_string;
}

static bool ask_fontconfig(const char *file_name, pl_buffer *path)
{
    fontconfig calls;
    const FcFontSet *fonts = load_fontconfig(&calls) ? calls.get_fonts(NULL, FcSetSystem) : NULL;
    for (int i = 0; fonts && i < fonts->nfont; i++) {
        FcChar8 *file;
        if (calls.get_string(fonts->fonts[i], FC_FILE, 0, &file) != FcResultMatch)
            continue;
        const char *slash = strrchr((const char *)file, '/');
        if (slash && strcmp(slash + 1, file_name) == 0)
            return pl_buffer_append_text(path, (const char *)file) == PL_OK;
    }
    return false;
}

bool font_locate(const char *file_name, pl_buffer *path)
{
    return font_locate_quickly(file_name, path) ||
           (path->status == PL_OK && !chosen_folders() && ask_fontconfig(file_name, path));
}
