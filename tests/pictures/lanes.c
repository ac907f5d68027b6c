#include "tests/pictures/lanes.h"

#include <math.h>
#include <string.h>

#define NEAR 0.25

Lanes lanes_under(const Picture *picture, Setup setup, const char *heading)
{
    Lanes lanes = {picture, setup, heading ? -1 : 0, INFINITY, 0, TIME_NEVER, INT64_MAX};
    EACH_SEEN (seen, picture) {
        bool names_a_run = is_a(seen, "heading") && strncmp(seen->text, "system", 6) != 0;
        if (heading && names_a_run && lanes.top < 0 && strstr(seen->text, heading))
            lanes.top = seen->y;
        else if (lanes.top >= 0 && seen->y > lanes.top && (names_a_run || is_a(seen, "axis")))
            lanes.bottom = fmin(lanes.bottom, seen->y);
    }
    assert_true(lanes.top >= 0);
    return lanes;
}

static bool belongs(const Lanes *lanes, const Seen *seen, const char *role, const char *job)
{
    return seen->y > lanes->top && seen->y < lanes->bottom && is_a(seen, role) &&
           (!job || strcmp(seen->job, job) == 0);
}

const Seen *seen_at(const Lanes *lanes, const char *role, const char *job, double begun,
                    double ended)
{
    EACH_SEEN (seen, lanes->picture)
        if (belongs(lanes, seen, role, job) && seen->left <= begun && seen->right >= ended)
            return seen;
    return NULL;
}

const char *lane_text(const Lanes *lanes, const char *role, const char *job)
{
    const Seen *seen = seen_at(lanes, role, job, INFINITY, -INFINITY);
    return seen ? seen->text : "";
}

/* The sample after those words of the legend. */
static const Seen *legend_sample(const Picture *picture, const char *first, const char *second)
{
    char words[96];
    snprintf(words, sizeof words, "%s%s", first, second);
    EACH_SEEN (seen, picture)
        if (is_a(seen, "legend") && strcmp(seen->text, words) == 0)
            return seen + 1;
    fail_msg("The legend lacks '%s'.", words);
    return NULL;
}

static const char *role_for(const Sim *sim, const Job *job)
{
    static const char *const roles[] = {
        [JOB_ABSENT] = "",       [JOB_RUNNING] = "run",     [JOB_SPINNING] = "spin",
        [JOB_READY] = "ready",   [JOB_BLOCKED] = "blocked", [JOB_HELD_BACK] = "blocked",
        [JOB_SLEEPING] = "sleep"};
    if (job->deadlocked)
        return "blocked";
    return sim_inversion(sim, job) != BLOCKING_NONE ? "inversion" : roles[sim_job_state(sim, job)];
}

/* A label may be left out where it has no room, but one that is there must be true. */
static void check_label(const Lanes *lanes, const Seen *span, const char *role, const char *whole,
                        const char *brief)
{
    const Seen *label = seen_at(lanes, role, span->job, span->right, span->left);
    if (label && strcmp(label->text, whole) != 0)
        assert_string_equal(label->text, brief);
    assert_true(label || span->right - span->left < 40);
}

static void check_span(const Lanes *lanes, const Sim *sim, const Job *job, const Seen *span)
{
    int resource = innermost_section(sim, job);
    if (is_a(span, "run")) {
        const Seen *sample = resource == NO_RESOURCE
                                 ? legend_sample(lanes->picture, "runs", "")
                                 : legend_sample(lanes->picture, "runs in ",
                                                 sim->scenario->resources[resource].name);
        assert_string_equal(span->fill, sample->fill);
    } else if (is_a(span, "inversion")) {
        const char *kind = blocking_kind_name(sim_inversion(sim, job));
        legend_sample(lanes->picture, "inversion: ", kind);
        check_label(lanes, span, "kind", kind,
                    sim_inversion(sim, job) == BLOCKING_DEADLOCK ? "k" : (char[]){*kind, 0});
    } else if (!is_a(span, "spin")) {
        /* A box runs, and a line waits. */
        assert_string_equal(span->fill, "none");
    }
}

static void check_job(const Lanes *lanes, const Sim *sim, const Job *job, double left, double right)
{
    static const char *const roles[] = {"run", "spin", "ready", "blocked", "sleep", "inversion"};
    const char *name = task_of(sim, job)->name;
    for (size_t i = 0; i < COUNT(roles); i++) {
        bool is_due = strcmp(roles[i], role_for(sim, job)) == 0;
        const Seen *span = is_due ? seen_at(lanes, roles[i], name, left, right)
                                  : seen_at(lanes, roles[i], name, right, left);
        if (is_due != (span != NULL))
            fail_msg("%s at %s under %s: '%s' is %s.", name, time_text(sim->now).text,
                     sim->protocol->name, roles[i], is_due ? "missing" : "wrong");
        if (span)
            check_span(lanes, sim, job, span);
    }
    assert_int_equal(seen_at(lanes, "deadlock", name, left, right) != NULL, job->deadlocked);
    const Seen *raised = seen_at(lanes, "raised", name, left, right);
    assert_int_equal(raised != NULL, job->state != JOB_ABSENT && job->current != job->assigned);
    if (!raised)
        return;
    TimeText value = priority_text(sim->scenario, job->current);
    char whole[64];
    snprintf(whole, sizeof whole, "%s%s", priority_symbol(sim->scenario), value.text);
    check_label(lanes, raised, "priority", whole, value.text);
}

static void check_ceiling(const Lanes *lanes, const Sim *sim, double left, double right)
{
    const Seen *plot = seen_at(lanes, "ceiling", NULL, left, right);
    assert_true(plot || !sim->protocol->uses_ceilings || !sim->scenario->resource_count);
    const char *level = "";
    EACH_SEEN (seen, lanes->picture)
        if (plot && belongs(lanes, seen, "level", NULL) && fabs(seen->y - plot->last_y) < 4)
            level = seen->text;
    if (plot)
        assert_string_equal(level, ceiling_text(sim->scenario, sim_ceiling(sim)).text);
}

typedef struct {
    const Lanes *lanes;
    int marks[EVENT_KIND_COUNT];
} Reading;

static void check_stretch(void *context, const Sim *sim, Time to)
{
    const Lanes *lanes = ((Reading *)context)->lanes;
    double left = x_of(lanes->picture, time_max(sim->now, lanes->from)) + NEAR;
    double right = x_of(lanes->picture, time_min(to, lanes->until)) - NEAR;
    for (int i = 0; left < right && i < sim->scenario->task_count; i++)
        check_job(lanes, sim, &sim->jobs[i], left, right);
    if (left < right)
        check_ceiling(lanes, sim, left, right);
}

static const char *const MARKS[EVENT_KIND_COUNT] = {
    [EVENT_LOCK] = "lock", [EVENT_UNLOCK] = "unlock",   [EVENT_DENY] = "deny",
    [EVENT_MISS] = "miss", [EVENT_GIVE_UP] = "give-up", [EVENT_RELEASE] = "release",
    [EVENT_TAKE] = "take", [EVENT_SIGNAL] = "signal",   [EVENT_LOST_SIGNAL] = "lost-signal",
    [EVENT_WAKE] = "link"};

/* The event with the kind that it is drawn as; EVENT_END if it is not drawn. */
static Event as_drawn(const Scenario *scenario, Event event)
{
    bool has_other = event.other.task != NOBODY;
    if (event.kind == EVENT_DEPTH)
        event.kind = event.value > event.against ? EVENT_LOCK : EVENT_UNLOCK;
    if (event.kind == EVENT_WAIT && has_other)
        event.kind = EVENT_DENY;
    if (event.clause == &LOOP_BEGINS_AGAIN ||
        (event.kind == EVENT_WAKE && (!has_other || !is_semaphore(scenario, event.resource))))
        event.kind = EVENT_END;
    return event;
}

static bool has_mark(const Lanes *lanes, const char *role, const char *job, Time time)
{
    EACH_SEEN (seen, lanes->picture)
        if (belongs(lanes, seen, role, job) && fabs(seen->x - x_of(lanes->picture, time)) < NEAR)
            return true;
    return false;
}

/* Of marks that crowd, some have no label. */
static void check_mark_label(const Lanes *lanes, const Event *event, const char *job)
{
    const char *name = lanes->setup.scenario->resources[event->resource].name;
    double x = x_of(lanes->picture, event->time);
    int marks = 0;
    EACH_SEEN (seen, lanes->picture) {
        if (belongs(lanes, seen, "label", job) && fabs(seen->x - x - 4) < NEAR &&
            strncmp(seen->text, name, strcspn(seen->text, ",")) == 0)
            return;
        marks += belongs(lanes, seen, "lock", job) + belongs(lanes, seen, "unlock", job) +
                 belongs(lanes, seen, "take", job) + belongs(lanes, seen, "signal", job);
    }
    assert_true(marks > 2 || lanes->setup.scenario->tasks[event->job.task].recurs);
}

/* A line begins in the sender's lane, and belongs to the lane of the job that is woken. */
static void check_link(const Lanes *lanes, const Event *wake)
{
    const Task *tasks = lanes->setup.scenario->tasks;
    double sender =
        seen_at(lanes, "baseline", tasks[wake->other.task].name, INFINITY, -INFINITY)->y;
    EACH_SEEN (seen, lanes->picture)
        if (belongs(lanes, seen, "link", tasks[wake->job.task].name) &&
            fabs(seen->x - x_of(lanes->picture, wake->time)) < 1 + NEAR && seen->y <= sender &&
            seen->y > sender - 14)
            return;
    fail_msg("No line leads to %s at %s.", tasks[wake->job.task].name, time_text(wake->time).text);
}

/* It stands on the lane of a job that waits for that semaphore, if there is one. */
static bool has_interrupt_mark(const Lanes *lanes, const Event *event)
{
    const Scenario *scenario = lanes->setup.scenario;
    bool is_awaited = false;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++)
        for (const Op *op = task->body; op->kind != OP_END; op++) {
            if (op->kind != OP_WAIT || op->resource != event->resource)
                continue;
            is_awaited = true;
            if (has_mark(lanes, event->kind == EVENT_SIGNAL ? "interrupt" : "lost-signal",
                         task->name, event->time))
                return true;
        }
    assert_false(is_awaited);
    return false;
}

static void check_event(void *context, const Event *happened)
{
    Reading *reading = context;
    const Lanes *lanes = reading->lanes;
    const Event drawn = as_drawn(lanes->setup.scenario, *happened);
    const Event *event = &drawn;
    if (!MARKS[event->kind] || event->time < lanes->from)
        return;
    if (event->job.task == NOBODY) {
        reading->marks[event->kind] +=
            has_interrupt_mark(lanes, event) && event->kind != EVENT_SIGNAL;
        return;
    }
    if (event->kind == EVENT_WAKE) {
        check_link(lanes, event);
        reading->marks[EVENT_WAKE]++;
        return;
    }
    const Task *task = &lanes->setup.scenario->tasks[event->job.task];
    bool aborts = event->kind == EVENT_MISS && task->aborts;
    if (!has_mark(lanes, aborts ? "abort" : MARKS[event->kind], task->name, event->time))
        fail_msg("%s has no '%s' at %s.", task->name, MARKS[event->kind],
                 time_text(event->time).text);
    reading->marks[event->kind] += !aborts;
    if (event->kind == EVENT_LOCK || event->kind == EVENT_UNLOCK || event->kind == EVENT_DENY)
        check_mark_label(lanes, event, task->name);
    Time deadline = task_deadline(task, event->job.instance);
    if (event->kind == EVENT_RELEASE && deadline <= lanes->until)
        assert_true(has_mark(lanes, "deadline", task->name, deadline));
}

void check_lanes(const Lanes *lanes)
{
    Reading reading = {.lanes = lanes};
    Sim *sim = must(sim_start(lanes->setup));
    sim->observer = (Observer){&reading, check_event, check_stretch, NULL};
    sim_run_by(sim, lanes->steps, lanes->until);
    sim_wait(sim, lanes->until);
    sim_free(sim);
    for (EventKind kind = 0; kind < EVENT_KIND_COUNT; kind++) {
        int drawn = 0;
        EACH_SEEN (seen, lanes->picture)
            drawn += MARKS[kind] && belongs(lanes, seen, MARKS[kind], NULL);
        /* Releases are known in advance. */
        if (kind != EVENT_RELEASE)
            assert_int_equal(drawn, reading.marks[kind]);
    }
    double end = x_of(lanes->picture, lanes->until) + NEAR;
    assert_null(seen_at(lanes, "run", NULL, INFINITY, end));
    assert_null(seen_at(lanes, "inversion", NULL, INFINITY, end));
    assert_null(seen_at(lanes, "kind", NULL, INFINITY, end));
}
