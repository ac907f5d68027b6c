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
    SCENARIO_SLOTS = SLOT_UNITS - SLOT_SCHEDULER,
    RESOURCE_SLOTS = SLOT_KIND_COUNT - SLOT_UNITS,
    /* The body, the name, a task's jitter or a job's period, and on_miss. */
    SLOTS_AFTER_FIELDS = 4,
};

int slot_count(const Scenario *scenario, int task)
{
    return task == NOBODY ? SCENARIO_SLOTS + RESOURCE_SLOTS * scenario->resource_count
                          : field_count(scenario, task) + SLOTS_AFTER_FIELDS;
}

Slot slot_at(const Scenario *scenario, int task, int place)
{
    if (task == NOBODY && place < SCENARIO_SLOTS)
        return (Slot){.kind = (SlotKind)(SLOT_SCHEDULER + place)};
    if (task == NOBODY)
        return (Slot){(SlotKind)(SLOT_UNITS + (place - SCENARIO_SLOTS) % RESOURCE_SLOTS),
                      (place - SCENARIO_SLOTS) / RESOURCE_SLOTS, 0};
    int fields = field_count(scenario, task);
    if (place < fields) {
        Field field = field_at(scenario, task, place);
        return (Slot){(SlotKind)field.kind, task, field.op};
    }
    const SlotKind others[SLOTS_AFTER_FIELDS] = {
        SLOT_BODY, SLOT_NAME, scenario->tasks[task].period ? SLOT_JITTER : SLOT_PERIOD,
        SLOT_ON_MISS};
    return (Slot){others[place - fields], task, 0};
}

int slot_place(const Scenario *scenario, int task, Slot slot)
{
    for (int place = 0, count = slot_count(scenario, task); place < count; place++) {
        Slot other = slot_at(scenario, task, place);
        if (other.kind == slot.kind && other.op == slot.op &&
            (task != NOBODY || other.index == slot.index))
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
    text_add(line, is_chosen ? " [%s]" : " %s", strcmp(text, "-") ? text : "none");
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

static void explain_task(Text *line, const Scenario *scenario, int task, int place)
{
    Slot choice = slot_at(scenario, task, place);
    int count = slot_count(scenario, task);
    text_put(line, scenario->tasks[task].name);
    for (int i = 0; slot_at(scenario, task, i).kind != SLOT_DURATION; i++)
        add_slot(line, scenario, slot_at(scenario, task, i), choice, i ? ", " : ": ");
    text_put(line, ",");
    add_body(line, scenario, choice);
    for (int i = count - SLOTS_AFTER_FIELDS + 1; i < count; i++)
        add_slot(line, scenario, slot_at(scenario, task, i), choice,
                 i == count - SLOTS_AFTER_FIELDS + 1 ? ",\n" : ", ");
}

void explain_slots(Text *line, const Scenario *scenario, int task, int place)
{
    if (task != NOBODY) {
        explain_task(line, scenario, task, place);
        return;
    }
    Slot choice = slot_at(scenario, NOBODY, place);
    for (int i = 0; i < SCENARIO_SLOTS; i++)
        add_slot(line, scenario, slot_at(scenario, NOBODY, i), choice, i ? ", " : "");
    /* One resource at a time. */
    for (SlotKind kind = SLOT_UNITS; scenario->resource_count && kind < SLOT_KIND_COUNT; kind++) {
        if (kind == SLOT_UNITS)
            text_add(line, "; %s", scenario->resources[choice.index].name);
        add_slot(line, scenario, (Slot){kind, choice.index, 0}, choice,
                 kind == SLOT_UNITS ? ": " : ", ");
    }
    if (choice.index + 1 < scenario->resource_count)
        text_put(line, "; …");
}

bool next_choice(Text *choice, const Scenario *scenario, Slot slot, int direction)
{
    static const char *const choices[SLOT_KIND_COUNT][5] = {
        [SLOT_ON_MISS] = {"continue", "abort"},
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
    else if (slot.kind == SLOT_UNITS)
        text_add(choice, "%d", scenario->resources[slot.index].units + direction);
    free(now);
    return choice->length > 0;
}
