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
            add_mark(chart, index, (Mark){.at = at, .kind = kind, .resource = NO_RESOURCE});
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
        add_series(&chart, i, MARK_RELEASE, horizon);
        if (scenario->tasks[i].deadline != TIME_NEVER)
            add_series(&chart, i, MARK_DEADLINE, horizon);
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
           last->holder == next->holder && last->units == next->units &&
           last->deadlocked == next->deadlocked && last->to_do == next->to_do;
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
    span.resource = last_locked(sim, job);
    span.nested = job->holds > 1;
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
    if (running_job(sim)) {
        Span running = span_of(sim, running_job(sim), blank);
        running.holder = sim->running;
        add_span(&chart->processor, running);
    }
    for (const Hold *hold = sim->holds; hold < sim->holds + sim->hold_count; hold++) {
        const Lock *lock = &sim->locks[hold->resource];
        int units = chart->scenario->resources[hold->resource].units;
        Span held = blank;
        held.state = JOB_RUNNING;
        held.resource = hold->resource;
        held.holder = hold->units == units - lock->free ? hold->job : NOBODY;
        held.units = units > 1 ? units - lock->free : 0;
        if (lock->holder == hold->job)
            add_span(&chart->resources[hold->resource], held);
    }
    Span ceiling = blank;
    ceiling.priority = sim_ceiling(sim);
    add_span(&chart->ceiling, ceiling);
}

/* A limit that leads to a failed lock at once needs no mark of its own. */
static void drop_timeout_mark(Lane *lane, Time now)
{
    const Mark *last = lane->mark_count ? &lane->marks[lane->mark_count - 1] : NULL;
    lane->mark_count -= last && last->kind == MARK_TIMEOUT && last->at == now;
}

static void record_event(void *context, const Event *event)
{
    static const struct {
        EventKind event;
        MarkKind mark;
    } marked[] = {{EVENT_LOCK, MARK_LOCK},      {EVENT_UNLOCK, MARK_UNLOCK},
                  {EVENT_DENY, MARK_DENY},      {EVENT_FINISH, MARK_FINISH},
                  {EVENT_MISS, MARK_MISS},      {EVENT_TIMEOUT, MARK_TIMEOUT},
                  {EVENT_GIVE_UP, MARK_GIVE_UP}};
    Chart *chart = context;
    if (event->kind == EVENT_GIVE_UP)
        drop_timeout_mark(&chart->jobs[event->job.task], event->time);
    for (size_t i = 0; i < COUNT(marked); i++) {
        if (marked[i].event != event->kind)
            continue;
        bool aborts = event->kind == EVENT_MISS && chart->scenario->tasks[event->job.task].aborts;
        bool counts = event->kind != EVENT_UNLOCK && event->units &&
                      chart->scenario->resources[event->resource].units > 1;
        add_mark(chart, event->job.task,
                 (Mark){event->time, aborts ? MARK_ABORT : marked[i].mark, event->resource,
                        chart->sim->steps + 1, counts ? event->units : 0});
    }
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

/* From that step, of which `left` remains. A sleep is a gap. Returns where the body ends. */
static Time add_body(Chart *chart, JobId job, int from, Time left, Time time)
{
    const Task *task = &chart->scenario->tasks[job.task];
    Holdings holdings = {0};
    for (int i = 0; task->body[i].kind != OP_END && time < chart->to; i++) {
        const Op *op = &task->body[i];
        Time length = op->kind == OP_SLEEP ? op->wait : planned_duration(task, job.instance, i);
        holdings_follow(&holdings, op);
        Time end = i < from ? time : time + (i == from && left != TIME_NEVER ? left : length);
        Span span = {time_max(time, chart->from),
                     time_min(end, chart->to),
                     .inversion = BLOCKING_NONE,
                     .resource = holdings_last(&holdings),
                     .to_do = true,
                     .priority = PRIORITY_OMEGA};
        if (span.from < span.to && op->kind == OP_RUN)
            add_span(&chart->jobs[job.task], span);
        time = end;
    }
    return time;
}

static Time time_left_in_step(const Sim *sim, const Job *job)
{
    if (job->state == JOB_SLEEPING)
        return job->due[TIMER_WAKE_UP] - sim->now;
    return op_of(sim, job)->kind == OP_RUN ? job->remaining : TIME_NEVER;
}

void chart_add_to_do(Chart *chart, const Sim *sim)
{
    for (int i = chart->first_task; i < chart->end_task; i++) {
        const Job *job = &sim->jobs[i];
        const Task *task = task_of(sim, job);
        Time time = sim->now;
        if (is_stuck(job))
            continue;
        if (job->released > job->finished)
            time = add_body(chart, job_id(job), job->op, time_left_in_step(sim, job), time);
        int64_t instance = job->released + 1;
        if (task->period)
            instance = time_max(instance, (chart->from - task->release) / task->period);
        for (; (instance == 1 || task->period) &&
               time_max(planned_release(task, instance), time) < time_min(chart->to, sim->horizon);
             instance++)
            time = add_body(chart, (JobId){i, instance}, 0, TIME_NEVER,
                            time_max(planned_release(task, instance), time));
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
