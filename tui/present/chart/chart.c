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
            add_mark(chart, index, (Mark){release + delay, kind, NO_RESOURCE, 0});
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
    free(chart->processor.spans);
}

static bool continues(const Span *last, const Span *next)
{
    return last->to == next->from && last->state == next->state &&
           last->inversion == next->inversion && last->resource == next->resource &&
           last->nested == next->nested && last->priority == next->priority &&
           last->holder == next->holder && last->deadlocked == next->deadlocked &&
           last->to_do == next->to_do;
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

static Span span_of(const Sim *sim, const Job *job, Span span)
{
    span.state = sim_job_state(sim, job);
    span.inversion = sim_inversion(sim, job);
    span.deadlocked = job->deadlocked;
    span.resource = job->innermost ? job->innermost->index : NO_RESOURCE;
    span.nested = job->innermost && job->innermost->outer;
    span.priority = job->current != job->assigned ? job->current : PRIORITY_OMEGA;
    return span;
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
    for (const Job *job = &sim->jobs[chart->first_task]; job < &sim->jobs[chart->end_task]; job++)
        if (job->released > job->finished)
            add_span(&chart->jobs[job->index], span_of(sim, job, blank));
    if (sim->running) {
        Span running = span_of(sim, sim->running, blank);
        running.holder = sim->running->index;
        add_span(&chart->processor, running);
    }
    for (int i = 0; i < sim->held_count; i++) {
        Span held = blank;
        held.state = JOB_RUNNING;
        held.resource = sim->held[i]->index;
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
                     (Mark){event->time, marked[i].mark, event->resource,
                            ((Chart *)context)->sim->steps + 1});
}

void chart_record(Chart *chart, Sim *sim, Time until, int64_t last_step)
{
    if (until > chart->to)
        until = chart->to;
    sim_run_by(sim, last_step - sim->steps, chart->from - 1);
    chart->sim = sim;
    sim->observer = (Observer){.context = chart, .event = record_event, .elapse = record_time};
    sim_run_by(sim, last_step - sim->steps, until);
    sim_wait(sim, until);
    sim->observer = (Observer){0};
    if (sim->ended && sim->now < sim->horizon && sim->pending_count)
        record_time(chart, sim, chart->to);
}

/* From that step, of which `left` remains. Returns where the body ends. */
static Time add_body(Chart *chart, int task, const Op *from, Time left, Time time)
{
    Holdings holdings = {0};
    for (const Op *op = chart->scenario->tasks[task].body; op->kind != OP_END && time < chart->to;
         op++) {
        holdings_follow(&holdings, op);
        Time end = op < from ? time : time + (op == from ? left : op->duration);
        Span span = {time_max(time, chart->from),
                     time_min(end, chart->to),
                     .inversion = BLOCKING_NONE,
                     .resource = holdings_last(&holdings),
                     .to_do = true,
                     .priority = PRIORITY_OMEGA};
        if (span.from < span.to)
            add_span(&chart->jobs[task], span);
        time = end;
    }
    return time;
}

void chart_add_to_do(Chart *chart, const Sim *sim)
{
    for (int i = chart->first_task; i < chart->end_task; i++) {
        const Job *job = &sim->jobs[i];
        const Task *task = job->task;
        Time time = sim->now;
        if (job->deadlocked || job->spinning)
            continue;
        if (job->released > job->finished)
            time = add_body(chart, i, job->op, job->remaining, time);
        Time release = job->next_release;
        if (task->period && release < chart->from - task->period)
            release += (chart->from - release) / task->period * task->period - task->period;
        for (; time_max(release, time) < time_min(chart->to, sim->horizon);
             release = task->period ? release + task->period : TIME_NEVER)
            time = add_body(chart, i, task->body, task->body->duration, time_max(release, time));
    }
}

bool chart_shows_mark(const Chart *chart, MarkKind kind)
{
    for (int task = 0; task < chart->scenario->task_count; task++)
        for (size_t i = 0; i < chart->jobs[task].mark_count; i++)
            if (chart->jobs[task].marks[i].kind == kind)
                return true;
    return false;
}

void chart_drop_past_deadlines(Chart *chart, Time now)
{
    for (int task = chart->first_task; task < chart->end_task; task++) {
        Lane *lane = &chart->jobs[task];
        size_t kept = 0;
        for (size_t i = 0; i < lane->mark_count; i++)
            if (lane->marks[i].kind != MARK_DEADLINE || lane->marks[i].at > now ||
                chart->scenario->tasks[task].deadline != chart->scenario->tasks[task].period)
                lane->marks[kept++] = lane->marks[i];
        lane->mark_count = kept;
    }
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
