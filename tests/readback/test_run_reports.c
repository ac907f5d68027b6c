/* Every field that `run`, `compare` and the table of protocols show, against the run's events. */
#include "tests/support/printed.h"
#include "tests/support/run_record.h"
#include "tui/present/words/changes.h"

#include <string.h>

enum {
    SEEDS = 120
};

static const char *const KINDS[BLOCKING_KIND_COUNT] = {[BLOCKING_DIRECT] = "direct",
                                                       [BLOCKING_TRANSITIVE] = "transitive",
                                                       [BLOCKING_INHERITANCE] = "inheritance",
                                                       [BLOCKING_CEILING] = "ceiling",
                                                       [BLOCKING_NONPREEMPTIVE] = "nonpreemptive",
                                                       [BLOCKING_UNCONTROLLED] = "uncontrolled",
                                                       [BLOCKING_DEADLOCK] = "deadlock"};

/* Every third run is ended early, or late, by --until. */
typedef struct {
    TaskSet set;
    Time horizon;
    char until[40];
} Case;

static Case case_of(uint64_t seed)
{
    Case made = {.set = task_set_new(seed, ~0U)};
    made.horizon = seed % 3 ? made.set.scenario->horizon : (Time)(7 + seed % 41) * TIME_UNIT;
    if (seed % 3 == 0)
        snprintf(made.until, sizeof made.until, "--until %s", time_text(made.horizon).text);
    return made;
}

static const char *name_in(const RunRecord *run, int task)
{
    return run->setup.scenario->tasks[task].name;
}

static Time response_of(const JobRecord *job)
{
    return job->finish == TIME_NEVER ? TIME_NEVER : job->finish - job->release;
}

static bool is_stuck_run(const RunRecord *run)
{
    return run->stuck_at != TIME_NEVER;
}

static void check_outcome(Printed *printed, const RunRecord *run)
{
    expect_next(printed, "Outcome: %s at %s. ", run->outcome,
                time_text(time_min(run->stuck_at, run->end)).text);
    expect_only_if(printed, run->misses > 0, "Deadlines missed: %d.", run->misses);
    assert_int_equal(printed->status, run->misses || is_stuck_run(run));
}

static void check_job_row(Printed *printed, const JobRecord *job)
{
    const char *missed = job->missed ? "yes" : "no";
    expect_next(printed, "%s %s %s %s %s %s ", job->name, time_text(job->release).text,
                time_or(job->deadline, "-").text, time_or(job->finish, "-").text,
                time_or(response_of(job), "-").text, job->aborted ? "aborted" : missed);
    for (int kind = 0, count = 0; kind < BLOCKING_KIND_COUNT; kind++)
        if (job->blocking[kind])
            expect_next(printed, "%s%s %s", count++ ? ", " : "",
                        time_text(job->blocking[kind]).text, KINDS[kind]);
    if (!job->blocked)
        expect_next(printed, "none");
    if (job->spun)
        expect_next(printed, "; spun for %s", time_text(job->spun).text);
    expect_next(printed, "\n");
}

/* A column that lies within one of the task's slices is filled, and one outside them is not. */
static void check_lane(const Printed *printed, const RunRecord *run, Axis axis, int task)
{
    int line = printed_lane(printed, name_in(run, task));
    for (int x = axis.x; x + 1 < axis.end; x++) {
        bool within = false;
        bool touches = false;
        for (const Slice *slice = run->slices; slice < run->slices + run->slice_count; slice++) {
            if (slice->job.task != task || slice->spinning || slice->to <= axis.from)
                continue;
            int from = axis_column(axis, slice->from);
            within |= from < x && x < axis_column(axis, slice->to);
            touches |= from <= x && x <= axis_column(axis, slice->to - 1);
        }
        if (cell_is(printed, line, x, "*"))
            continue;
        bool is_filled = cell_is(printed, line, x, "█▓▒");
        expect_that(printed, is_filled ? touches : !within, "a lane is filled where its job runs");
    }
}

static void check_text(const Case *made, const RunRecord *run, bool with_window)
{
    Printed printed = printed_under_protocol(&made->set, "run --check %s %s", made->until,
                                             with_window ? "--from 1 --to 7" : "");
    expect_heading(&printed, run->setup.protocol);
    Axis axis = printed_axis(&printed);
    if (with_window)
        expect_that(&printed, axis.from == TIME_UNIT && axis_column(axis, 8 * TIME_UNIT) > axis.end,
                    "the chart shows the window");
    expect_later(&printed, "job release deadline finish response missed blocking\n");
    for (int i = 0; i < run->setup.scenario->task_count; i++) {
        check_lane(&printed, run, axis, i);
        for (int k = 0; k < run->tasks[i].released; k++)
            check_job_row(&printed, &run->tasks[i].jobs[k]);
    }
    check_outcome(&printed, run);
    printed_free(&printed);
}

static void check_summary(const Case *made, const RunRecord *run)
{
    Printed printed =
        printed_under_protocol(&made->set, "run --check --format summary %s", made->until);
    expect_heading(&printed, run->setup.protocol);
    expect_next(&printed, "name released finished missed worst response worst blocking\n");
    for (int i = 0; i < run->setup.scenario->task_count; i++) {
        const TaskRecord *task = &run->tasks[i];
        expect_next(&printed, "%s %d %d %d %s %s\n", name_in(run, i), task->released,
                    task->finished, task->missed, time_or(task->longest_response, "-").text,
                    time_text(task->most_blocked).text);
    }
    check_outcome(&printed, run);
    printed_free(&printed);
}

static void check_log(const Case *made, const RunRecord *run)
{
    Printed printed = printed_under_protocol(&made->set, "run --format log %s", made->until);
    for (const EventRecord *kept = run->events; kept < run->events + run->event_count; kept++)
        expect_next(&printed, "%s %s\n", time_text(kept->event.time).text, kept->sentence.bytes);
    expect_end(&printed);
    assert_int_equal(printed.status, 0);
    printed_free(&printed);
}

static void check_csv_of_slices(const Case *made, const RunRecord *run)
{
    Printed printed = printed_under_protocol(&made->set, "run --format csv %s", made->until);
    expect_next(&printed, "from,to,job,instance,spinning\n");
    for (const Slice *slice = run->slices; slice < run->slices + run->slice_count; slice++)
        expect_next(&printed, "%s,%s,%s,%d,%s\n", time_text(slice->from).text,
                    time_text(slice->to).text, name_in(run, slice->job.task),
                    (int)slice->job.instance, truth(slice->spinning));
    expect_end(&printed);
    printed_free(&printed);
}

static void check_csv_row(Printed *printed, const RunRecord *run, const JobRecord *job)
{
    printed->at = 0;
    expect_later(printed, "\n%s,%d,", name_in(run, job->id.task), (int)job->id.instance);
    expect_next(printed, "%s,%s,%s,%s,%s,%s,%s", time_text(job->release).text,
                time_or(job->deadline, "").text, time_or(job->finish, "").text,
                time_or(response_of(job), "").text, truth(job->missed), time_text(job->spun).text,
                time_text(job->blocked).text);
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        expect_next(printed, ",%s", time_text(job->blocking[kind]).text);
    expect_next(printed, "\n");
}

static void check_csv_of_jobs(const Case *made, const RunRecord *run)
{
    Printed printed =
        printed_under_protocol(&made->set, "run --format csv --table jobs %s", made->until);
    expect_next(&printed, "name,instance,release,deadline,finish,response,missed,spun,blocked");
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        expect_next(&printed, ",%s", KINDS[kind]);
    for (int i = 0; i < run->setup.scenario->task_count; i++)
        for (int k = 0; k < run->tasks[i].released; k++)
            check_csv_row(&printed, run, &run->tasks[i].jobs[k]);
    int lines = 0;
    for (const char *at = printed.text.bytes; *at; at++)
        lines += *at == '\n';
    assert_int_equal(lines, 1 + run->job_count);
    printed_free(&printed);
}

static void check_json_results(const Printed *printed, const json_t *object, const RunRecord *run)
{
    expect_members(printed, object, "'protocol': '%s', 'outcome': '%s', 'end': %s",
                   run->setup.protocol->name, run->outcome, time_text(run->end).text);
    const json_t *jobs = json_object_get(object, "jobs");
    bool is_listed[MOST_IN_A_SET][MOST_RECORDED_JOBS + 1] = {0};
    assert_int_equal(json_array_size(jobs), run->job_count);
    for (int i = 0; i < run->job_count; i++) {
        const json_t *row = json_array_get(jobs, (size_t)i);
        JobId id = {task_named(run->setup.scenario, string(row, "name")),
                    (int64_t)number(row, "instance")};
        const JobRecord *job = recorded_job(run, id);
        assert_true(job && !is_listed[id.task][id.instance]);
        is_listed[id.task][id.instance] = true;
        expect_members(printed, row,
                       "'release': %s, 'deadline': %s, 'finish': %s, 'missed': %s, 'aborted': %s, "
                       "'spun': %s, 'blocked': %s",
                       time_text(job->release).text, time_or(job->deadline, "null").text,
                       time_or(job->finish, "null").text, truth(job->missed), truth(job->aborted),
                       time_text(job->spun).text, time_text(job->blocked).text);
        for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
            assert_int_equal(number(json_object_get(row, "blocking"), KINDS[kind]) * TIME_UNIT,
                             job->blocking[kind]);
    }
}

static void check_json_event(const Printed *printed, const json_t *row, const EventRecord *kept)
{
    static const char *const kinds[EVENT_KIND_COUNT] = {[EVENT_RELEASE] = "release",
                                                        [EVENT_LOCK] = "lock",
                                                        [EVENT_DENY] = "deny",
                                                        [EVENT_UNLOCK] = "unlock",
                                                        [EVENT_WAKE] = "wake",
                                                        [EVENT_PRIORITY] = "priority",
                                                        [EVENT_CEILING] = "ceiling",
                                                        [EVENT_HELD_BACK] = "held_back",
                                                        [EVENT_DISPATCH] = "dispatch",
                                                        [EVENT_IDLE] = "idle",
                                                        [EVENT_FINISH] = "finish",
                                                        [EVENT_MISS] = "miss",
                                                        [EVENT_DEADLOCK] = "deadlock",
                                                        [EVENT_LIVELOCK] = "livelock",
                                                        [EVENT_SLEEP] = "sleep",
                                                        [EVENT_WAKE_UP] = "wake_up",
                                                        [EVENT_TIMEOUT] = "timeout",
                                                        [EVENT_GIVE_UP] = "give_up",
                                                        [EVENT_ABORT] = "abort",
                                                        [EVENT_RULE] = "rule",
                                                        [EVENT_END] = "end"};
    const Scenario *scenario = printed->set->scenario;
    const Event *event = &kept->event;
    expect_members(printed, row, "'time': %s, 'kind': '%s'", time_text(event->time).text,
                   kinds[event->kind]);
    assert_string_equal(string(row, "text"), kept->sentence.bytes);
    if (event->job.task != NOBODY)
        expect_members(printed, row, "'job': '%s', 'instance': %d",
                       scenario->tasks[event->job.task].name, (int)event->job.instance);
    if (event->resource != NO_RESOURCE)
        expect_members(printed, row, "'resource': '%s'", scenario->resources[event->resource].name);
    if (event->units && scenario->resources[event->resource].units > 1)
        expect_members(printed, row, "'units': %d", event->units);
    if (event->kind == EVENT_SLEEP)
        expect_members(printed, row, "'until': %s", time_text(event->value).text);
    if (event->kind == EVENT_PRIORITY || event->kind == EVENT_CEILING)
        expect_members(printed, row, "'value': %s",
                       priority_or(scenario, event->value, "null").text);
}

static void check_json(const Case *made, const RunRecord *run)
{
    Printed printed = printed_under_protocol(&made->set, "run --format json %s", made->until);
    check_json_results(&printed, printed.json, run);
    if (made->set.scenario->unit)
        expect_members(&printed, printed.json, "'time_unit': 'us'");
    const json_t *slices = expect_array(&printed, "slices", run->slice_count);
    for (int i = 0; i < run->slice_count; i++) {
        const Slice *slice = &run->slices[i];
        expect_members(&printed, json_array_get(slices, (size_t)i),
                       "'from': %s, 'to': %s, 'job': '%s', 'instance': %d, 'spinning': %s",
                       time_text(slice->from).text, time_text(slice->to).text,
                       name_in(run, slice->job.task), (int)slice->job.instance,
                       truth(slice->spinning));
    }
    const json_t *events = expect_array(&printed, "events", run->event_count);
    for (int i = 0; i < run->event_count; i++)
        check_json_event(&printed, json_array_get(events, (size_t)i), &run->events[i]);
    printed_free(&printed);
}

static void every_format_of_a_run_tells_its_events(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Case made = case_of(seed);
        RunRecord *run = record_until(made.set.setup, made.horizon);
        check_text(&made, run, seed % 5 == 0);
        check_summary(&made, run);
        check_log(&made, run);
        check_csv_of_slices(&made, run);
        check_csv_of_jobs(&made, run);
        check_json(&made, run);
        record_free(run);
        task_set_free(&made.set);
    }
}

/* A run is NULL where its protocol is refused. */
typedef struct {
    const Protocol *protocols[PROTOCOL_COUNT];
    RunRecord *runs[PROTOCOL_COUNT];
    int count;
} Runs;

static void add_run(Runs *runs, const Scenario *scenario, const Protocol *protocol, Time horizon)
{
    runs->protocols[runs->count] = protocol;
    runs->runs[runs->count++] = scenario_allows(scenario, protocol)
                                    ? record_until((Setup){scenario, protocol}, horizon)
                                    : NULL;
}

static void free_runs(Runs *runs)
{
    while (runs->count)
        record_free(runs->runs[--runs->count]);
}

static bool has_tasks(const Scenario *scenario)
{
    return scenario_utilisation(scenario) > 0;
}

typedef TimeText CellOf(const RunRecord *run, int task);

static TimeText finish_cell(const RunRecord *run, int index)
{
    const TaskRecord *task = &run->tasks[index];
    if (task->aborted)
        return (TimeText){"aborted"};
    bool is_late_and_open = task->finished < task->released && task->jobs[task->finished].missed;
    if (!task->finished || task->is_stuck || is_late_and_open)
        return time_or(TIME_NEVER, is_stuck_run(run) ? "never" : "not yet");
    return time_text(has_tasks(run->setup.scenario) ? task->longest_response
                                                    : task->jobs[0].finish);
}

static TimeText blocking_cell(const RunRecord *run, int task)
{
    return time_or(run->tasks[task].spins ? TIME_NEVER : run->tasks[task].most_blocked, "spins");
}

static TimeText deadline_cell(const RunRecord *run, int task)
{
    return time_or(TIME_NEVER, run->tasks[task].missed ? "missed" : "met");
}

static TimeText misses_cell(const RunRecord *run, int task)
{
    (void)task;
    return number_text(run->misses);
}

static TimeText switches_cell(const RunRecord *run, int task)
{
    (void)task;
    return number_text(run->switches);
}

static void check_row(Printed *printed, const Runs *runs, const char *label, CellOf *cell, int task)
{
    expect_next(printed, "%s", label);
    for (int i = 0; i < runs->count; i++)
        if (runs->runs[i])
            expect_next(printed, " %s", cell(runs->runs[i], task).text);
    expect_next(printed, "\n");
}

/* A row is left out if all its cells are `dull`. Misses that a livelock causes do not count. */
static void check_block(Printed *printed, const Runs *runs, const char *heading, CellOf *cell,
                        const char *dull)
{
    const Scenario *scenario = printed->set->scenario;
    for (int task = 0, rows = 0; task < scenario->task_count; task++) {
        bool is_shown = false;
        for (int i = 0; i < runs->count; i++)
            is_shown |= runs->runs[i] && strcmp(cell(runs->runs[i], task).text, dull) != 0 &&
                        (cell != deadline_cell || strcmp(runs->runs[i]->outcome, "livelock") != 0);
        if (is_shown && rows++ == 0)
            expect_next(printed, "%s\n", heading);
        if (is_shown)
            check_row(printed, runs, scenario->tasks[task].name, cell, task);
    }
}

/* The sentence tells of the second run, against the first. */
static void check_difference(Printed *printed, const Runs *runs)
{
    Setup first = {printed->set->scenario, runs->protocols[0]};
    Setup second = {printed->set->scenario, runs->protocols[1]};
    Difference difference = first_difference(first, second, DIFFERENCE_BUDGET);
    Text sentence = {0};
    explain_difference(&sentence, NULL, first, second, &difference);
    expect_next(printed, "%s\n", sentence.bytes);
    text_free(&sentence);
}

static void check_comparison(Printed *printed, const Runs *runs)
{
    bool by_task = has_tasks(printed->set->scenario);
    expect_heading(printed, NULL);
    expect_next(printed, "protocol");
    for (int i = 0; i < runs->count; i++)
        expect_next(printed, " %s", runs->protocols[i]->name);
    expect_next(printed, "\nstuck");
    for (int i = 0; i < runs->count; i++)
        if (runs->runs[i])
            expect_next(printed, " %s",
                        is_stuck_run(runs->runs[i]) ? runs->runs[i]->outcome : "no");
        else
            expect_next(printed, " refused");
    check_row(printed, runs, "\nmisses", misses_cell, NOBODY);
    check_row(printed, runs, "switches", switches_cell, NOBODY);
    check_block(printed, runs, by_task ? "Longest response time" : "Finish time", finish_cell, "");
    check_block(printed, runs, by_task ? "Longest blocking time" : "Blocking time", blocking_cell,
                "0");
    check_block(printed, runs, "Deadline", deadline_cell, "met");
    for (int i = 0; i < runs->count; i++)
        if (!runs->runs[i])
            expect_next(printed, "%s.\n",
                        protocol_refusal(printed->set->scenario, runs->protocols[i]).text);
    if (runs->count == 2)
        check_difference(printed, runs);
    expect_end(printed);
}

static void check_json_comparison(const Printed *printed, const Runs *runs)
{
    const json_t *rows = json_object_get(printed->json, "protocols");
    size_t count = 0;
    for (int i = 0; i < runs->count; i++) {
        if (!runs->runs[i])
            continue;
        const json_t *row = json_array_get(rows, count++);
        check_json_results(printed, row, runs->runs[i]);
        expect_members(printed, row, "'misses': %d, 'context_switches': %d", runs->runs[i]->misses,
                       runs->runs[i]->switches);
    }
    assert_int_equal(json_array_size(rows), count);
}

static void compare_shows_the_run_of_each_protocol(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Case made = case_of(SEEDS + seed);
        Runs runs = {0};
        char named[80] = "";
        const Protocol *none = protocol_find("none");
        if (seed % 4 == 0 && made.set.setup.protocol != none) {
            add_run(&runs, made.set.scenario, made.set.setup.protocol, made.horizon);
            add_run(&runs, made.set.scenario, none, made.horizon);
            snprintf(named, sizeof named, "--protocols %s,none", runs.protocols[0]->name);
        }
        while (!*named && runs.count < LECTURE_PROTOCOLS)
            add_run(&runs, made.set.scenario, PROTOCOLS[runs.count], made.horizon);
        Printed text = printed_by(&made.set, "compare %s %s", named, made.until);
        Printed json = printed_by(&made.set, "compare --format json %s %s", named, made.until);
        check_comparison(&text, &runs);
        check_json_comparison(&json, &runs);
        printed_free(&text);
        printed_free(&json);
        free_runs(&runs);
        task_set_free(&made.set);
    }
}

static void check_protocol_row(Printed *printed, const RunRecord *run)
{
    if (is_stuck_run(run))
        expect_next(printed, "%s", run->outcome);
    else if (run->misses)
        expect_next(printed, "%d late", run->misses);
    else
        expect_next(printed, "-");
    for (int i = 0; i < run->setup.scenario->task_count; i++) {
        const TaskRecord *task = &run->tasks[i];
        expect_next(printed, " %s", finish_cell(run, i).text);
        if (task->missed && !task->aborted && !is_stuck_run(run))
            expect_next(printed, "!");
        if (task->most_blocked && !is_stuck_run(run))
            expect_next(printed, " (%s)", time_text(task->most_blocked).text);
    }
    expect_next(printed, " %d\n", run->switches);
}

static void check_protocol_table(App *app, const TaskSet *set)
{
    const Scenario *scenario = app->scenario;
    Runs runs = {0};
    Printed printed = printed_on_screen(set, app);
    expect_later(&printed, has_tasks(scenario) ? "task's longest response" : "job's finish time");
    expect_later(&printed, "protocol trouble");
    for (int i = 0; i < scenario->task_count; i++)
        expect_next(&printed, " %s", scenario->tasks[i].name);
    expect_next(&printed, " switches\n");
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        add_run(&runs, scenario, PROTOCOLS[i], scenario->horizon);
        expect_next(&printed, "%s ", PROTOCOLS[i]->short_title);
        if (runs.runs[i])
            check_protocol_row(&printed, runs.runs[i]);
        else
            expect_next(&printed, "refused\n");
    }
    free_runs(&runs);
    printed_free(&printed);
}

static void the_table_on_screen_shows_the_run_of_each_protocol(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        TaskSet set = task_set_new(seed, ~0U);
        App *app = open_on_screen(&set);
        headless_key(app, 'T');
        check_protocol_table(app, &set);
        edit_on_screen(app, &set);
        check_protocol_table(app, &set);
        headless_close(app);
        task_set_free(&set);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_of_a_run_tells_its_events),
        cmocka_unit_test(compare_shows_the_run_of_each_protocol),
        cmocka_unit_test(the_table_on_screen_shows_the_run_of_each_protocol)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
