#include "tui/present/chart/chart.h"

#include "tui/present/memory.h"

#include <stdlib.h>

static void add_mark(Chart *chart, int task, Mark mark)
{
    if (mark.at < chart->from || mark.at >= chart->to || task < chart->first_task ||
        task >= chart->end_task)
        return;
    Lane *lane = &chart->jobs[task];
    lane->marks = grow(lane->marks, lane->mark_count, &lane->mark_capacity, sizeof(Mark));
    lane->marks[lane->mark_count++] = mark;
}

/* One mark for each job of the task, `delay` after its release. */
static void add_series(Chart *chart, int index, MarkKind kind, Time delay, Time horizon)
{
    const Task *task = &chart->scenario->tasks[index];
    Time release = task->release;
    if (task->period && release + delay < chart->from)
        release += (chart->from - delay - release) / task->period * task->period;
    for (; release < horizon && release < chart->to - delay; release += task->period) {
        if (release + delay <= horizon)
            add_mark(chart, index, (Mark){release + delay, kind, NO_RESOURCE});
        if (!task->period)
            break;
    }
}

Chart chart_new(const Scenario *scenario, Time horizon, Time from, Time to)
{
    return chart_of_lanes(scenario, horizon, from, to, 0, scenario->task_count);
}

Chart chart_of_lanes(const Scenario *scenario, Time horizon, Time from, Time to, int first,
                     int count)
{
    size_t lanes = (size_t)scenario->task_count + (size_t)scenario->resource_count;
    Chart chart = {.scenario = scenario,
                   .from = from,
                   .to = to,
                   .first_task = first,
                   .end_task = first + count};
    chart.jobs = must(calloc(lanes, sizeof(Lane)));
    chart.resources = chart.jobs + scenario->task_count;
    for (int i = first; i < chart.end_task; i++) {
        add_series(&chart, i, MARK_RELEASE, 0, horizon);
        if (scenario->tasks[i].deadline != TIME_NEVER)
            add_series(&chart, i, MARK_DEADLINE, scenario->tasks[i].deadline, horizon);
    }
    return chart;
}

void chart_free(Chart *chart)
{
    for (int i = 0; i < chart->scenario->task_count + chart->scenario->resource_count; i++) {
        free(chart->jobs[i].spans);
        free(chart->jobs[i].marks);
    }
    free(chart->jobs);
    free(chart->ceiling.spans);
}

static bool continues(const Span *last, const Span *next)
{
    return last->to == next->from && last->state == next->state &&
           last->inversion == next->inversion && last->resource == next->resource &&
           last->nested == next->nested && last->priority == next->priority &&
           last->holder == next->holder;
}

static void add_span(Lane *lane, Span span)
{
    if (lane->span_count && continues(&lane->spans[lane->span_count - 1], &span)) {
        lane->spans[lane->span_count - 1].to = span.to;
        return;
    }
    lane->spans = grow(lane->spans, lane->span_count, &lane->span_capacity, sizeof(Span));
    lane->spans[lane->span_count++] = span;
}

static void record_time(void *context, const Sim *sim, Time to)
{
    Chart *chart = context;
    const Span blank = {.from = sim->now > chart->from ? sim->now : chart->from,
                        .to = to < chart->to ? to : chart->to,
                        .inversion = BLOCKING_NONE,
                        .resource = NO_RESOURCE,
                        .priority = PRIORITY_OMEGA};
    if (blank.from >= blank.to)
        return;
    for (const Job *job = &sim->jobs[chart->first_task]; job < &sim->jobs[chart->end_task]; job++) {
        Span span = blank;
        span.state = sim_job_state(sim, job);
        if (span.state == JOB_ABSENT)
            continue;
        span.inversion = sim_inversion(sim, job);
        if (job->innermost) {
            span.resource = job->innermost->index;
            span.nested = job->innermost->outer != NULL;
        }
        if (job->current != job->assigned)
            span.priority = job->current;
        add_span(&chart->jobs[job->index], span);
    }
    for (int i = 0; i < sim->held_count; i++) {
        Span held = blank;
        held.holder = sim->held[i]->holder->index;
        add_span(&chart->resources[sim->held[i]->index], held);
    }
    Span ceiling = blank;
    ceiling.priority = sim_ceiling(sim);
    add_span(&chart->ceiling, ceiling);
}

static void record_event(void *context, const Event *event)
{
    static const struct {
        EventKind event;
        MarkKind mark;
    } marked[] = {{EVENT_LOCK, MARK_LOCK},
                  {EVENT_UNLOCK, MARK_UNLOCK},
                  {EVENT_DENY, MARK_DENY},
                  {EVENT_FINISH, MARK_FINISH},
                  {EVENT_MISS, MARK_MISS}};
    for (size_t i = 0; i < COUNT(marked); i++)
        if (marked[i].event == event->kind)
            add_mark(context, event->job.task,
                     (Mark){event->time, marked[i].mark, event->resource});
}

void chart_record(Chart *chart, Sim *sim, Time until, int64_t last_step)
{
    if (until > chart->to)
        until = chart->to;
    sim_run_by(sim, last_step - sim->steps, chart->from - 1);
    sim->observer = (Observer){.context = chart, .event = record_event, .elapse = record_time};
    sim_run_by(sim, last_step - sim->steps, until);
    sim_wait(sim, until);
    sim->observer = (Observer){0};
    if (sim->ended && sim->now < sim->horizon && sim->pending_count)
        record_time(chart, sim, chart->to);
}

void chart_keep_releases_only(Chart *chart)
{
    for (Lane *lane = chart->jobs; lane < chart->resources; lane++)
        while (lane->mark_count && lane->marks[lane->mark_count - 1].kind != MARK_RELEASE)
            lane->mark_count--;
}

Span next_priority_span(const Lane *lane, size_t *index)
{
    Span span = lane->spans[(*index)++];
    while (*index < lane->span_count && lane->spans[*index].priority == span.priority &&
           lane->spans[*index].from == span.to)
        span.to = lane->spans[(*index)++].to;
    return span;
}

bool lane_is_raised(const Lane *lane)
{
    for (size_t i = 0; i < lane->span_count; i++)
        if (lane->spans[i].priority != PRIORITY_OMEGA)
            return true;
    return false;
}
