/* Cells, tables and numbers as text. */
#include "tests/support/support.h"
#include "tui/present/cells/page.h"

#include <locale.h>

static const char *row_of(const Canvas *canvas)
{
    text_clear(&output);
    for (int x = 0; x < canvas->width; x++)
        text_add(&output, "%s", canvas->cells[x].text);
    return output.bytes;
}

static void text_is_clipped_by_columns_and_made_harmless(void **state)
{
    (void)state;
    static const char *const cases[][2] = {{"abcdef", "abcdef"},
                                           {"abcdefg", "abcde…"},
                                           {"火星探", "火星探"},
                                           {"火星探査", "火星… "},
                                           {"e\u0301x", "e\u0301x    "},
                                           {"\033[2J\xff", "?[2J? "},
                                           {"\xc2\x9b"
                                            "a",
                                            "?a    "}};
    Canvas canvas = {0};
    for (size_t i = 0; i < COUNT(cases); i++) {
        canvas_reset(&canvas, 6, 1);
        canvas_text(&canvas, 0, 0, 6, ROLE_PLAIN, cases[i][0]);
        assert_string_equal(row_of(&canvas), cases[i][1]);
    }
    canvas_print(&canvas, 0, 0, ROLE_PLAIN, "火星探");
    canvas_print(&canvas, 1, 0, ROLE_PLAIN, "ab");
    assert_string_equal(row_of(&canvas), " ab 探");
    canvas_free(&canvas);
}

static void a_table_aligns_wide_names_and_goes_on_below(void **state)
{
    (void)state;
    static const char *const expected[] = {"job    a", "火星  10", "", "job   b", "火星  <"};
    Page page = {.width = 10};
    Table table = {0};
    table_columns(&table, "<job|a|<b");
    table_cell(&table, "火星");
    table_cell(&table, "%d", 10);
    table_cell(&table, "<");
    page_table(&page, &table);
    assert_int_equal(page.count, COUNT(expected));
    for (size_t i = 0; i < COUNT(expected); i++)
        assert_string_equal(page.lines[i].text, expected[i]);
    page_free(&page);
}

static void numbers_print_exactly(void **state)
{
    (void)state;
    assert_string_equal(time_text(0).text, "0");
    assert_string_equal(time_text(1).text, "0.000001");
    assert_string_equal(time_text(-2500000).text, "-2.5");
    assert_string_equal(time_text(100 * TIME_UNIT).text, "100");
    assert_string_equal(time_text(INT64_MIN).text, "-9223372036854.775808");
    assert_string_equal(number_text(-1000).text, "-1000");
}

int main(void)
{
    setlocale(LC_CTYPE, "C.UTF-8");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_is_clipped_by_columns_and_made_harmless),
        cmocka_unit_test(a_table_aligns_wide_names_and_goes_on_below),
        cmocka_unit_test(numbers_print_exactly)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
