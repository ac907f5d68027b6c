#include "engine/read/threads.h"

#include "engine/read/values.h"

#include <stdlib.h>

void read_ticks(Reading *reading, const Entry *top)
{
    Scenario *scenario = reading->scenario;
    scenario->tick = read_positive_time(reading, top, KEY_TICK, 0);
    scenario->time_slicing = read_switch(reading, top, KEY_TIME_SLICING, false);
    scenario->time_slicing_written = top->text[KEY_TIME_SLICING] != NULL;
    if (scenario->time_slicing && !top->text[KEY_TICK])
        fail(reading, top->places[KEY_TIME_SLICING],
             "time slicing needs a tick: add one, as in 'tick: 1' or 'tick: 1000 Hz'");
    scenario->starts_as_created =
        read_choice(reading, top, KEY_START, (const char *[]){"released", "created", NULL},
                    "choice", "released or created");
}

void read_semaphores(Reading *reading, const Entry *top)
{
    for (uint32_t i = 0; i < top->counts[LIST_SEMAPHORES]; i++) {
        const Entry *entry = &top->lists[LIST_SEMAPHORES][i];
        int index = require(reading, entry, KEY_NAME, "a name")
                        ? semaphore_add(reading, (Spot){.start = entry->places[KEY_NAME]},
                                        entry->text[KEY_NAME])
                        : -1;
        if (index < 0)
            continue;
        Resource *semaphore = &reading->semaphores[index];
        semaphore->max = read_count(reading, entry, KEY_MAX, MAX_COUNT, 1);
        semaphore->initial = read_number(reading, entry, KEY_INITIAL, (Range){0, MAX_COUNT}, 0);
        if (semaphore->initial > semaphore->max)
            fail(reading, entry->places[entry->text[KEY_MAX] ? KEY_MAX : KEY_INITIAL],
                 "the initial count %d is above the maximum %d: give it 'max: %d' or more",
                 semaphore->initial, semaphore->max, semaphore->initial);
    }
}

static Interrupt read_interrupt(Reading *reading, const Entry *entry)
{
    char *const *text = entry->text;
    Interrupt interrupt = {.period = read_positive_time(reading, entry, KEY_PERIOD, 0),
                           .at = read_time(reading, entry, text[KEY_AT] ? KEY_AT : KEY_OFFSET, 0)};
    if (text[KEY_AT] && (text[KEY_PERIOD] || text[KEY_OFFSET]))
        fail(reading, entry->places[KEY_AT],
             "an interrupt comes once, with 'at', or again and again, with 'period' and perhaps "
             "'offset': keep one of the two");
    else if (!text[KEY_AT])
        require(reading, entry, KEY_PERIOD, "a time under 'at', or a 'period'");
    if (require(reading, entry, KEY_SIGNAL, "a semaphore under 'signal'"))
        interrupt.semaphore =
            reading->scenario->resource_count +
            semaphore_for(reading, (Spot){.start = entry->places[KEY_SIGNAL]}, text[KEY_SIGNAL]);
    return interrupt;
}

void settle_semaphores(Reading *reading, const Entry *top)
{
    Scenario *scenario = reading->scenario;
    scenario->interrupts = calloc(top->counts[LIST_INTERRUPTS] + 1, sizeof(Interrupt));
    if (!scenario->interrupts)
        fail(reading, top->start, "out of memory");
    for (uint32_t i = 0; scenario->interrupts && i < top->counts[LIST_INTERRUPTS]; i++)
        scenario->interrupts[scenario->interrupt_count++] =
            read_interrupt(reading, &top->lists[LIST_INTERRUPTS][i]);
    for (int i = 0; i < reading->semaphore_count; i++)
        scenario->resources[scenario->resource_count + scenario->semaphore_count++] =
            reading->semaphores[i];
    for (int i = 0; scenario->semaphore_count && i < scenario->task_count; i++)
        for (Op *op = scenario->tasks[i].body; op && op->kind != OP_END; op++)
            if (op->kind == OP_WAIT || op->kind == OP_SIGNAL)
                op->resource += scenario->resource_count;
}

static void check_loop(Reading *reading, const Entry *entry, const Task *task)
{
    const Scenario *scenario = reading->scenario;
    if (scenario->scheduler != SCHEDULER_FIXED)
        fail(reading, entry->places[KEY_LOOP],
             "a loop has neither a period nor a deadline, so it needs the scheduler fixed");
    else if (task->deadline_written)
        fail(reading, entry->places[KEY_DEADLINE],
             "a loop has no deadline: leave it out, or make this a periodic task");
    else if (task->body && !shortest_round(scenario, task, TIME_NEVER))
        fail(reading, entry->places[entry->text[KEY_BODY] ? KEY_BODY : KEY_LOOP],
             "this loop could go round for ever without time passing: give it a duration above 0, "
             "or a sleep or an every%s, that no failed lock skips",
             scenario->tick ? " of at least a tick" : "");
}

void read_thread(Reading *reading, const Entry *entry, Task *task)
{
    task->is_nonpreemptive = !read_switch(reading, entry, KEY_PREEMPTIBLE, true);
    if (is_loop(task))
        check_loop(reading, entry, task);
    Key late = entry->text[KEY_RELEASE] ? KEY_RELEASE : task->release ? KEY_OFFSET : KEY_JITTER;
    if (reading->scenario->starts_as_created && (task->release || task->jitter))
        fail(reading, entry->places[late],
             "with 'start: created', every release is 0: begin this body with a sleep instead");
}

static void warn_of_unused_semaphores(Reading *reading, const Entry *top)
{
    const Scenario *scenario = reading->scenario;
    SemaphoreSet awaited = 0;
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            awaited |= op->kind == OP_WAIT ? semaphore_bit(scenario, op->resource) : 0;
    for (uint32_t i = 0; i < top->counts[LIST_SEMAPHORES]; i++)
        if (!(awaited >> i & 1))
            warn(reading, top->lists[LIST_SEMAPHORES][i].places[KEY_NAME],
                 "no job waits for this semaphore, so its signals change nothing");
}

void advise_on_threads(Reading *reading, const Entry *top)
{
    const Scenario *scenario = reading->scenario;
    warn_of_unused_semaphores(reading, top);
    const ReadyQueue *queue = scenario->protocol->ready_queue;
    if (scenario->tick && !scenario->time_slicing_written && queue && queue->turn_ends)
        inform(reading, top->places[KEY_TICK],
               "FreeRTOS has time slicing on by default, and here it is off. Add 'time_slicing: "
               "true', or 'time_slicing: false' if that is meant.");
}
