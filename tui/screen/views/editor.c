/* Building and changing a scenario, with the original run above the changed one. */
#include "engine/scenario/structure.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/handles.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/parts/pair.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/playback.h"
#include "tui/screen/state/slots.h"
#include "tui/screen/typing.h"
#include "tui/screen/views/views.h"

typedef struct {
    bool on_scenario;   /* its values are chosen from, and not those of the selected job */
    bool shows_threads; /* even if the scenario has none */
    int place;
    Handle held; /* by the mouse */
    Time held_from;
} Editor;

static Editor *editor_of(const App *app)
{
    return app->states[VIEW_EDITOR];
}

static Slots slots_of(const App *app)
{
    const Editor *editor = editor_of(app);
    return (Slots){app->scenario, editor->on_scenario ? NOBODY : app->selected,
                   editor->shows_threads || app->scenario->features & FEATURES_OF_THREADS};
}

/* Keeps the choice on a value that exists. */
static Slot chosen(App *app)
{
    Editor *editor = editor_of(app);
    if (app->selected == NOBODY)
        app->selected = 0;
    editor->place = least(editor->place, slot_count(slots_of(app)) - 1);
    return slot_at(slots_of(app), editor->place);
}

static void choose(App *app, SlotKind kind, int op)
{
    editor_of(app)->on_scenario = false;
    editor_of(app)->place = slot_place(slots_of(app), (Slot){kind, app->selected, op});
}

static void explain_pair(App *app, Page *page)
{
    if (!edits_changed(&app->edits) && !app->edits.before)
        page_offer(
            page, PRECEDENCE_REASON, ROLE_DIM,
            "Choose a job with the arrows and a value with Tab, then press + - or Enter. Or drag a "
            "release, a deadline or the end of a bar.");
    else if (app_is_revealed(app))
        pair_sum_up(app, page, PRECEDENCE_REASON);
    if (cursor_has_begun(app_cursor(app)) && !app_is_revealed(app))
        pair_narrate(app, page, PRECEDENCE_REASON);
}

static void explain(App *app, Page *page)
{
    Text line = {0};
    chosen(app);
    explain_slots(&line, slots_of(app), editor_of(app)->place);
    page_take(page, ROLE_ACCENT | STYLE_BOLD, &line);
    text_free(&line);
    add_notes(app, page);
    if (app_is_paired(app))
        explain_pair(app, page);
    else if (app->player.step)
        page_offer(page, PRECEDENCE_REASON, STYLE_BOLD, text_string(&app->player.words.headline));
    else
        page_offer(page, PRECEDENCE_REASON, ROLE_DIM,
                   "A higher lane has a higher priority, until you set one. In a body, a number is "
                   "a duration, L(R) locks R and U(R) unlocks it.");
}

/* Takes over the changed scenario, which is NULL after that fault. */
static bool adopt(App *app, Scenario *changed, const char *fault)
{
    if (!changed) {
        text_add(&app->notice, "Not changed: %s.", fault);
        return false;
    }
    try_version(app, changed);
    trying_ends(app);
    return true;
}

/* NULL, with the reason, if the value is refused. */
static Scenario *with_value(const Scenario *scenario, Field field, int64_t value,
                            const char **fault)
{
    Scenario *changed = must(scenario_copy(scenario));
    *fault = field_set(changed, field, value);
    if (!*fault)
        return changed;
    scenario_free(changed);
    return NULL;
}

static Time nudge_step(const App *app)
{
    return scenario_half_grain(edits_base(&app->edits, 0));
}

/* A change can add or take away other values, such as a loop's deadline. */
static void keep_place(App *app, Slot slot)
{
    editor_of(app)->shows_threads |= slot.kind == SLOT_LOOP || slot.kind == SLOT_PREEMPTIBLE;
    editor_of(app)->place = slot_place(slots_of(app), slot);
}

static void nudge(App *app, int direction)
{
    Slot slot = chosen(app);
    Field field = {slot.index, (FieldKind)slot.kind, slot.op};
    Text choice = {0};
    Fault fault;
    const char *reason = NULL;
    if (next_choice(&choice, app->scenario, slot, direction)) {
        adopt(app, scenario_retype(app->scenario, slot, choice.bytes, &fault), fault.text);
        keep_place(app, slot);
    } else if (slot.kind > SLOT_DURATION || !field_exists(app->scenario, field)) {
        text_add(&app->notice, "Press Enter to type this value.");
    } else {
        const Task *task = &app->scenario->tasks[field.task];
        int64_t value = field_value(app->scenario, field);
        if (value == TIME_NEVER)
            value = time_sum(task->release + task->jitter, task_work(task));
        else
            value += direction * (field.kind == FIELD_PRIORITY ? 1 : nudge_step(app));
        Scenario *changed = with_value(app->scenario, field, value, &reason);
        adopt(app, changed, reason);
    }
    text_free(&choice);
}

/* A job that becomes a task has its period in another place. */
static void keep_choice(App *app, const char *typed)
{
    (void)typed;
    if (!editor_of(app)->on_scenario)
        choose(app, app->typing.slot.kind, app->typing.slot.op);
}

static void ask_for_release(App *app, const char *typed)
{
    (void)typed;
    choose(app, SLOT_RELEASE, 0);
    type_slot(app, chosen(app), false, keep_choice);
}

static void type_value(App *app, int direction)
{
    (void)direction;
    type_slot(app, chosen(app), false, keep_choice);
}

static void type_body(App *app, int direction)
{
    (void)direction;
    chosen(app);
    choose(app, SLOT_BODY, 0);
    type_slot(app, chosen(app), false, keep_choice);
}

static void write_note(App *app, int direction)
{
    (void)direction;
    type_note(app);
}

/* Takes over a copy whose list of tasks has changed, and selects that task. */
static bool adopt_list(App *app, Scenario *draft, int task, const char *why_not)
{
    Fault fault;
    bool adopted = adopt(app, task < 0 ? NULL : scenario_reread(draft, &fault),
                         task < 0 ? why_not : fault.text);
    if (adopted)
        app->selected = task;
    editor_of(app)->on_scenario = false;
    scenario_free(draft);
    return adopted;
}

static Scenario *draft_of(App *app)
{
    chosen(app);
    return must(scenario_copy(app->scenario));
}

static void ask_for_first_body(App *app)
{
    choose(app, SLOT_BODY, 0);
    type_slot(app, chosen(app), true, ask_for_release);
}

static void add_job(App *app, int direction)
{
    (void)direction;
    Scenario *draft = draft_of(app);
    bool copies = app->input.key == 'y';
    int task = (copies ? scenario_copy_task : scenario_add_task)(draft, app->selected,
                                                                 app->edits.next_id++);
    if (adopt_list(app, draft, task, "that is past the limit of 1024 jobs and tasks") && !copies)
        ask_for_first_body(app);
}

static void remove_job(App *app, int direction)
{
    (void)direction;
    Scenario *draft = draft_of(app);
    scenario_remove_task(draft, app->selected);
    adopt_list(app, draft, least(app->selected, draft->task_count - 1),
               "a scenario needs at least one job");
}

static void move_job(App *app, int direction)
{
    Scenario *draft = draft_of(app);
    adopt_list(app, draft, scenario_move_task(draft, app->selected, direction),
               "it cannot move further, and jobs stay above tasks");
}

static void choose_value(App *app, int direction)
{
    chosen(app);
    int count = slot_count(slots_of(app));
    editor_of(app)->place = (editor_of(app)->place + count + direction) % count;
}

static void choose_job(App *app, int direction)
{
    chosen(app);
    editor_of(app)->on_scenario = false;
    choose_row(app, &app->selected, direction, app->scenario->task_count);
}

static void choose_scenario(App *app, int direction)
{
    (void)direction;
    editor_of(app)->on_scenario = !editor_of(app)->on_scenario;
    editor_of(app)->place = 0;
}

static void show_threads(App *app, int direction)
{
    (void)direction;
    editor_of(app)->shows_threads = true;
    if (editor_of(app)->on_scenario)
        editor_of(app)->place = slot_place(slots_of(app), (Slot){.kind = SLOT_TICK});
    else
        choose(app, app->scenario->tasks[chosen(app).index].period ? SLOT_PREEMPTIBLE : SLOT_LOOP,
               0);
}

static void grab(App *app, int direction)
{
    Editor *editor = editor_of(app);
    trying_ends(app);
    editor->held = app_is_revealed(app) ? handle_at(app, app->input.x, app->input.y)
                                        : (Handle){.field.task = NOBODY};
    editor->held_from = plot_time(&app->viewport.plot, app->input.x);
    go_to_pointer(app, direction);
    if (editor->held.field.task == NOBODY)
        return;
    app->selected = editor->held.field.task;
    choose(app, (SlotKind)editor->held.field.kind, editor->held.field.op);
}

/* The axis stands still until the mouse lets go, or the handle would run away from it. */
static void drag(App *app, int direction)
{
    Editor *editor = editor_of(app);
    Field field = editor->held.field;
    if (field.task == NOBODY || !app->is_dragging) {
        go_to_pointer(app, direction);
        return;
    }
    Time step = nudge_step(app);
    Time moved = plot_time(&app->viewport.plot, app->input.x) - editor->held_from;
    moved = (moved + (moved < 0 ? -step : step) / 2) / step * step;
    const char *fault = NULL;
    Scenario *changed = with_value(untried_version(app), field,
                                   field_value(untried_version(app), field) + moved, &fault);
    int fitted_to = app->viewport.fitted_to;
    if (changed && (moved || app->typing.has_version))
        try_version(app, changed);
    else
        scenario_free(changed);
    app->viewport.fitted_to = fitted_to;
    app->viewport.follow = false;
}

static void go_to_difference(App *app, int direction)
{
    if (app_is_paired(app))
        pair_go_to_difference(app, direction);
}

static const Binding KEYS[] = {
    {{INPUT_DOWN, 'j', INPUT_PICK}, {INPUT_UP, 'k'}, choose_job, "choose a job"},
    {{'\t'}, {INPUT_BACK_TAB}, choose_value, "choose a value"},
    {{'+', '='}, {'-'}, nudge, "raise the value|lower the value"},
    {{INPUT_ENTER}, {0}, type_value, "type the value"},
    {{'b'}, {0}, type_body, "type the body"},
    {{'i'}, {0}, add_job, "add a job"},
    {{'y'}, {0}, add_job, "copy the job"},
    {{'D', INPUT_DELETE}, {0}, remove_job, "delete the job"},
    {{'J'}, {'K'}, move_job, "move the job down|move the job up"},
    {{'O'}, {0}, choose_scenario, "scheduler and resources"},
    {{'X'}, {0}, show_threads, "loops, ticks and recursion"},
    {{'W'}, {0}, write_note, "write a note at this step"},
    {{'d'}, {0}, go_to_difference, "to the first difference"},
    {{INPUT_CLICK}, {0}, grab, NULL},
    {{INPUT_DRAG}, {0}, drag, NULL},
    {{INPUT_ESCAPE}, {0}, go_back, NULL},
    END_OF_KEYS,
};

static void caption(App *app, Text *text)
{
    text_add(text,
             editor_of(app)->on_scenario ? "the scenario; O goes back to the jobs" : "editor");
}

/* It begins at the value in which the scenario's own two runs differ, if there is one. */
static void refresh(App *app)
{
    const Opening *opening = &app->scenario->opening;
    if (app->selected == NOBODY && opening->change_count) {
        app->selected = opening->changes[0].field.task;
        choose(app, (SlotKind)opening->changes[0].field.kind, opening->changes[0].field.op);
    }
    chosen(app);
    if (app->edits.is_new && app->edits.count == 1 && app_view_before(app)->lists_lessons &&
        !app->prompt.answer && !app->typing.done)
        ask_for_first_body(app);
}

static const Hint HINTS[] = {{INPUT_DOWN, "job", NULL},    {'\t', "value", NULL},
                             {'+', "change", NULL},        {INPUT_ENTER, "type", NULL},
                             {'i', "add", NULL},           {'S', "save", NULL},
                             {INPUT_ESCAPE, "back", NULL}, {0}};

const View EDITOR_VIEW = {.key = 'w',
                          .draw = draw_run_screen,
                          .state_size = sizeof(Editor),
                          .keymaps = {KEYS, RUN_KEYS, SHARED_KEYS},
                          .hints = HINTS,
                          .refresh = refresh,
                          .explain = explain,
                          .caption = caption,
                          .paired = true,
                          .edits = true};
