#include "tui/present/chart/chart.h"

#include "tui/present/memory.h"

#include <stdlib.h>

void chart_add_mark(Chart *chart, int task, Mark mark)
{
    if (mark.at < chart->from || mark.at >= chart->to || !chart->jobs[task].is_recorded)
        return;
    Lane *lane = &chart->jobs[task];
    lane->marks = grow(lane->marks, lane->mark_count, &lane->mark_capacity, sizeof(Mark));
    lane->marks[lane->mark_count++] = mark;
}

/* The release and the deadline of each of its jobs. */
static void add_series(Chart *chart, int index, MarkKind kind, Time horizon)
{
    const Task *task = &chart->scenario->tasks[index];
    Time reach = kind == MARK_DEADLINE || task->actual_count ? task->deadline : 0;
    int64_t instance =
        task->period ? time_max(chart->from - reach - task->release, 0) / task->period + 1 : 1;
    for (; task_release(task, instance) < time_min(horizon, chart->to); instance++) {
        Time at =
            kind == MARK_RELEASE ? planned_release(task, instance) : task_deadline(task, instance);
        if (at <= horizon)
            chart_add_mark(chart, index, (Mark){.at = at, .kind = kind, .resource = NO_RESOURCE});
        if (!task->period)
            break;
    }
}

Chart chart_new(const Scenario *scenario, Time horizon, Time from, Time to)
{
    return chart_of_lanes(scenario, horizon, (Window){from, to}, NULL, scenario->task_count);
}

Chart chart_of_lanes(const Scenario *scenario, Time horizon, Window window, const int *tasks,
                     int count)
{
    Chart chart = {.scenario = scenario,
                   .from = window.from,
                   .to = window.to,
                   .jobs = must(calloc((size_t)scenario->task_count, sizeof(Lane))),
                   .recorded = must(calloc((size_t)count + 1, sizeof(int)))};
    for (int i = 0; i < count; i++) {
        int task = tasks ? tasks[i] : i;
        if (task >= scenario->task_count)
            continue;
        chart.recorded[chart.recorded_count++] = task;
        chart.jobs[task].is_recorded = true;
        add_series(&chart, task, MARK_RELEASE, horizon);
        if (scenario->tasks[task].deadline != TIME_NEVER)
            add_series(&chart, task, MARK_DEADLINE, horizon);
    }
    return chart;
}

void chart_free(Chart *chart)
{
    for (int i = 0; i < chart->scenario->task_count; i++) {
        free(chart->jobs[i].spans);
        free(chart->jobs[i].marks);
    }
    free(chart->jobs);
    free(chart->recorded);
    free(chart->ceiling.spans);
    free(chart->links);
}

static bool continues(const Span *last, const Span *next)
{
    return last->to == next->from && last->state == next->state &&
           last->inversion == next->inversion && last->resource == next->resource &&
           last->nested == next->nested && last->priority == next->priority &&
           last->deadlocked == next->deadlocked;
}

void lane_add_span(Lane *lane, Span span)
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
    span.resource = innermost_section(sim, job);
    span.nested = job->holds + __builtin_popcountll(job->inside) > 1;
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
    for (int i = 0; i < chart->recorded_count; i++) {
        const Job *job = &sim->jobs[chart->recorded[i]];
        if (job->released > job->finished)
            lane_add_span(&chart->jobs[job->index], span_of(sim, job, blank));
    }
    Span ceiling = blank;
    ceiling.priority = sim_ceiling(sim);
    lane_add_span(&chart->ceiling, ceiling);
}

/* A limit that leads to a failed lock at once needs no mark of its own. */
static void drop_timeout_mark(Lane *lane, Time now)
{
    const Mark *last = lane->mark_count ? &lane->marks[lane->mark_count - 1] : NULL;
    lane->mark_count -= last && last->kind == MARK_TIMEOUT && last->at == now;
}

static void make_release_current(Lane *lane, Time now)
{
    for (size_t i = 0; i < lane->mark_count; i++)
        lane->marks[i].is_current |=
            lane->marks[i].kind == MARK_RELEASE && lane->marks[i].at == now;
}

/* MARK_KIND_COUNT if it has none. */
static MarkKind mark_of(const Scenario *scenario, const Event *event)
{
    const Task *task = event->job.task == NOBODY ? NULL : &scenario->tasks[event->job.task];
    switch (event->kind) {
    case EVENT_LOCK:
        return MARK_LOCK;
    case EVENT_UNLOCK:
        return MARK_UNLOCK;
    case EVENT_DEPTH:
        return event->value > event->against ? MARK_LOCK : MARK_UNLOCK;
    case EVENT_DENY:
    case EVENT_WAIT:
        return event->other.task == NOBODY ? MARK_KIND_COUNT : MARK_DENY;
    case EVENT_FINISH:
        return task && is_loop(task) ? MARK_KIND_COUNT : MARK_FINISH;
    case EVENT_MISS:
        return task && task->aborts ? MARK_ABORT : MARK_MISS;
    case EVENT_TIMEOUT:
        return MARK_TIMEOUT;
    case EVENT_GIVE_UP:
        return MARK_GIVE_UP;
    case EVENT_TAKE:
        return MARK_TAKE;
    case EVENT_SIGNAL:
        return task ? MARK_SIGNAL : MARK_INTERRUPT;
    case EVENT_LOST_SIGNAL:
        return MARK_LOST_SIGNAL;
    default:
        return MARK_KIND_COUNT;
    }
}

/* The first job that is blocked there, or else the first whose body waits for it; or NOBODY. */
static int receiver_of(const Sim *sim, int semaphore)
{
    for (int i = 0; i < sim->waiter_count; i++)
        if (waiter_at(sim, i)->wanted == semaphore && waiter_at(sim, i)->state == JOB_BLOCKED)
            return sim->waiters[i];
    for (int i = 0; i < sim->scenario->task_count; i++)
        for (const Op *op = sim->tasks[i].body; op->kind != OP_END; op++)
            if (op->kind == OP_WAIT && op->resource == semaphore)
                return i;
    return NOBODY;
}

static void record_link(Chart *chart, const Event *wake)
{
    Link link = {wake->time, wake->other.task, wake->job.task, wake->resource,
                 chart->sim->steps + 1};
    if (link.from == NOBODY || !wake->clause || !is_semaphore(chart->scenario, link.semaphore) ||
        wake->clause != protocol_of(chart->sim, link.semaphore)->signal_wakes ||
        link.at < chart->from || link.at >= chart->to || !chart->jobs[link.from].is_recorded ||
        !chart->jobs[link.to].is_recorded)
        return;
    chart->links = grow(chart->links, chart->link_count, &chart->link_capacity, sizeof(Link));
    chart->links[chart->link_count++] = link;
}

static void record_event(void *context, const Event *event)
{
    Chart *chart = context;
    bool is_current = chart->sim->steps + 1 == chart->current_step;
    if (event->kind == EVENT_RELEASE && is_current && event->clause != &LOOP_BEGINS_AGAIN)
        make_release_current(&chart->jobs[event->job.task], event->time);
    if (event->kind == EVENT_GIVE_UP)
        drop_timeout_mark(&chart->jobs[event->job.task], event->time);
    if (event->kind == EVENT_WAKE)
        record_link(chart, event);
    MarkKind kind = mark_of(chart->scenario, event);
    if (kind == MARK_KIND_COUNT)
        return;
    int task =
        event->job.task == NOBODY ? receiver_of(chart->sim, event->resource) : event->job.task;
    bool counts = event->kind != EVENT_UNLOCK && event->units &&
                  chart->scenario->resources[event->resource].units > 1;
    if (task != NOBODY)
        chart_add_mark(chart, task,
                       (Mark){event->time, kind, event->resource, chart->sim->steps + 1,
                              counts ? event->units : 0, is_current});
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
        record_time(chart, sim, until);
}

void chart_show_new_ceiling(Chart *chart, const Sim *sim, Time to)
{
    const Lane *lane = &chart->ceiling;
    Priority last = lane->span_count ? lane->spans[lane->span_count - 1].priority : PRIORITY_OMEGA;
    if (sim_ceiling(sim) != last && sim->now >= chart->from && sim->now < chart->to)
        lane_add_span(&chart->ceiling, (Span){sim->now, to, .priority = sim_ceiling(sim)});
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
    for (int task = 0; task < chart->scenario->task_count; task++) {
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
    for (Lane *lane = chart->jobs; lane < chart->jobs + chart->scenario->task_count; lane++)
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
