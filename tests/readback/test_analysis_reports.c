/*
 * Every figure that `analyze`, `worst` and the view of bounds show. The bounds themselves are held
 * against their formulas in property/test_formulas.c.
 */
#include "engine/search/worst/worst.h"
#include "tests/support/printed.h"
#include "tests/support/run_record.h"
#include "tui/present/report/no_bound.h"

#include <string.h>

enum {
    SEEDS = 200,
    ROUNDS_SHOWN = 9,
};

static const Task *task_at(const Analysis *analysis, int index)
{
    return &analysis->setup.scenario->tasks[index];
}

static int task_count(const Analysis *analysis)
{
    return analysis->setup.scenario->task_count;
}

static const char *resource_name(const Analysis *analysis, const Section *section)
{
    return analysis->setup.scenario->resources[section->resource].name;
}

static bool is_under(const Analysis *analysis, const char *protocol)
{
    return strcmp(analysis->setup.protocol->name, protocol) == 0;
}

static bool has_table(const Analysis *analysis)
{
    return is_under(analysis, "pcp") || is_under(analysis, "srp") || is_under(analysis, "icpp");
}

static bool has_sums(const Analysis *analysis)
{
    return analysis->setup.protocol->bounding == BOUNDING_EACH_JOB_AND_RESOURCE;
}

static bool is_safe(const Analysis *analysis)
{
    bool safe = !analysis->deadlock_possible && !analysis->livelock_possible;
    for (int i = 0; i < task_count(analysis); i++)
        safe &= analysis->of[i].response <= task_at(analysis, i)->deadline;
    return safe;
}

static Time response_from_release(const Analysis *analysis, int task)
{
    Time response = analysis->of[task].response;
    return response == TIME_NEVER ? response : response - task_at(analysis, task)->jitter;
}

static void check_table_cell(Printed *printed, TableCell cell)
{
    if (cell.direct)
        expect_next(printed, " d%s", time_text(cell.direct).text);
    if (cell.inheritance)
        expect_next(printed, " i%s", time_text(cell.inheritance).text);
    if (cell.ceiling)
        expect_next(printed, " c%s", time_text(cell.ceiling).text);
    if (!cell.direct && !cell.inheritance)
        expect_next(printed, " ·");
}

static void check_table(Printed *printed, const Analysis *analysis)
{
    Priority highest = PRIORITY_OMEGA;
    for (int i = 0; i < task_count(analysis); i++)
        highest = time_min(highest, task_at(analysis, i)->level);
    expect_later(printed, "Who can block whom: d direct, i inheritance, c ceiling\n");
    bool has_columns = false;
    for (int by = 0; by < task_count(analysis); by++)
        if (task_at(analysis, by)->level > highest) {
            expect_next(printed, "%s by %s", has_columns ? "" : "job", task_at(analysis, by)->name);
            has_columns = true;
        }
    for (int i = 0; has_columns && i < task_count(analysis); i++) {
        TableCell row[MOST_IN_A_SET];
        blocking_table_row(analysis->sections, i, row);
        expect_next(printed, "\n%s", task_at(analysis, i)->name);
        for (int by = 0; by < task_count(analysis); by++)
            if (task_at(analysis, by)->level > highest)
                check_table_cell(printed, row[by]);
    }
}

static void check_bound(Printed *printed, const Analysis *analysis, int task)
{
    const Bounds *bounds = &analysis->of[task];
    const Blocking *blocking = &bounds->sections;
    expect_next(printed, " %s", time_or(bounds->blocking, "unknown").text);
    if (has_sums(analysis) && bounds->blocking == TIME_NEVER)
        expect_next(printed, " unknown");
    else if (has_sums(analysis))
        expect_next(printed, " min(%s, %s) = %s", time_text(blocking->sum_by_job).text,
                    time_text(blocking->sum_by_resource).text,
                    time_text(time_min(blocking->sum_by_job, blocking->sum_by_resource)).text);
    bool is_given =
        bounds->blocking != TIME_NEVER && task_at(analysis, task)->blocking > blocking->total;
    if (is_given)
        expect_next(printed, " given in the file");
    for (int i = 0; !is_given && i < blocking->count; i++) {
        const Section *section = blocking->sections[i];
        expect_next(printed, "%s %s in %s (%s)", i ? " +" : "",
                    task_at(analysis, section->task)->name, resource_name(analysis, section),
                    time_text(section->length).text);
    }
    expect_next(printed, "\n");
}

static void check_blocking(Printed *printed, const Analysis *analysis, const RunRecord *run)
{
    bool has_exact = false;
    bool has_bound = false;
    for (int i = 0; i < task_count(analysis); i++) {
        has_exact |= analysis->of[i].exact.total != TIME_NEVER;
        has_bound |= analysis->of[i].blocking != TIME_NEVER;
    }
    expect_later(printed, "Blocking time\njob this run %sbound %sthe section",
                 has_exact ? "exact " : "", has_sums(analysis) ? "textbook " : "");
    expect_later(printed, "\n");
    for (int i = 0; i < task_count(analysis); i++) {
        const TaskRecord *task = &run->tasks[i];
        expect_next(printed, "%s %s", task_at(analysis, i)->name,
                    time_or(task->spins ? TIME_NEVER : task->most_blocked, "spins").text);
        if (has_exact)
            expect_next(printed, " %s", time_or(analysis->of[i].exact.total, "unknown").text);
        check_bound(printed, analysis, i);
    }
    expect_only_if(printed, has_bound && is_under(analysis, "npcs"),
                   "the longest section of any lower job");
    expect_only_if(printed, has_bound && has_sums(analysis), "the best choice of one section");
    expect_only_if(printed,
                   has_bound && has_table(analysis) &&
                       analysis->setup.scenario->scheduler != SCHEDULER_EDF,
                   "whose ceiling is at or above the job's priority");
}

/* The highest level among all who take more units than are free. */
static TimeText ceiling_with(const Scenario *scenario, int resource, int free_units,
                             const char *omega)
{
    Priority ceiling = PRIORITY_OMEGA;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++)
        for (const Op *op = task->body; op->kind != OP_END; op++)
            if (op->kind == OP_LOCK && op->resource == resource && op->units > free_units)
                ceiling = time_min(ceiling, task->level);
    return priority_or(scenario, ceiling, omega);
}

static void check_resources(Printed *printed, const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    expect_later(printed, "resource ceiling users, each with its longest section");
    for (int i = 0; i < scenario->resource_count; i++) {
        expect_next(printed, "\n%s %s", scenario->resources[i].name,
                    ceiling_with(scenario, i, 0, "Ω").text);
        for (int task = 0, count = 0; task < scenario->task_count; task++)
            if (longest_section(analysis->sections, task, i))
                expect_next(printed, "%s %s %s", count++ ? "," : "", scenario->tasks[task].name,
                            time_text(longest_section(analysis->sections, task, i)->length).text);
    }
    if (!(scenario->features & FEATURE_UNITS))
        return;
    expect_next(printed, "\nresource units the ceiling with 0, 1, 2… units free");
    for (int i = 0; i < scenario->resource_count; i++) {
        expect_next(printed, "\n%s %d", scenario->resources[i].name, scenario->resources[i].units);
        for (int units = 0; units <= scenario->resources[i].units; units++)
            expect_next(printed, "%s %s", units ? "," : "",
                        ceiling_with(scenario, i, units, "Ω").text);
    }
}

/* Each job of a cycle holds what the one before it asks for. */
static const char *held_in_cycle(const Analysis *analysis, int link)
{
    const Cycle *cycle = &analysis->cycle;
    return resource_name(analysis, cycle->links[(link ? link : cycle->length) - 1]);
}

static void check_risks(Printed *printed, const Analysis *analysis, Time deadlock_at)
{
    const Cycle *cycle = &analysis->cycle;
    expect_next(printed, "\nDeadlock\n");
    if (analysis->deadlock_possible)
        expect_next(printed, "Possible: ");
    else if (!cycle->length)
        expect_next(printed, "Impossible: no jobs can hold");
    else if (analysis->livelock_possible)
        expect_next(printed, "No cycle can close");
    else
        expect_next(printed, "Impossible under %s, though the lock orders have a cycle: ",
                    analysis->setup.protocol->title);
    for (int i = 0; !analysis->livelock_possible && i < cycle->length; i++)
        expect_next(printed, "%s%s holds %s and asks for %s", i ? "; " : "",
                    task_at(analysis, cycle->links[i]->task)->name, held_in_cycle(analysis, i),
                    resource_name(analysis, cycle->links[i]));
    if (deadlock_at != TIME_NEVER)
        expect_later(printed, "it forms at %s.", time_text(deadlock_at).text);
    expect_only_if(printed, analysis->deadlock_possible && deadlock_at == TIME_NEVER,
                   "Not reached");
    expect_only_if(printed, analysis->livelock_possible, "A livelock is possible");
}

static void check_missing_bounds(Printed *printed, const Analysis *analysis)
{
    for (NoBoundReason reason = 1; reason < NO_BOUND_COUNT; reason++) {
        Text names = {0};
        for (int i = 0; i < task_count(analysis); i++)
            if (analysis->of[i].no_bound == reason)
                text_add(&names, "%s%s", names.length ? ", " : "", task_at(analysis, i)->name);
        if (names.length)
            expect_later(printed, "No bound for %s: %s.", names.bytes, no_bound_text(reason));
        text_free(&names);
    }
}

static void check_responses(Printed *printed, const Analysis *analysis, const RunRecord *run)
{
    bool jitters = analysis->setup.scenario->features & FEATURE_JITTER;
    expect_later(printed, "Response times\njob C T D %s verdict\n",
                 jitters ? "J B this run bound R R - J" : "B this run bound R");
    for (int i = 0; i < task_count(analysis); i++) {
        const Task *task = task_at(analysis, i);
        const Bounds *bounds = &analysis->of[i];
        expect_next(printed, "%s %s %s %s ", task->name, time_text(task_work(task)).text,
                    time_or(task->period ? task->period : TIME_NEVER, "-").text,
                    time_or(task->deadline, "-").text);
        if (jitters)
            expect_next(printed, "%s ", time_text(task->jitter).text);
        expect_next(printed, "%s %s %s ", time_or(bounds->term, "-").text,
                    time_or(run->tasks[i].longest_response, "-").text,
                    time_or(bounds->response, "unknown").text);
        if (jitters)
            expect_next(printed, "%s ",
                        time_or(response_from_release(analysis, i), "unknown").text);
        const char *verdict = bounds->response <= task->deadline ? "on time" : "may miss";
        expect_next(printed, "%s\n", task->deadline == TIME_NEVER ? "no deadline" : verdict);
    }
    check_missing_bounds(printed, analysis);
}

static Time own_work(const Analysis *analysis, int task)
{
    const Bounds *bounds = &analysis->of[task];
    return (bounds->worst_job + 1) * task_work(task_at(analysis, task)) + bounds->term;
}

static void check_count_of_jobs(Printed *printed, const Task *task, const char *letter)
{
    if (task->jitter)
        expect_next(printed, "⌈(%s+%s)", letter, time_text(task->jitter).text);
    else
        expect_next(printed, "⌈%s", letter);
    expect_next(printed, "/%s⌉×", time_text(task->period).text);
}

/* The sum with a letter for the window, or else with numbers. Returns its value. */
static Time check_sum(Printed *printed, const Analysis *analysis, int index, const char *letter,
                      Time window)
{
    const Bounds *bounds = &analysis->of[index];
    Time sum = own_work(analysis, index);
    if (bounds->worst_job)
        expect_next(printed, "%d×", (int)bounds->worst_job + 1);
    expect_next(printed, "%s + %s", time_text(task_work(task_at(analysis, index))).text,
                time_text(bounds->term).text);
    for (int i = 0; i < task_count(analysis); i++) {
        const Task *other = task_at(analysis, i);
        if (i == index || other->level > task_at(analysis, index)->level)
            continue;
        Time jobs =
            other->period ? (window + other->jitter + other->period - 1) / other->period : 1;
        expect_next(printed, " + ");
        if (other->period && letter)
            check_count_of_jobs(printed, other, letter);
        else if (other->period)
            expect_next(printed, "%d×", (int)jobs);
        expect_next(printed, "%s", time_text(task_work(other)).text);
        sum += jobs * task_work(other);
    }
    return sum;
}

static void check_rounds(Printed *printed, const Analysis *analysis, int index, const char *letter,
                         Time end)
{
    Time window = own_work(analysis, index);
    expect_next(printed, "\n%s0 = %s\n", letter, time_text(window).text);
    for (int round = 1; round <= ROUNDS_SHOWN; round++) {
        expect_next(printed, "%s%d = ", letter, round);
        Time next = check_sum(printed, analysis, index, NULL, window);
        expect_next(printed, " = %s%s\n", time_text(next).text,
                    next == window ? ", unchanged" : "");
        if (next == window) {
            assert_int_equal(next, end);
            return;
        }
        window = next;
    }
    expect_next(printed, "and so on, up to %s\n", time_text(end).text);
}

static void check_iteration(Printed *printed, const Analysis *analysis, int index)
{
    const Task *task = task_at(analysis, index);
    int job = (int)analysis->of[index].worst_job;
    const char *letter = job || task->jitter ? "w" : "R";
    Time from_release = response_from_release(analysis, index);
    Time end = from_release + job * task->period;
    bool has_task_above = false;
    for (int i = 0; i < task_count(analysis); i++)
        has_task_above |= i != index && task_at(analysis, i)->period &&
                          task_at(analysis, i)->level <= task->level;
    expect_later(printed, "%s: %s = ", task->name, letter);
    Time sum = check_sum(printed, analysis, index, letter, 1);
    if (has_task_above)
        check_rounds(printed, analysis, index, letter, end);
    else
        expect_next(printed, " = %s\n", time_text(sum).text);
    if (job)
        expect_next(printed,
                    "Job %d of the busy period has the longest response: %s = %s - %d×%s = %s\n",
                    job + 1, task->jitter ? "R - J" : "R", time_text(end).text, job,
                    time_text(task->period).text, time_text(from_release).text);
    if (task->jitter)
        expect_later(printed, "With its own jitter: R = %s + %s = %s\n",
                     time_text(from_release).text, time_text(task->jitter).text,
                     time_text(analysis->of[index].response).text);
}

static void check_demand_row(Printed *printed, Demand row)
{
    expect_next(printed, "%s %s %s %s %s\n", time_text(row.at).text, time_text(row.demand).text,
                time_text(row.blocking).text, time_text(row.at - row.demand - row.blocking).text,
                row.demand + row.blocking > row.at ? "too much" : "fits");
}

static void check_demand(Printed *printed, const Analysis *analysis)
{
    int rows = (int)time_min(analysis->demand_count, MAX_DEMANDS_KEPT);
    expect_later(printed, "must fit in L\n%s",
                 rows ? "L demand blocking slack verdict\n" : "Not checked");
    if (!rows)
        return;
    for (int i = 0; i < rows; i++)
        check_demand_row(printed, analysis->demands[i]);
    if (analysis->tightest.at > analysis->demands[rows - 1].at)
        check_demand_row(printed, analysis->tightest);
    expect_next(printed, "Deadlines checked: %d, with the least slack at %s.",
                (int)analysis->demand_count, time_text(analysis->tightest.at).text);
    expect_later(printed, "busy period (%s)", time_or(analysis->busy_period, "unknown").text);
}

static double utilisation_of(const Analysis *analysis)
{
    double sum = 0;
    for (int i = 0; i < task_count(analysis); i++)
        if (task_at(analysis, i)->period)
            sum += (double)task_work(task_at(analysis, i)) / (double)task_at(analysis, i)->period;
    return sum;
}

static void check_load_test(Printed *printed, const Analysis *analysis, bool edf)
{
    expect_later(printed, "%s\nThe utilisation is %.3f.\n",
                 edf ? "Baker's test" : "Liu-Layland test with blocking", utilisation_of(analysis));
    if (!analysis->load_test_applies) {
        expect_next(printed, "The test does not apply");
        return;
    }
    expect_next(printed, "job sum of %s verdict\n",
                edf ? "C/min(D,T) + B/D limit" : "C/T + B/T n(2^(1/n) - 1)");
    for (int i = 0; i < task_count(analysis); i++) {
        const Bounds *bounds = &analysis->of[i];
        bool passes = bounds->term != TIME_NEVER && bounds->load < bounds->limit + 1e-9;
        for (int k = 0; edf && k < task_count(analysis); k++)
            passes &= task_at(analysis, k)->deadline < task_at(analysis, i)->deadline ||
                      analysis->of[k].load < 1 + 1e-9;
        if (bounds->term == TIME_NEVER)
            expect_next(printed, "%s -", task_at(analysis, i)->name);
        else
            expect_next(printed, "%s %.3f", task_at(analysis, i)->name, bounds->load);
        expect_next(printed, " %.3f %s\n", bounds->limit, passes ? "passes" : "not proved");
    }
}

static void check_report(Printed *printed, const Analysis *analysis, Time deadlock_at)
{
    const Scenario *scenario = analysis->setup.scenario;
    bool edf = scenario->scheduler == SCHEDULER_EDF;
    RunRecord *run = record_run(analysis->setup);
    expect_only_if(printed, scenario->resource_count && has_table(analysis), "Who can block whom");
    if (scenario->resource_count && has_table(analysis))
        check_table(printed, analysis);
    check_blocking(printed, analysis, run);
    if (scenario->resource_count) {
        check_resources(printed, analysis);
        check_risks(printed, analysis, deadlock_at);
    }
    check_responses(printed, analysis, run);
    for (int i = 0; !edf && i < scenario->task_count; i++)
        if (analysis->of[i].response != TIME_NEVER)
            check_iteration(printed, analysis, i);
    if (edf)
        check_demand(printed, analysis);
    if (edf || utilisation_of(analysis) > 0)
        check_load_test(printed, analysis, edf);
    record_free(run);
}

static void check_json_job(const Printed *printed, const Analysis *analysis, int index)
{
    const json_t *row =
        json_array_get(expect_array(printed, "jobs", task_count(analysis)), (size_t)index);
    const Task *task = task_at(analysis, index);
    const Bounds *bounds = &analysis->of[index];
    const Blocking *blocking = &bounds->sections;
    Time textbook = has_sums(analysis) && bounds->blocking != TIME_NEVER
                        ? time_min(blocking->sum_by_job, blocking->sum_by_resource)
                        : TIME_NEVER;
    expect_members(printed, row,
                   "'name': '%s', 'blocking_bound': %s, 'exact_blocking': %s, 'textbook_bound': %s,"
                   "'blocking_term': %s, 'response_bound': %s, 'response_from_release': %s,"
                   "'schedulable': %s",
                   task->name, time_or(bounds->blocking, "null").text,
                   time_or(bounds->exact.total, "null").text, time_or(textbook, "null").text,
                   time_or(bounds->term, "null").text, time_or(bounds->response, "null").text,
                   time_or(response_from_release(analysis, index), "null").text,
                   task->deadline == TIME_NEVER ? "null"
                                                : truth(bounds->response <= task->deadline));
    if (bounds->no_bound)
        assert_string_equal(string(row, "reason"), no_bound_text(bounds->no_bound));
    else
        expect_members(printed, row, "'reason': null");
    const json_t *sections = json_object_get(row, "sections");
    assert_int_equal(json_array_size(sections), blocking->count);
    for (int i = 0; i < blocking->count; i++)
        expect_members(printed, json_array_get(sections, (size_t)i),
                       "'job': '%s', 'resource': '%s', 'length': %s",
                       task_at(analysis, blocking->sections[i]->task)->name,
                       resource_name(analysis, blocking->sections[i]),
                       time_text(blocking->sections[i]->length).text);
}

static void check_json_resource(const Printed *printed, const Analysis *analysis, int index)
{
    const Scenario *scenario = analysis->setup.scenario;
    const Resource *resource = &scenario->resources[index];
    Text ceilings = {0};
    Text users = {0};
    for (int units = 0; units <= resource->units; units++)
        text_add(&ceilings, "%s%s", units ? "," : "",
                 ceiling_with(scenario, index, units, "null").text);
    for (int task = 0; task < scenario->task_count; task++)
        if (longest_section(analysis->sections, task, index))
            text_add(&users, "%s'%s'", users.length ? "," : "", scenario->tasks[task].name);
    expect_members(
        printed,
        json_array_get(expect_array(printed, "resources", scenario->resource_count), (size_t)index),
        "'name': '%s', 'ceiling': %s, 'units': %d, 'ceilings': [%s], 'users': [%s]", resource->name,
        ceiling_with(scenario, index, 0, "null").text, resource->units, ceilings.bytes,
        text_string(&users));
    text_free(&ceilings);
    text_free(&users);
}

static void check_json_table(const Printed *printed, const Analysis *analysis)
{
    int count = 0;
    for (int i = 0; has_table(analysis) && i < task_count(analysis); i++) {
        TableCell row[MOST_IN_A_SET];
        blocking_table_row(analysis->sections, i, row);
        for (int by = 0; by < task_count(analysis); by++)
            if (row[by].direct || row[by].inheritance)
                expect_members(
                    printed,
                    json_array_get(json_object_get(printed->json, "table"), (size_t)count++),
                    "'job': '%s', 'by': '%s', 'direct': %s, 'inheritance': %s, 'ceiling': %s",
                    task_at(analysis, i)->name, task_at(analysis, by)->name,
                    time_text(row[by].direct).text, time_text(row[by].inheritance).text,
                    time_text(row[by].ceiling).text);
    }
    expect_array(printed, "table", count);
}

static void check_json(const Printed *printed, const Analysis *analysis, Time deadlock_at)
{
    expect_members(printed, printed->json,
                   "'protocol': '%s', 'deadlock_possible': %s, 'deadlock_reached': %s,"
                   "'livelock_possible': %s, 'utilisation': %.6f",
                   analysis->setup.protocol->name, truth(analysis->deadlock_possible),
                   truth(deadlock_at != TIME_NEVER), truth(analysis->livelock_possible),
                   utilisation_of(analysis));
    const json_t *cycle = expect_array(printed, "cycle", analysis->cycle.length);
    for (int i = 0; i < analysis->cycle.length; i++)
        expect_members(
            printed, json_array_get(cycle, (size_t)i), "'job': '%s', 'holds': '%s', 'wants': '%s'",
            task_at(analysis, analysis->cycle.links[i]->task)->name, held_in_cycle(analysis, i),
            resource_name(analysis, analysis->cycle.links[i]));
    for (int i = 0; i < task_count(analysis); i++)
        check_json_job(printed, analysis, i);
    for (int i = 0; i < analysis->setup.scenario->resource_count; i++)
        check_json_resource(printed, analysis, i);
    check_json_table(printed, analysis);
}

/* Inheritance has the most columns, so it gets more of the sets. */
static TaskSet set_of(uint64_t seed)
{
    TaskSet set = task_set_new(seed, seed % 2 ? ~0U : FEATURE_RANGE | FEATURE_UNITS);
    if (seed % 5 < 2 && scenario_allows(set.scenario, protocol_find("pip")))
        set.setup.protocol = protocol_find("pip");
    return set;
}

static void analyze_prints_each_figure_in_its_place(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 2 * SEEDS; seed++) {
        TaskSet set = set_of(seed);
        Analysis *analysis = must(analysis_new(set.setup));
        Time deadlock_at = deadlock_time(analysis);
        Printed text = printed_under_protocol(&set, "analyze --check");
        Printed json = printed_under_protocol(&set, "analyze --format json");
        expect_heading(&text, set.setup.protocol);
        check_report(&text, analysis, deadlock_at);
        check_json(&json, analysis, deadlock_at);
        assert_int_equal(text.status, !is_safe(analysis));
        assert_int_equal(json.status, 0);
        printed_free(&text);
        printed_free(&json);
        analysis_free(analysis);
        task_set_free(&set);
    }
}

static void check_view(App *app, const TaskSet *set)
{
    Analysis *analysis = must(analysis_new(set->setup));
    Printed printed = printed_on_screen(set, app);
    expect_only_if(&printed, !is_safe(analysis), "not proved safe");
    check_report(&printed, analysis, deadlock_time(analysis));
    printed_free(&printed);
    analysis_free(analysis);
}

static void the_view_shows_the_bounds_of_the_scenario_on_screen(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS / 4; seed++) {
        TaskSet set = set_of(seed);
        App *app = open_on_screen(&set);
        headless_key(app, 'a');
        check_view(app, &set);
        edit_on_screen(app, &set);
        check_view(app, &set);
        set.setup.protocol = protocol_find("none");
        headless_key(app, '1' + protocol_index(set.setup.protocol));
        check_view(app, &set);
        headless_close(app);
        task_set_free(&set);
    }
}

/* The sentence must name the job of the run that is blocked longest, and the bound. */
static void check_worst_run(const Printed *printed, const Scenario *worst, int victim)
{
    const TaskSet *set = printed->set;
    Analysis *analysis = must(analysis_new(set->setup));
    RunRecord *run = record_run((Setup){worst, set->setup.protocol});
    const TaskRecord *task = &run->tasks[victim];
    bool is_named = false;
    for (const JobRecord *job = task->jobs; job < task->jobs + task->released; job++) {
        char words[100];
        snprintf(words, sizeof words, "%s arrives at %s and is blocked for %s under",
                 worst->tasks[victim].name, time_text(job->release).text,
                 time_text(task->most_blocked).text);
        is_named |= job->blocked == task->most_blocked && strstr(printed->text.bytes, words);
    }
    expect_that(printed, is_named, "the sentence has the longest blocking of the run");
    expect_only_if(printed, true, "the bound is %s.",
                   time_text(analysis->of[victim].blocking).text);
    record_free(run);
    analysis_free(analysis);
}

static void worst_tells_the_truth_about_the_run_that_it_gives(void **state)
{
    (void)state;
    int found = 0;
    for (uint64_t seed = 0; seed < SEEDS / 2; seed++) {
        TaskSet set = task_set_new(seed, 0);
        int victim = (int)(seed % (uint64_t)set.scenario->task_count);
        if (set.scenario->scheduler == SCHEDULER_EDF) {
            task_set_free(&set);
            continue;
        }
        set.setup.protocol = protocol_find(seed % 3 ? "icpp" : "npcs");
        Printed printed =
            printed_under_protocol(&set, "worst --job %s", set.scenario->tasks[victim].name);
        App *app = open_on_screen(&set);
        headless_key(app, 'a');
        for (int i = 0; i < victim; i++)
            headless_key(app, INPUT_DOWN);
        headless_key(app, INPUT_ENTER);
        if (printed.status == 0) {
            Scenario *worst = scenario_of(printed.raw.bytes);
            assert_ptr_equal(worst->protocol, set.setup.protocol);
            check_worst_run(&printed, worst, victim);
            assert_true(scenario_runs_alike(app->scenario, worst));
            scenario_free(worst);
            found++;
        }
        headless_close(app);
        printed_free(&printed);
        task_set_free(&set);
    }
    assert_true(found > SEEDS / 10);
}

static void worst_tells_when_its_deadlock_forms(void **state)
{
    (void)state;
    int found = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        TaskSet set = task_set_new(seed, 0);
        set.setup.protocol = protocol_find("pip");
        Analysis *analysis = must(analysis_new(set.setup));
        if (analysis->deadlock_possible && deadlock_time(analysis) != TIME_NEVER) {
            Printed printed = printed_under_protocol(&set, "worst --deadlock");
            Scenario *worst = scenario_of(printed.raw.bytes);
            RunRecord *run = record_run((Setup){worst, worst->protocol});
            expect_later(&printed, "a deadlock forms at %s under", time_or(run->stuck_at, "").text);
            assert_int_equal(deadlock_time(analysis), run->stuck_at);
            record_free(run);
            scenario_free(worst);
            printed_free(&printed);
            found++;
        }
        analysis_free(analysis);
        task_set_free(&set);
    }
    assert_true(found > SEEDS / 40);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(analyze_prints_each_figure_in_its_place),
        cmocka_unit_test(the_view_shows_the_bounds_of_the_scenario_on_screen),
        cmocka_unit_test(worst_tells_the_truth_about_the_run_that_it_gives),
        cmocka_unit_test(worst_tells_when_its_deadlock_forms)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
