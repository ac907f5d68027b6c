#include "tui/screen/lecture.h"

#include "tui/screen/files.h"

static void show_card(App *app, int index)
{
    app->card = index;
    app_show(app, VIEW_CARD);
}

/* Going back, a lesson opens at its end. */
static void enter_lesson(App *app, int index, int direction)
{
    if (index < 0 || index >= app->course.count) {
        text_put(&app->notice, index < 0 ? "The course begins here." : "The course ends here.");
        return;
    }
    /* Changes to the lesson that is open stay, and so nothing has to be asked. */
    if (index == app->lesson && has_unsaved_changes(app))
        app_show(app, VIEW_NONE);
    else
        open_lesson(app, index);
    if (direction > 0 || app->lesson != index || app->prompt.answer)
        return;
    text_clear(&app->notice);
    if (!app_view(app)->explain)
        app_show(app, VIEW_NONE);
    app_seek(app, TIME_RUN_MAX + TIME_INPUT_MAX, false);
}

/* To the first or the last of the cards before that lesson, or else past them. */
static void enter_gap(App *app, int before, int direction)
{
    int found = -1;
    for (int i = 0; i < app->course.card_count; i++)
        if (app->course.cards[i].before == before && (found < 0 || direction < 0))
            found = i;
    if (found >= 0)
        show_card(app, found);
    else
        enter_lesson(app, direction > 0 ? before : before - 1, direction);
}

void lecture_go_on(App *app, int direction)
{
    if (app->lesson < 0 || app->trial || app_view(app)->is_overlay)
        return;
    if (app_view(app)->explain || (direction < 0 && !app_can_go_back(app)))
        enter_gap(app, app->lesson + (direction > 0), direction);
    else if (!app_can_go_back(app))
        app_show(app, VIEW_NONE);
}

void lecture_leave_card(App *app, int direction)
{
    int before = app->course.cards[app->card].before;
    int next = app->card + direction;
    if (next >= 0 && next < app->course.card_count && app->course.cards[next].before == before)
        show_card(app, next);
    else
        enter_lesson(app, direction > 0 ? before : before - 1, direction);
}

void lecture_begin(App *app)
{
    enter_gap(app, 0, 1);
}
