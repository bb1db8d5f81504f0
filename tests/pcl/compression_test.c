/* Random pictures, coded by encoders written from the manual, must come back dot for dot. */
#include <string.h>

#include "pcl/compression.h"
#include "tests/pcl/support/jobs.h"

enum { ROW_SIZE = 320, ROWS = 48, CODED_MAX = 4 * ROW_SIZE };

typedef struct coded_row {
    uint8_t bytes[CODED_MAX];
    size_t size;
} coded_row;

static void put(coded_row *coded, size_t byte)
{
    coded->bytes[coded->size++] = (uint8_t)byte;
}

static void put_literal(coded_row *coded, const uint8_t *bytes, size_t count)
{
    memcpy(coded->bytes + coded->size, bytes, count);
    coded->size += count;
}

static void put_extension(coded_row *coded, size_t value, size_t all_ones)
{
    if (value < all_ones)
        return;
    for (value -= all_ones; value >= 255; value -= 255)
        put(coded, 255);
    put(coded, value);
}

static size_t run_at(const uint8_t *row, size_t x, size_t longest)
{
    size_t run = 1;
    while (x + run < ROW_SIZE && run < longest && row[x + run] == row[x])
        run++;
    return run;
}

/* Codes some bytes from `x` on and returns how many. `offset` is for the delta methods. */
static size_t put_piece(coded_row *coded, int method, const uint8_t *row, size_t x, size_t offset)
{
    const size_t run = run_at(row, x, method == 1 ? 256 : method == 2 ? 128 : ROW_SIZE);
    const size_t literal = PL_MIN(ROW_SIZE - x, 1 + (size_t)row[x] % (method == 3 ? 8 : 20));
    const bool repeats = method == 1 || (run > 1 && (method == 2 || method == 9));
    if (method == 1) {
        put(coded, run - 1);
    } else if (method == 2) {
        put(coded, repeats ? 257 - run : literal - 1);
    } else if (method == 3) {
        put(coded, (literal - 1) << 5 | PL_MIN(offset, 31));
        put_extension(coded, offset, 31);
    } else if (method == 9 && repeats) {
        put(coded, 0x80 | PL_MIN(offset, 3) << 5 | PL_MIN(run - 2, 31));
        put_extension(coded, offset, 3);
        put_extension(coded, run - 2, 31);
    } else if (method == 9) {
        put(coded, PL_MIN(offset, 15) << 3 | PL_MIN(literal - 1, 7));
        put_extension(coded, offset, 15);
        put_extension(coded, literal - 1, 7);
    }
    put_literal(coded, row + x, repeats ? 1 : literal);
    return repeats ? run : literal;
}

static coded_row encode(int method, const uint8_t *row, const uint8_t *above)
{
    coded_row coded = {.size = 0};
    for (size_t x = 0, offset = 0; x < ROW_SIZE;) {
        if (method >= 3 && row[x] == above[x]) {
            x++;
            offset++;
        } else {
            x += put_piece(&coded, method, row, x, offset);
            offset = 0;
        }
    }
    return coded;
}

/* Rows grow wider down the picture, and many are blank or like the one above. */
static void make_picture(uint64_t *seed, uint8_t rows[ROWS + 1][ROW_SIZE])
{
    memset(rows, 0, (size_t)(ROWS + 1) * ROW_SIZE);
    for (uint32_t y = 1; y <= ROWS; y++) {
        if (random_below(seed, 6) == 0)
            continue;
        memcpy(rows[y], rows[y - 1], ROW_SIZE);
        const uint32_t width = ROW_SIZE * y / ROWS;
        for (uint32_t edits = random_below(seed, 5); edits > 0; edits--) {
            const uint32_t x = random_below(seed, width);
            const uint32_t count = random_below(seed, 2) ? 1 : 1 + random_below(seed, width - x);
            memset(rows[y] + x, (int)random_below(seed, 256), count);
        }
    }
}

static void add_row(pcl_test_job *job, int method, bool is_adaptive, const coded_row *coded)
{
    if (is_adaptive)
        pcl_test_add(job, "^*b5m%zuW<%02X%04zX>", coded->size + 3, (unsigned)method, coded->size);
    else
        pcl_test_add(job, "^*b%dm%zuW", method, coded->size);
    pcl_test_add_bytes(job, coded->bytes, coded->size);
}

static void every_method_gives_the_picture_back(void **state)
{
    (void)state;
    static const int methods[] = {0, 1, 2, 3, 9};
    for (uint64_t round = 1; round <= 40; round++) {
        uint64_t seed = round;
        uint8_t rows[ROWS + 1][ROW_SIZE];
        make_picture(&seed, rows);
        pcl_test_job job = {0};
        pcl_test_add(&job, "^E^&f7200i720J^&l101a0e-180U^*p0x0Y^*t300R^*v%dN^*r1A",
                     (int)(round % 2));
        bool was_adaptive = false;
        for (size_t y = 1; y <= ROWS; y++) {
            const int method = methods[random_below(&seed, PL_COUNT(methods))];
            /* The seed row is cleared before and after an adaptive block. */
            const bool is_adaptive = method <= 3 && random_below(&seed, 3) == 0;
            const coded_row coded =
                encode(method, rows[y], rows[is_adaptive || was_adaptive ? 0 : y - 1]);
            add_row(&job, method, is_adaptive, &coded);
            was_adaptive = is_adaptive;
        }
        test_run run = pcl_test_finish(&job, PLATEN_MONO1, "");
        assert_int_equal(run.page_count, 1);
        for (size_t y = 0; y < ROWS; y++)
            assert_memory_equal(run.pages[0].pixels + y * run.pages[0].row_size, rows[y + 1],
                                ROW_SIZE);
        run_release(&run);
    }
}

/* A very wide row is decoded byte by byte, a narrow one by words. */
static void delta_rows_do_not_depend_on_the_width(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int round = 0; round < 2000; round++) {
        uint8_t wide[8192], narrow[200], data[100];
        const size_t size = 1 + random_below(&seed, sizeof narrow);
        for (size_t i = 0; i < size; i++)
            wide[i] = narrow[i] = (uint8_t)random_below(&seed, 256);
        memset(wide + size, 0, sizeof wide - size);
        for (size_t i = 0; i < sizeof data; i++)
            data[i] = (uint8_t)(random_below(&seed, 256) & (round % 2 ? 0xFF : 0xE3));
        const pl_bytes coded = {data, random_below(&seed, sizeof data)};
        pcl_decode_row(PCL_DELTA_ROW, coded, &(pcl_seed_row){wide, sizeof wide, size});
        pcl_decode_row(PCL_DELTA_ROW, coded, &(pcl_seed_row){narrow, size, size});
        assert_memory_equal(wide, narrow, size);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_method_gives_the_picture_back),
        cmocka_unit_test(delta_rows_do_not_depend_on_the_width),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
