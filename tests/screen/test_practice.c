/* Drawing a schedule, typed answers, and the series of exercises. */
#include "tests/support/headless.h"
#include "tests/support/random.h"
#include "tui/present/practice/marking.h"
#include "tui/screen/state/practice.h"

#include <string.h>

static void draw_tick(App *app, int task)
{
    while (task != NOBODY && practice_of(app)->pen != task)
        headless_key(app, INPUT_DOWN);
    headless_key(app, INPUT_RIGHT);
}

/* One digit a tick, which is the number of the lane. */
static void draw(App *app, const char *lanes)
{
    for (; *lanes; lanes++)
        draw_tick(app, *lanes - '1');
}

/* Its words, whatever the line breaks. */
static const char *words_on_screen(const App *app)
{
    headless_screen(app);
    char *to = output.bytes;
    for (const char *from = output.bytes; *from; from++)
        if (*from != '\n')
            *to++ = *from;
    *to = '\0';
    return output.bytes;
}

static void each_common_mistake_is_named(void **state)
{
    (void)state;
    static const struct {
        const char *yaml, *lanes, *decision, *rule, *mistake;
    } cases[] = {{"protocol: pip\njobs: [{name: H, release: 1, body: L(R) 1 U(R)}, {name: M, "
                  "release: 2, body: 1}, {name: L, body: L(R) 3 U(R)}]",
                  "332", "Wrong from 2 on: you drew M, but L runs.", "Rule 3a", "does not inherit"},
                 {"protocol: pip\njobs: [{name: H, release: 3, body: L(A) 1 U(A)}, {name: X, "
                  "release: 4, body: 1}, {name: M, release: 1, body: L(A) 1 L(B) 1 U(B) U(A)},"
                  "{name: Y, release: 2, body: 1}, {name: L, body: L(B) 5 U(B)}]",
                  "53552", "Wrong from 4 on: you drew X, but L runs.",
                  "passes along the whole chain", "not passed along a chain"},
                 {"protocol: pip\njobs: [{name: H, release: 1, body: L(A) 1 U(A)}, {name: M, "
                  "release: 2, body: 1}, {name: L, body: L(A) L(B) 3 U(B) 1 U(A)}]",
                  "3332", "Wrong from 3 on: you drew M, but L runs.", "Rule 3a", "too early"},
                 {"protocol: pcp\njobs: [{name: H, release: 1, body: L(B) 1 U(B) L(A) 1 U(A)}, "
                  "{name: L, body: L(A) 2 U(A)}]",
                  "21", "Wrong from 1 on: you drew H, but L runs.", "Rule 2b ii", "strictly above"},
                 {"protocol: srp\njobs: [{name: H, release: 1, body: 1 L(A) 1 U(A)}, {name: L, "
                  "body: L(A) 2 U(A)}]",
                  "21", "Wrong from 1 on: you drew H, but L runs.", "Rule 2a", "strictly above"},
                 {"protocol: pcp\njobs: [{name: H, release: 1, body: 1 L(A) 1 U(A)}, {name: L, "
                  "body: L(A) 2 U(A)}]",
                  "22", "Wrong from 1 on: you drew L, but H runs.", "Rule 1",
                  "another protocol: non-preemptive"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        App *app = headless_open(scenario_of(cases[i].yaml), "-");
        headless_key(app, 'Z');
        draw(app, cases[i].lanes);
        headless_key(app, INPUT_ENTER);
        assert_contains(words_on_screen(app), cases[i].decision);
        assert_contains(output.bytes, cases[i].rule);
        assert_contains(output.bytes, cases[i].mistake);
        assert_true(strstr(output.bytes, " yours") && strstr(output.bytes, " by the rules"));
        headless_close(app);
    }
}

static void locks_and_priorities_follow_from_what_is_drawn(void **state)
{
    (void)state;
    App *app = headless_open(scenario_of("protocol: pip\njobs: [{name: H, release: 1, body: L(R) 1 "
                                         "U(R)}, {name: L, body: L(R) 3 U(R)}]"),
                             "-");
    headless_type(app, "Zl");
    assert_contains(headless_screen(app), "H cannot run before its release at 1.");
    draw(app, "21");
    assert_contains(headless_screen(app), "H cannot go on: it needs R, which L holds.");
    assert_null(strstr(output.bytes, "p=1"));
    draw(app, "2");
    assert_true(strstr(headless_screen(app), "↑R") && strstr(output.bytes, "×R") &&
                strstr(output.bytes, "p=1"));
    headless_key(app, INPUT_ENTER);
    assert_contains(headless_screen(app), "So far it is right.");
    headless_key(app, INPUT_LEFT);
    assert_null(strstr(headless_screen(app), "×R"));
    screen_handle(app, (Input){.key = INPUT_PICK, .item = 3 * MAX_SKETCH_TASKS + 1});
    draw(app, "1");
    headless_key(app, INPUT_ENTER);
    assert_contains(headless_screen(app), "Right: every decision");
    headless_close(app);
}

static void answer(App *app, const char *question, const char *keys, const char *verdict)
{
    assert_contains(words_on_screen(app), question);
    headless_type(app, keys);
    assert_contains(words_on_screen(app), verdict);
    headless_key(app, INPUT_ENTER);
}

/* The answers are those of cases/answers.yml. */
static void the_questions_on_five_jobs_have_the_published_answers(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("five-jobs"), "five-jobs");
    headless_key(app, 'Z');
    draw(app, "5555445533225511111155222233444444444455");
    answer(app, "Enter checks", "\n", "Right");
    answer(app, "ceiling of Shaded?", "1\n", "Right: 1.");
    answer(app, "ceiling of Black?", "4\n",
           "you said 4, and the answer is 2. Black is used by J2, J4, J5.");
    assert_null(strstr(headless_screen(app), "━"));
    answer(app, "Just after 6, J2 waits while J5 runs.", "d", "Right: direct.");
    answer(app, "Just after 6, J3 waits while J5 runs.", "c", "the answer is inheritance.");
    answer(app, "Just after 3, J4 waits while J5 runs.", "c", "Right: ceiling.");
    answer(app, "does J1 wait", "0\n", "Right: 0.");
    answer(app, "does J2 wait", "2.0\n", "from 6 to 7 (direct), and from 10 to 11 (direct)");
    answer(app, "does J3 wait", "2\n", "Right: 2.");
    answer(app, "bound on J1's", "4\n", "Right: 4.");
    answer(app, "bound on J2's", "4\n", "Right: 4.");
    answer(app, "bound on J3's", "4\n", "Right: 4.");
    assert_contains(headless_screen(app), "You got 3 of 5");
    assert_contains(output.bytes, "the ceilings: lockstep blocking-table");
    assert_contains(output.bytes, "the kinds of blocking: lockstep five-jobs");
    headless_close(app);
}

static void the_response_time_is_asked_one_iteration_after_another(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of("protocol: pcp\ntasks: [{name: A, period: 4, body: L(R) 1 "
                                     "U(R)}, {name: B, period: 20, body: 4},"
                                     "{name: C, period: 90, body: L(R) 3 U(R) 30}]");
    Questions questions = questions_on((Setup){scenario, scenario->protocol}, TOPIC_RESPONSE);
    /* For B: 4 + 3, and then one unit of A for every 4 begun. */
    static const char *const values[] = {"7", "9", "10", "10"};
    assert_int_equal(questions.count, COUNT(values));
    for (size_t i = 0; i < COUNT(values); i++)
        assert_string_equal(questions.of[i].answer.bytes, values[i]);
    assert_string_equal(questions.of[2].known.bytes, "B has w0 = 7, w1 = 9");
    assert_contains(questions.of[2].working.bytes, "A runs 3 × 1 in 9");
    questions_free(&questions);
    scenario_free(scenario);
}

static void answer_round(App *app, bool rightly)
{
    Practice *practice = practice_of(app);
    int round = practice->series.done;
    for (int i = 0;
         rightly && practice->series.now.topic == TOPIC_SCHEDULE && i < practice->sketch.needed;
         i++)
        draw_tick(app, practice->sketch.right[i]);
    while (practice->series.done == round) {
        const char *right = text_string(&practice->questions.of[practice->asked].answer);
        Topic topic = practice->series.now.topic;
        char keys[40];
        snprintf(keys, sizeof keys, topic == TOPIC_KINDS ? "%.1s\n" : "%s\n\n",
                 topic == TOPIC_SCHEDULE ? "" : right);
        headless_type(app, rightly ? keys : "s");
    }
}

/* Lists each round as its topic, its protocol and its size. */
static void play_series(Text *rounds, uint64_t seed, const Protocol *protocol, int wrong_round)
{
    App *app = headless_open(lesson_named("semaphore"), "semaphore");
    begin_series(app, seed, protocol);
    for (const Practice *practice = practice_of(app); practice->phase != PRACTICE_IS_OVER;) {
        text_add(rounds, "%d%s:%dx%d ", practice->series.now.topic,
                 practice->series.now.protocol->name, practice->scenario->task_count,
                 practice->scenario->resource_count);
        answer_round(app, practice->series.done != wrong_round);
    }
    assert_contains(headless_screen(app), wrong_round < 0 ? "You got 10 of 10" : "You got 9 of 10");
    assert_int_equal(strstr(output.bytes, "What to revise") != NULL, wrong_round >= 0);
    headless_close(app);
}

static void a_series_grows_harder_and_returns_to_a_mistake(void **state)
{
    (void)state;
    Text rounds = {0};
    play_series(&rounds, 7, NULL, -1);
    assert_string_equal(rounds.bytes, "0pip:3x1 2pip:3x1 1pcp:3x2 0pcp:3x2 3pcp:4x2 4pcp:4x2 "
                                      "0srp:4x3 5pcp:5x3 2pcp:5x3 4pip:5x3 ");
    text_clear(&rounds);
    play_series(&rounds, 7, NULL, 1);
    assert_contains(rounds.bytes, "0pip:3x1 2pip:3x1 1pcp:3x1 2pip:3x2 0pcp:3x2 ");
    for (int i = 1; i < PROTOCOL_COUNT; i++)
        play_series(&rounds, (uint64_t)i, PROTOCOLS[i], -1);
    text_free(&rounds);
}

static void a_seed_repeats_its_series(void **state)
{
    (void)state;
    Scenario *exercises[3];
    for (int i = 0; i < 3; i++) {
        Series series = {.seed = i < 2 ? 5 : 6};
        series_plan_round(&series);
        exercises[i] = must(series_exercise(&series, 0));
    }
    assert_true(scenario_runs_alike(exercises[0], exercises[1]));
    assert_false(scenario_runs_alike(exercises[0], exercises[2]));
    for (int i = 0; i < 3; i++)
        scenario_free(exercises[i]);
}

static void mark_a_random_drawing(Sketch *sketch, uint64_t seed)
{
    for (int tries = 0; tries < 80; tries++)
        sketch_extend(sketch, random_below(&seed, sketch->setup.scenario->task_count));
    Page page = {.width = 200};
    mark_sketch(&page, sketch);
    bool is_right = memcmp(sketch->drawn, sketch->right, (size_t)sketch->count * sizeof(int)) == 0;
    assert_memory_equal(page.lines[0].text, is_right ? "Right" : "Wrong", 5);
    page_free(&page);
    Chart chart = chart_of_sketch(sketch);
    chart_free(&chart);
}

/* The sketch has a model of its own, so its priorities are held against the engine's. */
static void compare_right_drawing(Sketch *sketch)
{
    Sim *sim = must(sim_start(sketch->setup));
    SketchState drawn = sketch_beginning(sketch);
    for (int i = 0; i < sketch->needed; i++) {
        int runner = sketch->right[i];
        sim_run_by(sim, INT64_MAX, drawn.now);
        sketch_choose(&drawn, runner);
        for (int task = 0; task < sim->scenario->task_count; task++)
            if (sketched_is_pending(&drawn, task) &&
                (drawn.jobs[task].current != sim->jobs[task].current ||
                 (drawn.jobs[task].blocker == NOBODY) != (sim->jobs[task].blocker == NOBODY)))
                fail_in(sim->scenario, "At %s, job %d differs.", time_text(drawn.now).text,
                        task + 1);
        sketch_work(&drawn, runner);
    }
    sim_free(sim);
}

static void any_scenario_can_be_asked_about(void **state)
{
    (void)state;
    int drawn = 0;
    for (uint64_t seed = 0; seed < 600; seed++) {
        const Protocol *protocol = PROTOCOLS[seed / 2 % PROTOCOL_COUNT];
        Series series = {.seed = seed, .level = (int)(seed % 7), .now = {TOPIC_SCHEDULE, protocol}};
        Scenario *scenario =
            seed % 2 ? contended_scenario(seed, seed % 3 ? 0
                                                         : FEATURE_SLEEP | FEATURE_LIMIT |
                                                               FEATURE_ABORT | FEATURE_UNITS |
                                                               FEATURE_OWN_PROTOCOL)
                     : must(series_exercise(&series, 0));
        Setup setup = {scenario,
                       scenario_allows(scenario, protocol) ? protocol : scenario->protocol};
        Sketch sketch;
        if (sketch_start(&sketch, setup)) {
            if (seed % 2 == 0 && protocol->bounding > BOUNDING_KERNEL)
                compare_right_drawing(&sketch);
            mark_a_random_drawing(&sketch, seed);
            drawn++;
        }
        for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
            Questions questions = questions_on(setup, topic);
            questions_free(&questions);
        }
        scenario_free(scenario);
    }
    assert_true(drawn > 300);
}

static void a_worksheet_has_the_questions_and_its_solution_the_answers(void **state)
{
    (void)state;
    shell(&output, "\"$LOCKSTEP\" run five-jobs --format svg --worksheet --questions");
    assert_contains(output.bytes, "2. What is the priority ceiling of Black?");
    assert_null(strstr(output.bytes, "Answer"));
    shell(&output, "\"$LOCKSTEP\" run five-jobs --format svg --questions");
    assert_contains(output.bytes, "Answer: 2. Black is used by");
    assert_int_equal(shell(&output, "\"$LOCKSTEP\" run five-jobs --questions 2>&1"), 2);
    assert_int_equal(shell(&output, "\"$LOCKSTEP\" practice 2>&1"), 2);
    assert_contains(output.bytes, "needs a terminal");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_common_mistake_is_named),
        cmocka_unit_test(locks_and_priorities_follow_from_what_is_drawn),
        cmocka_unit_test(the_questions_on_five_jobs_have_the_published_answers),
        cmocka_unit_test(the_response_time_is_asked_one_iteration_after_another),
        cmocka_unit_test(a_series_grows_harder_and_returns_to_a_mistake),
        cmocka_unit_test(a_seed_repeats_its_series),
        cmocka_unit_test(any_scenario_can_be_asked_about),
        cmocka_unit_test(a_worksheet_has_the_questions_and_its_solution_the_answers)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
