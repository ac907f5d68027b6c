#include "tui/present/practice/questions.h"

#include "engine/analysis/response.h"
#include "engine/search/exercises/sketch.h"
#include "tui/present/memory.h"
#include "tui/present/report/working.h"
#include "tui/present/words/names.h"

#include <inttypes.h>

enum {
    USUAL_QUESTIONS = 3
};

static ExamQuestion *add_question(Questions *questions, const char *answer)
{
    ExamQuestion *question = &questions->of[questions->count++];
    text_put(&question->answer, answer);
    return question;
}

static void ask_ceilings(Questions *questions, Setup setup)
{
    const Scenario *scenario = setup.scenario;
    if (!setup.protocol->uses_ceilings || scenario->scheduler == SCHEDULER_EDF ||
        scenario->features & FEATURE_UNITS)
        return;
    for (int i = 0; i < scenario->resource_count && questions->count < MOST_QUESTIONS; i++) {
        const Resource *resource = &scenario->resources[i];
        if (resource->ceiling == PRIORITY_OMEGA || resource->written_ceiling != PRIORITY_OMEGA)
            continue;
        ExamQuestion *question =
            add_question(questions, ceiling_text(scenario, resource->ceiling).text);
        text_add(&question->text, "What is the priority ceiling of %s?", resource->name);
        explain_ceiling(&question->working, scenario, i);
    }
}

Chart chart_for_questions(Setup setup)
{
    Time length = time_min(busy_length(setup),
                           time_product(scenario_grain(setup.scenario), MAX_SKETCH_TICKS));
    Chart chart = chart_new(setup.scenario, setup.scenario->horizon, 0, length + 1);
    Sim *sim = must(sim_start(setup));
    chart_record(&chart, sim, length, INT64_MAX);
    sim_free(sim);
    return chart;
}

static void explain_kind(Text *text, BlockingKind kind, const char *job, const char *runner)
{
    if (kind == BLOCKING_DIRECT)
        text_add(text, "%s holds the resource that %s has asked for.", runner, job);
    else if (kind == BLOCKING_TRANSITIVE)
        text_add(text,
                 "%s waits for a holder that waits itself, and %s is at the end of that chain.",
                 job, runner);
    else if (kind == BLOCKING_INHERITANCE)
        text_add(text,
                 "%s does not wait for anything that %s holds. %s runs first because it has "
                 "inherited a higher priority.",
                 job, runner, runner);
    else if (kind == BLOCKING_CEILING)
        text_add(
            text,
            "%s does not hold what %s asks for. It holds a resource whose ceiling %s is not above.",
            runner, job, job);
    else if (kind == BLOCKING_UNCONTROLLED)
        text_add(text,
                 "%s has nothing to do with the wait. It has preempted the job that %s waits for.",
                 runner, job);
    else
        text_add(text, "%s is not preempted, although %s is ready.", runner, job);
}

/* One for each kind, where it first occurs in the highest lane that has it. */
static void ask_kinds(Questions *questions, Setup setup, const Chart *chart)
{
    bool is_asked[BLOCKING_KIND_COUNT + 1] = {[BLOCKING_DEADLOCK] = true, [BLOCKING_NONE] = true};
    Sim *sim = must(sim_start(setup));
    for (int task = 0;
         setup.protocol->only_blocking == BLOCKING_NONE && task < setup.scenario->task_count;
         task++)
        for (size_t i = 0; i < chart->jobs[task].span_count; i++) {
            const Span *span = &chart->jobs[task].spans[i];
            if (is_asked[span->inversion])
                continue;
            is_asked[span->inversion] = true;
            sim_restart(sim);
            sim_run_by(sim, INT64_MAX, span->from);
            const char *job = setup.scenario->tasks[task].name;
            const char *runner = task_of(sim, running_job(sim))->name;
            ExamQuestion *question = add_question(questions, blocking_kind_name(span->inversion));
            text_add(&question->text,
                     "Just after %s, %s waits while %s runs. Which kind of blocking is that?",
                     time_text(span->from).text, job, runner);
            explain_kind(&question->working, span->inversion, job, runner);
        }
    sim_free(sim);
}

static Time first_finish(const Lane *lane)
{
    for (size_t i = 0; i < lane->mark_count; i++)
        if (lane->marks[i].kind == MARK_FINISH || lane->marks[i].kind == MARK_ABORT)
            return lane->marks[i].kind == MARK_FINISH ? lane->marks[i].at : TIME_NEVER;
    return TIME_NEVER;
}

static bool has_lower_job(const Scenario *scenario, int task)
{
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].level > scenario->tasks[task].level)
            return true;
    return false;
}

static Time add_up_inversion(Text *parts, const Lane *lane, Time finish)
{
    Time total = 0;
    for (size_t i = 0; i < lane->span_count && lane->spans[i].from < finish; i++) {
        Span span = lane->spans[i];
        while (i + 1 < lane->span_count && lane->spans[i + 1].from == span.to && span.to < finish &&
               lane->spans[i + 1].inversion == span.inversion)
            span.to = lane->spans[++i].to;
        if (span.inversion == BLOCKING_NONE)
            continue;
        text_add(parts, "%sfrom %s to %s (%s)", total ? ", and " : "", time_text(span.from).text,
                 time_text(time_min(span.to, finish)).text, blocking_kind_name(span.inversion));
        total += time_min(span.to, finish) - span.from;
    }
    return total;
}

static void ask_blocking_times(Questions *questions, const Scenario *scenario, const Chart *chart)
{
    for (int task = 0; scenario->resource_count && task < scenario->task_count &&
                       questions->count < USUAL_QUESTIONS;
         task++) {
        Time finish = first_finish(&chart->jobs[task]);
        if (finish == TIME_NEVER || !has_lower_job(scenario, task))
            continue;
        Text parts = {0};
        JobName name = job_name(scenario, (JobId){task, 1});
        Time total = add_up_inversion(&parts, &chart->jobs[task], finish);
        ExamQuestion *question = add_question(questions, time_text(total).text);
        text_add(&question->text, "In this run, for how long does %s wait while a lower job runs?",
                 name.text);
        if (total)
            text_add(&question->working, "A lower job runs in its place %s.", parts.bytes);
        else
            text_add(&question->working, "No lower job runs between its release and its finish.");
        text_put(&question->working, " Waiting for a higher job does not count.");
        text_free(&parts);
    }
}

static void ask_bounds(Questions *questions, const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    bool adds_up = analysis->setup.protocol->bounding == BOUNDING_EACH_JOB_AND_RESOURCE;
    for (int task = 0; working_stages(analysis) && task < scenario->task_count &&
                       questions->count < USUAL_QUESTIONS;
         task++) {
        const Blocking *bound = &analysis->of[task].sections;
        if (!has_lower_job(scenario, task))
            continue;
        ExamQuestion *question =
            add_question(questions, time_text(adds_up ? textbook_bound(bound) : bound->total).text);
        text_add(&question->text, "What is the bound on %s's blocking time, for any releases?%s",
                 scenario->tasks[task].name,
                 adds_up ? " Take the smaller of the sums by job and by resource." : "");
        explain_bound(&question->working, analysis, task);
    }
}

static void explain_iteration(Text *text, const Analysis *analysis, int task, Time window)
{
    const Scenario *scenario = analysis->setup.scenario;
    text_add(text, "C + B = %s + %s", time_text(analysis->of[task].work).text,
             time_text(analysis->of[task].term).text);
    for (int i = 0; window && i < scenario->task_count; i++)
        if (interferes(scenario, i, task))
            text_add(text, "; %s runs %" PRId64 " × %s in %s", scenario->tasks[i].name,
                     releases_in(&scenario->tasks[i], window), time_text(analysis->of[i].work).text,
                     time_text(window).text);
    text_put(text, ".");
}

/* How many values the iteration has, with the repeated last one; 0 if it is no plain exercise. */
static int iteration_length(const Analysis *analysis, int task)
{
    const Bounds *bounds = &analysis->of[task];
    const Task *own = &analysis->setup.scenario->tasks[task];
    if (!own->period || bounds->response > own->period)
        return 0;
    int length = 2;
    for (Time window = bounds->work + bounds->term; window != bounds->response; length++) {
        if (length == MOST_QUESTIONS)
            return 0;
        window = next_window(analysis, task, 0, window);
    }
    return length;
}

static void ask_response(Questions *questions, const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    int task = NOBODY;
    int length = 2; /* which only the highest task has */
    for (int i = 0; scenario->scheduler != SCHEDULER_EDF &&
                    !(scenario->features & FEATURE_JITTER) && i < scenario->task_count;
         i++) {
        bool is_blocked = analysis->of[i].term > 0;
        bool is_better = task == NOBODY || is_blocked >= (analysis->of[task].term > 0);
        if (iteration_length(analysis, i) > 2 && is_better)
            length = iteration_length(analysis, task = i);
    }
    for (Time window = 0; task != NOBODY && questions->count < length;) {
        const Bounds *bounds = &analysis->of[task];
        int round = questions->count;
        Time next = round ? next_window(analysis, task, 0, window) : bounds->work + bounds->term;
        ExamQuestion *question = add_question(questions, time_text(next).text);
        if (round)
            text_add(&question->text,
                     "Add the work that the higher tasks release within w%d to C + B. What is w%d?",
                     round - 1, round);
        else
            text_add(&question->text,
                     "Iterate the response time of %s, with B = %s for its blocking. What is w0 = "
                     "C + B, where C is its own work?",
                     scenario->tasks[task].name, time_text(bounds->term).text);
        for (int i = 0; i < round; i++)
            text_add(&question->known, "%s%s w%d = %s", i ? "," : scenario->tasks[task].name,
                     i ? "" : " has", i, questions->of[i].answer.bytes);
        explain_iteration(&question->working, analysis, task, window);
        if (next == window)
            text_add(&question->working, " The value repeats, so the response time is at most %s.",
                     time_text(next).text);
        window = next;
    }
}

Questions questions_on(Setup setup, Topic topic)
{
    Questions questions = {0};
    if (topic == TOPIC_CEILINGS) {
        ask_ceilings(&questions, setup);
    } else if (setup.scenario->task_count > MAX_SKETCH_TASKS || topic == TOPIC_SCHEDULE) {
        return questions;
    } else if (topic == TOPIC_KINDS || topic == TOPIC_BLOCKING_TIME) {
        Chart chart = chart_for_questions(setup);
        if (topic == TOPIC_KINDS)
            ask_kinds(&questions, setup, &chart);
        else
            ask_blocking_times(&questions, setup.scenario, &chart);
        chart_free(&chart);
    } else {
        Analysis *analysis = analysis_new(setup);
        if (analysis)
            (topic == TOPIC_BOUND ? ask_bounds : ask_response)(&questions, analysis);
        analysis_free(analysis);
    }
    return questions;
}

void questions_free(Questions *questions)
{
    while (questions->count) {
        ExamQuestion *question = &questions->of[--questions->count];
        text_free(&question->text);
        text_free(&question->working);
        text_free(&question->known);
        text_free(&question->answer);
    }
}

const char *topic_words(Topic topic)
{
    static const char *const words[TOPIC_COUNT] = {
        "drawing the schedule",   "the ceilings",          "the kinds of blocking",
        "blocking time in a run", "the bound on blocking", "the response time"};
    return words[topic];
}

const char *lesson_to_revise(Round round)
{
    const Protocol *protocol = round.protocol;
    if (round.topic == TOPIC_RESPONSE)
        return "response-time";
    if (round.topic == TOPIC_BOUND)
        return protocol->bounding == BOUNDING_EACH_JOB_AND_RESOURCE ? "inheritance-bound"
                                                                    : "blocking-table";
    if (round.topic == TOPIC_CEILINGS)
        return "blocking-table";
    if (protocol->uses_ceilings)
        return protocol->lends ? "five-jobs" : "shared-stack";
    if (protocol->lends)
        return "transitive";
    return protocol->bounding == BOUNDING_ANY_SECTION ? "nonpreemptive" : "uncontrolled";
}
