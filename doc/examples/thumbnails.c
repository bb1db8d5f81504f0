/* Writes a small picture of each page of the job on standard input: 1.pgm, 2.pgm and so on.
 *
 *     cc thumbnails.c -o thumbnails $(pkg-config --cflags --libs platen)
 *     ./thumbnails <job.pcl
 */
#include <platen.h>
#include <stdio.h>

static int save_page(void *user, const platen_page *page)
{
    (void)user;
    char name[32];
    snprintf(name, sizeof name, "%u.pgm", (unsigned)page->number);
    FILE *file = fopen(name, "wb");
    if (!file) {
        perror(name);
        return 1; /* cancels the run */
    }
    fprintf(file, "P5\n%d %d\n255\n", (int)page->width, (int)page->height);
    for (int32_t y = 0; y < page->height; y++)
        fwrite(page->pixels + (size_t)y * page->row_size, 1, (size_t)page->width, file);
    const int has_failed = ferror(file);
    return fclose(file) != 0 || has_failed;
}

static void show_diagnostic(void *user, const platen_diagnostic *diagnostic)
{
    (void)user;
    if (diagnostic->severity != PLATEN_NOTE)
        fprintf(stderr, "page %u: %s\n", (unsigned)diagnostic->page, diagnostic->message);
}

int main(void)
{
    platen *instance = platen_new();
    if (!instance)
        return PLATEN_FAILED;
    platen_on_diagnostic(instance, show_diagnostic, NULL);
    platen_on_page(instance, PLATEN_GRAY8, save_page, NULL);
    platen_set_option(instance, "-r144");
    platen_set_option(instance, "-dDownScaleFactor=4");

    char slice[4096];
    platen_result result = platen_begin_input(instance, "-");
    for (size_t size; result == PLATEN_OK && (size = fread(slice, 1, sizeof slice, stdin)) > 0;)
        result = platen_feed(instance, slice, size);

    /* This ends the input too, and gives the worst result of any call. */
    result = platen_finish(instance);
    platen_drop(instance);
    return (int)result;
}
