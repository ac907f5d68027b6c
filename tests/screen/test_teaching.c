/* Notes, rules, the quiz and exporting, on the screen. */
#include "tests/support/headless.h"
#include "tests/support/random.h"
#include "tests/support/tmux.h"
#include "tui/screen/state/quiz.h"

#include <string.h>

static void play_stops_at_each_note_and_one_key_goes_on(void **state)
{
    (void)state;
    start(80, 24, "semaphore");
    await("t = 0");
    press("'>' '>' '>' '>' '>' Space", "t = 3   paused");
    await("a priority inversion.");
    press("Space", "t = 6   paused");
    press("Space", "L next lesson");
    await("Try next");
    press("L", "Uncontrolled priority inversion");
    press("'?' End", "Timing anomaly: less work");
    quit();
}

static void a_note_needs_its_protocol_and_an_unchanged_scenario(void **state)
{
    (void)state;
    App *app = headless_open(scenario_of("jobs: [{name: J, release: 2, body: 4}]\nnotes:\n"
                                         "- {at: 1, text: Early.}\n- {at: 4, protocol: none, text: "
                                         "Halfway.}\n- {at: 9, text: Late.}"),
                             "own");
    headless_type(app, "l");
    assert_contains(headless_screen(app), "Early.");
    headless_type(app, " ");
    while (app->playing)
        headless_key(app, INPUT_TIMEOUT);
    assert_contains(headless_screen(app), "t = 4   paused");
    assert_contains(headless_screen(app), "Halfway.");
    headless_type(app, "4");
    assert_null(strstr(headless_screen(app), "Halfway."));
    headless_type(app, "2w\t+w");
    assert_null(strstr(headless_screen(app), "Halfway."));
    headless_type(app, "u");
    assert_contains(headless_screen(app), "Halfway.");
    headless_type(app, "G");
    assert_contains(headless_screen(app), "Late.");
    headless_close(app);
}

/* However it is wrapped. */
static void assert_shown(const App *app, const char *text)
{
    Text line = {0};
    for (const char *at = headless_screen(app); *at; at++)
        text_put_part(&line, at, *at != '\n');
    assert_contains(line.bytes, text);
    text_free(&line);
}

static void every_description_and_note_of_every_lesson_is_shown_whole(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        App *app = headless_open(lesson_named(LESSONS[i].name), LESSONS[i].name);
        assert_shown(app, app->scenario->opening.at ? "" : app->scenario->description);
        while (!cursor_at_end(app_cursor(app)) && app_view(app)->explain) {
            headless_type(app, "l");
            for (int k = 0; k < app->scenario->note_count; k++)
                if (app_shows_note(app, &app->scenario->notes[k]) &&
                    cursor_is_on(app_cursor(app), &app->player) &&
                    app->player.at_end == cursor_at_end(app_cursor(app)))
                    assert_shown(app, app->scenario->notes[k].text);
        }
        headless_close(app);
    }
}

static void the_rule_just_applied_is_marked(void **state)
{
    (void)state;
    start(80, 24, "five-jobs");
    await("t = 0");
    press("r n", ">2b ii A job not above the system");
    press("t 16 Enter", ">2b ii A job not above");
    press("7", ">3  Every request is granted");
    quit();
}

static void the_quiz_scores_right_and_wrong_answers(void **state)
{
    (void)state;
    start(80, 24, "five-jobs");
    await("t = 0");
    press("f z", "After this, what is the system ceiling?");
    press("b", "Right: 2.");
    press("Space", "Who runs next?");
    press("a", "Right: J4.");
    press("Space", "J4 asks for Shaded. Is the request granted?");
    press("'?' Escape y", "Wrong: you said yes, and the answer is no.");
    await("Rule 2b ii: Even a free resource is denied");
    await("quiz: 2 of 3 right");
    press("Space", "Who runs next?");
    press("b", "J4 is kept from Shaded by the ceiling");
    quit();
}

static const Quiz *quiz_of(const App *app)
{
    return app->states[VIEW_QUIZ];
}

/* What the question leaves open must be what the step then does. */
static void check_answer(App *app)
{
    const Question *question = &quiz_of(app)->question;
    const Sim *before = player_state(&app->player);
    assert_int_equal(before->steps, question->step - 1);
    assert_in_range(question->choice_count, 2, MAX_CHOICES);
    headless_key(app,
                 question->kind == ASK_GRANTED ? "yn"[question->right] : 'a' + question->right);
    const Sim *sim = player_state(&app->player);
    const char *answer = question->choices[question->right].text;
    if (question->kind == ASK_WHO_RUNS)
        assert_string_equal(answer, job_name(app->scenario, job_id(running_job(sim))).text);
    else if (question->kind == ASK_CEILING)
        assert_string_equal(answer, ceiling_text(app->scenario, sim_ceiling(sim)).text);
    else if (question->kind == ASK_GRANTED)
        assert_int_equal(question->right,
                         sim->jobs[app->player.words.subject].wanted != NO_RESOURCE);
    else
        assert_contains(app->player.words.sentences.bytes, answer);
    assert_non_null(question->clause);
}

static void the_quiz_works_on_any_scenario(void **state)
{
    (void)state;
    int asked[ASK_KIND_COUNT] = {0};
    for (uint64_t seed = 0; seed < 80; seed++) {
        App *app = headless_open(random_scenario(seed, ANY_SCENARIO), "random");
        headless_key(app, '1' + (int)(seed % LECTURE_PROTOCOLS));
        for (headless_type(app, "z"); quiz_of(app)->question.step && quiz_of(app)->total < 12;
             headless_type(app, " ")) {
            asked[quiz_of(app)->question.kind]++;
            check_answer(app);
        }
        assert_int_equal(quiz_of(app)->score, quiz_of(app)->total);
        headless_close(app);
    }
    for (int kind = 0; kind < ASK_KIND_COUNT; kind++)
        assert_true(asked[kind] > 0);
}

static void the_screen_exports_what_the_command_does(void **state)
{
    (void)state;
    start(80, 24, "--version; cd $T; \"$LOCKSTEP\" five-jobs");
    await("t = 0");
    press("4 x Enter Enter", "Wrote five-jobs-pip.svg.");
    press("x Enter Enter", "exists. Replace it?");
    press("n Enter figure.png Enter", "Not written: end the name in");
    press("Down Down Down Enter s.tex Enter", "figures, named like s.tex");
    quit();
    assert_int_equal(shell(&output, "cd $T; test -s s-001.tex && \"$LOCKSTEP\" run five-jobs -p "
                                    "pip --format svg | cmp - five-jobs-pip.svg"),
                     0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(play_stops_at_each_note_and_one_key_goes_on),
        cmocka_unit_test(a_note_needs_its_protocol_and_an_unchanged_scenario),
        cmocka_unit_test(every_description_and_note_of_every_lesson_is_shown_whole),
        cmocka_unit_test(the_rule_just_applied_is_marked),
        cmocka_unit_test(the_quiz_scores_right_and_wrong_answers),
        cmocka_unit_test(the_quiz_works_on_any_scenario),
        cmocka_unit_test(the_screen_exports_what_the_command_does)};
    return cmocka_run_group_tests(tests, make_folder, stop_servers);
}
