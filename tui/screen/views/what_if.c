/* Changing one value at a time, with the original run above the changed one. */
#include "tui/present/words/changes.h"
#include "tui/present/words/events.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/parts/pair.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

enum {
    /* Of a long body, this many steps show on each side of the chosen one. */
    STEPS_IN_SIGHT = 7
};

/* Which of the selected task's values is chosen. */
static int *place(const App *app)
{
    return app->states[VIEW_WHAT_IF];
}

/* Keeps the choice on a value that exists. */
static Field chosen(App *app)
{
    if (app->selected == NOBODY)
        app->selected = 0;
    int count = field_count(app->scenario, app->selected);
    *place(app) = *place(app) < count ? *place(app) : count - 1;
    return field_at(app->scenario, app->selected, *place(app));
}

static void add_value(Text *line, const Scenario *scenario, Field field, Field choice)
{
    bool is_chosen = field.kind == choice.kind && field.op == choice.op;
    text_add(line, is_chosen ? " [%s]" : " %s", field_text(scenario, field).text);
}

static void add_values(Text *line, const Scenario *scenario, Field choice)
{
    const Task *task = &scenario->tasks[choice.task];
    text_add(line, "%s:", task->name);
    for (int i = 0; field_at(scenario, choice.task, i).kind != FIELD_DURATION; i++) {
        Field field = field_at(scenario, choice.task, i);
        text_add(line, " %s", field_word(task, field.kind));
        add_value(line, scenario, field, choice);
        text_add(line, ",");
    }
    int first = choice.op > STEPS_IN_SIGHT ? choice.op - STEPS_IN_SIGHT : 0;
    text_add(line, first ? " body …" : " body");
    for (int i = first; task->body[i].kind != OP_END; i++) {
        const Op *op = &task->body[i];
        if (i > first + 2 * STEPS_IN_SIGHT) {
            text_add(line, " …");
            break;
        }
        if (op->kind == OP_RUN)
            add_value(line, scenario, (Field){choice.task, FIELD_DURATION, i}, choice);
        else
            explain_op(line, scenario, op);
    }
}

static void explain(App *app, Page *page)
{
    Text line = {0};
    add_values(&line, app->scenario, chosen(app));
    page_take(page, ROLE_ACCENT | STYLE_BOLD, &line);
    text_free(&line);
    if (!edits_changed(&app->edits) && !app->edits.before)
        page_add(page, ROLE_DIM,
                 "Choose a job with j and k or the arrows, and a value with Tab. "
                 "+ and - nudge it; Enter lets you type it.");
    else if (app_is_revealed(app))
        pair_sum_up(app, page);
    /* The verdict comes first, and the step only where it leaves room. */
    if (cursor_has_begun(app_cursor(app)) &&
        (page->count + 2 <= page->room || !app_is_revealed(app)))
        pair_narrate(app, page);
}

static void change(App *app, int64_t value)
{
    Field field = chosen(app);
    if (value == field_value(app->scenario, field))
        return;
    const char *fault = edits_set(&app->edits, field, value);
    if (fault)
        text_add(&app->notice, "Not changed: %s.", fault);
    else
        app_edited(app);
}

static void nudge(App *app, int direction)
{
    Field field = chosen(app);
    const Task *task = &app->scenario->tasks[field.task];
    int64_t value = field_value(app->scenario, field);
    if (field.kind == FIELD_PRIORITY)
        change(app, value + direction);
    else if (value == TIME_NEVER)
        change(app, time_sum(task->release, task_work(task)));
    else
        change(app, value + direction * scenario_half_grain(edits_base(&app->edits, 0)));
}

static void take_typed(App *app, const char *typed)
{
    int64_t value = 0;
    const char *fault = NULL;
    if (chosen(app).kind == FIELD_PRIORITY)
        fault = priority_parse(typed, &value);
    else
        fault = time_parse(typed, &value);
    if (fault)
        text_add(&app->notice, "Not changed: '%s' %s.", typed, fault);
    else
        change(app, value);
}

static void ask_for_value(App *app, int direction)
{
    (void)direction;
    Text question = {0};
    text_clear(&app->notice);
    explain_field(&question, app->scenario, chosen(app));
    text_add(&question, ", now %s", field_text(app->scenario, chosen(app)).text);
    prompt_line(app, question.bytes, "", take_typed);
    text_free(&question);
}

static void choose_value(App *app, int direction)
{
    int count = field_count(app->scenario, chosen(app).task);
    *place(app) = (*place(app) + count + direction) % count;
}

static void choose_job(App *app, int direction)
{
    chosen(app);
    choose_row(app, &app->selected, direction, app->scenario->task_count);
}

static void leave(App *app, int direction)
{
    (void)direction;
    app_show(app, VIEW_TIMELINE);
}

static const Binding KEYS[] = {
    {{INPUT_DOWN, 'j', INPUT_PICK}, {INPUT_UP, 'k'}, choose_job, "choose a job"},
    {{'\t'}, {INPUT_BACK_TAB}, choose_value, "choose a value"},
    {{'+', '='}, {'-'}, nudge, "raise, lower the value"},
    {{INPUT_ENTER}, {0}, ask_for_value, "type the value"},
    {{'d'}, {0}, pair_go_to_difference, "to the first difference"},
    {{INPUT_ESCAPE}, {0}, leave, "back"},
    END_OF_KEYS,
};

static void caption(App *app, Text *text)
{
    (void)app;
    text_add(text, "what if");
}

/* It begins at the value in which the scenario's own two runs differ, if there is one. */
static void refresh(App *app)
{
    const Opening *opening = &app->scenario->opening;
    if (app->selected == NOBODY && opening->change_count) {
        Field field = opening->changes[0].field;
        app->selected = field.task;
        for (*place(app) = 0; chosen(app).kind != field.kind || chosen(app).op != field.op;)
            ++*place(app);
    }
    chosen(app);
}

static const Hint HINTS[] = {{INPUT_DOWN, "job", NULL},    {'\t', "value", NULL},
                             {'+', "nudge", NULL},         {INPUT_ENTER, "type", NULL},
                             {'u', "undo", NULL},          {'S', "save", NULL},
                             {'R', "reset", NULL},         {'c', "compare", NULL},
                             {INPUT_ESCAPE, "back", NULL}, {0}};

const View WHAT_IF_VIEW = {.draw = pair_draw,
                           .state_size = sizeof(int),
                           .keymaps = {KEYS, RUN_KEYS, SHARED_KEYS},
                           .hints = HINTS,
                           .refresh = refresh,
                           .explain = explain,
                           .caption = caption,
                           .paired = true};
