#include "tui/screen/parts/pager.h"

#include "tui/present/numbers.h"
#include "tui/screen/lecture.h"

enum {
    MAX_TEXT_WIDTH = 120,
    FAR = 1 << 28,
};

Page page_for(const Canvas *canvas)
{
    int width = canvas->width - 2;
    return (Page){.width = width < MAX_TEXT_WIDTH ? width : MAX_TEXT_WIDTH, .ascii = canvas->ascii};
}

void draw_divider(Canvas *canvas, int y, const char *caption)
{
    canvas_fill(canvas, 0, y, canvas->width, ROLE_DIM, "─");
    if (*caption) {
        canvas_fill(canvas, 2, y, 1, ROLE_DIM, " ");
        canvas_fill(canvas, canvas_text(canvas, 3, y, canvas->width - 4, ROLE_DIM, caption), y, 1,
                    ROLE_DIM, " ");
    }
}

void draw_lines(Canvas *canvas, const Page *page, int y, int skip, int rows, int chosen)
{
    for (int row = 0; row < rows && skip + row < (int)page->count; row++) {
        const Line *line = &page->lines[skip + row];
        Style style = line->style;
        if (line->tag != NO_TAG && line->tag == chosen) {
            style = ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED;
            canvas_print(canvas, 0, y + row, style, ">%*s", page->width, "");
        }
        canvas_text(canvas, 1, y + row, canvas->width - 1, style, line->text);
        for (int i = 0; i < MAX_HIGHLIGHTS && line->highlights[i].width; i++)
            canvas_restyle(canvas, 1 + line->highlights[i].x, y + row, line->highlights[i].width,
                           line->highlights[i].style);
    }
}

void draw_page_above(App *app, Page *page, int y, int end_y, int chosen)
{
    Canvas *canvas = &app->canvas;
    Page notice = page_for(canvas);
    page_add(&notice, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    int notice_rows =
        (int)notice.count < canvas->height / 2 ? (int)notice.count : canvas->height / 2;
    int rows = end_y - y - notice_rows;
    bool scrolls = (int)page->count > rows;
    rows -= scrolls || notice_rows;
    app->pager.rows = rows;
    for (int i = 0; app->pager.follow && chosen != NO_TAG && i < (int)page->count; i++)
        if (page->lines[i].tag == chosen &&
            (i < app->pager.scroll || i >= app->pager.scroll + rows))
            app->pager.scroll = i - rows / 2;
    app->pager.follow &= chosen == NO_TAG;
    if (app->pager.scroll > (int)page->count - rows)
        app->pager.scroll = (int)page->count - rows;
    if (app->pager.scroll < 0)
        app->pager.scroll = 0;
    app->pager.has_more = app->pager.scroll + rows < (int)page->count;
    draw_lines(canvas, page, y, app->pager.scroll, rows, chosen);
    for (int row = 0; row < rows && app->pager.scroll + row < (int)page->count; row++) {
        int tag = page->lines[app->pager.scroll + row].tag;
        if (tag != NO_TAG)
            app_add_target(
                app, (Target){0, y + row, canvas->width, 1, {.key = INPUT_PICK, .item = tag}});
    }
    if (scrolls || notice_rows)
        draw_divider(canvas, y + rows, app->pager.has_more ? "PgDn: more" : "");
    draw_lines(canvas, &notice, y + rows + 1, 0, notice_rows, NO_TAG);
    page_free(&notice);
    page_free(page);
}

void draw_page(App *app, Page *page, int y, int chosen)
{
    draw_page_above(app, page, y, app->footer_y, chosen);
}

void choose_row(App *app, int *chosen, int direction, int count)
{
    *chosen =
        app->input.key == INPUT_PICK ? app->input.item : (*chosen + direction + count) % count;
    app->pager.follow = true;
}

static void scroll(App *app, int direction)
{
    app->pager.scroll += direction;
}

bool pager_turn(App *app, int direction)
{
    if (direction > 0 ? !app->pager.has_more : app->pager.scroll <= 0)
        return false;
    app->pager.scroll += direction * most(app->pager.rows - 1, 1);
    return true;
}

static void turn_page(App *app, int direction)
{
    if (!pager_turn(app, direction))
        lecture_go_on(app, direction);
}

static void scroll_to_end(App *app, int direction)
{
    app->pager.scroll = direction > 0 ? FAR : 0;
}

const Binding PAGE_KEYS[] = {
    {DOWN_UP, scroll, "scroll"},
    {{INPUT_RIGHT, 'l'}, {INPUT_LEFT, 'h'}, scroll, NULL},
    {{']', INPUT_SHIFT_RIGHT, INPUT_WHEEL_DOWN},
     {'[', INPUT_SHIFT_LEFT, INPUT_WHEEL_UP},
     scroll,
     NULL},
    {{INPUT_PAGE_DOWN}, {INPUT_PAGE_UP}, turn_page, "next page|previous page"},
    {{INPUT_END, 'G'}, {INPUT_HOME, 'g'}, scroll_to_end, "to the bottom|to the top"},
    END_OF_KEYS,
};
