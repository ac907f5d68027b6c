/*
 * The bands, the table and the verdict of `verify`, in print and on screen. Each job's extremes are
 * held against every combination in property/test_verification.c, and are taken as given here.
 */
#include "engine/base/random.h"
#include "engine/search/verify/exactness.h"
#include "engine/search/verify/refinement.h"
#include "tests/support/printed.h"
#include "tests/support/recorded.h"
#include "tests/support/run_record.h"

#include <string.h>

enum {
    SEEDS = 150,
    SHORT_SEARCH = 100000,
};

/* Over all jobs of a task. Where there are tasks, each time counts from its job's arrival. */
typedef struct {
    Time arrival, latest_release, deadline, plain, earliest, latest, most_blocked;
    bool can_miss, may_not_finish, is_cut_off;
    Time grain; /* if the search is exact; else 0 */
    char finishes[80];
} Row;

typedef struct {
    Verification *verification;
    const Scenario *scenario;
    bool has_tasks;
    Row rows[MOST_IN_A_SET];
} Expected;

/* "15", or "just under 15" for a value between two grains. */
static void add_limit(Text *text, Time value, Time grain, bool is_upper)
{
    Time below = grain ? value / grain * grain : value;
    if (below != value)
        text_put(text, is_upper ? "just under " : "just over ");
    text_put(text, time_text(below + (below != value && is_upper ? grain : 0)).text);
}

static void word_finishes(Row *row, const char *never)
{
    Text text = {0};
    if (row->earliest == TIME_NEVER)
        text_put(&text, row->may_not_finish ? never : "unknown");
    else
        add_limit(&text, row->earliest, row->grain, false);
    if (row->latest > row->earliest || strstr(text.bytes, "just")) {
        text_put(&text, " to ");
        add_limit(&text, row->latest, row->grain, true);
    }
    if (row->earliest != TIME_NEVER && row->may_not_finish)
        text_add(&text, ", or %s", never);
    snprintf(row->finishes, sizeof row->finishes, "%s", text.bytes);
    text_free(&text);
}

static Row row_of(const Expected *expected, const RunRecord *plain, int index)
{
    const Task *task = &expected->scenario->tasks[index];
    Time arrival = expected->has_tasks ? 0 : task->release;
    Row row = {.arrival = arrival,
               .latest_release = arrival + task->jitter,
               .deadline = time_sum(arrival, task->deadline),
               .earliest = TIME_NEVER};
    if (expected->verification->exactness == EXACT)
        row.grain = exact_grain(expected->scenario);
    for (JobId id = {index, 1}; id.instance <= verified_job_count(expected->verification, index);
         id.instance++) {
        const Extremes *extremes = extremes_of(expected->verification, id);
        const JobRecord *job = recorded_job(plain, id);
        Time origin = task->release + (id.instance - 1) * task->period - arrival;
        if (job && job->finish != TIME_NEVER)
            row.plain = time_max(row.plain, job->finish - origin);
        if (extremes->earliest != TIME_NEVER) {
            row.earliest = time_min(row.earliest, extremes->earliest - origin);
            row.latest = time_max(row.latest, extremes->latest_known - origin);
        }
        row.most_blocked = time_max(row.most_blocked, extremes->most_blocked);
        row.can_miss |= extremes->can_miss;
        bool may_not_finish = may_never_finish(expected->verification, id);
        row.may_not_finish |= may_not_finish;
        row.is_cut_off |= extremes->latest == TIME_NEVER && !may_not_finish;
    }
    row.plain = plain->tasks[index].finished ? row.plain : TIME_NEVER;
    word_finishes(&row, task->aborts ? "aborted" : "never");
    return row;
}

/* With a step of 0 the grid is refined. */
static Verification *searched(Ranges ranges, int64_t work)
{
    if (ranges.step)
        return must(verify(ranges));
    Verification *verification = must(verification_of_real_values(ranges.setup, ranges.shorter));
    refine(verification, work, work);
    return verification;
}

static Expected expected_for(Ranges ranges, int64_t work)
{
    const Scenario *scenario = ranges.setup.scenario;
    Expected expected = {.verification = searched(ranges, work),
                         .scenario = scenario,
                         .has_tasks = scenario_utilisation(scenario) > 0};
    RunRecord *plain = record_run(ranges.setup);
    assert_true(is_complete(expected.verification));
    for (int i = 0; i < scenario->task_count; i++)
        expected.rows[i] = row_of(&expected, plain, i);
    record_free(plain);
    return expected;
}

static bool can_fail_somehow(const Expected *expected)
{
    bool can_miss = false;
    for (int i = 0; i < expected->scenario->task_count; i++)
        can_miss |= expected->rows[i].can_miss;
    return can_miss || expected->verification->can_deadlock || expected->verification->can_livelock;
}

static void check_band_cell(const Printed *printed, Axis axis, const Row *row, int line, int x)
{
    int last = row->earliest == TIME_NEVER ? -1 : axis_column(axis, row->latest);
    bool in_band = x <= last && x >= axis_column(axis, row->earliest);
    bool is_plain = row->plain != TIME_NEVER && x == axis_column(axis, row->plain);
    bool is_deadline = row->deadline != TIME_NEVER && x == axis_column(axis, row->deadline);
    bool is_release =
        x + 1 >= axis_column(axis, row->arrival) && x < axis_column(axis, row->latest_release);
    expect_that(printed, cell_is(printed, line, x, "○") == is_plain, "○ marks the plain run");
    if (is_deadline && x + 1 < axis.end)
        expect_that(printed, cell_is(printed, line - 1, x, "▽"), "▽ marks the deadline");
    if (is_plain || is_deadline)
        return;
    bool is_late = row->latest > row->deadline && (x > axis_column(axis, row->deadline));
    expect_that(printed, cell_is(printed, line, x, "█") == (in_band && !is_late),
                "█ marks the finishes in time");
    expect_that(printed, cell_is(printed, line, x, "!") == (in_band && is_late),
                "! marks the late finishes");
    expect_that(printed, in_band || cell_is(printed, line, x, "▸") == is_release,
                "▸ marks the releases");
}

static void check_bands(const Printed *printed, const Expected *expected)
{
    Axis axis = printed_axis(printed);
    for (int i = 0; i < expected->scenario->task_count; i++) {
        const Row *row = &expected->rows[i];
        int line = printed_lane(printed, expected->scenario->tasks[i].name);
        for (int x = axis.x - 1; x < axis.end; x++)
            check_band_cell(printed, axis, row, line, x);
        expect_that(printed, axis_column(axis, row->latest) < axis.end, "the band fits");
        expect_that(printed, cell_is(printed, line, axis.end, "×") == row->may_not_finish,
                    "× marks a job that may not finish");
    }
}

/* Whichever job it names, what it says of that job must be true. */
static void check_named_miss(const Printed *printed, const Expected *expected)
{
    bool is_true = false;
    for (int i = 0; i < expected->scenario->task_count; i++)
        for (int k = 1; k <= verified_job_count(expected->verification, i); k++) {
            const Task *task = &expected->scenario->tasks[i];
            const Extremes *extremes = extremes_of(expected->verification, (JobId){i, k});
            Time deadline = time_sum(task->release + (k - 1) * task->period, task->deadline);
            Text words = {0};
            text_add(&words, task->period ? "%s#%d" : "%s", task->name, k);
            text_add(&words, " can miss its deadline, %s", time_or(deadline, "").text);
            bool is_late = extremes->latest != TIME_NEVER && extremes->latest > deadline;
            if (is_late) {
                text_put(&words, ", and finish as late as ");
                add_limit(&words, extremes->latest, expected->rows[i].grain, true);
            }
            text_put(&words, !is_late && task->aborts ? ", and is then aborted." : ".");
            is_true |= extremes->can_miss && printed_says(printed, words.bytes);
            text_free(&words);
        }
    expect_that(printed, is_true == expected->verification->can_miss, "the verdict names a miss");
}

static void check_largest_delay(const Printed *printed, const Expected *expected)
{
    Time most = 0;
    int task = NOBODY;
    bool is_cut_off = false;
    for (int i = 0; i < expected->scenario->task_count; i++) {
        const Row *row = &expected->rows[i];
        is_cut_off |= row->is_cut_off;
        if (row->plain != TIME_NEVER && row->latest - row->plain > most) {
            most = row->latest - row->plain;
            task = i;
        }
    }
    expect_only_if(printed, is_cut_off && !expected->verification->analysis_proves,
                   "Some jobs can be unfinished there");
    expect_only_if(printed, task != NOBODY, " But ");
    if (task == NOBODY)
        return;
    Text latest = {0};
    add_limit(&latest, expected->rows[task].latest, expected->rows[task].grain, true);
    expect_only_if(printed, true, "But %s can %s %s instead of %s.",
                   expected->scenario->tasks[task].name, expected->has_tasks ? "take" : "finish at",
                   latest.bytes, time_text(expected->rows[task].plain).text);
    text_free(&latest);
}

static bool is_certain(const Verification *verification)
{
    return verification->exactness == EXACT || verification->analysis_proves ||
           !has_several_runs(&verification->ranges);
}

static void check_verdict(const Printed *printed, const Expected *expected)
{
    const Verification *verification = expected->verification;
    const Ranges *ranges = &verification->ranges;
    bool fails = can_fail_somehow(expected);
    bool is_safe = !fails && is_certain(verification);
    expect_only_if(printed, verification->can_deadlock, "a deadlock can be reached");
    expect_only_if(printed, verification->can_livelock, "a livelock can be reached");
    check_named_miss(printed, expected);
    expect_only_if(printed, fails, "Not safe: ");
    expect_only_if(printed, !fails && !is_safe,
                   "Not proved: no run fails with values %s apart, but",
                   time_text(ranges->step).text);
    expect_only_if(printed, is_safe && has_several_runs(ranges), " real values");
    expect_only_if(printed, verification->analysis_proves, "the analysis are the proof");
    if (is_safe)
        check_largest_delay(printed, expected);
    if (is_safe && expected->has_tasks && !verification->analysis_proves)
        expect_only_if(printed, true, "up to the horizon, %s",
                       time_text(expected->scenario->horizon).text);
    expect_only_if(printed, ranges->shorter, "shorter durations");
    expect_only_if(printed, has_ranges(expected->scenario), "the written ranges");
    expect_only_if(printed, has_several_runs(ranges) && verification->exactness == EXACT,
                   "The finishes hold for every real value");
    expect_only_if(printed, has_several_runs(ranges), " with values %s apart, and",
                   time_text(ranges->step).text);
    expect_only_if(printed, expected->has_tasks, "Times count from each job's arrival.");
}

static void check_text(Printed *printed, const Expected *expected)
{
    bool is_cut_off = false;
    expect_heading(printed, printed->set->setup.protocol);
    check_bands(printed, expected);
    expect_later(printed, "job deadline plain run %s most blocked can miss\n",
                 expected->has_tasks ? "response time" : "finish");
    for (int i = 0; i < expected->scenario->task_count; i++) {
        const Row *row = &expected->rows[i];
        expect_next(printed, "%s %s %s %s %s %s\n", expected->scenario->tasks[i].name,
                    time_or(row->deadline, "-").text, time_or(row->plain, "-").text, row->finishes,
                    time_text(row->most_blocked).text,
                    row->can_miss                        ? "yes"
                    : is_certain(expected->verification) ? "no"
                                                         : "none found");
        is_cut_off |= row->is_cut_off;
    }
    expect_only_if(printed, is_cut_off, "Finishes after the horizon are left out.");
    check_verdict(printed, expected);
    assert_int_equal(printed->status, can_fail_somehow(expected));
}

static void check_limits(const json_t *job, const Extremes *extremes, Time grain)
{
    static const char *const keys[][2] = {{"earliest_limit", "earliest_reached"},
                                          {"latest_limit", "latest_reached"}};
    for (int is_upper = 0; is_upper < 2; is_upper++) {
        Time value = is_upper ? extremes->latest : extremes->earliest;
        const json_t *limit = json_object_get(job, keys[is_upper][0]);
        assert_int_equal(limit != NULL, grain > 0);
        if (!grain)
            continue;
        bool is_known = value != TIME_NEVER;
        assert_int_equal(time_in(limit),
                         is_known ? (value + (is_upper ? grain - 1 : 0)) / grain * grain : value);
        assert_int_equal(json_is_true(json_object_get(job, keys[is_upper][1])),
                         is_known && value % grain == 0);
    }
}

static void check_json(const Printed *printed, const Expected *expected)
{
    const Verification *verification = expected->verification;
    expect_members(printed, printed->json,
                   "'protocol': '%s', 'step': %s, 'complete': true, 'sampled': false,"
                   "'horizon': %s, 'proved': %s, 'states': %d, 'deadlock_reachable': %s,"
                   "'livelock_reachable': %s",
                   printed->set->setup.protocol->name, time_text(verification->ranges.step).text,
                   time_or(expected->scenario->horizon, "null").text,
                   truth(!can_fail_somehow(expected)), (int)verification->explored.states,
                   truth(verification->can_deadlock), truth(verification->can_livelock));
    int count = 0;
    for (int i = 0; i < expected->scenario->task_count; i++)
        for (int k = 1; k <= verified_job_count(verification, i); k++) {
            const Extremes *extremes = extremes_of(verification, (JobId){i, k});
            expect_members(
                printed, json_array_get(json_object_get(printed->json, "jobs"), (size_t)count++),
                "'name': '%s', 'instance': %d, 'earliest_finish': %s, 'latest_finish': %s,"
                "'most_blocked': %s, 'can_miss': %s",
                expected->scenario->tasks[i].name, k, time_or(extremes->earliest, "null").text,
                time_or(extremes->latest, "null").text, time_text(extremes->most_blocked).text,
                truth(extremes->can_miss));
            check_limits(json_array_get(json_object_get(printed->json, "jobs"), (size_t)count - 1),
                         extremes, expected->rows[i].grain);
        }
    expect_array(printed, "jobs", count);
    assert_int_equal(printed->status, 0);
}

/* The run that it prints must reach the extreme that was asked for, and say so. */
static void check_witness(const TaskSet *set, const Expected *expected, const char *options,
                          uint64_t seed)
{
    static const char *const extremes[] = {"latest", "earliest", "blocking"};
    JobId id = {random_below(&seed, expected->scenario->task_count), 1};
    id.instance += random_below(&seed, (int)verified_job_count(expected->verification, id.task));
    int extreme = random_below(&seed, 3);
    const Extremes *job = extremes_of(expected->verification, id);
    const Time values[] = {job->latest, job->earliest, job->most_blocked};
    Printed printed = printed_under_protocol(set, "verify %s --witness '%s#%d' --of %s", options,
                                             expected->scenario->tasks[id.task].name,
                                             (int)id.instance, extremes[extreme]);
    expect_that(&printed, printed.status == 0, "there is a witness");
    Scenario *witness = scenario_of(printed.raw.bytes);
    RunRecord *run = record_run((Setup){witness, witness->protocol});
    const JobRecord *shown = recorded_job(run, id);
    if (shown)
        assert_int_equal(extreme == 2 ? shown->blocked : shown->finish, values[extreme]);
    if (shown && values[extreme] != TIME_NEVER)
        expect_later(&printed, "%s %s %s.", shown->name,
                     extreme == 2 ? "is blocked for" : "finishes at",
                     time_text(values[extreme]).text);
    record_free(run);
    scenario_free(witness);
    printed_free(&printed);
}

/* Without the number of a job, it takes the one that shows the extreme of the whole task. */
static void check_witness_of_task(const TaskSet *set, const Expected *expected, const char *options,
                                  int task, bool earliest)
{
    const Row *row = &expected->rows[task];
    if (row->may_not_finish || row->is_cut_off)
        return;
    Printed printed =
        printed_under_protocol(set, "verify %s --witness %s %s", options,
                               set->scenario->tasks[task].name, earliest ? "--of earliest" : "");
    Scenario *witness = scenario_of(printed.raw.bytes);
    RunRecord *run = record_run((Setup){witness, witness->protocol});
    bool is_reached = false;
    for (int k = 0; k < run->tasks[task].released; k++) {
        Time origin = set->scenario->tasks[task].release - row->arrival +
                      k * set->scenario->tasks[task].period;
        is_reached |=
            run->tasks[task].jobs[k].finish - origin == (earliest ? row->earliest : row->latest);
    }
    expect_that(&printed, is_reached, "the run reaches the end of the band");
    record_free(run);
    scenario_free(witness);
    printed_free(&printed);
}

static void check_stuck_witness(const TaskSet *set, const char *options)
{
    Printed printed = printed_under_protocol(set, "verify %s --deadlock", options);
    Scenario *witness = scenario_of(printed.raw.bytes);
    RunRecord *run = record_run((Setup){witness, witness->protocol});
    assert_int_not_equal(run->stuck_at, TIME_NEVER);
    expect_later(&printed, "a %s forms", run->outcome);
    record_free(run);
    scenario_free(witness);
    printed_free(&printed);
}

static bool is_soon_exact(Setup setup)
{
    Verification *verification = searched((Ranges){setup, 0, false}, SHORT_SEARCH);
    bool is_exact =
        verification->exactness == EXACT && verification->explored.work < SHORT_SEARCH / 10;
    verification_free(verification);
    return is_exact;
}

static void verify_prints_each_extreme_in_its_place(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        TaskSet set = task_set_new(seed, ~0U);
        bool shorter = set.scenario->task_count == 2 && seed % 2;
        bool has_step = shorter || seed % 4 == 0 || !is_soon_exact(set.setup);
        Ranges ranges = {set.setup, has_step ? SET_GRAIN : 0, shorter};
        char options[40];
        snprintf(options, sizeof options, "%s %s", shorter ? "--shorter" : "",
                 has_step ? "--step 0.5" : "");
        Expected expected = expected_for(ranges, VERIFY_WORK);
        Printed text = printed_under_protocol(&set, "verify --check %s", options);
        Printed json = printed_under_protocol(&set, "verify --format json %s", options);
        check_text(&text, &expected);
        check_json(&json, &expected);
        check_witness(&set, &expected, options, ~seed);
        check_witness_of_task(&set, &expected, options, set.scenario->task_count - 1,
                              seed % 3 == 0);
        if (expected.verification->can_deadlock || expected.verification->can_livelock)
            check_stuck_witness(&set, options);
        printed_free(&text);
        printed_free(&json);
        verification_free(expected.verification);
        task_set_free(&set);
    }
}

static void check_view(App *app, const TaskSet *set, const Expected *expected, int chosen)
{
    screen_handle(app, (Input){.key = INPUT_PICK, .item = chosen});
    Printed printed = printed_on_screen(set, app);
    expect_later(&printed, "%s blocked\n", expected->has_tasks ? "response" : "finish");
    for (int i = 0; i < expected->scenario->task_count; i++) {
        const Row *row = &expected->rows[i];
        const char *on_lane = row->finishes;
        printed.at--;
        if (strlen(on_lane) + (row->can_miss ? 2 : 0) > 20 && strstr(on_lane, " to ")) {
            on_lane = strstr(on_lane, " to ") + 1;
            expect_later(&printed, "%.*s", (int)(on_lane - row->finishes) - 1, row->finishes);
        }
        expect_later(&printed, "\n%s", expected->scenario->tasks[i].name);
        const char *end = strchr(printed.text.bytes + printed.at, '\n');
        expect_later(&printed, " %s%s %s\n", on_lane, row->can_miss ? " !" : "",
                     time_text(row->most_blocked).text);
        expect_that(&printed, printed.text.bytes + printed.at == end + 1, "it is on its lane");
    }
    const Row *row = &expected->rows[chosen];
    expect_later(&printed, "%s's %s: %s. ", expected->scenario->tasks[chosen].name,
                 expected->has_tasks ? "response time" : "finish", row->finishes);
    if (row->plain != TIME_NEVER)
        expect_next(&printed, "In the plain run: %s. ", time_text(row->plain).text);
    if (row->most_blocked)
        expect_next(&printed, "The longest blocking found is %s.",
                    time_text(row->most_blocked).text);
    else
        expect_next(&printed, "Its blocking time is 0 in every run that was found.");
    check_verdict(&printed, expected);
    printed_free(&printed);
}

static void check_run_of_longest_blocking(App *app, const Row *row, int task)
{
    headless_key(app, 'b');
    RunRecord *run = record_run(app_setup(app));
    assert_int_equal(run->tasks[task].most_blocked, row->most_blocked);
    record_free(run);
}

static void the_view_shows_the_extremes_of_the_scenario_on_screen(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        TaskSet set = task_set_new(SEEDS + seed, ~0U);
        const Scenario *scenario = set.scenario;
        if (scenario->task_count <= (has_ranges(scenario) ? 4 : 2)) {
            int chosen = (int)(seed / 2 % (uint64_t)scenario->task_count);
            App *app = open_on_screen(&set);
            headless_key(app, 'v');
            if (seed % 2)
                edit_on_screen(app, &set);
            Expected expected =
                expected_for((Ranges){set.setup, 0, !has_ranges(scenario)}, app->verify_work);
            check_view(app, &set, &expected, chosen);
            check_run_of_longest_blocking(app, &expected.rows[chosen], chosen);
            verification_free(expected.verification);
            headless_close(app);
        }
        task_set_free(&set);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(verify_prints_each_extreme_in_its_place),
        cmocka_unit_test(the_view_shows_the_extremes_of_the_scenario_on_screen)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
