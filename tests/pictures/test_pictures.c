/* Figures, slides, worksheets and web pages are read back, and held against the run. */
#include "engine/scenario/change.h"
#include "examples/examples.h"
#include "tests/pictures/lanes.h"
#include "tests/support/random.h"
#include "tui/present/panels/status.h"
#include "tui/present/words/step.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    SEEDS = 96
};

static Scenario *seeded(uint64_t seed)
{
    if (seed % 5 == 4)
        return thread_scenario(seed, FEATURE_ABORT);
    return random_scenario(seed, seed % 2 ? ANY_SCENARIO : BEYOND_THE_LECTURE);
}

static const Protocol *allowed_protocol(const Scenario *scenario, uint64_t number)
{
    while (!scenario_allows(scenario, PROTOCOLS[number % (uint64_t)PROTOCOL_COUNT]))
        number++;
    return PROTOCOLS[number % (uint64_t)PROTOCOL_COUNT];
}

static Figure figure_of(Setup setup, Time from)
{
    Figure figure = {
        .setup = setup, .horizon = setup.scenario->horizon, .window = {from, TIME_NEVER}};
    figure.window = figure_window(&figure);
    return figure;
}

static void check_part(const Picture *picture, const Figure *figure, Setup setup,
                       const char *heading)
{
    Lanes lanes = lanes_under(picture, setup, heading);
    lanes.from = figure->window.from;
    lanes.until = figure->window.to;
    if (figure->step) {
        Sim *sim = must(sim_start(setup));
        sim_run(sim, lanes.steps = figure->step);
        lanes.until = time_min(lanes.until, sim->now);
        sim_free(sim);
    }
    check_lanes(&lanes);
}

static void a_figure_a_window_and_a_slide_show_the_run(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Scenario *scenario = seeded(seed);
        Setup setup = {scenario, allowed_protocol(scenario, seed)};
        Figure figures[] = {figure_of(setup, 0), figure_of(setup, 5 * TIME_UNIT / 2),
                            figure_of(setup, 0)};
        figures[2].step = 1 + (int64_t)seed % 12;
        figures[2].caption = "";
        figures[2].all_captions = (const char *[]){NULL};
        for (size_t i = 0; i < COUNT(figures); i++) {
            Picture picture = picture_of_svg(&figures[i]);
            check_part(&picture, &figures[i], setup, NULL);
            free(picture.shapes);
        }
        scenario_free(scenario);
    }
}

static void each_run_of_a_pair_stands_under_its_own_heading(void **state)
{
    (void)state;
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Scenario *scenario = seeded(seed);
        Figure figure = figure_of((Setup){scenario, allowed_protocol(scenario, seed)}, 0);
        figure.upper = (Setup){scenario, allowed_protocol(scenario, seed + 3)};
        figure.window = figure_window(&figure);
        Picture picture = picture_of_svg(&figure);
        char heading[32];
        for (int i = 0; i < 2; i++) {
            Setup setup = i ? figure.setup : figure.upper;
            snprintf(heading, sizeof heading, "(%s)", setup.protocol->name);
            check_part(&picture, &figure, setup, heading);
        }
        Difference difference = first_difference(figure.upper, figure.setup, DIFFERENCE_BUDGET);
        double x = -1;
        EACH_SEEN (seen, &picture)
            x = is_a(seen, "difference") ? seen->x : x;
        bool parts = difference.kind == DIFFERENCE_FOUND && difference.at <= figure.window.to;
        assert_true(fabs(x - (parts ? x_of(&picture, difference.at) : -1)) < 0.2);
        free(picture.shapes);
        scenario_free(scenario);
    }
}

static void only_the_changed_duration_is_outlined(void **state)
{
    (void)state;
    Scenario *after = lesson_named("anomaly");
    Scenario *before = must(scenario_before(after));
    Figure figure = figure_of((Setup){after, after->protocol}, 0);
    figure.upper = (Setup){before, after->protocol};
    Picture picture = picture_of_svg(&figure);
    /* J3's section takes 4 before the change, and 2.5 after it. */
    for (int i = 0; i < 2; i++) {
        check_part(&picture, &figure, i ? figure.setup : figure.upper, i ? "After" : "Before");
        Lanes lanes = lanes_under(&picture, figure.setup, i ? "After" : "Before");
        double length = 0;
        EACH_SEEN (seen, &picture)
            if (is_a(seen, "change") && seen->y > lanes.top && seen->y < lanes.bottom)
                length += (seen->right - seen->left) / picture.unit;
        assert_true(fabs(length - (i ? 2.5 : 4)) < 0.01);
    }
    free(picture.shapes);
    scenario_free(before);
    scenario_free(after);
}

/* The texts of that role, with a bar between them. */
static const char *texts_of(const Picture *picture, const char *role)
{
    text_clear(&output);
    EACH_SEEN (seen, picture)
        if (is_a(seen, role))
            text_add(&output, "%s|", seen->text);
    return text_string(&output);
}

static void a_worksheet_gives_the_task_and_no_answer(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of(
        "description: A button press starts T. Press r for the rules.\nhighest_priority: largest\n"
        "tasks:\n- {name: T, priority: 7, offset: 2, period: 9, deadline: 8, body: 1 L(R) 3 U(R)}\n"
        "- {name: U, priority: 5, period: 18, body: L(R) 4 U(R)}");
    Figure figure = figure_of((Setup){scenario, protocol_find("pcp")}, 0);
    figure.worksheet = true;
    Picture picture = picture_of_svg(&figure);
    assert_contains(texts_of(&picture, "task"), "A button press starts T.|In a body");
    assert_contains(texts_of(&picture, "subtitle"), "The largest number");
    assert_string_equal(texts_of(&picture, "table"),
                        "task|priority|offset|period|deadline|body|T|7|2|9|8|1 L(R) 3 U(R)|"
                        "U|5|0|18|18|L(R) 4 U(R)|");
    assert_string_equal(texts_of(&picture, "level"), "7|5|Ω|");
    assert_string_equal(texts_of(&picture, "ceiling"), "");
    free(picture.shapes);
    scenario_free(scenario);
}

static void a_worksheet_has_all_that_decides_the_schedule(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of(
        "protocol: none\ntick: 2\ntime_slicing: true\nhorizon: 9\n"
        "resources: [{name: R, protocol: icpp}, {name: Q, units: 3}, {name: M, recursive: true}]\n"
        "semaphores: [{name: S, initial: 1, max: 4}]\ninterrupts: [{at: 5, signal: S}]\njobs:\n"
        "- {name: A, loop: true, body: L(R) 1 U(R) wait(S)}\n"
        "- {name: B, preemptible: false, body: 'L(Q, 2) L(M) 1 U(M) U(Q)'}");
    Figure figure = figure_of((Setup){scenario, scenario->protocol}, 0);
    figure.worksheet = true;
    Picture picture = picture_of_svg(&figure);
    Text all = {0};
    EACH_SEEN (seen, &picture)
        text_add(&all, *seen->text ? "%s " : "%s", seen->text);
    static const char *const facts[] = {"R follows icpp",  "Q has 3 units",   "M is recursive",
                                        "again and again", "not preemptible", "Ticks are 2 apart",
                                        "time slicing",    "begins at 1",     "up to 4",
                                        "it at 5"};
    for (size_t i = 0; i < COUNT(facts); i++)
        assert_contains(all.bytes, facts[i]);
    text_free(&all);
    free(picture.shapes);
    scenario_free(scenario);
}

static const Seen *node_named(const Picture *picture, const char *name)
{
    EACH_SEEN (seen, picture)
        if (is_a(seen, "name") && strcspn(seen->text, ",") == strlen(name) &&
            strncmp(seen->text, name, strlen(name)) == 0)
            return seen;
    fail_msg("The graph lacks %s.", name);
    return NULL;
}

/* Each waiter stands left of what it wants, with its priority above it. */
static void check_waits(const Picture *picture, const Sim *sim)
{
    /* A semaphore shows its count even if nobody waits for it. */
    if (!sim->scenario->semaphore_count)
        assert_int_equal(*texts_of(picture, "name") ||
                             !strstr(texts_of(picture, "caption"), "No job"),
                         *texts_of(picture, "arrow") != '\0');
    for (int i = 0; !sim_is_stuck(sim) && i < sim->waiter_count; i++) {
        const Job *job = waiter_at(sim, i);
        if (job->state != JOB_BLOCKED || job->blocker == NOBODY ||
            sim->locks[job->wanted].units > 1)
            continue;
        const Seen *node = node_named(picture, task_of(sim, job)->name);
        assert_true(node->x < node_named(picture, task_of(sim, blocker_of(sim, job))->name)->x);
        assert_string_equal(node[1].text + strlen(priority_symbol(sim->scenario)),
                            job_priority(sim, job).text);
        assert_contains(texts_of(picture, "arrow"),
                        is_kept_out(sim, job) ? "kept out by" : "wants");
        if (!is_kept_out(sim, job))
            assert_true(node->x <
                        node_named(picture, sim->scenario->resources[job->wanted].name)->x);
    }
}

static const char *lines_of(const json_t *page, const json_t *number)
{
    text_clear(&output);
    const json_t *lines = pooled(page, number);
    for (size_t i = 0; i < json_array_size(lines); i++)
        text_add(&output, "%s\n",
                 json_string_value(json_array_get(pooled(page, json_array_get(lines, i)), 0)));
    return text_string(&output);
}

static void check_states(const Lanes *lanes, const Sim *sim, bool is_narrow)
{
    Text text = {0};
    for (const Job *job = sim->jobs; job < sim->jobs + sim->scenario->task_count; job++) {
        const char *name = task_of(sim, job)->name;
        const char *priority = lane_text(lanes, "priority-now", name);
        assert_string_equal(priority + (*priority ? strlen(priority_symbol(sim->scenario)) : 0),
                            job_priority(sim, job).text);
        double x = x_of(lanes->picture, lanes->until) + 2;
        assert_int_equal(seen_at(lanes, "runner", name, x, x) != NULL,
                         job == running_job(sim) && !sim->ended);
        text_clear(&text);
        describe_state(&text, sim, job, NULL);
        if (!is_narrow && job->state != JOB_ABSENT)
            assert_memory_equal(lane_text(lanes, "state", name), text.bytes, 4);
        BlockingKind kind = is_narrow || job->deadlocked ? BLOCKING_NONE : sim_inversion(sim, job);
        assert_string_equal(lane_text(lanes, "inversion-now", name),
                            kind == BLOCKING_NONE ? "" : blocking_kind_name(kind));
    }
    text_free(&text);
    if (sim->protocol->uses_ceilings && sim->scenario->resource_count)
        assert_string_equal(strrchr(lane_text(lanes, "ceiling-now", NULL), ' ') + 1,
                            ceiling_text(sim->scenario, sim_ceiling(sim)).text);
}

/* One run of a page, which the test steps through itself. */
typedef struct {
    Setup setup;
    const char *heading, *key, *side;
    Sim *sim;
} Followed;

static void check_words(const json_t *page, const json_t *stop, Followed *run)
{
    StepWords words = {0};
    describe_next_step(&words, run->sim);
    assert_int_equal(llround(number(stop, "t") * TIME_UNIT), run->sim->now);
    const char *said = lines_of(page, json_object_get(stop, "words"));
    const char *own = strstr(said, run->side) ? strstr(said, run->side) : strstr(said, "Both: ");
    own = strstr(said, "Both: ") ? said + strlen("Both: ") : own + strlen(run->side);
    assert_memory_equal(own, words.headline.bytes, words.headline.length);
    assert_contains(lines_of(page, json_object_get(stop, "events")), words.sentences.bytes);
    assert_true(!words.is_trouble || json_is_true(json_object_get(stop, "trouble")));
    step_words_free(&words);
}

static void check_panels(const json_t *page, const json_t *stop, const Sim *sim)
{
    Picture waits = {0};
    picture_add_drawing(&waits, page, pooled(page, json_object_get(stop, "waits")), 0);
    check_waits(&waits, sim);
    free(waits.shapes);
    for (int i = 0; i < sim->scenario->task_count; i++) {
        const char *listing =
            lines_of(page, json_array_get(json_object_get(stop, "programs"), (size_t)i));
        const char *pointer = strstr(listing, "\n>");
        int line = pointer ? 0 : -1;
        for (const char *at = listing; pointer && at < pointer; at++)
            line += *at == '\n';
        /* The name and the state come before the body. */
        bool is_past_body = sim->jobs[i].op_kind == OP_END && !is_loop(&sim->tasks[i]);
        assert_int_equal(
            line, sim->jobs[i].state == JOB_ABSENT || is_past_body ? -1 : sim->jobs[i].op + 1);
    }
}

static void check_stop(const json_t *page, const json_t *run, int index, Followed *followed)
{
    const json_t *stop = pooled(page, json_array_get(json_object_get(run, "steps"), (size_t)index));
    Time now = llround(number(stop, "t") * TIME_UNIT);
    if (number(stop, followed->key) > (double)followed->sim->steps)
        check_words(page, stop, followed);
    assert_int_equal(number(stop, followed->key), followed->sim->steps);
    sim_wait(followed->sim, now);
    bool is_narrow = index % 2;
    const json_t *layout = json_object_get(run, is_narrow ? "narrow" : "wide");
    Picture picture = {0};
    picture_add_drawing(&picture, page, pooled(page, json_object_get(layout, "chart")), index);
    size_t chart_count = picture.count;
    picture_add_drawing(&picture, page, pooled(page, json_object_get(layout, "legend")), index);
    for (size_t i = chart_count; i < picture.count; i++)
        picture.shapes[i].y = -1;
    Lanes lanes = lanes_under(&picture, followed->setup, followed->heading);
    lanes.until = now;
    lanes.steps = followed->sim->steps;
    check_lanes(&lanes);
    check_states(&lanes, followed->sim, is_narrow);
    free(picture.shapes);
    if (strcmp(followed->key, "step") == 0)
        check_panels(page, stop, followed->sim);
    assert_null(strstr(lines_of(page, json_object_get(stop, "notes")), "ress "));
    assert_null(strstr(lines_of(page, json_object_get(stop, "words")), "ress "));
}

static void follow(const json_t *page, const json_t *run, Followed followed)
{
    followed.sim = must(sim_start(followed.setup));
    for (size_t i = 0; i < json_array_size(json_object_get(run, "steps")); i++)
        check_stop(page, run, (int)i, &followed);
    assert_true(followed.sim->ended || json_is_true(json_object_get(run, "cut")));
    sim_free(followed.sim);
}

static void check_page(Setup setup)
{
    const Scenario *scenario = setup.scenario;
    const Protocol *against = scenario->opening.against;
    Scenario *before = scenario->opening.change_count ? must(scenario_before(scenario)) : NULL;
    json_t *page = page_of(setup);
    assert_string_equal(string(page, "protocol"), setup.protocol->name);
    const json_t *run = NULL;
    for (size_t i = 0; !run || strcmp(string(run, "protocol"), setup.protocol->name) != 0; i++)
        run = json_array_get(json_object_get(page, "runs"), i);
    if (before) {
        follow(page, run, (Followed){{before, setup.protocol}, "Before", "above", "Above: ", NULL});
        follow(page, run, (Followed){setup, "After", "step", "Below: ", NULL});
    } else if (against) {
        follow(page, run,
               (Followed){{scenario, against}, against->title, "above", "Above: ", NULL});
        follow(page, run, (Followed){setup, setup.protocol->title, "step", "Below: ", NULL});
    } else {
        follow(page, run, (Followed){setup, NULL, "step", "", NULL});
    }
    json_decref(page);
    scenario_free(before);
}

static void a_page_shows_each_step_and_no_future(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *lesson = lesson_named(LESSONS[i].name);
        check_page((Setup){lesson, lesson->protocol});
        if (lesson->opening.change_count)
            check_page((Setup){lesson, protocol_find(lesson->protocol->lends ? "none" : "pip")});
        scenario_free(lesson);
    }
    for (uint64_t seed = 1; seed <= 8; seed++) {
        Scenario *scenario = seeded(seed);
        check_page((Setup){scenario, allowed_protocol(scenario, seed)});
        scenario_free(scenario);
    }
}

static void a_page_has_each_text_only_where_it_is_true(void **state)
{
    (void)state;
    Scenario *scenario =
        scenario_of("protocol: pip\ndescription: Why?\njobs: [{name: J, body: 2}]\n"
                    "notes: [{at: 2, protocol: pip, text: So. Press 4 to see.}]");
    json_t *page = page_of((Setup){scenario, scenario->protocol});
    size_t index = 0;
    json_t *run = NULL;
    json_array_foreach(json_object_get(page, "runs"), index, run)
    {
        bool is_own = strcmp(string(run, "protocol"), "pip") == 0;
        const json_t *stops = json_object_get(run, "steps");
        const json_t *first = pooled(page, json_array_get(stops, 0));
        assert_int_equal(strcmp(lines_of(page, json_object_get(first, "words")), "Why?\n") == 0,
                         is_own);
        for (size_t i = 0; i < json_array_size(stops); i++)
            assert_string_equal(
                lines_of(page, json_object_get(pooled(page, json_array_get(stops, i)), "notes")),
                is_own && i + 1 == json_array_size(stops) ? "So.\n" : "");
    }
    json_decref(page);
    scenario_free(scenario);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_figure_a_window_and_a_slide_show_the_run),
        cmocka_unit_test(each_run_of_a_pair_stands_under_its_own_heading),
        cmocka_unit_test(only_the_changed_duration_is_outlined),
        cmocka_unit_test(a_worksheet_gives_the_task_and_no_answer),
        cmocka_unit_test(a_worksheet_has_all_that_decides_the_schedule),
        cmocka_unit_test(a_page_has_each_text_only_where_it_is_true),
        cmocka_unit_test(a_page_shows_each_step_and_no_future)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
