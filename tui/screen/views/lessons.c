/* The list of lessons by chapter, a preview of the chosen one, and the way to a file. */
#include "engine/base/unicode.h"
#include "tui/host/clock.h"
#include "tui/host/load.h"
#include "tui/host/recent.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"
#include "tui/present/panels/programs.h"
#include "tui/screen/files.h"
#include "tui/screen/lecture.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/state/practice.h"
#include "tui/screen/views/views.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* Rows above the lessons count down, and the user's own files come last. */
    NEW_SCENARIO = -1,
    PRACTICE = -2,
    WHOLE_COURSE = -3,
    SEEDS = 100000,
    LIST_Y = 1,
    TITLE_WIDTH = 50,
    SMALL_PREVIEW_ROWS = 9,
    LARGE_PREVIEW_ROWS = 14,
};

typedef struct {
    char *title;
    char *words; /* all that a search looks at, in one letter case */
} Row;

typedef struct {
    uint64_t course; /* App.course_serial, when the rows were made */
    Row *rows;
    int count;
    RecentFiles own;
    int chosen; /* a lesson, or a row above them */
    Text search;
    Scenario *preview; /* of the chosen one; NULL if that has errors */
    Text errors;
} LessonList;

static LessonList *list_of(const App *app)
{
    return app->states[VIEW_LESSONS];
}

static void clear(App *app)
{
    LessonList *list = list_of(app);
    for (int i = 0; list->rows && i < list->count; i++) {
        free(list->rows[i].title);
        free(list->rows[i].words);
    }
    free(list->rows);
    recent_files_free(&list->own);
    scenario_free(list->preview);
    text_free(&list->search);
    text_free(&list->errors);
    *list = (LessonList){0};
}

static char *folded(const char *text)
{
    char *result = utf8_normalised(text, true);
    return result ? result : must(strdup(text));
}

static Row make_row(const Course *course, int index)
{
    const Lesson *lesson = &course->lessons[index];
    Text text = {0};
    Scenario *scenario = course_load(course, index, &text);
    text_clear(&text);
    text_add(&text, "%s %s %s", lesson->name, lesson->chapter, lesson->shows);
    if (scenario)
        text_add(&text, " %s %s %s", scenario->title, scenario->protocol->name,
                 scenario->description);
    Row row = {must(strdup(scenario ? scenario->title : "(this file has errors)")),
               folded(text.bytes)};
    scenario_free(scenario);
    text_free(&text);
    return row;
}

static bool is_listed(const LessonList *list, int index)
{
    if (index <= NEW_SCENARIO)
        return !list->search.length;
    char *search = folded(text_string(&list->search));
    bool listed = true;
    char *rest = NULL;
    for (const char *word = strtok_r(search, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        listed &= strstr(list->rows[index].words, word) != NULL;
    free(search);
    return listed;
}

static const char *own_file(const LessonList *list, int index)
{
    return list->own.names[WHOLE_COURSE - 1 - index];
}

/* A row's tag cannot be below 0. This also turns such a tag back. */
static int tag_of(const LessonList *list, int index)
{
    return index < 0 || index >= list->count ? list->count - 1 - index : index;
}

static void choose(App *app, int index)
{
    LessonList *list = list_of(app);
    list->chosen = index;
    scenario_free(list->preview);
    text_clear(&list->errors);
    list->preview = NULL;
    if (index >= 0 || index < WHOLE_COURSE)
        list->preview = index < 0 ? load_source(own_file(list, index), &list->errors)
                                  : course_load(&app->course, index, &list->errors);
    app->pager.follow = true;
}

static void refresh(App *app)
{
    LessonList *list = list_of(app);
    if (!list->rows || list->course != app->course_serial) {
        clear(app);
        list->course = app->course_serial;
        list->rows = must(calloc((size_t)app->course.count, sizeof(Row)));
        for (; list->count < app->course.count; list->count++)
            list->rows[list->count] = make_row(&app->course, list->count);
    }
    text_clear(&list->search);
    recent_files_free(&list->own);
    if (!app->course.folder)
        list->own = recent_scenarios();
    list->chosen = most(list->chosen, WHOLE_COURSE - list->own.count);
    choose(app, app->lesson >= 0 && !app_view_before(app)->lists_keys ? app->lesson : list->chosen);
}

static Page list_page(const App *app)
{
    const LessonList *list = list_of(app);
    Page page = page_for(&app->canvas);
    Text line = {0};
    const char *chapter = "";
    static const char *const rows[] = {"New scenario: build your own",
                                       "Practice: exercises as in an exam",
                                       "The whole course from its start: PgDn goes through it"};
    for (int i = WHOLE_COURSE - list->own.count; i < 0 && is_listed(list, i); i++) {
        if (i < WHOLE_COURSE)
            text_add(&line, "  In this folder: %s", own_file(list, i));
        else
            text_add(&line, "  %s", rows[NEW_SCENARIO - i]);
        page_line(&page, ROLE_PLAIN, tag_of(list, i), &line);
    }
    for (int i = 0; i < list->count; i++) {
        const Lesson *lesson = &app->course.lessons[i];
        if (!is_listed(list, i))
            continue;
        if (strcmp(chapter, lesson->chapter) != 0)
            page_add(&page, ROLE_ACCENT | STYLE_BOLD, "%s", lesson->chapter);
        chapter = lesson->chapter;
        const char *name =
            strrchr(lesson->name, '/') ? strrchr(lesson->name, '/') + 1 : lesson->name;
        int width = most(canvas_measure(&app->canvas, list->rows[i].title), TITLE_WIDTH);
        text_add(&line, "  %s%*s  %s", list->rows[i].title,
                 width - canvas_measure(&app->canvas, list->rows[i].title), "", name);
        page_line(&page, ROLE_PLAIN, i, &line);
        if (i != list->chosen)
            page.lines[page.count - 1].highlights[0] =
                (Highlight){width + 4, canvas_measure(&app->canvas, name), ROLE_DIM};
    }
    if (!page.count)
        page_add(&page, ROLE_PLAIN, "No lesson has these words.");
    text_free(&line);
    return page;
}

/* A description can speak of two runs or of a view, which the list does not show. */
static void add_summary(Text *text, const Lesson *lesson, const Scenario *scenario)
{
    if (scenario->opening.view > OPENS_PROGRAMS && *lesson->shows)
        text_add(text, "%s.", lesson->shows);
    else
        add_without_keys(text, scenario->description);
}

/* It has the jobs' bodies and no chart, so that the list gives no schedule away. */
static void draw_preview(App *app, int y, int rows)
{
    Canvas *canvas = &app->canvas;
    const LessonList *list = list_of(app);
    const Scenario *scenario = list->preview;
    Text text = {0};
    if (scenario)
        text_add(&text, "under %s", scenario->protocol->title);
    draw_divider(canvas, y, text_string(&text));
    text_clear(&text);
    if (scenario && list->chosen < 0)
        add_without_keys(&text, scenario->description);
    else if (scenario)
        add_summary(&text, &app->course.lessons[list->chosen], scenario);
    int width = least(canvas->width - 2, 110);
    int lines = canvas_wrap(canvas, 1, y + 1, width, rows - 1, scenario ? ROLE_PLAIN : ROLE_TROUBLE,
                            text_string(scenario ? &text : &list->errors));
    text_free(&text);
    if (!scenario || lines + 1 >= rows)
        return;
    lines += lines + 1 + scenario->task_count < rows;
    Sim *sim = must(sim_start((Setup){scenario, scenario->protocol}));
    draw_programs(canvas, (Area){1, y + 1 + lines, width, rows - 1 - lines}, sim, &(Needs){0});
    sim_free(sim);
}

static void draw(App *app)
{
    const LessonList *list = list_of(app);
    if (!list->rows)
        refresh(app);
    int preview = app->canvas.height >= 34 ? LARGE_PREVIEW_ROWS : SMALL_PREVIEW_ROWS;
    if (app->canvas.height < 20 || app->notice.length || (!list->preview && list->chosen < 0) ||
        !is_listed(list, list->chosen))
        preview = 0;
    Page page = list_page(app);
    draw_title(&app->canvas,
               app->course.folder ? app->course.folder
                                  : "lockstep: how real-time jobs share resources",
               list->search.length ? "lessons that match" : "lessons, in teaching order");
    draw_page_above(app, &page, LIST_Y, app->footer_y - preview + (preview > 0),
                    tag_of(list, list->chosen));
    if (preview)
        draw_preview(app, app->footer_y - preview, preview);
}

static void move(App *app, int direction)
{
    const LessonList *list = list_of(app);
    for (int i = list->chosen + direction; i >= WHOLE_COURSE - list->own.count && i < list->count;
         i += direction)
        if (is_listed(list, i)) {
            choose(app, i);
            return;
        }
}

static void move_to_end(App *app, int direction)
{
    LessonList *list = list_of(app);
    int chosen = list->chosen;
    int beyond = list->chosen = direction > 0 ? list->count : -1;
    move(app, -direction);
    list->chosen = list->chosen == beyond ? chosen : list->chosen;
}

static void open_own_file(App *app, const char *path)
{
    Scenario *scenario = load_source(path, &app->notice);
    if (scenario)
        app_open(app, scenario, NULL, path, NULL);
}

static void open_chosen(App *app, int direction)
{
    (void)direction;
    int index =
        app->input.key == INPUT_PICK ? tag_of(list_of(app), app->input.item) : list_of(app)->chosen;
    if (index == NEW_SCENARIO || app->input.key == 'n')
        open_new_scenario(app);
    else if (index == PRACTICE)
        begin_series(app, (uint64_t)milliseconds_now() % SEEDS, NULL);
    else if (index == WHOLE_COURSE)
        lecture_begin(app);
    else if (index < 0 && index >= WHOLE_COURSE - list_of(app)->own.count)
        unless_unsaved(app, own_file(list_of(app), index), open_own_file);
    else if (index >= 0 && is_listed(list_of(app), index))
        open_lesson(app, index);
}

static void set_search(App *app, const char *typed)
{
    text_clear(&list_of(app)->search);
    text_put(&list_of(app)->search, typed);
    move_to_end(app, -1);
}

static void ask_for_search(App *app, int direction)
{
    (void)direction;
    prompt_live(app, "Search", "", set_search, set_search, set_search);
}

static void open_file(App *app, int direction)
{
    (void)direction;
    ask_to_open(app);
}

static void end_search_or_go_back(App *app, int direction)
{
    if (list_of(app)->search.length)
        text_clear(&list_of(app)->search);
    else
        go_back(app, direction);
}

static const Binding KEYS[] = {
    {{INPUT_DOWN, 'j', INPUT_PAGE_DOWN}, {INPUT_UP, 'k', INPUT_PAGE_UP}, move, "choose"},
    {{']', INPUT_SHIFT_RIGHT, INPUT_WHEEL_DOWN},
     {'[', INPUT_SHIFT_LEFT, INPUT_WHEEL_UP},
     move,
     NULL},
    {{INPUT_END, 'G'}, {INPUT_HOME, 'g'}, move_to_end, "to the last|to the first"},
    {{INPUT_ENTER, ' ', INPUT_RIGHT, 'l', INPUT_PICK}, {0}, open_chosen, "open it"},
    {{'n'}, {0}, open_chosen, "build a new scenario"},
    {{'/'}, {0}, ask_for_search, "search"},
    {{'o'}, {0}, open_file, "open a file or a folder"},
    {{INPUT_ESCAPE}, {0}, end_search_or_go_back, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_DOWN, "choose", NULL},
                             {INPUT_ENTER, "open", NULL},
                             {'n', "new", NULL},
                             {'/', "search", NULL},
                             {'o', "file", NULL},
                             {'q', "quit", NULL},
                             {0}};

const View LESSONS_VIEW = {.state_size = sizeof(LessonList),
                           .draw = draw,
                           .keymaps = {KEYS, GLOBAL_KEYS},
                           .hints = HINTS,
                           .refresh = refresh,
                           .clear = clear,
                           .is_overlay = true,
                           .lists_lessons = true};
