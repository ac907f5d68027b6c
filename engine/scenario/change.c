#include "engine/scenario/change.h"

#include <string.h>

static bool has_field(const Scenario *scenario, const Task *task, FieldKind kind)
{
    if (kind == FIELD_PRIORITY)
        return scenario->scheduler == SCHEDULER_FIXED;
    if (kind == FIELD_DEADLINE)
        return !is_loop(task);
    return kind != FIELD_PERIOD || task->period;
}

bool field_exists(const Scenario *scenario, Field field)
{
    return has_field(scenario, &scenario->tasks[field.task], field.kind);
}

int field_count(const Scenario *scenario, int task)
{
    int count = 0;
    for (FieldKind kind = 0; kind < FIELD_DURATION; kind++)
        count += has_field(scenario, &scenario->tasks[task], kind);
    for (const Op *op = scenario->tasks[task].body; op->kind != OP_END; op++)
        count += op->kind == OP_RUN;
    return count;
}

Field field_at(const Scenario *scenario, int task, int index)
{
    for (FieldKind kind = 0; kind < FIELD_DURATION; kind++)
        if (has_field(scenario, &scenario->tasks[task], kind) && index-- == 0)
            return (Field){task, kind, 0};
    int op = 0;
    while (scenario->tasks[task].body[op].kind != OP_RUN || index-- > 0)
        op++;
    return (Field){task, FIELD_DURATION, op};
}

int field_step(const Scenario *scenario, Field field)
{
    int step = 0;
    for (int i = 0; i <= field.op; i++)
        step += scenario->tasks[field.task].body[i].kind == OP_RUN;
    return step;
}

int64_t field_value(const Scenario *scenario, Field field)
{
    const Task *task = &scenario->tasks[field.task];
    switch (field.kind) {
    case FIELD_PRIORITY:
        return scenario->largest_is_highest ? -task->level : task->level;
    case FIELD_RELEASE:
        return task->release;
    case FIELD_PERIOD:
        return task->period;
    case FIELD_DEADLINE:
        return task->period ? task->deadline : task_deadline(task, 1);
    default:
        return task->body[field.op].duration;
    }
}

static const char *out_of_range(FieldKind kind, int64_t value)
{
    if (kind == FIELD_PRIORITY)
        return value > MAX_PRIORITY || value < -MAX_PRIORITY ? "a priority has up to 18 digits"
                                                             : NULL;
    if (value > TIME_INPUT_MAX)
        return "that is past the limit of 10^12";
    if (kind == FIELD_RELEASE)
        return value < 0 ? "a release cannot be before 0" : NULL;
    return value > 0 ? NULL : "this time must be above 0";
}

/* A range keeps its lower end, as far as it can. */
static void set_duration(Op *op, Time value)
{
    op->slack = op->slack ? time_max(value - (op->duration - op->slack), 0) : 0;
    op->duration = value;
}

/* They would hide a new time. A new deadline needs only that each release is before it. */
static bool actuals_can_stay(const Task *task, FieldKind changed)
{
    bool fit = changed == FIELD_DEADLINE;
    for (int i = 0; fit && i < task->actual_count; i++)
        fit = task->actuals[i].release == TIME_NEVER ||
              task->actuals[i].release < task_deadline(task, task->actuals[i].instance);
    return fit || changed == FIELD_PRIORITY;
}

const char *field_set(Scenario *scenario, Field field, int64_t value)
{
    Task *task = &scenario->tasks[field.task];
    if (out_of_range(field.kind, value))
        return out_of_range(field.kind, value);
    switch (field.kind) {
    case FIELD_PRIORITY:
        task->level = scenario->largest_is_highest ? -value : value;
        scenario->priorities_written = true;
        break;
    case FIELD_RELEASE:
        if (!task->period && task->deadline != TIME_NEVER)
            task->deadline -= value - task->release;
        task->release = value;
        break;
    case FIELD_PERIOD:
        task->period = value;
        task->deadline = task->deadline_written ? task->deadline : value;
        break;
    case FIELD_DEADLINE:
        task->deadline = task->period ? value : value - task->release;
        task->deadline_written = true;
        break;
    default:
        if (task_work(task) - task->body[field.op].duration > TIME_RUN_MAX - value)
            return "the body would be past the limit of 8 * 10^12";
        set_duration(&task->body[field.op], value);
    }
    if (!actuals_can_stay(task, field.kind))
        task_drop_actuals(task);
    if (task->deadline <= task->jitter)
        return "the deadline must be after the release";
    if (is_loop(task) && task->deadline != TIME_NEVER)
        return "a loop has no deadline";
    if (scenario->starts_as_created && task->release)
        return "with 'start: created', every release is 0";
    return scenario_derive(scenario) ? NULL : "the jobs could run past the limit of 8 * 10^12";
}

Scenario *scenario_before(const Scenario *scenario)
{
    const Opening *opening = &scenario->opening;
    Scenario *before = scenario_copy(scenario);
    for (int i = 0; before && i < opening->change_count; i++)
        field_set(before, opening->changes[i].field, opening->changes[i].value);
    return before;
}

bool have_same_steps(const Scenario *a, const Task *of_a, const Scenario *b, const Task *of_b)
{
    const Op *other = of_b->body;
    for (const Op *op = of_a->body;
         op->kind == other->kind && op->wait == other->wait && op->units == other->units;
         op++, other++) {
        if (op->kind == OP_END)
            return true;
        if (names_resource(op->kind) &&
            (op->unlock != other->unlock ||
             strcmp(a->resources[op->resource].name, b->resources[other->resource].name) != 0))
            return false;
    }
    return false;
}

bool have_same_shape(const Scenario *a, const Scenario *b)
{
    bool same = a->task_count == b->task_count && a->scheduler == b->scheduler;
    for (int i = 0; same && i < a->task_count; i++)
        same = a->tasks[i].id == b->tasks[i].id && a->tasks[i].recurs == b->tasks[i].recurs &&
               have_same_steps(a, &a->tasks[i], b, &b->tasks[i]);
    return same;
}

bool duration_differs(const Scenario *scenario, const Scenario *other, int index, int64_t instance,
                      int op)
{
    const Task *task = &scenario->tasks[index];
    int twin = task_with_id(other, task->id);
    return twin >= 0 && have_same_steps(scenario, task, other, &other->tasks[twin]) &&
           planned_duration(task, instance, op) !=
               planned_duration(&other->tasks[twin], instance, op);
}
