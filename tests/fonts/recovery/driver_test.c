/* Jobs from Ghostscript's XL driver, which sends bare pictures under arbitrary codes. */
#include <stdlib.h>
#include <string.h>

#include "tests/support/shell.h"

#define SENTENCE "Illinois sold 10 OVAL boxes, 0 of them in July; I'll buy one."
#define SENTENCE_READ "Illinois sold 10 OVAL boxes, 0 of them in July; I’ll buy one."

static void print_job(const char *postscript)
{
    write_file("page.ps", (pl_bytes){(const uint8_t *)postscript, strlen(postscript)});
    assert_int_equal(
        shell("gs -q -sDEVICE=pxlmono -r600 -o job.pxl -c 300 400 moveto "
              "'/spell {{dup type /nametype eq {glyphshow} {show} ifelse} forall} def' "
              "-f page.ps -c showpage"),
        0);
}

/* Frees `text`. Each run of white space in it counts as one space. */
static void assert_words(char *text, const char *expected)
{
    char *end = text;
    for (const char *next = text; *next; next++)
        if (!strchr(" \r\n\f", *next))
            *end++ = *next;
        else if (end > text && end[-1] != ' ')
            *end++ = ' ';
    *end = '\0';
    assert_string_equal(text, expected);
    free(text);
}

static void assert_text(const char *expected)
{
    const pl_bytes job = read_file("job.pxl");
    test_run run = run_to_output(job, "-sDEVICE=txtwrite -sOCRLanguage=none");
    assert_int_equal(run.result, PLATEN_OK);
    assert_words(strdup((const char *)run.output.data), expected);
    run_release(&run);
    free_bytes(job);
}

static void assert_pdf_text(const char *expected)
{
    assert_words(
        shell_output(
            "gpcl6 -sDEVICE=pdfwrite -sOCRLanguage=none -o job.pdf job.pxl && pdftotext job.pdf -"),
        expected);
}

static void faces_and_sizes_in_one_font_are_read(void **state)
{
    (void)state;
    print_job("/line {selectfont 50 exch moveto (" SENTENCE ") show} def "
              "700 /Times-Roman 10 line 650 /Helvetica 8 line "
              "600 /Courier 12 line 550 /Palatino-BoldItalic 16 line");
    const char *expected = SENTENCE_READ " " SENTENCE_READ " " SENTENCE_READ " " SENTENCE_READ " ";
    assert_text(expected);
    assert_pdf_text(expected);
}

static void pictures_that_come_turned_are_read(void **state)
{
    (void)state;
    print_job("/Times-Roman 11 selectfont 3 {90 rotate gsave 20 20 rmoveto (Turned page 69) show "
              "grestore} repeat");
    assert_text("Turned page 69 Turned page 69 Turned page 69 ");
    print_job("/Times-Roman 11 selectfont 90 rotate (A landscape page) show");
    assert_pdf_text("A landscape page ");
}

static void accents_ligatures_and_dashes_are_read(void **state)
{
    (void)state;
    print_job(
        "/Times-Roman 10 selectfont [/Eacute (lise, na) /idieresis (ve ) /emdash ( ) /fi (x ) "
        "/Lslash /oacute (d) /zacute ( in 1) /endash (2 well-) /fl (own ) /ccaron (as)] spell");
    assert_text("Élise, naïve — fix Łódź in 1–2 well-flown čas ");
}

static void bars_are_told_apart_by_place_and_word(void **state)
{
    (void)state;
    print_job("/Times-Bold 10 selectfont [(see set) /minus (mark and yank) /minus (last)] spell");
    assert_text("see set-mark and yank-last ");
    print_job("/Times-Roman 12 selectfont (Sign here: _ or a_b) show");
    assert_text("Sign here: _ or a_b ");
}

static void straight_and_curly_quotes_are_told_apart(void **state)
{
    (void)state;
    print_job("/Helvetica 10 selectfont [(a \"plain\" and a ) /quotedblleft (curly) /quotedblright "
              "( pair of 12\" rules)] spell");
    assert_text("a \"plain\" and a “curly” pair of 12\" rules ");
}

static void the_appearance_is_the_same_without_recovery(void **state)
{
    (void)state;
    print_job("/Times-Italic 11 selectfont -250 0 rmoveto (" SENTENCE
              ") show 90 rotate (and turned) show");
    assert_int_equal(
        shell(
            "for on in true false; do gpcl6 -sDEVICE=pdfwrite -dTextRecovery=$on -o $on.pdf "
            "job.pxl && "
            "gs -q -sDEVICE=pbmraw -r600 -o $on.pbm $on.pdf || exit; done; cmp true.pbm false.pbm"),
        0);
}

static void old_style_figures_are_digits(void **state)
{
    (void)state;
    print_job("/big {/Palatino-Roman 12 selectfont show} def /short {/Palatino-Roman 8.4 "
              "selectfont show} def "
              "/low {0 -2.6 rmoveto big 0 2.6 rmoveto} def "
              "(Born in ) big (1) short (8) big (02) short (, he died in ) big (1) short (86) big "
              "(9) low (.) big");
    assert_text("Born in 1802, he died in 1869. ");
}

static void smaller_capitals_do_not_upset_their_line(void **state)
{
    (void)state;
    print_job(
        "/big {/Times-Roman 12 selectfont show} def /small {/Times-Roman 9 selectfont show} def "
        "(C) big (ONDITIONS) small ( is here, said Mr. S) big (MITH) small");
    assert_text("CONDITIONS is here, said Mr. SMITH ");
}

static void greek_and_cyrillic_keep_their_own_letters(void **state)
{
    (void)state;
    print_job(
        "/Times-Roman 12 selectfont gsave [/Alpha /theta /etatonos /nu /alpha] spell grestore "
        "0 -30 rmoveto [/afii10030 /afii10080 /afii10083 /afii10076 /afii10067 /afii10065 ( ) "
        "/afii10072 /afii10069 /afii10071 /afii10084] spell");
    assert_text("Αθήνα Москва ждёт ");
}

static void what_is_not_recognised_is_not_guessed(void **state)
{
    (void)state;
    print_job(
        "/Times-Roman 12 selectfont (Call ) show /ZapfDingbats 12 selectfont (%\\\"\\(`) show");
    assert_text("Call \uFFFD\uFFFD\uFFFD\uFFFD ");
}

static void text_is_still_read_after_many_unknown_glyphs(void **state)
{
    (void)state;
    print_job("10 1 30 {dup 30 mul 50 exch moveto /ZapfDingbats exch selectfont (\\%\\(`abcdefg) "
              "show} for showpage "
              "72 700 moveto /Times-Roman 12 selectfont (The end of the list) show");
    char *text = shell_output("gpcl6 -sDEVICE=txtwrite -o - job.pxl");
    assert_contains(text, "\nThe end of the list\r\n");
    free(text);
}

static void recovery_can_be_turned_off(void **state)
{
    (void)state;
    print_job("/Times-Roman 12 selectfont (Invoice) show");
    assert_text("Invoice ");
    assert_int_equal(shell("gpcl6 -sDEVICE=txtwrite -dTextRecovery=false -o off.txt job.pxl && "
                           "test -s off.txt && ! grep -q voice off.txt"),
                     0);
}

static void later_pages_agree_with_the_first(void **state)
{
    (void)state;
    print_job("/Helvetica 9 selectfont 2 {72 700 moveto (It is all in Ill.) show showpage} repeat "
              "72 700 moveto (all In) show");
    assert_text("It is all in Ill. It is all in Ill. all In ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(faces_and_sizes_in_one_font_are_read),
        cmocka_unit_test(pictures_that_come_turned_are_read),
        cmocka_unit_test(accents_ligatures_and_dashes_are_read),
        cmocka_unit_test(bars_are_told_apart_by_place_and_word),
        cmocka_unit_test(straight_and_curly_quotes_are_told_apart),
        cmocka_unit_test(the_appearance_is_the_same_without_recovery),
        cmocka_unit_test(old_style_figures_are_digits),
        cmocka_unit_test(smaller_capitals_do_not_upset_their_line),
        cmocka_unit_test(greek_and_cyrillic_keep_their_own_letters),
        cmocka_unit_test(what_is_not_recognised_is_not_guessed),
        cmocka_unit_test(text_is_still_read_after_many_unknown_glyphs),
        cmocka_unit_test(recovery_can_be_turned_off),
        cmocka_unit_test(later_pages_agree_with_the_first),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
