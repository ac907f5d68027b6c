#include "engine/scenario/scenario.h"

#include <stdlib.h>
#include <string.h>

static void *duplicate(const void *items, size_t count, size_t size, bool *failed)
{
    void *copy = malloc(count * size + 1);
    *failed |= !copy;
    return copy && count ? memcpy(copy, items, count * size) : copy;
}

static char *duplicate_text(const char *text, bool *failed)
{
    return duplicate(text, strlen(text) + 1, 1, failed);
}

/* The task is a plain copy of another, and gets memory of its own. */
static void detach_task(Task *task, bool *failed)
{
    size_t ops = (size_t)body_length(task->body) + 1;
    task->body = duplicate(task->body, ops, sizeof(Op), failed);
    task->name = duplicate_text(task->name, failed);
    task->actuals = duplicate(task->actuals, (size_t)task->actual_count, sizeof(Actual), failed);
    if (!task->actuals)
        task->actual_count = 0;
    for (int i = 0; i < task->actual_count; i++)
        if (task->actuals[i].durations)
            task->actuals[i].durations =
                duplicate(task->actuals[i].durations, ops, sizeof(Time), failed);
}

static void detach_resource(Resource *resource, bool *failed)
{
    resource->name = duplicate_text(resource->name, failed);
    if (resource->ceilings)
        resource->ceilings =
            duplicate(resource->ceilings, (size_t)resource->units + 1, sizeof(Priority), failed);
}

Scenario *scenario_copy(const Scenario *scenario)
{
    bool failed = false;
    Scenario *copy = duplicate(scenario, 1, sizeof(Scenario), &failed);
    if (!copy)
        return NULL;
    copy->title = duplicate_text(copy->title, &failed);
    copy->description = duplicate_text(copy->description, &failed);
    copy->tasks = duplicate(copy->tasks, (size_t)copy->task_count, sizeof(Task), &failed);
    copy->resources =
        duplicate(copy->resources, (size_t)named_count(copy), sizeof(Resource), &failed);
    copy->interrupts =
        duplicate(copy->interrupts, (size_t)copy->interrupt_count, sizeof(Interrupt), &failed);
    copy->notes = duplicate(copy->notes, (size_t)copy->note_count, sizeof(Note), &failed);
    if (failed)
        copy->task_count = copy->resource_count = copy->semaphore_count = copy->note_count = 0;
    for (int i = 0; i < copy->task_count; i++)
        detach_task(&copy->tasks[i], &failed);
    for (int i = 0; i < named_count(copy); i++)
        detach_resource(&copy->resources[i], &failed);
    for (int i = 0; i < copy->note_count; i++)
        copy->notes[i].text = duplicate_text(copy->notes[i].text, &failed);
    if (!failed)
        return copy;
    scenario_free(copy);
    return NULL;
}

bool scenario_replace_narration(Scenario *scenario, const char *description)
{
    char *copy = strdup(description);
    if (!copy)
        return false;
    free(scenario->description);
    scenario->description = copy;
    scenario->opening = (Opening){0};
    while (scenario->note_count > 0)
        free(scenario->notes[--scenario->note_count].text);
    return true;
}

void task_drop_actuals(Task *task)
{
    while (task->actual_count > 0)
        free(task->actuals[--task->actual_count].durations);
    free(task->actuals);
    task->actuals = NULL;
}

void scenario_free(Scenario *scenario)
{
    if (!scenario)
        return;
    for (int i = 0; i < scenario->task_count; i++) {
        free(scenario->tasks[i].name);
        free(scenario->tasks[i].body);
        task_drop_actuals(&scenario->tasks[i]);
    }
    for (int i = 0; i < named_count(scenario); i++) {
        free(scenario->resources[i].name);
        free(scenario->resources[i].ceilings);
    }
    for (int i = 0; i < scenario->note_count; i++)
        free(scenario->notes[i].text);
    free(scenario->tasks);
    free(scenario->resources);
    free(scenario->interrupts);
    free(scenario->notes);
    free(scenario->title);
    free(scenario->description);
    free(scenario);
}

const char *const OPENING_VIEW_NAMES[OPENS_COUNT + 1] = {
    "timeline", "programs",  "rules",    "stack", "compare",
    "table",    "anomalies", "analysis", "quiz",  "verify"};

const char *scheduler_name(Scheduler scheduler)
{
    static const char *const names[] = {"fixed", "rm", "dm", "edf"};
    return names[scheduler];
}

TimeText priority_text(const Scenario *scenario, Priority priority)
{
    if (scenario->scheduler == SCHEDULER_EDF)
        return time_text(priority);
    return number_text(scenario->largest_is_highest ? -priority : priority);
}

const char *priority_parse(const char *text, int64_t *number)
{
    const char *digits = text + (*text == '-');
    size_t length = strspn(digits, "0123456789");
    if (length == 0 || length > 18 || digits[length])
        return "is not a whole number of up to 18 digits";
    *number = strtoll(text, NULL, 10);
    return NULL;
}

static bool bodies_are_equal(const Op *a, const Op *b)
{
    for (; a->kind == b->kind && a->resource == b->resource && a->duration == b->duration &&
           a->slack == b->slack && a->wait == b->wait && a->units == b->units;
         a++, b++)
        if (a->kind == OP_END)
            return true;
    return false;
}

/* The bodies must be equal. */
static bool actuals_are_equal(const Task *a, const Task *b)
{
    bool equal = a->actual_count == b->actual_count;
    for (int i = 0; equal && i < a->actual_count; i++) {
        int64_t instance = a->actuals[i].instance;
        equal = instance == b->actuals[i].instance &&
                planned_release(a, instance) == planned_release(b, instance);
        for (int op = 0; equal && a->body[op].kind != OP_END; op++)
            equal = planned_duration(a, instance, op) == planned_duration(b, instance, op);
    }
    return equal;
}

static bool tasks_are_equal(const Task *a, const Task *b)
{
    return strcmp(a->name, b->name) == 0 && a->release == b->release && a->period == b->period &&
           a->deadline == b->deadline && a->level == b->level && a->jitter == b->jitter &&
           a->blocking == b->blocking && a->aborts == b->aborts && a->recurs == b->recurs &&
           a->is_nonpreemptive == b->is_nonpreemptive && bodies_are_equal(a->body, b->body) &&
           actuals_are_equal(a, b);
}

static bool resources_are_equal(const Resource *a, const Resource *b)
{
    return strcmp(a->name, b->name) == 0 && a->ceiling == b->ceiling && a->units == b->units &&
           a->protocol == b->protocol && a->is_recursive == b->is_recursive &&
           a->initial == b->initial && a->max == b->max;
}

static bool interrupts_are_equal(const Interrupt *a, const Interrupt *b)
{
    return a->at == b->at && a->period == b->period && a->semaphore == b->semaphore;
}

bool scenario_runs_alike(const Scenario *a, const Scenario *b)
{
    bool alike = a->scheduler == b->scheduler && a->largest_is_highest == b->largest_is_highest &&
                 a->horizon == b->horizon && a->task_count == b->task_count &&
                 named_count(a) == named_count(b) && a->interrupt_count == b->interrupt_count &&
                 a->tick == b->tick && a->time_slicing == b->time_slicing &&
                 a->starts_as_created == b->starts_as_created;
    for (int i = 0; alike && i < a->task_count; i++)
        alike = tasks_are_equal(&a->tasks[i], &b->tasks[i]);
    for (int i = 0; alike && i < named_count(a); i++)
        alike = resources_are_equal(&a->resources[i], &b->resources[i]);
    for (int i = 0; alike && i < a->interrupt_count; i++)
        alike = interrupts_are_equal(&a->interrupts[i], &b->interrupts[i]);
    return alike;
}

/* How many of its actuals are for that instance or an earlier one. */
static int actuals_up_to(const Task *task, int64_t instance)
{
    int low = 0;
    for (int high = task->actual_count; low < high;) {
        int middle = (low + high) / 2;
        if (task->actuals[middle].instance <= instance)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* No job overtakes the one before it, and each is released before its deadline. */
Time planned_release(const Task *task, int64_t instance)
{
    Time release = task_release(task, instance);
    for (int i = actuals_up_to(task, instance);
         i-- > 0 && task_deadline(task, task->actuals[i].instance) > release;)
        if (task->actuals[i].release != TIME_NEVER)
            release = time_max(release, task->actuals[i].release);
    return release;
}

Time planned_duration(const Task *task, int64_t instance, int op)
{
    int count = actuals_up_to(task, instance);
    const Actual *actual = count ? &task->actuals[count - 1] : NULL;
    return actual && actual->instance == instance && actual->durations ? actual->durations[op]
                                                                       : task->body[op].duration;
}

void holdings_follow(Holdings *holdings, const Op *op)
{
    int kept = 0;
    for (int i = 0; i < holdings->count; i++)
        if (op->kind != OP_UNLOCK || holdings->resources[i] != op->resource)
            holdings->resources[kept++] = holdings->resources[i];
    holdings->count = kept;
    if (op->kind == OP_LOCK)
        holdings->resources[holdings->count++] = op->resource;
}

int holdings_last(const Holdings *holdings)
{
    return holdings->count ? holdings->resources[holdings->count - 1] : -1;
}

int task_named(const Scenario *scenario, const char *name)
{
    for (int i = 0; i < scenario->task_count; i++)
        if (strcmp(scenario->tasks[i].name, name) == 0)
            return i;
    return -1;
}

int task_with_id(const Scenario *scenario, int id)
{
    if (id < scenario->task_count && scenario->tasks[id].id == id)
        return id;
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].id == id)
            return i;
    return -1;
}

int body_length(const Op *body)
{
    int length = 0;
    while (body[length].kind != OP_END)
        length++;
    return length;
}

int depth_after(const Op *body, int op)
{
    int depth = 0;
    for (const Op *step = body; step <= &body[op]; step++)
        if (step->resource == body[op].resource)
            depth += is_lock(step->kind) - is_unlock(step->kind);
    return depth;
}

bool is_ever_entered(const Scenario *scenario, int semaphore)
{
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            if (op->kind == OP_WAIT && op->resource == semaphore && op->unlock)
                return true;
    return false;
}
