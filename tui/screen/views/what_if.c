/* Changing one value at a time, with the original run above the changed one. */
#include "tui/present/words/changes.h"
#include "tui/present/words/explain.h"
#include "tui/screen/controls.h"
#include "tui/screen/views/frame.h"
#include "tui/screen/views/pair.h"

enum {
    /* Of a long body, this many steps show on each side of the chosen one. */
    STEPS_IN_SIGHT = 7
};

/* Keeps the choice on a value that exists. */
static Field chosen(App *app)
{
    if (app->selected == NOBODY)
        app->selected = 0;
    int count = field_count(app->scenario, app->selected);
    app->field = app->field < count ? app->field : count - 1;
    return field_at(app->scenario, app->selected, app->field);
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
    if (!app->edits.changed)
        page_add(page, ROLE_DIM,
                 "Choose a job with j and k or the arrows, and a value with Tab. "
                 "+ and - nudge it; Enter lets you type it.");
    else if (app_is_revealed(app))
        pair_sum_up(app, page);
    /* The verdict comes first, and the step only where it leaves room. */
    if (cursor_has_begun(app_cursor(app)) &&
        (app->canvas.height >= TALL_SCREEN || !app_is_revealed(app)))
        pair_narrate(app, page);
}

static void change(App *app, int64_t value)
{
    Field field = chosen(app);
    if (value == field_value(app->scenario, field))
        return;
    const char *fault = edits_change(&app->edits, (Change){.field = field, .value = value});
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
        change(app, value + direction * scenario_half_grain(app->edits.original));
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

static void ask_for_value(App *app)
{
    Text question = {0};
    text_clear(&app->notice);
    explain_field(&question, app->scenario, chosen(app));
    text_add(&question, ", now %s", field_text(app->scenario, chosen(app)).text);
    prompt_line(app, question.bytes, "", take_typed);
    text_free(&question);
}

static void act(App *app, Action action, Input input)
{
    int task = chosen(app).task;
    int tasks = app->scenario->task_count;
    int fields = field_count(app->scenario, task);
    if (action == ACTION_NEXT_FIELD || action == ACTION_PREVIOUS_FIELD) {
        app->field = (app->field + (action == ACTION_NEXT_FIELD ? 1 : fields - 1)) % fields;
    } else if (action == ACTION_DOWN || action == ACTION_UP) {
        app->selected = (task + (action == ACTION_DOWN ? 1 : tasks - 1)) % tasks;
    } else if (action == ACTION_ZOOM_IN || action == ACTION_ZOOM_OUT) {
        nudge(app, action == ACTION_ZOOM_IN ? 1 : -1);
    } else if (action == ACTION_ENTER) {
        ask_for_value(app);
    } else if (action == ACTION_DIFFERENCE) {
        pair_go_to_difference(app);
    } else if (action == ACTION_BACK) {
        app_show(app, &TIMELINE_VIEW);
    } else {
        control_run(app, action, input);
    }
}

static void caption(App *app, Text *text)
{
    (void)app;
    text_add(text, "what if");
}

static void refresh(App *app)
{
    chosen(app);
}

static const Hint HINTS[] = {{ACTION_UP, ACTION_DOWN, "job"},
                             {ACTION_NEXT_FIELD, ACTION_NONE, "value"},
                             {ACTION_ZOOM_IN, ACTION_ZOOM_OUT, "nudge"},
                             {ACTION_ENTER, ACTION_NONE, "type"},
                             {ACTION_UNDO, ACTION_REDO, "undo"},
                             {ACTION_SAVE, ACTION_NONE, "save"},
                             {ACTION_RESET, ACTION_NONE, "reset"},
                             {ACTION_COMPARE, ACTION_NONE, "compare"},
                             {ACTION_BACK, ACTION_NONE, "back"},
                             {0}};

const View WHAT_IF_VIEW = {.draw = pair_draw,
                           .act = act,
                           .hints = HINTS,
                           .refresh = refresh,
                           .explain = explain,
                           .caption = caption,
                           .paired = true};
