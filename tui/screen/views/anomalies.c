/* The anomalies found, and the chosen one's plot and cause. */
#include "tui/present/memory.h"
#include "tui/present/report/reports.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/explain.h"
#include "tui/screen/controls.h"
#include "tui/screen/views/frame.h"
#include "tui/screen/views/pager.h"
#include "tui/screen/views/pair.h"

enum {
    MAX_CURVE_ROWS = 20,
    CAUSE_ROWS = 3,
};

/* The plot and the cause take some runs, so they are worked out once, not for each frame. */
static void choose(App *app, size_t index)
{
    Findings *findings = &app->findings;
    text_clear(&findings->cause);
    if (index >= findings->search->count)
        index = 0;
    findings->chosen = index;
    if (app->working || !findings->search->count)
        return;
    const Anomaly *anomaly = &findings->search->found[index];
    findings->curve = curve_of(findings->search, anomaly);
    explain_cause(&findings->cause, app_setup(app), anomaly);
    text_add(&findings->cause, " ");
    explain_shift(&findings->cause, app->scenario, &anomaly->victim);
}

static void work(App *app)
{
    Search *search = app->findings.search;
    must_succeed(search_advance(search));
    app->working = !search_is_done(search);
    choose(app, app->findings.chosen);
}

static void forget(App *app)
{
    search_free(app->findings.search);
    text_free(&app->findings.cause);
    app->findings = (Findings){0};
}

static void refresh(App *app)
{
    if (app->findings.protocol != app->player.protocol)
        forget(app);
    if (!app->findings.search)
        app->findings = (Findings){.search = must(search_new(app_setup(app))),
                                   .protocol = app->player.protocol};
    work(app);
}

static void draw_status(App *app)
{
    const Search *search = app->findings.search;
    Text status = {0};
    if (search_is_done(search))
        text_add(&status, "anomalies: %zu", search->count);
    else
        text_add(&status, app->working ? "searching, %d%%, Esc stops" : "stopped at %d%%",
                 (int)(100 * search->tried / search->total));
    draw_header(app, status.bytes);
    text_free(&status);
}

static void draw_chosen(App *app, int y, int rows)
{
    const Findings *findings = &app->findings;
    const Anomaly *anomaly = &findings->search->found[findings->chosen];
    Text caption = {0};
    text_add(&caption, "%s's finish against ", job_name(app->scenario, anomaly->victim.job).text);
    explain_field(&caption, app->scenario, anomaly->duration);
    text_add(&caption, " (○ as written, ◆ chosen)");
    draw_divider(&app->canvas, y, caption.bytes);
    draw_curve(&app->canvas, &findings->curve, anomaly, y + 1, rows - 1);
    text_free(&caption);
}

static void draw(App *app)
{
    Canvas *canvas = &app->canvas;
    const Findings *findings = &app->findings;
    const Search *search = findings->search;
    draw_status(app);
    Page words = page_for(canvas);
    Text text = {0};
    page_add(&words, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    page_add(&words, ROLE_PLAIN, "%s", text_string(&findings->cause));
    explain_sampling(&text, search);
    page_take(&words, ROLE_ACCENT, &text);
    text_free(&text);
    int words_y = canvas->height - 1 - (words.count > CAUSE_ROWS ? (int)words.count : CAUSE_ROWS);
    words_y = words_y > HEADER_ROWS + 3 ? words_y : HEADER_ROWS + 3;
    draw_divider(canvas, words_y - 1, "");
    draw_lines(canvas, &words, words_y, 0, canvas->height - 1 - words_y, NO_TAG);
    page_free(&words);

    int room = words_y - 1 - HEADER_ROWS;
    int list_rows = room / 3 < (int)search->count + 1 ? room / 3 : (int)search->count + 1;
    int curve_rows = room - list_rows < MAX_CURVE_ROWS ? room - list_rows : MAX_CURVE_ROWS;
    if (curve_rows <= MIN_CURVE_ROWS || !findings->cause.length)
        curve_rows = 0;
    list_rows = room - curve_rows;
    Page list = page_for(canvas);
    size_t shown = list_rows > 1 ? (size_t)list_rows - 1 : 1;
    size_t first = findings->chosen / shown * shown;
    report_anomalies(&list, search, first, shown);
    draw_lines(canvas, &list, HEADER_ROWS, 0, list_rows, (int)(findings->chosen - first));
    page_free(&list);
    if (curve_rows)
        draw_chosen(app, HEADER_ROWS + list_rows, curve_rows);
}

static void try_out(App *app)
{
    const Anomaly *anomaly = &app->findings.search->found[app->findings.chosen];
    pair_choose(app, true);
    app->comparison.victim = anomaly->victim.job.task;
    app->revealed[1] = true;
    app_try(app, (Change){.field = anomaly->duration, .value = anomaly->to}, &COMPARE_VIEW);
    pair_go_to_difference(app);
}

static void act(App *app, Action action, Input input)
{
    size_t count = app->findings.search->count;
    if (action == ACTION_BACK && app->working) {
        app->working = false;
        choose(app, app->findings.chosen);
    } else if (action == ACTION_BACK) {
        app_show(app, NULL);
    } else if (action == ACTION_PLAY) {
        work(app);
    } else if (count && (action == ACTION_DOWN || action == ACTION_UP)) {
        choose(app, (app->findings.chosen + (action == ACTION_DOWN ? 1 : count - 1)) % count);
    } else if (count && action == ACTION_ENTER) {
        try_out(app);
    } else {
        control_protocol(app, action, input);
    }
}

static const Hint HINTS[] = {{ACTION_UP, ACTION_DOWN, "choose"},
                             {ACTION_ENTER, ACTION_NONE, "before and after"},
                             {ACTION_PROTOCOL, ACTION_NONE, "protocol"},
                             {ACTION_BACK, ACTION_NONE, "back"},
                             {0}};

const View ANOMALIES_VIEW = {
    .draw = draw, .act = act, .hints = HINTS, .refresh = refresh, .work = work, .forget = forget};
