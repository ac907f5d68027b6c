/* A card between two lessons. */
#include "tui/present/cards/card.h"
#include "tui/present/numbers.h"
#include "tui/screen/lecture.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

enum {
    TEXT_Y = 3,
    WIDEST_TEXT = 78,
};

static void draw(App *app)
{
    Canvas *canvas = &app->canvas;
    const Card *card = &app->course.cards[app->card];
    CardText text = card_parse(card->markdown);
    Page page = page_for(canvas);
    page.width = least(page.width, WIDEST_TEXT);
    card_add_lines(&page, &text, true);
    if ((int)page.count > app->footer_y - TEXT_Y - 1) {
        Page dense = {.width = page.width, .ascii = page.ascii};
        page_free(&page);
        page = dense;
        card_add_lines(&page, &text, false);
    }
    canvas_text(canvas, 1, 0, canvas->width - 2, ROLE_ACCENT | STYLE_BOLD,
                text.title.length ? text.title.bytes : card->name);
    draw_divider(canvas, 1, "");
    draw_page(app, &page, TEXT_Y, NO_TAG);
    card_text_free(&text);
}

static void turn(App *app, int direction)
{
    if (!pager_turn(app, direction))
        lecture_leave_card(app, direction);
}

static const Binding KEYS[] = {
    {{INPUT_PAGE_DOWN, INPUT_RIGHT, ' ', INPUT_ENTER, 'l', 'L'},
     {INPUT_PAGE_UP, INPUT_LEFT, 'h', 'H'},
     turn,
     "go on|go back"},
    {{INPUT_ESCAPE}, {0}, go_back, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_PAGE_DOWN, "on and back", NULL}, {'o', "lessons", NULL}, {0}};

const View CARD_VIEW = {
    .draw = draw, .keymaps = {KEYS, PAGE_KEYS, GLOBAL_KEYS}, .hints = HINTS, .is_overlay = true};
