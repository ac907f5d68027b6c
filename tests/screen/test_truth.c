/* The chart never lies: at every step of every lesson, under every protocol, at both sizes. */
#include "tests/support/headless.h"
#include "tui/present/cells/glyphs.h"
#include "tui/present/format/export.h"
#include "tui/screen/playback.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_ITEMS = 400,
    NEAR = 4, /* columns that the marks of one instant can take */
};

/* What the run does, taken from the engine without any code of the chart. */
typedef struct {
    const Sim *sim;
    Slice slices[MOST_ITEMS];
    struct {
        Event event;
        int64_t step;
    } marks[MOST_ITEMS];
    int slice_count, mark_count;
    Time end;
} Truth;

static void keep_slice(void *context, const Slice *slice)
{
    Truth *truth = context;
    truth->slices[truth->slice_count++] = *slice;
}

static void keep_mark(void *context, const Event *event)
{
    Truth *truth = context;
    if (event->kind == EVENT_LOCK || event->kind == EVENT_UNLOCK) {
        truth->marks[truth->mark_count].event = *event;
        truth->marks[truth->mark_count++].step = truth->sim->steps + 1;
    }
}

static void find_truth(Truth *truth, Setup setup)
{
    Export export = export_of(setup);
    Sim *sim = must(sim_start(setup));
    *truth = (Truth){.sim = sim};
    run_slices(&export, keep_slice, truth);
    sim->observer = (Observer){.context = truth, .event = keep_mark};
    run_checked(sim);
    truth->end = sim->now;
    sim_free(sim);
    sim_free(export.sim);
}

static bool runs_at(const Truth *truth, int task, Time time)
{
    for (const Slice *slice = truth->slices; slice < truth->slices + truth->slice_count; slice++)
        if (slice->job.task == task && !slice->spinning && slice->from <= time && time < slice->to)
            return true;
    return false;
}

static void fail_on(const App *app, const char *what, int task, int x)
{
    fail_msg("%s, in the lane of %s at column %d:\n%s", what, app->scenario->tasks[task].name, x,
             headless_screen(app));
}

/* A column that holds several times shows the last of them. */
static void check_cells(const App *app, const Truth *truth, int lane, Time until)
{
    int task = app->viewport.tasks[lane];
    const Plot *plot = &app->viewport.plot;
    int y = app->viewport.bar_y[lane];
    for (int x = plot->x; x < plot->x + plot->width; x++) {
        Style style = canvas_style_at(&app->canvas, x, y);
        int role = style & ROLE_MASK;
        bool drawn = style & STYLE_FILLED && (role == ROLE_DIM || role >= ROLE_RESOURCE);
        Time last = plot_time(plot, x + 1) - 1;
        if (drawn != (last < until && runs_at(truth, task, last)))
            fail_on(app, drawn ? "running is drawn and does not happen" : "running is not drawn",
                    task, x);
    }
}

static bool is_arrow_of(const App *app, const Event *event, int x, int y)
{
    Style style = canvas_style_at(&app->canvas, x, y);
    bool has_own_colour = (style & ROLE_MASK) == resource_style(event->resource) ||
                          style & (STYLE_FILLED | STYLE_TINTED);
    const char *label = canvas_text_at(&app->canvas, x + 1, y);
    bool is_labelled = canvas_style_at(&app->canvas, x + 1, y) == style &&
                       isalpha((unsigned char)*label) && !(style & STYLE_TINTED);
    return strcmp(canvas_text_at(&app->canvas, x, y), event->kind == EVENT_LOCK ? "↑" : "↓") == 0 &&
           has_own_colour &&
           (!is_labelled || *label == *app->labels.of[event->resource] || *label == 'Z');
}

static void check_marks(const App *app, const Truth *truth, int lane, int64_t last_step)
{
    const Viewport *viewport = &app->viewport;
    int task = viewport->tasks[lane];
    int top = viewport->top_y[lane];
    bool used[3][200] = {{false}};
    for (int i = 0; i < truth->mark_count && truth->marks[i].step <= last_step; i++) {
        const Event *event = &truth->marks[i].event;
        int column = plot_x(&viewport->plot, event->time);
        bool found = event->job.task != task || !plot_has_column(&viewport->plot, column);
        for (int x = column - NEAR; x <= column + NEAR && !found; x++)
            for (int y = top; y <= viewport->bar_y[lane] && !found; y++) {
                found = x >= 0 && is_arrow_of(app, event, x, y) && !used[y - top][x];
                used[y - top][x < 0 ? 0 : x] |= found;
            }
        if (!found)
            fail_on(app, "a lock or unlock has no mark", task, column);
    }
}

static void check_frames(App *app, const Truth *truth)
{
    static const int sizes[][2] = {{80, 24}, {132, 38}};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        app->viewport.follow = true;
        screen_draw(app, sizes[i][0], sizes[i][1]);
        bool all = app_is_revealed(app) || app->player.at_end;
        for (int lane = 0; lane < app->viewport.lanes; lane++) {
            check_cells(app, truth, lane, all ? truth->end : app->player.time);
            check_marks(app, truth, lane, all ? INT64_MAX : app->player.step);
        }
    }
}

static void every_cell_and_mark_agrees_with_the_run(void **state)
{
    (void)state;
    static Truth truth;
    for (size_t i = 0; i < LESSON_COUNT * PROTOCOL_COUNT; i++) {
        const Protocol *protocol = PROTOCOLS[i % PROTOCOL_COUNT];
        App *app = headless_open(lesson_named(LESSONS[i / PROTOCOL_COUNT].name), "test");
        app_show(app, VIEW_TIMELINE);
        if (scenario_allows(app->scenario, protocol))
            app_rerun(app, protocol);
        find_truth(&truth, app_setup(app));
        headless_type(app, "g");
        for (bool more = true; more; screen_handle(app, (Input){.key = 'l'})) {
            check_frames(app, &truth);
            more = !app->player.at_end;
        }
        /* In these the lanes can be one row high. The last run drawn is the lower of two. */
        for (const char *key = "cw"; *key; key++) {
            headless_key(app, *key);
            check_frames(app, &truth);
        }
        headless_close(app);
    }
}

/* As WCAG 2 defines it. */
static double luminance(int32_t rgb)
{
    static const double weights[] = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (int i = 0; i < 3; i++) {
        double value = (rgb >> 8 * i & 0xff) / 255.0;
        sum += weights[i] * (value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4));
    }
    return sum;
}

/* A cell can have no colours but those of a role, so this covers every screen. */
static void all_text_has_a_contrast_of_four_and_a_half(void **state)
{
    (void)state;
    static const struct {
        Theme theme;
        int32_t text, background;
    } terminals[] = {{THEME_DARK, 0xe4e4e4, 0x000000},
                     {THEME_DARK, 0xcccccc, 0x1e1e1e},
                     {THEME_LIGHT, 0x000000, 0xffffff}};
    static const Style grounds[] = {0, STYLE_FILLED, STYLE_TINTED, STYLE_CURRENT, STYLE_STRIPED};
    for (size_t i = 0; i < COUNT(terminals); i++)
        for (int k = 0; k < (int)COUNT(grounds) * ROLE_COUNT; k++) {
            ColorPair pair =
                palette_colors(k % ROLE_COUNT | grounds[k / ROLE_COUNT], terminals[i].theme, false);
            double text =
                luminance(pair.text == TERMINAL_COLOR ? terminals[i].text : palette_rgb(pair.text));
            double behind =
                luminance(pair.background == TERMINAL_COLOR ? terminals[i].background
                                                            : palette_rgb(pair.background));
            double contrast = (fmax(text, behind) + 0.05) / (fmin(text, behind) + 0.05);
            if (contrast < 4.5)
                fail_msg("colour %d on %d has a contrast of %.2f", pair.text, pair.background,
                         contrast);
        }
    assert_int_equal(palette_rgb(215), 0xffaf5f);
    assert_int_equal(palette_rgb(250), 0xbcbcbc);
}

static char ascii_of(Look look)
{
    const char *glyph = look_glyph(look, SHADING_REVERSE);
    return ascii_for(utf8_next(&glyph));
}

/* A box is in reverse video. */
static void without_colour_no_two_states_look_alike_even_in_ascii(void **state)
{
    (void)state;
    for (Look a = 0; a < LOOK_COUNT; a++)
        for (Look b = 0; b < a; b++)
            assert_true(a == LOOK_NESTED || ascii_of(a) != ascii_of(b) ||
                        (look_style(a, 0) ^ look_style(b, 0)) & STYLE_FILLED);
}

/* However the cursor came to its place, play goes on from there in the same small strides. */
static void play_sweeps_from_the_cursor(void **state)
{
    (void)state;
    static const char *const ways_to_the_first_step[] = {"l", "llh", "Ggl"};
    for (size_t i = 0; i < COUNT(ways_to_the_first_step); i++) {
        App *app = headless_open(scenario_of("jobs: [{name: J, body: 20 L(R) 9 U(R)}]"), "f");
        for (headless_type(app, " "); app->playing;)
            playback_tick(app);
        headless_type(app, "g");
        headless_type(app, ways_to_the_first_step[i]);
        headless_type(app, " ");
        assert_in_range(app->player.time, 0, TIME_UNIT);
        for (int frame = 0; frame < 10000 && app->playing; frame++) {
            Time before = app->player.time;
            playback_tick(app);
            assert_in_range(app->player.time - before, 0, 2 * TIME_UNIT);
        }
        assert_int_equal(app->player.time, 29 * TIME_UNIT);
        headless_close(app);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_cell_and_mark_agrees_with_the_run),
        cmocka_unit_test(play_sweeps_from_the_cursor),
        cmocka_unit_test(all_text_has_a_contrast_of_four_and_a_half),
        cmocka_unit_test(without_colour_no_two_states_look_alike_even_in_ascii)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
