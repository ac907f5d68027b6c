/* What the words of a step and of a job say is held against how the run changed in that step. */
#include "tests/support/random.h"
#include "tui/present/panels/programs.h"
#include "tui/present/panels/status.h"
#include "tui/present/words/job.h"
#include "tui/present/words/step.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

enum {
    SCENARIOS = 1200,
    MOST_EVENTS = 200,
};

typedef struct {
    const Sim *sim;
    Event events[MOST_EVENTS];
    int count, of_kind[EVENT_KIND_COUNT];
    JobId runner_before;
} Step;

static void note_event(void *context, const Event *event)
{
    Step *step = context;
    assert_true(step->count < MOST_EVENTS);
    step->events[step->count++] = *event;
    step->of_kind[event->kind]++;
}

__attribute__((format(printf, 4, 5))) static void expect(const Sim *sim, const Text *text,
                                                         bool is_said, const char *format, ...)
{
    Text part = {0};
    va_list list;
    va_start(list, format);
    text_add_list(&part, format, list);
    va_end(list);
    if ((strstr(text_string(text), part.bytes) != NULL) != is_said)
        fail_in(sim->scenario, "Under %s at %s, '%s' %s '%s'.", sim->protocol->name,
                time_text(sim->now).text, text_string(text), is_said ? "lacks" : "has", part.bytes);
    text_free(&part);
}

static void check_action(const Step *step, const Event *event, const Text *headline)
{
    const Sim *sim = step->sim;
    const Job *job = &sim->jobs[event->job.task];
    JobName name = job_name(sim->scenario, event->job);
    if (event->kind == EVENT_FINISH) {
        expect(sim, headline, true, " finishes");
        expect(sim, headline, sim->now > task_deadline(task_of(sim, job), event->job.instance),
               "finishes late");
    } else if (event->kind == EVENT_DENY) {
        bool goes_on = !step->of_kind[EVENT_DEADLOCK] && job->state != JOB_SPINNING;
        expect(sim, headline, true, "%s asks for %s and", name.text,
               amount_text(sim->scenario, event->resource, event->units).text);
        expect(sim, headline, goes_on && !holder_of(sim, event->resource), "is kept out");
        expect(sim, headline, step->of_kind[EVENT_DEADLOCK], "deadlock");
    } else if (event->kind == EVENT_LOCK && !step->of_kind[EVENT_UNLOCK]) {
        expect(sim, headline, true, "%s locks %s", name.text,
               amount_text(sim->scenario, event->resource, event->units).text);
    } else if (event->kind == EVENT_UNLOCK) {
        expect(sim, headline, true, "%s unlocks ", name.text);
    } else if (event->kind == EVENT_SLEEP) {
        expect(sim, headline, true, "%s sleeps until %s", name.text,
               time_text(job->due[TIMER_WAKE_UP]).text);
    }
}

static void check_arrival(const Step *step, const Event *event, const Text *headline)
{
    const Sim *sim = step->sim;
    const Job *job = &sim->jobs[event->job.task];
    bool runs = same_job(event->job, job_id(running_job(sim)));
    bool was_busy = step->runner_before.task != NOBODY;
    expect(sim, headline, true, "%s arrives", job_name(sim->scenario, event->job).text);
    expect(sim, headline, event->job.instance > job->finished + 1, "is queued");
    if (was_busy && !sim->protocol->ready_queue)
        expect(sim, headline, runs, "preempts %s",
               job_name(sim->scenario, step->runner_before).text);
}

static void check_sentence(const Step *step, const Event *event, const Text *sentences)
{
    const Sim *sim = step->sim;
    const Task *task = &sim->tasks[event->job.task];
    JobName name = job_name(sim->scenario, event->job);
    if (event->kind == EVENT_RELEASE && event->other.task == NOBODY)
        expect(sim, sentences, true, "%s is released with %s %s.", name.text,
               priority_word(sim->scenario),
               priority_text(sim->scenario,
                             assigned_priority(sim->scenario, task, event->job.instance))
                   .text);
    Time deadline = task_deadline(task, event->job.instance);
    if (event->kind == EVENT_FINISH && sim->now > deadline)
        expect(sim, sentences, true, "%s finishes, %s after", name.text,
               time_text(sim->now - deadline).text);
    else if (event->kind == EVENT_FINISH)
        expect(sim, sentences, true, "%s finishes.", name.text);
}

static void check_step(const Step *step, const StepWords *words)
{
    const Sim *sim = step->sim;
    const int *kinds = step->of_kind;
    bool is_plain =
        !kinds[EVENT_ABORT] && !kinds[EVENT_TIMEOUT] && !kinds[EVENT_GIVE_UP] && !kinds[EVENT_MISS];
    for (const Event *event = step->events; event < step->events + step->count; event++) {
        if (event->job.task == NOBODY)
            continue;
        if (event->kind == EVENT_RELEASE && kinds[EVENT_RELEASE] == 1)
            check_arrival(step, event, &words->headline);
        else if (is_plain)
            check_action(step, event, &words->headline);
        check_sentence(step, event, &words->sentences);
    }
    expect(sim, &words->headline, kinds[EVENT_MISS], " miss");
    expect(sim, &words->headline, kinds[EVENT_ABORT], " and %s aborted",
           kinds[EVENT_ABORT] > 1 ? "are" : "is");
    if (running_job(sim) && !sim->ended)
        expect(sim, &words->headline, false, "idle");
    const char *runs = strstr(words->headline.bytes, "; ");
    if (runs && strstr(runs, " runs."))
        expect(sim, &words->headline, true, "; %s runs.", name_of(sim, running_job(sim)).text);
    assert_int_equal(words->is_trouble, kinds[EVENT_DENY] || kinds[EVENT_GIVE_UP] ||
                                            kinds[EVENT_HELD_BACK] || kinds[EVENT_MISS]);
}

static void check_job(const Sim *sim, const Job *job)
{
    const Task *task = task_of(sim, job);
    Text text = {0};
    describe_state(&text, sim, job, NULL);
    describe_holdings(&text, sim, job, NULL);
    for (int i = 0; i < sim->scenario->resource_count; i++)
        expect(sim, &text, hold_of(sim, job, i) || (job->wanted == i && job->state != JOB_READY),
               " %s", sim->scenario->resources[i].name);
    if (job->state == JOB_SLEEPING)
        expect(sim, &text, true, "until %s", time_text(job->due[TIMER_WAKE_UP]).text);
    if (job->state == JOB_ABSENT && job->due[TIMER_RELEASE] < sim->horizon)
        expect(sim, &text, true, "arrives at %s",
               time_text(planned_release(task, job->released + 1)).text);
    text_clear(&text);
    explain_job(&text, sim, job);
    const Job *blocker = job->state == JOB_BLOCKED ? blocker_of(sim, job) : NULL;
    if (blocker && blocker->state == JOB_SLEEPING && !job->deadlocked)
        expect(sim, &text, true, "%s sleeps until %s", name_of(sim, blocker).text,
               time_text(blocker->due[TIMER_WAKE_UP]).text);
    for (BlockingKind kind = 0; job->state != JOB_ABSENT && kind < BLOCKING_KIND_COUNT; kind++)
        if (sim->stats[job->index].blocking[kind])
            expect(sim, &text, true, "%s %s", time_text(sim->stats[job->index].blocking[kind]).text,
                   blocking_kind_name(kind));
    text_clear(&text);
    explain_next_steps(&text, &(Canvas){0}, 200, sim, job, NULL);
    if (job->state != JOB_ABSENT && job->op_kind == OP_RUN && job->remaining)
        expect(sim, &text, true, "next: run %s", time_text(job->remaining).text);
    if (job->state == JOB_SLEEPING && job->due[TIMER_WAKE_UP] > sim->now)
        expect(sim, &text, true, "next: sleep %s",
               time_text(job->due[TIMER_WAKE_UP] - sim->now).text);
    text_free(&text);
}

static void check_resources(const Sim *sim)
{
    const Scenario *scenario = sim->scenario;
    Canvas canvas = {0};
    Labels labels;
    static const Needs no_needs;
    labels_make(&labels, scenario);
    canvas_reset(&canvas, 70, 1 + MOST_RESOURCES);
    draw_ceiling_status(&(StatusColumn){&canvas, &labels, 0, 0}, sim, &no_needs, 0, canvas.height);
    for (int row = 0; row <= scenario->resource_count; row++) {
        Text line = {0};
        for (int x = 0; x < canvas.width; x++)
            text_put(&line, canvas_text_at(&canvas, x, row));
        const Resource *resource = &scenario->resources[row ? row - 1 : 0];
        int taken = 0;
        const char *holder = NULL;
        for (const Hold *hold = sim->holds; hold < sim->holds + sim->hold_count; hold++) {
            if (hold->resource != row - 1)
                continue;
            taken += hold->units;
            holder = sim->tasks[hold->job].name;
        }
        if (!row)
            expect(sim, &line, true, "ceiling %s", ceiling_text(scenario, sim_ceiling(sim)).text);
        else if (resource->units > 1)
            expect(sim, &line, true, "%d of %d free", resource->units - taken, resource->units);
        else
            expect(sim, &line, true, holder ? "held by %s" : "free", holder);
        if (row && protocol_of(sim, row - 1)->uses_ceilings)
            expect(sim, &line, true, "ceiling %s,",
                   ceiling_text(scenario,
                                resource_ceiling(resource,
                                                 resource->units > 1 ? resource->units - taken : 0))
                       .text);
        text_free(&line);
    }
    canvas_free(&canvas);
}

static void the_words_say_what_happened(void **state)
{
    (void)state;
    setlocale(LC_CTYPE, "C.UTF-8");
    Step *step = must(malloc(sizeof *step));
    for (uint64_t seed = 0; seed < sample_size(SCENARIOS); seed++) {
        Scenario *scenario = contended_scenario(seed, 0);
        const Protocol *protocol = PROTOCOLS[seed % PROTOCOL_COUNT];
        Setup setup = {scenario,
                       scenario_allows(scenario, protocol) ? protocol : scenario->protocol};
        Sim *told = must(sim_start(setup));
        Sim *sim = must(sim_start(setup));
        sim->observer = (Observer){.context = step, .event = note_event};
        StepWords words = {0};
        while (!sim->ended) {
            memset(step->of_kind, 0, sizeof step->of_kind);
            step->sim = sim;
            step->count = 0;
            step->runner_before = job_id(running_job(sim));
            sim_step(sim);
            describe_next_step(&words, told);
            check_step(step, &words);
            check_job(sim, &sim->jobs[sim->steps % scenario->task_count]);
            if (sim->steps % 7 == 0 && scenario->resource_count)
                check_resources(sim);
        }
        step_words_free(&words);
        sim_free(told);
        sim_free(sim);
        scenario_free(scenario);
    }
    free(step);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_words_say_what_happened)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
