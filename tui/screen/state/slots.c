#include "tui/screen/state/slots.h"

#include "engine/scenario/change.h"
#include "tui/present/memory.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/names.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* Of a long body, this many steps show on each side of the chosen one. */
    STEPS_IN_SIGHT = 7,
};

/* The slots of a job that follow its fields, or those of the scenario, or those of one resource. */
typedef struct {
    SlotKind of[SLOT_KIND_COUNT];
    int count;
} Kinds;

static bool is_for_threads(SlotKind kind)
{
    return kind == SLOT_LOOP || kind == SLOT_PREEMPTIBLE || kind == SLOT_RECURSIVE ||
           (kind >= SLOT_TICK && kind <= SLOT_START);
}

/* Those for threads come last, so that the others have the same places in every scenario. */
static Kinds kinds_between(Slots slots, SlotKind first, SlotKind end)
{
    Kinds kinds = {.count = 0};
    bool has_period = slots.task != NOBODY && slots.scenario->tasks[slots.task].period;
    for (int for_threads = 0; for_threads <= slots.shows_threads; for_threads++)
        for (SlotKind kind = first; kind < end; kind++)
            if (is_for_threads(kind) == for_threads && !(kind == SLOT_LOOP && has_period))
                kinds.of[kinds.count++] = kind == SLOT_JITTER && !has_period ? SLOT_PERIOD : kind;
    return kinds;
}

static Kinds kinds_after_fields(Slots slots)
{
    return kinds_between(slots, SLOT_BODY, SLOT_SCHEDULER);
}

/* With NO_RESOURCE, those of the scenario itself. */
static Kinds kinds_of(Slots slots, int resource)
{
    if (resource == NO_RESOURCE)
        return kinds_between(slots, SLOT_SCHEDULER, SLOT_UNITS);
    return is_semaphore(slots.scenario, resource)
               ? kinds_between(slots, SLOT_INITIAL, SLOT_KIND_COUNT)
               : kinds_between(slots, SLOT_UNITS, SLOT_INITIAL);
}

int slot_count(Slots slots)
{
    if (slots.task != NOBODY)
        return field_count(slots.scenario, slots.task) + kinds_after_fields(slots).count;
    int count = 0;
    for (int i = NO_RESOURCE; i < named_count(slots.scenario); i++)
        count += kinds_of(slots, i).count;
    return count;
}

Slot slot_at(Slots slots, int place)
{
    if (slots.task == NOBODY) {
        int resource = NO_RESOURCE;
        for (; place >= kinds_of(slots, resource).count; resource++)
            place -= kinds_of(slots, resource).count;
        return (Slot){kinds_of(slots, resource).of[place], resource < 0 ? 0 : resource, 0};
    }
    int fields = field_count(slots.scenario, slots.task);
    if (place >= fields)
        return (Slot){kinds_after_fields(slots).of[place - fields], slots.task, 0};
    Field field = field_at(slots.scenario, slots.task, place);
    return (Slot){(SlotKind)field.kind, slots.task, field.op};
}

int slot_place(Slots slots, Slot slot)
{
    for (int place = 0, count = slot_count(slots); place < count; place++) {
        Slot other = slot_at(slots, place);
        if (other.kind == slot.kind && other.op == slot.op &&
            (slots.task != NOBODY || other.index == slot.index))
            return place;
    }
    return 0;
}

static void add_slot(Text *line, const Scenario *scenario, Slot slot, Slot choice,
                     const char *before)
{
    char *text = must(slot_text(scenario, slot));
    bool is_chosen = slot.kind == choice.kind && slot.op == choice.op && slot.index == choice.index;
    text_add(line, "%s%s", before, slot.kind == SLOT_DURATION ? "" : slot_word(scenario, slot));
    text_add(line, is_chosen ? " [%s]" : " %s", slot_value_words(slot, text));
    free(text);
}

static void add_body(Text *line, const Scenario *scenario, Slot choice)
{
    const Op *body = scenario->tasks[choice.index].body;
    int first = choice.op > STEPS_IN_SIGHT ? choice.op - STEPS_IN_SIGHT : 0;
    text_add(line, choice.kind == SLOT_BODY ? " [body%s" : " body%s", first ? " …" : "");
    for (int i = first; body[i].kind != OP_END; i++) {
        if (i > first + 2 * STEPS_IN_SIGHT) {
            text_add(line, " …");
            break;
        }
        if (body[i].kind == OP_RUN)
            add_slot(line, scenario, (Slot){SLOT_DURATION, choice.index, i}, choice, "");
        else
            explain_op(line, scenario, &body[i]);
    }
    text_put(line, choice.kind == SLOT_BODY ? "]" : "");
}

static void explain_task(Text *line, Slots slots, Slot choice)
{
    const Scenario *scenario = slots.scenario;
    Kinds kinds = kinds_after_fields(slots);
    text_put(line, scenario->tasks[slots.task].name);
    for (int i = 0; slot_at(slots, i).kind < SLOT_DURATION; i++)
        add_slot(line, scenario, slot_at(slots, i), choice, i ? ", " : ": ");
    text_put(line, ",");
    add_body(line, scenario, choice);
    for (int i = 1; i < kinds.count; i++)
        add_slot(line, scenario, (Slot){kinds.of[i], slots.task, 0}, choice, i == 1 ? ",\n" : ", ");
}

void explain_slots(Text *line, Slots slots, int place)
{
    const Scenario *scenario = slots.scenario;
    Slot choice = slot_at(slots, place);
    if (slots.task != NOBODY) {
        explain_task(line, slots, choice);
        return;
    }
    Kinds kinds = kinds_of(slots, NO_RESOURCE);
    for (int i = 0; i < kinds.count; i++)
        add_slot(line, scenario, (Slot){.kind = kinds.of[i]}, choice, i ? ", " : "");
    if (!named_count(scenario))
        return;
    /* One resource at a time. */
    kinds = kinds_of(slots, choice.index);
    text_add(line, "; %s", scenario->resources[choice.index].name);
    for (int i = 0; i < kinds.count; i++)
        add_slot(line, scenario, (Slot){kinds.of[i], choice.index, 0}, choice, i ? ", " : ": ");
    if (choice.index + 1 < named_count(scenario))
        text_put(line, "; …");
}

bool next_choice(Text *choice, const Scenario *scenario, Slot slot, int direction)
{
    static const char *const choices[SLOT_KIND_COUNT][5] = {
        [SLOT_ON_MISS] = {"continue", "abort"},
        [SLOT_LOOP] = {"false", "true"},
        [SLOT_PREEMPTIBLE] = {"false", "true"},
        [SLOT_SLICING] = {"false", "true"},
        [SLOT_RECURSIVE] = {"false", "true"},
        [SLOT_START] = {"released", "created"},
        [SLOT_SCHEDULER] = {"fixed", "edf", "dm", "rm"},
        [SLOT_OWN_PROTOCOL] = {"-", "none", "pip", "icpp"}};
    const char *const *words = choices[slot.kind];
    char *now = must(slot_text(scenario, slot));
    int count = 0;
    int place = 0;
    for (; words[count]; count++)
        place = strcmp(words[count], now) == 0 ? count : place;
    if (count)
        text_put(choice, words[(place + count + direction) % count]);
    else if (slot.kind == SLOT_UNITS || slot.kind == SLOT_INITIAL || slot.kind == SLOT_MAX)
        text_add(choice, "%ld", strtol(now, NULL, 10) + direction);
    free(now);
    return choice->length > 0;
}
