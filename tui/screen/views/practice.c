/* Exercises of the kinds that exams set: drawing a schedule, and questions with typed answers. */
#include "tui/screen/state/practice.h"
#include "tui/present/numbers.h"
#include "tui/present/practice/marking.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/exam_sheet.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

#include <inttypes.h>
#include <string.h>

enum {
    WORD_ROWS = 4
};

static Topic topic_of(const App *app)
{
    return practice_of(app)->series.now.topic;
}

static bool asks(const App *app)
{
    return practice_of(app)->phase == PRACTICE_ASKS;
}

static bool is_drawing(const App *app)
{
    return asks(app) && topic_of(app) == TOPIC_SCHEDULE;
}

static bool asks_kind(const App *app)
{
    return asks(app) && topic_of(app) == TOPIC_KINDS;
}

static bool asks_number(const App *app)
{
    return asks(app) && !is_drawing(app) && !asks_kind(app);
}

static bool is_marked(const App *app)
{
    return practice_of(app)->phase == PRACTICE_MARKS;
}

static bool is_over(const App *app)
{
    return practice_of(app)->phase == PRACTICE_IS_OVER;
}

static bool is_under_way(const App *app)
{
    return !is_over(app);
}

static const ExamQuestion *question_of(const App *app)
{
    return &practice_of(app)->questions.of[practice_of(app)->asked];
}

static void add_question(const App *app, Page *page)
{
    const Practice *practice = practice_of(app);
    const ExamQuestion *question = question_of(app);
    if (question->known.length && asks(app))
        page_add(page, ROLE_PLAIN, "%s.", question->known.bytes);
    page_add(page, asks(app) ? STYLE_BOLD : ROLE_PLAIN, "%s", question->text.bytes);
    if (asks_kind(app))
        page_add(page, ROLE_ACCENT | STYLE_BOLD,
                 "Press its first letter: direct, transitive, inheritance, ceiling, uncontrolled "
                 "or nonpreemptive.");
    if (!is_marked(app))
        return;
    if (practice->answer_is_right)
        page_add(page, ROLE_GOOD | STYLE_BOLD, "Right: %s.", question->answer.bytes);
    else
        page_add(page, ROLE_TROUBLE | STYLE_BOLD, "Wrong: you said %s, and the answer is %s.",
                 practice->given.bytes, question->answer.bytes);
    page_add(page, ROLE_PLAIN, "%s", question->working.bytes);
}

static void add_drawing_task(const App *app, Page *page)
{
    const Sketch *sketch = &practice_of(app)->sketch;
    const Scenario *scenario = sketch->setup.scenario;
    if (sketch->count >= sketch->needed && sketch->count == sketch->limit)
        page_add(page, STYLE_BOLD, "The chart is full. Enter checks your schedule.");
    else
        page_add(page, STYLE_BOLD, "Draw the schedule under %s. Who runs from %s on?",
                 sketch->setup.protocol->title, time_text(sketch->count * sketch->tick).text);
    if (!app->notice.length && !sketch->count)
        page_add(page, ROLE_PLAIN,
                 "Choose a job, and let it run as long as you think it does; or click in its lane. "
                 "Locks and priorities follow from what you draw. The %s number is the highest "
                 "priority.",
                 scenario->largest_is_highest ? "largest" : "smallest");
}

static void add_summary(const Practice *practice, Page *page)
{
    const Series *series = &practice->series;
    if (series->done)
        page_add(page, STYLE_BOLD, "You got %d of %d exercises wholly right.", series->right,
                 series->done);
    else
        page_add(page, STYLE_BOLD,
                 practice->is_series || series->planned < TOPIC_COUNT
                     ? "You have not finished an exercise."
                     : "No exam question was answered. They need a scenario with at most 7 jobs.");
    if (series->missed_count)
        page_heading(page, "What to revise");
    for (int i = 0; i < series->missed_count; i++) {
        Round round = series->missed[i];
        bool is_new = true;
        for (int k = 0; k < i; k++)
            is_new &= series->missed[k].topic != round.topic ||
                      series->missed[k].protocol != round.protocol;
        if (is_new)
            page_add(page, ROLE_PLAIN, "Under %s, %s: lockstep %s", round.protocol->title,
                     topic_words(round.topic), lesson_to_revise(round));
    }
    page_gap(page);
    if (practice->is_series)
        page_add(page, ROLE_DIM, "To repeat this series: lockstep practice --seed %" PRIu64 "%s%s",
                 series->seed, series->only_protocol ? " -p " : "",
                 series->only_protocol ? series->only_protocol->name : "");
}

static void draw_heading(App *app)
{
    const Practice *practice = practice_of(app);
    Text title = {0};
    Text count = {0};
    if (is_over(app))
        text_put(&title, "Practice");
    else
        text_add(&title, "Practice: %s, under %s", topic_words(topic_of(app)),
                 practice->series.now.protocol->title);
    if (practice->is_series && !is_over(app))
        text_add(&count, "%d of %d", practice->series.done + 1, SERIES_ROUNDS);
    draw_title(&app->canvas, title.bytes, text_string(&count));
    text_free(&title);
    text_free(&count);
}

/* Returns the row after it. */
static int draw_sheet(App *app, int end_y)
{
    const Practice *practice = practice_of(app);
    Topic topic = topic_of(app);
    if (topic == TOPIC_SCHEDULE && is_marked(app) && !practice->answer_is_right)
        return draw_both_schedules(app, 1, end_y);
    int y = draw_exam_jobs(app, 1);
    if (is_drawing(app))
        return draw_sketch(app, y, end_y);
    if (topic == TOPIC_SCHEDULE || topic == TOPIC_KINDS || topic == TOPIC_BLOCKING_TIME)
        return draw_exam_run(app, y, end_y,
                             is_marked(app) && practice->asked + 1 >= practice->questions.count);
    return y + 1;
}

static void draw(App *app)
{
    Page words = page_for(&app->canvas);
    draw_heading(app);
    if (is_over(app)) {
        add_summary(practice_of(app), &words);
        draw_page(app, &words, 2, NO_TAG);
        return;
    }
    if (topic_of(app) != TOPIC_SCHEDULE)
        add_question(app, &words);
    else if (is_marked(app))
        mark_sketch(&words, &practice_of(app)->sketch);
    else
        add_drawing_task(app, &words);
    page_add(&words, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    int rows = most((int)words.count, WORD_ROWS);
    int y = draw_sheet(app, app->footer_y - rows - 1);
    /* On a small screen the words cover the end of the sheet. */
    y = most(least(y, app->footer_y - (int)words.count - 1), 1);
    for (int row = y; row < app->footer_y; row++)
        canvas_fill(&app->canvas, 0, row, app->canvas.width, ROLE_PLAIN, " ");
    draw_divider(&app->canvas, y, "");
    draw_lines(&app->canvas, &words, y + 1, 0, app->footer_y - y - 1, NO_TAG);
    page_free(&words);
}

static void choose_job(App *app, int direction)
{
    Practice *practice = practice_of(app);
    if (is_drawing(app))
        practice->pen = (practice->pen + direction + practice->scenario->task_count) %
                        practice->scenario->task_count;
}

static void draw_until(App *app, int count)
{
    Practice *practice = practice_of(app);
    Sketch *sketch = &practice->sketch;
    sketch->count = clamp(count, 0, sketch->count);
    while (sketch->count < count)
        if (!sketch_extend(sketch, practice->pen)) {
            explain_refusal(&app->notice, sketch, practice->pen);
            return;
        }
}

static void draw_or_erase(App *app, int direction)
{
    if (is_drawing(app))
        draw_until(app, practice_of(app)->sketch.count + direction);
}

/* A click on what is already drawn draws that tick anew. */
static void click(App *app, int direction)
{
    (void)direction;
    Practice *practice = practice_of(app);
    int until = app->input.item / MAX_SKETCH_TASKS;
    if (!is_drawing(app) || app->input.item % MAX_SKETCH_TASKS >= practice->scenario->task_count)
        return;
    practice->pen = app->input.item % MAX_SKETCH_TASKS;
    if (until < practice->sketch.count)
        practice->sketch.count = most(until - 1, 0);
    draw_until(app, until);
}

static void check_sketch(App *app)
{
    const Sketch *sketch = &practice_of(app)->sketch;
    bool is_right = sketch_first_error(sketch) == sketch->count;
    if (is_right && sketch->count < sketch->needed)
        text_put(&app->notice, sketch->count ? "So far it is right. Draw the rest."
                                             : "Draw first: choose a job, and press →.");
    else
        practice_mark(practice_of(app), is_right);
}

static void give(App *app, const char *answer)
{
    Practice *practice = practice_of(app);
    text_clear(&practice->given);
    text_put(&practice->given, answer);
    practice_mark(practice, strcmp(answer, question_of(app)->answer.bytes) == 0);
}

static void take_number(App *app, const char *typed)
{
    Time value = 0;
    bool is_negative = *typed == '-';
    if (time_parse(typed + is_negative, &value)) {
        text_add(&app->notice, "'%s' is not a number. Type it again.", typed);
        return;
    }
    char number[sizeof(TimeText) + 1];
    snprintf(number, sizeof number, "%s%s", is_negative ? "-" : "", time_text(value).text);
    give(app, number);
}

static void type_number(App *app, int direction)
{
    (void)direction;
    if (!asks_number(app))
        return;
    prompt_line(app, "Your answer", "", take_number);
    if (app->input.key != INPUT_ENTER)
        prompt_key(app, app->input.key);
}

static void name_kind(App *app, int direction)
{
    (void)direction;
    for (BlockingKind kind = 0; kind < BLOCKING_DEADLOCK; kind++)
        if (asks_kind(app) && *blocking_kind_name(kind) == app->input.key)
            give(app, blocking_kind_name(kind));
}

static void add_answers(App *app, Buttons *buttons)
{
    for (BlockingKind kind = 0; asks_kind(app) && kind < BLOCKING_DEADLOCK; kind++)
        buttons_add(buttons, *blocking_kind_name(kind), "%s", blocking_kind_name(kind));
}

static void leave(App *app, int direction)
{
    (void)direction;
    bool has_answered =
        practice_of(app)->series.done || is_marked(app) || !practice_of(app)->round_is_right;
    if (!is_over(app) && has_answered)
        practice_end(practice_of(app));
    else if (app->scenario)
        app_go_back(app);
    else
        app_show(app, VIEW_LESSONS);
}

static void enter(App *app, int direction)
{
    text_clear(&app->notice);
    if (is_over(app))
        leave(app, direction);
    else if (is_marked(app))
        practice_go_on(practice_of(app));
    else if (is_drawing(app))
        check_sketch(app);
    else
        type_number(app, direction);
}

static void skip(App *app, int direction)
{
    (void)direction;
    if (!is_over(app))
        practice_go_on(practice_of(app));
}

static void clear(App *app)
{
    practice_free(practice_of(app));
}

static const Binding KEYS[] = {
    {DOWN_UP, choose_job, "choose who runs"},
    {{INPUT_RIGHT, 'l'}, {INPUT_LEFT, 'h', INPUT_BACKSPACE}, draw_or_erase, "let it run on|erase"},
    {{INPUT_PICK}, {0}, click, NULL},
    {{INPUT_ENTER}, {0}, enter, "answer, check or go on"},
    {{'0', '1', '2', '3', '4', '5', '6', '7', '8', '9'}, {0}, type_number, NULL},
    {{'d', 't', 'i', 'c', 'u', 'n'}, {0}, name_kind, NULL},
    {{'s'}, {0}, skip, "skip the question"},
    {{INPUT_ESCAPE}, {0}, leave, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_DOWN, "job", is_drawing},
                             {INPUT_RIGHT, "erase or run", is_drawing},
                             {INPUT_ENTER, "check", is_drawing},
                             {INPUT_ENTER, "answer", asks_number},
                             {INPUT_ENTER, "go on", is_marked},
                             {INPUT_ENTER, "leave", is_over},
                             {'s', "skip", asks},
                             {INPUT_ESCAPE, "end", is_under_way},
                             {0}};

const View PRACTICE_VIEW = {.draw = draw,
                            .state_size = sizeof(Practice),
                            .keymaps = {KEYS, GLOBAL_KEYS},
                            .hints = HINTS,
                            .add_answers = add_answers,
                            .clear = clear,
                            .is_overlay = true};
