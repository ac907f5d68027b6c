/* All that there is to say at the cursor, in the place of the short words and the panel. */
#include "tui/screen/navigation.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/views/views.h"

static void leave_and_move(App *app, int direction)
{
    Input input = app->input;
    text_clear(&app->notice);
    back_to_run(app, direction);
    app_press(app, input);
}

static const Binding KEYS[] = {
    {{INPUT_ESCAPE, INPUT_ENTER}, {0}, back_to_run, NULL},
    {{INPUT_RIGHT, 'l'}, {INPUT_LEFT, 'h'}, leave_and_move, "step forward|step back"},
    {{' '}, {0}, leave_and_move, "play"},
    END_OF_KEYS,
};

static const Hint HINTS[] = {
    {INPUT_DOWN, "scroll", NULL}, {INPUT_RIGHT, "step", NULL}, {INPUT_ESCAPE, "back", NULL}, {0}};

const View EXPLANATION_VIEW = {.draw = draw_run_screen,
                               .keymaps = {KEYS, PAGE_KEYS, SHARED_KEYS},
                               .hints = HINTS,
                               .is_overlay = true,
                               .says_all = true};
