#include "tui/present/practice/marking.h"

#include "engine/protocols/slips.h"
#include "engine/protocols/table.h"
#include "tui/present/memory.h"
#include "tui/present/words/job.h"
#include "tui/present/words/narration.h"

static void add_event_mark(void *context, const Event *event)
{
    static const MarkKind kinds[EVENT_KIND_COUNT] = {[EVENT_LOCK] = MARK_LOCK,
                                                     [EVENT_UNLOCK] = MARK_UNLOCK,
                                                     [EVENT_DENY] = MARK_DENY,
                                                     [EVENT_FINISH] = MARK_FINISH};
    chart_add_mark(
        context, event->job.task,
        (Mark){
            .at = event->time, .kind = kinds[event->kind], .resource = event->resource, .step = 1});
}

static Span span_now(const SketchState *state, int task, bool runs)
{
    const Scenario *scenario = state->sketch->setup.scenario;
    const SketchedJob *job = &state->jobs[task];
    Holdings holdings = {0};
    for (int op = 0; op < job->op; op++)
        holdings_follow(&holdings, &scenario->tasks[task].body[op]);
    bool is_raised =
        job->current != assigned_priority(scenario, &scenario->tasks[task], job->finished + 1);
    return (Span){state->now,
                  state->now + state->sketch->tick,
                  runs                     ? JOB_RUNNING
                  : job->blocker == NOBODY ? JOB_READY
                                           : JOB_BLOCKED,
                  BLOCKING_NONE,
                  holdings_last(&holdings),
                  holdings.count > 1,
                  false,
                  is_raised ? job->current : PRIORITY_OMEGA};
}

Chart chart_of_sketch(const Sketch *sketch)
{
    const Scenario *scenario = sketch->setup.scenario;
    Chart chart = chart_new(scenario, scenario->horizon, 0, sketch->limit * sketch->tick + 1);
    SketchState state = sketch_beginning(sketch);
    state.listener = add_event_mark;
    state.context = &chart;
    for (int i = 0; i < sketch->count; i++) {
        sketch_choose(&state, sketch->drawn[i]);
        for (int task = 0; task < scenario->task_count; task++)
            if (sketched_is_pending(&state, task))
                lane_add_span(&chart.jobs[task], span_now(&state, task, task == sketch->drawn[i]));
        sketch_work(&state, sketch->drawn[i]);
    }
    return chart;
}

void explain_refusal(Text *text, const Sketch *sketch, int task)
{
    const Scenario *scenario = sketch->setup.scenario;
    const Task *own = &scenario->tasks[task];
    SketchState state = sketch_end(sketch);
    int obstacle = sketched_obstacle(&state, task);
    if (sketch->count == sketch->limit)
        text_put(text, "The chart ends here.");
    else if (state.jobs[task].finished && !own->period)
        text_add(text, "%s has finished.", own->name);
    else if (!sketched_is_pending(&state, task))
        text_add(text, "%s cannot run before its release at %s.", own->name,
                 time_text(planned_release(own, state.jobs[task].finished + 1)).text);
    else
        text_add(text, "%s cannot go on: it needs %s, which %s holds.", own->name,
                 scenario->resources[obstacle].name, scenario->tasks[state.holders[obstacle]].name);
}

/* For each job, the rule of the last event that stopped it, and of the last change of priority. */
typedef struct {
    const Clause *stopped[MAX_SKETCH_TASKS], *raised[MAX_SKETCH_TASKS];
} RulesSoFar;

static void note_rule(void *context, const Event *event)
{
    RulesSoFar *rules = context;
    if (event->kind == EVENT_DENY || event->kind == EVENT_HELD_BACK)
        rules->stopped[event->job.task] = event->clause;
    else if (event->kind == EVENT_PRIORITY || event->kind == EVENT_RULE)
        rules->raised[event->job.task] = event->clause;
}

static const Clause *rule_against(const Sim *sim, const RulesSoFar *rules, const Job *job)
{
    const Job *runner = running_job(sim);
    JobState state = sim_job_state(sim, job);
    if (state == JOB_HELD_BACK)
        return sim->protocol->holds_back(sim, job);
    if (state == JOB_BLOCKED)
        return rules->stopped[job->index];
    if (!runner || state == JOB_ABSENT)
        return NULL;
    if (job->assigned < runner->assigned && runner->current < runner->assigned)
        return rules->raised[runner->index];
    const Job *rival = job;
    return why_it_runs(sim, runner, rival);
}

static void add_mistake(Page *page, const Sketch *sketch)
{
    for (Slip slip = 0; slip < SLIP_COUNT; slip++) {
        Protocol slipped;
        if (protocol_with_slip(sketch->setup.protocol, slip, &slipped) &&
            sketch_follows(sketch, &slipped)) {
            page_add(page, ROLE_ACCENT, "Your schedule is what one gets if %s.", slip_words(slip));
            return;
        }
    }
    for (int i = 0; i < LECTURE_PROTOCOLS; i++)
        if (sketch_follows(sketch, PROTOCOLS[i])) {
            page_add(page, ROLE_ACCENT, "Your schedule is the right one for another protocol: %s.",
                     PROTOCOLS[i]->title);
            return;
        }
}

static const char *name_or_nobody(const Scenario *scenario, int task)
{
    return task == NOBODY ? "no job" : scenario->tasks[task].name;
}

void mark_sketch(Page *page, const Sketch *sketch)
{
    const Scenario *scenario = sketch->setup.scenario;
    int tick = sketch_first_error(sketch);
    if (tick == sketch->count) {
        page_add(page, ROLE_GOOD | STYLE_BOLD, "Right: every decision follows the rules.");
        return;
    }
    int drawn = sketch->drawn[tick];
    page_add(page, ROLE_TROUBLE | STYLE_BOLD, "Wrong from %s on: you drew %s, but %s runs.",
             time_text(tick * sketch->tick).text, name_or_nobody(scenario, drawn),
             name_or_nobody(scenario, sketch->right[tick]));
    RulesSoFar rules = {0};
    Sim *sim = must(sim_start(sketch->setup));
    sim->observer = (Observer){.context = &rules, .event = note_rule};
    sim_run_by(sim, INT64_MAX, tick * sketch->tick);
    const Clause *rule = drawn == NOBODY ? NULL : rule_against(sim, &rules, &sim->jobs[drawn]);
    Text text = {0};
    if (drawn != NOBODY)
        explain_state(&text, sim, &sim->jobs[drawn]);
    page_take(page, ROLE_PLAIN, &text);
    if (rule)
        add_rule(page, PRECEDENCE_ALWAYS, sketch->setup, rule);
    add_mistake(page, sketch);
    text_free(&text);
    sim_free(sim);
}
