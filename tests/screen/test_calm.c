/*
 * The screen cannot be misread: at every step of every lesson, under every protocol, at both sizes,
 * alone and in a comparison. The frame is read as a person would, and held against the engine.
 */
#include "tests/support/headless.h"
#include "tui/present/words/clauses.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_ROWS = 38,
    LABEL_COLUMNS = 4, /* that the marks of the cursor's own instant may reach past it */
};

/* The words of the screen itself. All others come from the scenario or from the step. */
static const char OWN_WORDS[] =
    " semaphores inheritance ceiling stack more busy waiting non preemptive faulty restore"
    " immediate FreeRTOS ThreadX Zephyr paused completed horizon deadlock livelock end ceil system"
    " none free held by is the highest priority earliest due first deadline level arrives at runs"
    " now with ready holds blocked sleeps until spins for on wants back finished late aborted timed"
    " out next run lock unlock trylock sleep within of give up inversion direct transitive"
    " nonpreemptive uncontrolled raised denied time limit gives miss abort finish in section units"
    " difference before after Above Below Both still The processor idle has ended who waits whom"
    " No job resource kept lends but asleep cycle no rules marks those this step hidden jobs Enter"
    " Space play lesson compare change verify quiz all keys protocols one Esc Rule ii Under Nothing"
    " happened yet Step forward or digit chooses protocol lower Tab swaps two Press to instead "
    "here zoom resources smaller urgent repeat wait signal signals takes took taken count "
    "interrupt lost wakes"
    " every try semaphore loop loops round rounds starves longest since Ticks are apart slicing "
    "begins counts An it Ready queue empty ";

typedef struct {
    App *app;
    Text rows[MOST_ROWS];
    int lanes[2][MAX_LANES], lane_count[2]; /* the rows of the names, in each run */
    int tasks[2][MAX_LANES];
    int runs, axis_y, divider_y;
    Text words; /* all that is under the divider and left of any second panel, as one line */
} Frame;

static void fail_on(const Frame *frame, const char *what, const char *detail)
{
    fputs(headless_screen(frame->app), stderr);
    fail_msg("%s: %s", what, detail);
}

/* Another ground parts two words as a space does. */
static void add_cells(Text *text, const Canvas *canvas, int y, int from, int to)
{
    const Style grounds = STYLE_FILLED | STYLE_TINTED;
    for (int x = from; x < to; x++) {
        Style style = canvas_style_at(canvas, x, y);
        Style before = canvas_style_at(canvas, x - 1, y);
        bool parts_words = isalnum((unsigned char)*canvas_text_at(canvas, x - 1, y)) &&
                           (style | before) & grounds && (style ^ before) & (grounds | ROLE_MASK);
        text_put(text, parts_words ? " " : "");
        text_put(text, canvas_text_at(canvas, x, y));
    }
    while (text->length && text->bytes[text->length - 1] == ' ')
        text->bytes[--text->length] = '\0';
}

static bool is_cell(const Canvas *canvas, int x, int y, const char *glyph)
{
    return strcmp(canvas_text_at(canvas, x, y), glyph) == 0;
}

/* A lane is a row that begins with a job's name. A name that comes again begins the second run. */
static void find_lanes(Frame *frame)
{
    const App *app = frame->app;
    Text name = {0};
    int run = 0;
    for (int y = 2; !frame->axis_y; y++) {
        if (strstr(text_string(&frame->rows[y]), "▲"))
            frame->axis_y = y;
        text_clear(&name);
        add_cells(&name, &app->canvas, y, 1, app->viewport.plot.x - 1);
        int task = task_named(app->scenario, text_string(&name));
        if (task < 0)
            continue;
        run += frame->lane_count[run] && task <= frame->tasks[run][frame->lane_count[run] - 1];
        frame->tasks[run][frame->lane_count[run]] = task;
        frame->lanes[run][frame->lane_count[run]++] = y;
    }
    frame->runs = run + 1;
    text_free(&name);
}

static void read_frame(Frame *frame, App *app, int width, int height)
{
    const Canvas *canvas = &app->canvas;
    app->viewport.follow = true;
    screen_draw(app, width, height);
    *frame = (Frame){.app = app};
    for (int y = 0; y < height; y++)
        add_cells(&frame->rows[y], canvas, y, 0, width);
    find_lanes(frame);
    frame->divider_y = frame->axis_y;
    while (frame->divider_y < height - 1 && !is_cell(canvas, 0, frame->divider_y, "─"))
        frame->divider_y++;
    int end = 0;
    while (end < width && !is_cell(canvas, end, frame->divider_y, "┬"))
        end++;
    for (int y = frame->divider_y + 1; y < height - 1; y++)
        add_cells(&frame->words, canvas, y, 0, end);
    text_put(&frame->words, " ");
}

static void free_frame(Frame *frame)
{
    for (int y = 0; y < MOST_ROWS; y++)
        text_free(&frame->rows[y]);
    text_free(&frame->words);
}

static const Player *player_of(const Frame *frame, int run)
{
    return run + 1 < frame->runs ? &frame->app->comparison.player : &frame->app->player;
}

static bool is_over(const Frame *frame)
{
    return cursor_at_end(app_cursor(frame->app));
}

static void no_column_has_two_solid_bars(const Frame *frame, int run)
{
    const Plot *plot = &frame->app->viewport.plot;
    for (int x = plot->x; x < plot->x + plot->width; x++) {
        int bars = 0;
        for (int lane = 0; lane < frame->lane_count[run]; lane++)
            bars += !!(canvas_style_at(plot->canvas, x, frame->lanes[run][lane]) & STYLE_FILLED);
        if (bars > 1)
            fail_on(frame, "two solid bars in column", number_text(x).text);
    }
}

static void only_releases_and_deadlines_lie_ahead(const Frame *frame)
{
    const Plot *plot = &frame->app->viewport.plot;
    int cursor = plot_x(plot, frame->app->player.time);
    for (int y = 2; y < frame->axis_y && !is_over(frame); y++) {
        bool is_caption = canvas_style_at(plot->canvas, 1, y) == (ROLE_ACCENT | STYLE_BOLD);
        bool touches = true;
        for (int x = cursor + 1; x < plot->x + plot->width; x++) {
            Style style = canvas_style_at(plot->canvas, x, y);
            const char *text = canvas_text_at(plot->canvas, x, y);
            touches &= *text != ' ' && x <= cursor + LABEL_COLUMNS;
            bool is_text = is_caption && (unsigned char)*text < 0x80 && x < 20;
            if (style & (STYLE_FILLED | STYLE_TINTED) ||
                !(touches || is_text || strstr(" ▸▽", text)))
                fail_on(frame, "the future shows", text);
        }
    }
}

static bool has_word(const char *text, const char *word, size_t length)
{
    for (const char *at = text; (at = strchr(at, *word)); at++)
        if (strncmp(at, word, length) == 0 && (at == text || !isalnum((unsigned char)at[-1])) &&
            !isalnum((unsigned char)at[length]) && at[length] != '_')
            return true;
    return false;
}

static bool says(const Frame *frame, const char *word)
{
    return has_word(frame->words.bytes, word, strlen(word));
}

static bool step_names(const Frame *frame, const char *name)
{
    for (int run = 0; run < frame->runs; run++) {
        const StepWords *words = &player_of(frame, run)->words;
        const Text *parts[] = {&words->headline, &words->reason, &words->inversion};
        for (size_t i = 0; i < COUNT(parts); i++)
            if (parts[i]->length && strstr(frame->words.bytes, parts[i]->bytes) &&
                has_word(parts[i]->bytes, name, strlen(name)))
                return true;
    }
    return false;
}

static void every_name_is_in_the_chart(const Frame *frame)
{
    const Scenario *scenario = frame->app->scenario;
    for (int task = 0; task < scenario->task_count; task++) {
        bool has_lane = false;
        for (int lane = 0; lane < frame->lane_count[0]; lane++)
            has_lane |= frame->tasks[0][lane] == task;
        if (!has_lane && step_names(frame, scenario->tasks[task].name))
            fail_on(frame, "no lane for", scenario->tasks[task].name);
        if (!has_lane && !strstr(frame->rows[frame->divider_y].bytes, " jobs hidden"))
            fail_on(frame, "hidden without a word", scenario->tasks[task].name);
    }
    for (int i = 0; i < scenario->resource_count; i++) {
        const char *name = scenario->resources[i].name;
        const char *label = frame->app->labels.of[i];
        bool is_shown = false;
        /* Under two runs of five jobs, the legend's one row can be too short for a name. */
        for (int y = 2; frame->runs > 1 && y < frame->axis_y; y++)
            is_shown |= has_word(text_string(&frame->rows[y]), label, strlen(label));
        for (int y = 2; y < frame->divider_y; y++)
            is_shown |= has_word(text_string(&frame->rows[y]), name, strlen(name));
        if (!is_shown && step_names(frame, name))
            fail_on(frame, "the picture does not name", name);
    }
}

static void add_all_that_may_be_said(Text *text, const Frame *frame)
{
    const App *app = frame->app;
    const Scenario *scenario = app->scenario;
    const Comparison *comparison = &app->comparison;
    text_add(text, "%s %s %s %s %s %s %s %s %s", OWN_WORDS, scenario->title, scenario->description,
             app->player.protocol->title, app->player.protocol->summary,
             text_string(&comparison->difference_words), text_string(&comparison->rule),
             text_string(&comparison->verdict), text_string(&comparison->cause));
    for (int i = 0; i < scenario->task_count; i++)
        text_add(text, " %s", scenario->tasks[i].name);
    for (int i = 0; i < named_count(scenario); i++)
        text_add(text, " %s", scenario->resources[i].name);
    for (int i = 0; i < scenario->note_count; i++)
        text_add(text, " %s", scenario->notes[i].text);
    RuleList rules = rules_of_run(app_setup(app));
    for (int i = 0; i < rules.count; i++) {
        text_put(text, " ");
        explain_rule(text, scenario, rules.of[i].clause);
    }
    for (int run = 0; run < frame->runs; run++) {
        const StepWords *words = &player_of(frame, run)->words;
        text_add(text, " %s %s %s ", text_string(&words->headline), text_string(&words->reason),
                 text_string(&words->inversion));
        if (words->clause)
            explain_rule(text, scenario, words->clause);
    }
}

/* A word of one letter is a label or a kind, and a row of z is a sleep. */
static void no_word_is_cut(const Frame *frame)
{
    Text known = {0};
    add_all_that_may_be_said(&known, frame);
    bool sums_up = frame->runs > 1 && is_over(frame);
    for (int y = 0; y < (sums_up ? frame->divider_y : frame->app->canvas.height); y++) {
        const char *row = text_string(&frame->rows[y]);
        for (const char *at = row; *at;) {
            size_t length = 0;
            while (isalpha((unsigned char)*at) &&
                   (isalnum((unsigned char)at[length]) || at[length] == '_'))
                length++;
            bool sleeps = length && toupper((unsigned char)at[length - 1]) == 'Z';
            if (length > 1 && !sleeps && !has_word(known.bytes, at, length))
                fail_on(frame, "a word is cut, or two run together", at);
            at += length ? length : 1;
        }
        if (strstr(row, "…") && !strstr(row, "next: "))
            fail_on(frame, "only a program may end early", row);
    }
    text_free(&known);
}

static void expect_state(Text *expected, const Sim *sim, const Job *job)
{
    static const char *const states[] = {
        [JOB_RUNNING] = "runs",  [JOB_SPINNING] = "spins",      [JOB_READY] = "ready",
        [JOB_BLOCKED] = "wants", [JOB_HELD_BACK] = "held back", [JOB_SLEEPING] = "sleeps"};
    const Scenario *scenario = sim->scenario;
    text_add(expected, scenario->scheduler == SCHEDULER_EDF ? "due %s" : "p=%s",
             priority_text(scenario, job->assigned).text);
    if (job->current != job->assigned)
        text_add(expected, "→%s", priority_text(scenario, job->current).text);
    JobState state = sim_job_state(sim, job);
    bool has_no_holder = state == JOB_BLOCKED && is_semaphore(scenario, job->wanted) &&
                         !first_inside(sim, job->wanted, job);
    text_add(expected, " %s",
             job->deadlocked ? "deadlock"
             : has_no_holder ? "waits for"
                             : states[state]);
}

static void squeeze_spaces(Text *text)
{
    size_t kept = 0;
    for (size_t i = 0; i < text->length; i++)
        if (text->bytes[i] != ' ' || (kept && text->bytes[kept - 1] != ' '))
            text->bytes[kept++] = text->bytes[i];
    text->length = kept;
    if (text->bytes)
        text->bytes[kept] = '\0';
}

static void the_state_beside_a_lane_is_true(const Frame *frame, int run, int lane)
{
    const Viewport *viewport = &frame->app->viewport;
    const Sim *sim = player_state(player_of(frame, run));
    const Job *job = &sim->jobs[frame->tasks[run][lane]];
    if (job->released == job->finished)
        return;
    int y = frame->lanes[run][lane];
    bool has_own_row = is_cell(viewport->plot.canvas, viewport->status_x, y, "p") ||
                       is_cell(viewport->plot.canvas, viewport->status_x, y, "d");
    Text shown = {0};
    Text expected = {0};
    for (int row = y - !has_own_row; row <= y; row++)
        add_cells(&shown, viewport->plot.canvas, row, viewport->status_x - 1,
                  viewport->plot.canvas->width);
    squeeze_spaces(&shown);
    expect_state(&expected, sim, job);
    if (strncmp(text_string(&shown), text_string(&expected), expected.length) != 0)
        fail_on(frame, "the state is not", expected.bytes);
    BlockingKind kind = job->deadlocked ? BLOCKING_NONE : sim_inversion(sim, job);
    const char *chip = strstr(text_string(&shown), "━");
    if (kind == BLOCKING_NONE
            ? chip != NULL
            : !chip || chip[strlen("━")] != *(kind == BLOCKING_DEADLOCK && chip[strlen("━")] == 'k'
                                                  ? "k"
                                                  : blocking_kind_name(kind)))
        fail_on(frame, "the inversion is wrong for", task_of(sim, job)->name);
    const char *next = strstr(text_string(&shown), "next: ");
    text_clear(&expected);
    text_add(&expected, "next: run %s", time_text(job->remaining).text);
    if (next && job->op_kind == OP_RUN && job->state != JOB_SLEEPING &&
        strncmp(next, expected.bytes, expected.length) != 0)
        fail_on(frame, "it does not say", expected.bytes);
    text_free(&shown);
    text_free(&expected);
}

/* Whether the words have "A<joint>B" for that job as A, and any other, which is then given. */
static const Job *said_with(const Frame *frame, const Sim *sim, const Job *job, const char *joint)
{
    Text phrase = {0};
    const Job *found = NULL;
    for (int i = 0; i < sim->pending_count && !found; i++) {
        text_clear(&phrase);
        text_add(&phrase, " %s%s%s", name_of(sim, job).text, joint,
                 name_of(sim, pending_job(sim, i)).text);
        found = strstr(frame->words.bytes, phrase.bytes) ? pending_job(sim, i) : NULL;
    }
    text_free(&phrase);
    return found;
}

static bool has_fallen(const Frame *frame)
{
    static Priority before[MAX_TASKS];
    const Player *player = &frame->app->player;
    history_seek_step(player->history, player->step - 1);
    const Sim *sim = history_sim(player->history);
    for (int i = 0; i < sim->scenario->task_count; i++)
        before[i] =
            sim->jobs[i].released > sim->jobs[i].finished ? sim->jobs[i].current : INT64_MAX;
    sim = player_state(player);
    bool fell = false;
    for (int i = 0; i < sim->pending_count; i++)
        fell |= pending_job(sim, i)->current > before[sim->pending[i]];
    return fell && !sim->protocol->ready_queue;
}

/* Each kind of inversion that the words name has its cause in the same sentence. */
static void a_named_inversion_is_there(const Frame *frame, const Sim *sim)
{
    const Job *runner = running_job(sim);
    const char *words = frame->words.bytes;
    const Job *delayed = runner ? said_with(frame, sim, runner, " delays ") : NULL;
    if (strstr(words, ": uncontrolled inversion.") &&
        (!delayed || sim_inversion(sim, delayed) != BLOCKING_UNCONTROLLED))
        fail_on(frame, "untrue", "uncontrolled inversion");
    bool is_transitive = false;
    bool is_inherited = false;
    Text phrase = {0};
    for (int i = 0; runner && i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        is_transitive |= sim_inversion(sim, job) == BLOCKING_TRANSITIVE &&
                         said_with(frame, sim, job, " waits for ") == runner;
        text_clear(&phrase);
        text_add(&phrase,
                 " %s goes before %s's %s: ", priority_text(sim->scenario, runner->current).text,
                 name_of(sim, job).text, priority_text(sim->scenario, job->current).text);
        is_inherited |=
            sim_inversion(sim, job) == BLOCKING_INHERITANCE && strstr(words, phrase.bytes);
    }
    text_free(&phrase);
    if (!strstr(words, ": transitive blocking.") == is_transitive ||
        !strstr(words, ": inheritance blocking.") == is_inherited)
        fail_on(frame, "untrue", "transitive or inheritance blocking");
}

static void the_words_of_one_run_are_true(const Frame *frame)
{
    const StepWords *words = &frame->app->player.words;
    const char *shown = frame->words.bytes;
    if (strncmp(shown + 1, words->headline.bytes, words->headline.length) != 0)
        fail_on(frame, "the headline is not whole", words->headline.bytes);
    bool has_reason = words->reason.length && strstr(shown, words->reason.bytes);
    if (words->reason.length && !has_reason &&
        (strstr(shown, " Rule ") ||
         (words->inversion.length && strstr(shown, words->inversion.bytes))))
        fail_on(frame, "the cause is left out", words->reason.bytes);
    const char *rule = strstr(shown, " Rule");
    if (rule && has_fallen(frame) && strstr(rule, " keeps ") &&
        strstr(rule, " keeps ") < strchr(rule, '.'))
        fail_on(frame, "a priority is lost", rule);
    const Sim *sim = player_state(&frame->app->player);
    const Job *runner = running_job(sim);
    const Job *rival = runner ? said_with(frame, sim, runner, " arrives and preempts ") : NULL;
    if (rival && has_reason && !strstr(words->reason.bytes, name_of(sim, rival).text) &&
        strstr(words->reason.bytes, " than "))
        fail_on(frame, "the reason has another rival than", name_of(sim, rival).text);
    if (sim->outcome == OUTCOME_DEADLOCK && !runner && says(frame, "runs on"))
        fail_on(frame, "untrue", "runs on");
    a_named_inversion_is_there(frame, sim);
}

static void check_frame(const Frame *frame)
{
    for (int run = 0; run < frame->runs; run++) {
        no_column_has_two_solid_bars(frame, run);
        for (int lane = 0; lane < frame->lane_count[run] && !(frame->runs > 1 && is_over(frame));
             lane++)
            the_state_beside_a_lane_is_true(frame, run, lane);
    }
    only_releases_and_deadlines_lie_ahead(frame);
    every_name_is_in_the_chart(frame);
    no_word_is_cut(frame);
    if (frame->runs == 1 && frame->app->player.step)
        the_words_of_one_run_are_true(frame);
}

static void assert_same_places(const Frame *frame, const Frame *first)
{
    if (memcmp(frame->lanes, first->lanes, sizeof frame->lanes) != 0 ||
        frame->axis_y != first->axis_y)
        fail_on(frame, "the lanes have moved", "since the first step");
}

static void press(App *app, int key)
{
    screen_handle(app, (Input){.key = key});
}

static void check_run(App *app, int width, int height)
{
    static Frame first;
    static Frame frame;
    press(app, 'g');
    read_frame(&first, app, width, height);
    for (bool more = true; more; press(app, 'l')) {
        read_frame(&frame, app, width, height);
        check_frame(&frame);
        assert_same_places(&frame, &first);
        more = !is_over(&frame);
        free_frame(&frame);
    }
    /* Each of these pairs or threes ends where it began. */
    for (const char *key = app_is_paired(app) ? "\n\n" : "\t\t\trrss\n\nj\033"; *key; key++) {
        press(app, *key);
        read_frame(&frame, app, width, height);
        assert_same_places(&frame, &first);
        free_frame(&frame);
    }
    free_frame(&first);
}

static void check_lessons(bool as_pair)
{
    for (size_t i = 0; i < LESSON_COUNT * PROTOCOL_COUNT; i++) {
        const Protocol *protocol = PROTOCOLS[i % PROTOCOL_COUNT];
        App *app = headless_open(lesson_named(LESSONS[i / PROTOCOL_COUNT].name), "test");
        if (scenario_allows(app->scenario, protocol)) {
            app_rerun(app, protocol);
            if (as_pair && app->view != VIEW_COMPARE)
                press(app, 'c');
            app->revealed[1] = false;
            app->panel = PANEL_WAITS;
            app_show(app, as_pair ? VIEW_COMPARE : VIEW_TIMELINE);
            check_run(app, 80, 24);
            check_run(app, 132, 38);
        }
        headless_close(app);
    }
}

static void one_run_cannot_be_misread(void **state)
{
    (void)state;
    check_lessons(false);
}

static void two_runs_cannot_be_misread(void **state)
{
    (void)state;
    check_lessons(true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(one_run_cannot_be_misread),
                                       cmocka_unit_test(two_runs_cannot_be_misread)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
