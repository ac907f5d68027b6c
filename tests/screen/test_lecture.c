/* The whole course on one key, its cards, the table of guarantees and the working of a bound. */
#include "tests/support/headless.h"
#include "tui/screen/lecture.h"

#include <limits.h>
#include <string.h>

static App *open_lesson_named(const char *name)
{
    return headless_open(lesson_named(name), name);
}

static const char *place_of(const App *app)
{
    return app->view == VIEW_CARD ? app->course.cards[app->card].name
                                  : app->course.lessons[app->lesson].name;
}

/* Presses the key until the course ends, and lists where it has been. */
static void go_through(App *app, int key, Text *places)
{
    int last = INT_MIN;
    for (int presses = 0; !strstr(text_string(&app->notice), "The course"); presses++) {
        assert_true(presses < 3000);
        int place = app->view == VIEW_CARD ? -1 - app->card : app->lesson;
        if (place != last)
            text_add(places, "%s%s ", app->view == VIEW_CARD ? "+" : "", place_of(app));
        last = place;
        if (app->view == VIEW_CARD && !app->course.folder)
            assert_null(strstr(headless_screen(app), "PgDn: more"));
        headless_key(app, key);
    }
}

static void page_down_gives_the_whole_course_and_page_up_goes_back(void **state)
{
    (void)state;
    App *app = open_lesson_named("semaphore");
    lecture_begin(app);
    Text forward = {0};
    Text back = {0};
    go_through(app, INPUT_PAGE_DOWN, &forward);
    assert_memory_equal(forward.bytes, "+welcome +assumptions busy-waiting semaphore ", 45);
    assert_contains(forward.bytes, " +ceilings +ceiling five-jobs ");
    assert_contains(forward.bytes,
                    " same-worst-case +stack-properties +summary +further pathfinder ");
    size_t count = 0;
    for (const char *at = forward.bytes; *at; at++)
        count += *at == ' ';
    assert_int_equal(count, LESSON_COUNT + CARD_COUNT);
    text_clear(&app->notice);
    go_through(app, INPUT_PAGE_UP, &back);
    assert_int_equal(back.length, forward.length);
    assert_contains(back.bytes, " five-jobs +ceiling +ceilings ");
    text_free(&forward);
    text_free(&back);
    headless_close(app);
}

static void the_arrows_still_stop_at_a_lessons_end(void **state)
{
    (void)state;
    App *app = open_lesson_named("semaphore");
    headless_type(app, "Gll");
    assert_string_equal(place_of(app), "semaphore");
    headless_key(app, INPUT_PAGE_DOWN);
    assert_string_equal(place_of(app), "uncontrolled");
    headless_key(app, INPUT_PAGE_UP);
    assert_true(app->player.at_end);
    headless_close(app);
}

static void a_card_has_the_rules_in_the_protocols_own_words(void **state)
{
    (void)state;
    App *app = open_lesson_named("five-jobs");
    headless_key(app, INPUT_PAGE_UP);
    assert_contains(headless_screen(app),
                    "2b i  A free resource is granted to a job strictly above");
    assert_contains(output.bytes, "2b ii A job not above");
    headless_close(app);
}

static void a_folder_has_cards_of_its_own(void **state)
{
    (void)state;
    shell(&output, "mkdir $T/course");
    put_file("course/1-hello.md", "# Hi <b>\r\n\r\nOne *two*\r\n**three** 2 * 3 a_b_c "
                                  "\033[2J\r\n\r\n## More\r\n- x\r\n  - y\r\n10. `z`\r\n");
    put_file("course/2-job.yaml", "jobs: [{name: J, body: 1}]");
    put_file("course/10-end.md", "No heading.");
    put_file("course/README.md", "Not a card.");
    App *app = open_lesson_named("semaphore");
    Text path = {0};
    Text places = {0};
    text_add(&path, "%s/course", folder);
    assert_true(course_from_folder(&app->course, path.bytes, &places));
    lecture_begin(app);
    screen_draw(app, 80, 24);
    assert_contains(headless_screen(app), " Hi <b>\n");
    assert_contains(output.bytes,
                    " One two three 2 * 3 a_b_c ?[2J\n\n More\n\n •   x\n   •   y\n\n 10. z\n");
    assert_true(canvas_style_at(&app->canvas, 9, 3) & STYLE_BOLD);
    assert_false(canvas_style_at(&app->canvas, 1, 3) & STYLE_BOLD);
    go_through(app, INPUT_PAGE_DOWN, &places);
    assert_true(strstr(places.bytes, "hello") < strstr(places.bytes, "job") &&
                strstr(places.bytes, "job") < strstr(places.bytes, "end.md"));
    assert_null(strstr(places.bytes, "README"));
    shell(
        &output,
        "cd $T; \"$LOCKSTEP\" pages -o site course && cat site/card-1-hello.html site/2-job.html");
    assert_contains(output.bytes, "<h1>Hi &lt;b&gt;</h1>");
    assert_contains(output.bytes,
                    "<p>One <em>two</em> <strong>three</strong> 2 * 3 a_b_c ?[2J</p>");
    assert_contains(output.bytes, "id=\"next-lesson\" href=\"card-10-end.html\"");
    text_free(&path);
    text_free(&places);
    headless_close(app);
}

static void a_no_opens_its_run_and_escape_comes_back(void **state)
{
    (void)state;
    App *app = open_lesson_named("five-jobs");
    headless_type(app, "T\t");
    assert_contains(headless_screen(app), "Is it free of deadlock? Yes.");
    headless_type(app, "kkl\n");
    assert_string_equal(place_of(app), "chained-blocking");
    assert_string_equal(app->player.protocol->name, "pip");
    /* High has waited for one section, and is now denied its second resource. */
    assert_contains(headless_screen(app), "High asks for");
    assert_true(player_state(&app->player)->stats[0].blocked > 0);
    headless_key(app, INPUT_ESCAPE);
    assert_contains(headless_screen(app), "one section at most? No.");
    headless_type(app, "lll\n");
    assert_contains(headless_screen(app), "Changed: J3's");
    headless_key(app, INPUT_ESCAPE);
    headless_key(app, INPUT_ESCAPE);
    assert_non_null(app_view(app)->explain);
    headless_close(app);
}

static void go_to_end_of_working(App *app, const char *last_words)
{
    for (int presses = 0; !strstr(headless_screen(app), last_words); presses++) {
        assert_true(presses < 40);
        headless_key(app, INPUT_RIGHT);
    }
}

/* The bounds are those of six-job-blocking in cases/answers.yml. */
static void the_working_fills_the_published_table_a_cell_at_a_time(void **state)
{
    (void)state;
    App *app = open_lesson_named("blocking-table");
    assert_contains(headless_screen(app), "J3              3   6  ·  1  │\n");
    headless_type(app, "ll");
    assert_contains(headless_screen(app), "ceiling             1  2\n");
    assert_contains(output.bytes, "Y is used by J2, J4. The highest of them is J2");
    go_to_end_of_working(app, "No lower job can block J6");
    static const char *const rows[] = {"│      0    [6]      0      0      2      6\n",
                                       "│           [6]      5      0      2      6\n",
                                       "│                  [5]      0      4      5\n",
                                       "│                           0    [4]      4\n",
                                       "│                                [4]      4\n"};
    for (size_t i = 0; i < COUNT(rows); i++)
        assert_contains(output.bytes, rows[i]);
    headless_key(app, INPUT_RIGHT);
    assert_contains(headless_screen(app), "Who can block whom");
    headless_close(app);
    app = open_lesson_named("inheritance-bound");
    go_to_end_of_working(app, "4 (J2) + 2 (J3) + 3 (J4) = 9");
    assert_contains(output.bytes, "(B) = 7.");
    headless_close(app);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(page_down_gives_the_whole_course_and_page_up_goes_back),
        cmocka_unit_test(the_arrows_still_stop_at_a_lessons_end),
        cmocka_unit_test(a_card_has_the_rules_in_the_protocols_own_words),
        cmocka_unit_test(a_folder_has_cards_of_its_own),
        cmocka_unit_test(a_no_opens_its_run_and_escape_comes_back),
        cmocka_unit_test(the_working_fills_the_published_table_a_cell_at_a_time)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
