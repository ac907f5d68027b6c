/* The anomalies found, and the chosen one's plot and cause. */
#include "tui/present/chart/curve.h"
#include "tui/present/memory.h"
#include "tui/present/report/reports.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/events.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/all_runs.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/parts/pair.h"
#include "tui/screen/views/views.h"

enum {
    MAX_CURVE_ROWS = 20,
    CAUSE_ROWS = 3,
    MOST_LISTED = 1000,
};

typedef struct {
    RunId run;
    AnomalySearch *search;
    size_t chosen;
    Curve curve;      /* of the chosen one */
    Text cause;       /* empty while there is no curve */
    AllRuns together; /* searched if no single duration has an effect */
} Findings;

static Findings *findings_of(const App *app)
{
    return app->states[VIEW_ANOMALIES];
}

/* The plot and the cause take some runs, so they are worked out once, not for each frame. */
static void choose(App *app, size_t index)
{
    Findings *findings = findings_of(app);
    text_clear(&findings->cause);
    if (index >= findings->search->count)
        index = 0;
    findings->chosen = index;
    if (app->working || !findings->search->count)
        return;
    const Anomaly *anomaly = &findings->search->found[index];
    findings->curve = curve_of(findings->search, anomaly);
    explain_cause(&findings->cause, app_searched_setup(app), anomaly);
    text_add(&findings->cause, " ");
    explain_shift(&findings->cause, app->scenario, &anomaly->victim);
}

static void work(App *app)
{
    AnomalySearch *search = findings_of(app)->search;
    must_succeed(search_advance(search));
    app->working = !search_is_done(search);
    choose(app, findings_of(app)->chosen);
    const Verification *earlier = findings_of(app)->together.verification;
    if (!app->working && !search->count && (!earlier || earlier->was_stopped))
        all_runs_find(app, &findings_of(app)->together, app_searched_setup(app), true);
}

static void clear(App *app)
{
    search_free(findings_of(app)->search);
    text_free(&findings_of(app)->cause);
    all_runs_clear(&findings_of(app)->together);
}

static void refresh(App *app)
{
    Findings *findings = findings_of(app);
    if (app_run_has_changed(app, &findings->run)) {
        clear(app);
        findings->search = must(search_new(app_searched_setup(app)));
        findings->search->most_kept = MOST_LISTED;
        findings->chosen = 0;
    }
    work(app);
}

static void draw_status(App *app)
{
    const AnomalySearch *search = findings_of(app)->search;
    Text status = {0};
    if (findings_of(app)->together.verification)
        text_add(&status, "several changes together");
    else if (search_is_done(search) && search->left_out)
        text_add(&status, "the worst %zu of %zu anomalies", search->count,
                 search->count + search->left_out);
    else if (search_is_done(search))
        text_add(&status, "anomalies: %zu", search->count);
    else
        text_add(&status, app->working ? "searching, %d%%, Esc stops" : "stopped at %d%%",
                 (int)(100 * search->tried / search->total));
    draw_header(app, status.bytes);
    draw_ways_to_verify(app);
    text_free(&status);
}

static void draw_chosen(App *app, int y, int rows)
{
    const Findings *findings = findings_of(app);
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
    const Findings *findings = findings_of(app);
    const AnomalySearch *search = findings->search;
    draw_status(app);
    if (findings->together.verification) {
        all_runs_draw(app, &findings_of(app)->together,
                      "No anomaly found with one change, so the search went on with several.");
        return;
    }
    Page words = page_for(canvas);
    Text text = {0};
    if (app_searched_setup(app).scenario != app->scenario)
        page_add(&words, ROLE_DIM, "This is the search for the run before the change.");
    page_add(&words, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    page_add(&words, ROLE_PLAIN, "%s", text_string(&findings->cause));
    explain_sampling(&text, search);
    page_take(&words, ROLE_ACCENT, &text);
    text_free(&text);
    int words_y = app->footer_y - (words.count > CAUSE_ROWS ? (int)words.count : CAUSE_ROWS);
    words_y = words_y > VERIFY_HEADER_ROWS + 3 ? words_y : VERIFY_HEADER_ROWS + 3;
    draw_divider(canvas, words_y - 1, "");
    draw_lines(canvas, &words, words_y, 0, app->footer_y - words_y, NO_TAG);
    page_free(&words);

    int room = words_y - 1 - VERIFY_HEADER_ROWS;
    int list_rows = room / 3 < (int)search->count + 1 ? room / 3 : (int)search->count + 1;
    int curve_rows = room - list_rows < MAX_CURVE_ROWS ? room - list_rows : MAX_CURVE_ROWS;
    if (curve_rows <= MIN_CURVE_ROWS || !findings->cause.length)
        curve_rows = 0;
    list_rows = room - curve_rows;
    Page list = page_for(canvas);
    size_t shown = list_rows > 1 ? (size_t)list_rows - 1 : 1;
    size_t first = findings->chosen / shown * shown;
    report_anomalies(&list, search, first, shown);
    draw_lines(canvas, &list, VERIFY_HEADER_ROWS, 0, list_rows, (int)(findings->chosen - first));
    page_free(&list);
    if (curve_rows)
        draw_chosen(app, VERIFY_HEADER_ROWS + list_rows, curve_rows);
}

static void try_out(App *app, int direction)
{
    const Findings *findings = findings_of(app);
    (void)direction;
    if (findings->together.verification)
        all_runs_open(app, &findings->together, EXTREME_LATEST);
    if (!findings->search->count)
        return;
    const Anomaly *anomaly = &findings->search->found[findings->chosen];
    Scenario *changed = must(scenario_copy(app_searched_setup(app).scenario));
    scenario_keep_horizon(changed);
    field_set(changed, anomaly->duration, anomaly->to);
    text_clear(&app->trial_result);
    pair_try(app, changed, anomaly->victim.job.task);
}

static void stop_or_leave(App *app, int direction)
{
    if (!app->working) {
        go_back(app, direction);
        return;
    }
    app->working = false;
    choose(app, findings_of(app)->chosen);
}

static void search_on(App *app, int direction)
{
    (void)direction;
    work(app);
}

static void move(App *app, int direction)
{
    size_t count = findings_of(app)->search->count;
    if (findings_of(app)->together.verification)
        all_runs_choose(app, &findings_of(app)->together, direction);
    else if (count && app->input.key != INPUT_PICK)
        choose(app, (findings_of(app)->chosen + (direction > 0 ? 1 : count - 1)) % count);
}

static const Binding KEYS[] = {
    {{INPUT_DOWN, 'j', INPUT_PICK}, {INPUT_UP, 'k'}, move, "choose an anomaly"},
    {{INPUT_ENTER}, {0}, try_out, "show before and after"},
    {{' '}, {0}, search_on, "go on with the search"},
    {{INPUT_ESCAPE}, {0}, stop_or_leave, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_DOWN, "choose", NULL},
                             {INPUT_ENTER, "before and after", NULL},
                             {'A', "the run", is_first_view},
                             {INPUT_ESCAPE, "back", app_can_go_back},
                             {0}};

const View ANOMALIES_VIEW = {.key = 'A',
                             .draw = draw,
                             .state_size = sizeof(Findings),
                             .keymaps = {KEYS, SHARED_KEYS},
                             .hints = HINTS,
                             .refresh = refresh,
                             .work = work,
                             .clear = clear};
