#include "tests/devices/support/pdf_bench.h"

#include <stdlib.h>
#include <string.h>

#include "devices/pdf/pdf.h"
#include "devices/raster/raster.h"
#include "pl/output/destination.h"
#include "pl/output/queue.h"

enum {
    EDGE = 2,       /* pixels: how far the two may disagree about where an edge is */
    LEVEL_SLACK = 2 /* colours are written with three decimals */
};

typedef struct writer {
    void *device;
    pl_sink *sink;
} writer;

pdf_bench pdf_bench_new(void)
{
    const pdf_bench bench = {.context = pl_context_new()};
    assert_non_null(bench.context);
    return bench;
}

void pdf_bench_release(pdf_bench *bench)
{
    for (size_t i = 0; i < bench->count; i++)
        pl_drop(bench->pages[i]);
    pl_free(bench->pages);
    assert_int_equal(pl_memory_in_use(bench->context), 0);
    pl_context_drop(bench->context);
}

pl_page *pdf_bench_add_page(pdf_bench *bench, int32_t side)
{
    const pl_sheet sheet = {.width = side, .height = side, .copies = 1};
    assert_int_equal(PL_RESERVE(bench->context, bench->pages, bench->capacity, bench->count + 1),
                     PL_OK);
    assert_int_equal(pl_page_new(bench->context, &sheet, 72, 72, &bench->pages[bench->count]),
                     PL_OK);
    return bench->pages[bench->count++];
}

static pl_status deliver(void *user, const pl_page *page, const pl_part *part, pl_status failure)
{
    (void)page;
    const writer *to = user;
    PL_TRY(failure);
    return pdf_devices->procedures->write_part(to->device, part, to->sink);
}

static void write_pages(const pdf_bench *bench, writer *to)
{
    const pl_device_procedures *procedures = pdf_devices->procedures;
    const pl_queue_setup setup = {procedures, to->device, 2, deliver, to};
    pl_queue *queue;
    assert_int_equal(pl_queue_new(bench->context, &setup, &queue), PL_OK);
    assert_int_equal(procedures->begin_file(to->device, to->sink), PL_OK);
    for (size_t i = 0; i < bench->count; i++)
        assert_int_equal(pl_queue_submit(queue, bench->pages[i]), PL_OK);
    assert_int_equal(pl_queue_drain(queue), PL_OK);
    pl_queue_drop(queue);
    assert_int_equal(procedures->end_file(to->device, to->sink), PL_OK);
}

void pdf_bench_write(const pdf_bench *bench, bool allows_blending)
{
    pl_device_setup setup = {.context = bench->context, .options = pl_options_new(bench->context)};
    const pl_destination destination = {.name = "out.pdf"};
    const char *transparency = allows_blending ? "true" : "false";
    writer to;
    assert_int_equal(pl_options_set(setup.options, "HaveTransparency", transparency, false), PL_OK);
    assert_int_equal(pdf_devices->procedures->open(&setup, &to.device), PL_OK);
    assert_int_equal(pl_sink_open(bench->context, &destination, &to.sink), PL_OK);
    write_pages(bench, &to);
    assert_int_equal(pl_sink_close(to.sink, true), PL_OK);
    pdf_devices->procedures->close(to.device);
    pl_options_drop(setup.options);
    assert_int_equal(shell("qpdf --check out.pdf >report"), 0);
}

static pl_status take_band(void *user, const raster_band *band)
{
    pl_image *image = user;
    for (int32_t y = 0; y < band->height; y++) {
        uint8_t *row;
        PL_TRY(pl_image_add_row(image, &row));
        memset(row, 0xFF, image->row_size);
        if (band->pixels)
            memcpy(row, band->pixels + (size_t)y * band->stride, image->row_size);
    }
    return PL_OK;
}

static pl_image *rasterise(const raster *renderer, raster_worker *worker, const pl_page *page)
{
    pl_image *image;
    raster_page *prepared;
    assert_int_equal(pl_image_new(page->context, PL_IMAGE_RGB24, page->width, &image), PL_OK);
    assert_int_equal(raster_page_new(renderer, page, NULL, &prepared), PL_OK);
    assert_int_equal(raster_draw(worker, prepared, 0, page->height, take_band, image), PL_OK);
    raster_page_drop(prepared);
    return image;
}

static bool is_near(const uint8_t *a, const uint8_t *b)
{
    return abs(a[0] - b[0]) <= LEVEL_SLACK && abs(a[1] - b[1]) <= LEVEL_SLACK &&
           abs(a[2] - b[2]) <= LEVEL_SLACK;
}

/* Marks that cancel each other leave hairlines where their edges are placed differently, so a
 * pixel counts only if all those around it disagree too. */
static bool disagrees_around(const pl_image *expected, const uint8_t *drawn, int32_t x, int32_t y)
{
    for (int32_t v = y - EDGE; v <= y + EDGE; v++)
        for (int32_t u = x - EDGE; u <= x + EDGE; u++)
            if (is_near(expected->rows[v] + 3 * (size_t)u,
                        drawn + (size_t)v * expected->row_size + 3 * (size_t)u))
                return false;
    return true;
}

size_t pdf_count_disagreements(const pl_image *expected, pl_reader *pictures)
{
    for (int lines = 0; lines < 3 && !pictures->overrun;) /* the header */
        lines += pl_read_u8(pictures) == '\n';
    const pl_bytes drawn = pl_read_bytes(pictures, expected->row_size * (size_t)expected->height);
    assert_false(pictures->overrun);
    size_t count = 0;
    for (int32_t y = EDGE; y < expected->height - EDGE; y++)
        for (int32_t x = EDGE; x < expected->width - EDGE; x++)
            count += disagrees_around(expected, drawn.data, x, y);
    return count;
}

void pdf_bench_assert_looks_right(const pdf_bench *bench)
{
    pdf_assert_prints("pdftoppm -r 72 -aa no -aaVector no out.pdf 2>&1 >pages.ppm", "");
    const raster_settings settings = {
        .format = RASTER_RGB24, .x_resolution = 72, .y_resolution = 72};
    raster *renderer;
    raster_worker *worker;
    assert_int_equal(raster_new(bench->context, &settings, &renderer), PL_OK);
    assert_int_equal(raster_worker_new(bench->context, &worker), PL_OK);
    pl_reader pictures = {.bytes = read_file("pages.ppm")};
    size_t wrong_pages = 0;
    for (size_t i = 0; i < bench->count; i++) {
        pl_image *expected = rasterise(renderer, worker, bench->pages[i]);
        const size_t wrong = pdf_count_disagreements(expected, &pictures);
        if (wrong > 0)
            print_error("page %zu: %zu pixels differ\n", i + 1, wrong);
        wrong_pages += wrong > 0;
        pl_drop(expected);
    }
    assert_int_equal(pl_reader_left(&pictures), 0);
    free_bytes(pictures.bytes);
    raster_worker_drop(worker);
    raster_drop(renderer);
    assert_int_equal(wrong_pages, 0);
}

bool pdf_holds(const char *text)
{
    assert_int_equal(shell("qpdf --stream-data=uncompress out.pdf plain.pdf"), 0);
    const pl_bytes contents = read_file("plain.pdf");
    const bool is_found = memmem(contents.data, contents.size, text, strlen(text)) != NULL;
    free_bytes(contents);
    return is_found;
}

void pdf_assert_images(const char *expected)
{
    pdf_assert_prints("pdfimages -list out.pdf | awk 'NR > 2 { print $1, $3, $4, $5 }'", expected);
}

void pdf_assert_prints(const char *command, const char *expected)
{
    char *printed = shell_output("%s", command);
    assert_string_equal(printed, expected);
    free(printed);
}
