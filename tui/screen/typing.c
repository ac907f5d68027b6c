#include "tui/screen/typing.h"

#include "engine/base/unicode.h"
#include "engine/scenario/structure.h"
#include "tui/present/memory.h"
#include "tui/present/words/changes.h"

#include <stdlib.h>

const Scenario *untried_version(const App *app)
{
    return app->edits.versions[app->edits.at - app->typing.has_version].scenario;
}

static void follow_selected_job(App *app, int id)
{
    app->selected = id < 0 ? app->selected : task_with_id(edits_current(&app->edits), id);
    app_edited(app);
}

static int selected_id(const App *app)
{
    return app->selected == NOBODY ? -1 : app->scenario->tasks[app->selected].id;
}

static bool has_written_ceiling(const Scenario *scenario)
{
    for (int i = 0; i < scenario->resource_count; i++)
        if (scenario->resources[i].written_ceiling != PRIORITY_OMEGA)
            return true;
    return false;
}

/* Some values cannot stay after a change to another one, and the chart does not show them. */
static void tell_of_removed_values(App *app)
{
    const Scenario *old = edits_own_version(&app->edits, app->edits.at - 1);
    if (old != untried_version(app) && have_same_notes(old, app->scenario))
        text_put(&app->notice, "The chart now shows the plain run. Press v to search again. ");
    if (old->scheduler != app->scenario->scheduler && has_written_ceiling(old))
        text_put(&app->notice, "This change removes the written ceilings.");
    for (const Task *task = old->tasks; task < old->tasks + old->task_count; task++) {
        int now = task->actual_count ? task_with_id(app->scenario, task->id) : NOBODY;
        if (now != NOBODY && !app->scenario->tasks[now].actual_count)
            text_add(&app->notice, "This change removes the values that %s had under 'actual'.",
                     task->name);
    }
}

void try_version(App *app, Scenario *changed)
{
    int id = selected_id(app);
    if (app->typing.has_version)
        edits_undo(&app->edits);
    else
        app->typing.protocol = app->player.protocol;
    edits_add_change(&app->edits, changed);
    app->typing.has_version = true;
    /* A half-typed body may have had to leave the protocol. */
    app->player.protocol = app->typing.protocol;
    follow_selected_job(app, id);
    tell_of_removed_values(app);
}

void trying_ends(App *app)
{
    app->typing.has_version = false;
}

static void take_back(App *app, const char *unused)
{
    (void)unused;
    if (!app->typing.has_version)
        return;
    int id = selected_id(app);
    edits_drop_last(&app->edits);
    trying_ends(app);
    app->player.protocol = app->typing.protocol;
    follow_selected_job(app, id);
}

static void keep(App *app, const char *typed)
{
    trying_ends(app);
    if (app->typing.done)
        app->typing.done(app, typed);
}

static void slot_changed(App *app, const char *typed)
{
    Fault fault;
    text_clear(&app->notice);
    Scenario *changed =
        *typed ? scenario_retype(untried_version(app), app->typing.slot, typed, &fault) : NULL;
    if (changed) {
        try_version(app, changed);
    } else if (!*typed) {
        take_back(app, "");
    } else {
        text_put(&app->prompt.fault, fault.text);
        app->prompt.fault_at = fault.offset;
    }
}

void type_slot(App *app, Slot slot, bool afresh, Answer *done)
{
    static const char *const examples[SLOT_KIND_COUNT] = {
        [SLOT_BODY] = "1 L(R) 2 U(R) 1",
        [SLOT_PERIOD] = "10, or - for one job",
        [SLOT_DEADLINE] = "12, or - for none",
        [SLOT_SCHEDULER] = "fixed, rm, dm or edf",
        [SLOT_OWN_PROTOCOL] = "none, pip, icpp or -",
        [SLOT_ON_MISS] = "abort or continue",
        [SLOT_LOOP] = "true or false",
        [SLOT_PREEMPTIBLE] = "true or false",
        [SLOT_SLICING] = "true or false",
        [SLOT_RECURSIVE] = "true or false",
        [SLOT_TICK] = "10, or - for none",
        [SLOT_START] = "released or created",
        [SLOT_INTERRUPTS] = "21, every 30 from 5"};
    bool is_text = slot.kind == SLOT_BODY || slot.kind == SLOT_NAME || slot.kind == SLOT_TITLE;
    char *now = must(slot_text(app->scenario, slot));
    Text question = {0};
    explain_slot(&question, app->scenario, slot);
    if (!is_text)
        text_add(&question, ", now %s", now[0] == '-' && !now[1] ? "none" : now);
    if (examples[slot.kind] && (!is_text || afresh))
        text_add(&question, " (such as %s)", examples[slot.kind]);
    text_clear(&app->notice);
    app->typing = (Typing){.slot = slot, .done = done};
    prompt_live(app, question.bytes, is_text && !afresh ? now : "", slot_changed, keep, take_back);
    text_free(&question);
    free(now);
}

static void note_changed(App *app, const char *typed)
{
    Scenario *changed = must(scenario_copy(untried_version(app)));
    Note note = app->typing.note;
    note.text = (char *)typed;
    if (is_clean_text(typed) && scenario_set_note(changed, app->typing.note_index, note)) {
        int64_t step = app->player.step;
        try_version(app, changed);
        /* A new run goes to the instant's last step, where this note may not be due. */
        while (app->player.step > step)
            cursor_step_back(app_cursor(app));
        return;
    }
    text_put(&app->prompt.fault, is_clean_text(typed)
                                     ? "that is past the limit of 1024 notes"
                                     : "this holds something that is not a character");
    scenario_free(changed);
}

void type_note(App *app)
{
    const Player *player = &app->player;
    if (!player->step) {
        text_add(&app->notice, "A note belongs to a step. Go to one with the arrows first.");
        return;
    }
    bool is_last = player->at_end || player_next_time(player) > player->step_time;
    app->typing =
        (Typing){.note_index = -1,
                 .note = {player->step_time, is_last ? 0 : (int)player_place_in_instant(player),
                          player->protocol, NULL}};
    for (int i = 0; i < app->scenario->note_count; i++)
        if (app_note_is_due(app, &app->scenario->notes[i])) {
            app->typing.note_index = i;
            app->typing.note = app->scenario->notes[i];
        }
    Text question = {0};
    Text line = {0};
    text_add(&question, "The note at %s", time_text(app->typing.note.at).text);
    for (const char *at = app->typing.note.text; at && *at; at++)
        text_add(&line, "%c", *at == '\n' ? ' ' : *at);
    prompt_live(app, question.bytes, text_string(&line), note_changed, keep, take_back);
    text_free(&line);
    text_free(&question);
}
