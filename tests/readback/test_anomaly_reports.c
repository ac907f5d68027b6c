/* Each anomaly that the command or the view lists is run, and must be what its row says. */
#include "engine/search/anomalies/anomalies.h"
#include "tests/support/printed.h"
#include "tests/support/run_record.h"
#include "tui/present/words/changes.h"

enum {
    SEEDS = 700,
    MOST_ROWS = 20,
};

typedef struct {
    const Task *task;
    const Op *op;
    int step;
    Time to;
    Scenario *changed;
    JobRecord before, after;
    bool is_stuck;
} Replay;

static Replay replay(Setup setup, const Anomaly *anomaly)
{
    Field field = anomaly->duration;
    Replay made = {.task = &setup.scenario->tasks[field.task], .to = anomaly->to};
    made.op = &made.task->body[field.op];
    for (const Op *op = made.task->body; op <= made.op; op++)
        made.step += op->kind == OP_RUN;
    made.changed = must(scenario_copy(setup.scenario));
    made.changed->tasks[field.task].body[field.op].duration = anomaly->to;
    RunRecord *before = record_run(setup);
    RunRecord *after = record_run((Setup){made.changed, setup.protocol});
    made.before = before->tasks[anomaly->victim.job.task].jobs[anomaly->victim.job.instance - 1];
    made.after = after->tasks[anomaly->victim.job.task].jobs[anomaly->victim.job.instance - 1];
    made.is_stuck =
        made.after.finish == TIME_NEVER && !made.after.aborted && after->stuck_at != TIME_NEVER;
    assert_true(made.after.finish > made.before.finish);
    record_free(before);
    record_free(after);
    return made;
}

static const char *effect_of(const Replay *made)
{
    if (made->is_stuck)
        return "stuck";
    if (made->after.aborted)
        return "aborted";
    if (made->after.missed)
        return made->before.missed ? "later miss" : "new miss";
    return "later";
}

static bool locks_once(const Task *task, int resource)
{
    int count = 0;
    for (const Op *op = task->body; op->kind != OP_END; op++)
        count += op->kind == OP_LOCK && op->resource == resource;
    return count == 1;
}

static void check_row(Printed *printed, const Replay *made, int number)
{
    const Op *op = made->op;
    expect_next(printed, "%d %s's ", number, made->task->name);
    if (op > made->task->body && op[-1].kind == OP_LOCK && op[1].kind == OP_UNLOCK &&
        locks_once(made->task, op[1].resource))
        expect_next(printed, "section on %s", made->changed->resources[op[1].resource].name);
    else if (body_length(made->task->body) == 1)
        expect_next(printed, "execution time");
    else {
        expect_next(printed, "%d", made->step);
        expect_later(printed, " duration");
    }
    expect_next(printed, " %s %s %s %s ", time_text(op->duration).text, time_text(made->to).text,
                made->before.name, time_text(made->before.finish).text);
    if (made->after.finish == TIME_NEVER && !made->is_stuck && !made->after.aborted)
        expect_next(printed, "after %s", time_text(made->changed->horizon).text);
    else
        expect_next(printed, "%s", time_or(made->after.finish, "never").text);
    expect_next(printed, " %s\n", effect_of(made));
}

static void check_json_row(const Printed *printed, const json_t *row, const Replay *made)
{
    expect_members(printed, row,
                   "'job': '%s', 'step': %d, 'from': %s, 'to': %s, 'victim': '%s', 'instance': %d,"
                   "'finish_before': %s, 'finish_after': %s, 'missed': %s, 'aborted': %s,"
                   "'stuck': %s",
                   made->task->name, made->step, time_text(made->op->duration).text,
                   time_text(made->to).text, made->changed->tasks[made->after.id.task].name,
                   (int)made->after.id.instance, time_text(made->before.finish).text,
                   time_or(made->after.finish, "null").text, truth(made->after.missed),
                   truth(made->after.aborted), truth(made->is_stuck));
}

static void check_rows(Printed *printed, const AnomalySearch *search)
{
    expect_later(printed, "# shorten from to victim finish becomes effect\n");
    for (size_t i = 0; i < search->count && i < MOST_ROWS; i++) {
        Replay made = replay(printed->set->setup, &search->found[i]);
        check_row(printed, &made, (int)i + 1);
        scenario_free(made.changed);
    }
    if (search->count > MOST_ROWS)
        expect_next(printed, "These are the worst. There are %zu more,", search->count - MOST_ROWS);
}

static void check_command(const TaskSet *set, const AnomalySearch *search)
{
    Printed text = printed_under_protocol(set, "anomalies");
    Printed json = printed_under_protocol(set, "anomalies --format json");
    TimeText spacing = time_text(scenario_grain(set->scenario) / 2);
    expect_heading(&text, set->setup.protocol);
    if (search->count)
        check_rows(&text, search);
    else
        expect_next(&text, "No anomaly found.\nNo duration, shortened to any multiple of %s,",
                    spacing.text);
    expect_members(&json, json.json, "'protocol': '%s', 'sampled': false, 'spacing': %s",
                   set->setup.protocol->name, spacing.text);
    const json_t *rows = expect_array(&json, "anomalies", (int)search->count);
    for (size_t i = 0; i < search->count; i++) {
        Replay made = replay(set->setup, &search->found[i]);
        check_json_row(&json, json_array_get(rows, i), &made);
        Text cause = {0};
        explain_cause(&cause, set->setup, &search->found[i]);
        if (i < 5 && search->count <= MOST_ROWS)
            expect_next(&text, "%zu. %s\n", i + 1, cause.bytes);
        text_free(&cause);
        scenario_free(made.changed);
    }
    printed_free(&text);
    printed_free(&json);
}

/* The column beside a pair of runs has the victim's finish in each, and how much later it is. */
static void check_finishes_of_pair(App *app, const TaskSet *set, const Replay *made)
{
    if (made->changed->tasks[made->after.id.task].period || made->after.finish == TIME_NEVER)
        return;
    headless_key(app, INPUT_END);
    Printed printed = printed_on_screen(set, app);
    expect_later(&printed, " %s%s %s\n", time_text(made->before.finish).text,
                 made->before.missed ? " late" : "", time_text(made->before.blocked).text);
    expect_later(&printed, " %s +%s%s %s\n", time_text(made->after.finish).text,
                 time_text(made->after.finish - made->before.finish).text,
                 made->after.missed ? " late" : "", time_text(made->after.blocked).text);
    printed_free(&printed);
}

static void check_view(const TaskSet *set, const AnomalySearch *search, size_t chosen)
{
    App *app = open_on_screen(set);
    headless_key(app, 'A');
    for (size_t i = 0; i < chosen; i++)
        headless_key(app, INPUT_DOWN);
    Printed printed = printed_on_screen(set, app);
    Replay made = replay(set->setup, &search->found[chosen]);
    expect_later(&printed, "anomalies: %zu\n", search->count);
    check_rows(&printed, search);
    expect_later(&printed, "%s's finish against %s's ", made.after.name, made.task->name);
    if (made.after.finish != TIME_NEVER)
        expect_later(&printed, "%s finishes at %s instead of %s", made.after.name,
                     time_text(made.after.finish).text, time_text(made.before.finish).text);
    headless_key(app, INPUT_ENTER);
    assert_true(scenario_runs_alike(app->scenario, made.changed));
    check_finishes_of_pair(app, set, &made);
    scenario_free(made.changed);
    printed_free(&printed);
    headless_close(app);
}

static void each_listed_anomaly_is_what_its_row_says(void **state)
{
    (void)state;
    int with_anomalies = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        TaskSet set = task_set_new(seed, ~(unsigned)(FEATURE_RANGE | FEATURE_ACTUAL));
        AnomalySearch *search = must(search_new(set.setup));
        while (!search_is_done(search))
            assert_true(search_advance(search));
        if (search->count || seed % 50 == 0)
            check_command(&set, search);
        if (search->count && search->count <= MOST_ROWS)
            check_view(&set, search, (size_t)seed % search->count);
        with_anomalies += search->count > 0;
        search_free(search);
        task_set_free(&set);
    }
    assert_in_range(with_anomalies, 100, SEEDS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_listed_anomaly_is_what_its_row_says)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
