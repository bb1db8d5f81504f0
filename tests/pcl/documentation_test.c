/* The tables of doc/pcl5.md list the interpreter's commands, no more and no fewer. */
#include <stdio.h>
#include <string.h>

#include "pcl/command.h"
#include "tests/support/run.h"

static const char *read_manual(void)
{
    static char text[1 << 16];
    FILE *file = fopen("doc/pcl5.md", "r");
    assert_non_null(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    assert_true(feof(file));
    assert_int_equal(fclose(file), 0);
    const char *commands = strstr(text, "\n## Commands\n");
    assert_non_null(commands);
    return commands;
}

static void assert_listed(const char *manual, const pcl_command_row *row)
{
    const int prefix = (int)strlen(row->key) - 1;
    const char letter[] = {row->key[prefix], '\0'};
    const char *value = prefix == 0 ? " " : "#";
    const char *status = row->flags & PCL_COLOUR ? "5c" : "yes";
    char line[160];
    snprintf(line, sizeof line, "\n| `ESC%.*s%s%s` | %s | %s |", prefix, row->key,
             *letter == '?' ? "ID" : value, *letter == '?' ? "" : letter, row->name,
             row->handler ? status : "no effect");
    if (strstr(manual, line) == NULL)
        fail_msg("doc/pcl5.md lacks%s", line);
}

static void the_manual_lists_every_command_with_its_status(void **state)
{
    (void)state;
    static pcl_command_table table;
    pcl_command_table_build(&table);
    /* A full table may have dropped rows. */
    assert_null(table.rows[PCL_ROWS_MAX - 1]);
    const char *manual = read_manual();
    size_t commands = 0;
    while (table.rows[commands + 1])
        assert_listed(manual, table.rows[++commands]);
    size_t lines = 0;
    for (const char *at = manual; (at = strstr(at, "\n| `ESC")) != NULL; at++)
        lines++;
    assert_int_equal(lines, commands);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_manual_lists_every_command_with_its_status),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
