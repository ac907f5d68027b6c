/* All that there is to say at the cursor, on a page of its own. */
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

static void draw(App *app)
{
    Page page = words_at_cursor(app, 0);
    draw_title(&app->canvas, app->scenario->title, "");
    draw_page(app, &page, 1, NO_TAG);
}

static const Binding KEYS[] = {
    {{INPUT_ESCAPE, INPUT_ENTER}, {0}, back_to_run, "back"},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_DOWN, "scroll", NULL}, {INPUT_ESCAPE, "back", NULL}, {0}};

const View EXPLANATION_VIEW = {
    .draw = draw, .keymaps = {KEYS, PAGE_KEYS, SCENARIO_KEYS, GLOBAL_KEYS}, .hints = HINTS};
