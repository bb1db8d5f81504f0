/* --info, read by Python's JSON parser, and --dump. */
#include <stdio.h>

#include "tests/pl/support/samples.h"

static void assert_info(const char *expression, const char *expected)
{
    char command[512];
    snprintf(command, sizeof command,
             "python3 -c 'import json; info = json.load(open(\"info\")); print(*(%s))'",
             expression);
    assert_output(command, expected);
}

static void info_describes_jobs_and_pages(void **state)
{
    (void)state;
    write_file("job", JOB(UEL "@PJL JOB NAME=\"Q3 \\ \xe9\"\n@PJL ENTER LANGUAGE=PCL\n"
                              "\033E\033&l26a1o2s3Xtext\f\033*r3U\033*v1Sred\033(77X" UEL
                              "@PJL EOJ\n" XL_JOB));
    assert_command("gpcl6 --info job >info", 0, "77");
    assert_info("info[\"pages\"], *info[\"languages\"]", "3 PJL PCL PCLXL");
    assert_info("ascii(info[\"jobs\"][0][\"name\"]),", "'Q3 \\\\ \\xe9'");
    assert_info("info[\"page_details\"][0].values()",
                "1 1 A4 595.2 841.68 landscape short edge 3 False");
    assert_info("page[\"colour\"] for page in info[\"page_details\"]", "False True False");
    assert_info("font[\"name\"].strip() for font in info[\"fonts\"]", "Courier");
    assert_info("len(info[\"missing_fonts\"]), info[\"warnings\"][0][\"page\"]", "1 2");
    assert_output("ls | paste -s", "info\tjob");
}

static void info_of_a_bad_file_is_still_json(void **state)
{
    (void)state;
    write_file("job", JOB("%PDF-1.4"));
    assert_command("gpcl6 --info job >info", 1, "is PDF");
    assert_info("info[\"pages\"], info[\"errors\"][0][\"offset\"]", "0 0");
}

static void dump_gives_each_command_with_its_offset(void **state)
{
    (void)state;
    write_file("job", JOB(UEL "@PJL JOB\n\033E\033%0BIN;\033%0A" UEL XL_JOB UEL "@PJL EOJ\n"));
    assert_output("gpcl6 --dump job | awk '{ print $1, $2 }' | head -7 | paste -s -d,",
                  "0 PJL,9 PJL,18 PCL,20 PCL,24 HP-GL/2,27 PCL,31 PJL");
    assert_command("gpcl6 --dump job | grep -q 'Rectangle'", 0, "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(info_describes_jobs_and_pages),
        cmocka_unit_test(info_of_a_bad_file_is_still_json),
        cmocka_unit_test(dump_gives_each_command_with_its_offset),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
