#include "tui/screen/views/pager.h"

#include "tui/screen/views/frame.h"

enum {
    MAX_TEXT_WIDTH = 120,
    FAR = 1 << 28,
};

Page page_for(const Canvas *canvas)
{
    int width = canvas->width - 2;
    return (Page){.width = width < MAX_TEXT_WIDTH ? width : MAX_TEXT_WIDTH, .ascii = canvas->ascii};
}

void draw_lines(Canvas *canvas, const Page *page, int y, int skip, int rows, int chosen)
{
    for (int row = 0; row < rows && skip + row < (int)page->count; row++) {
        const Line *line = &page->lines[skip + row];
        Style style = line->style;
        if (line->tag != NO_TAG && line->tag == chosen) {
            style = ROLE_ACCENT | STYLE_BOLD | STYLE_REVERSE;
            canvas_print(canvas, 0, y + row, style, ">%*s", page->width, "");
        }
        canvas_text(canvas, 1, y + row, canvas->width - 1, style, line->text);
    }
}

void draw_page(App *app, Page *page, int y, int chosen)
{
    Canvas *canvas = &app->canvas;
    Page notice = page_for(canvas);
    if (app->view != &EXPLANATION_VIEW)
        page_add(&notice, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    int notice_rows =
        (int)notice.count < canvas->height / 2 ? (int)notice.count : canvas->height / 2;
    int rows = canvas->height - 1 - y - notice_rows;
    bool scrolls = (int)page->count > rows;
    rows -= scrolls || notice_rows;
    for (int i = 0; app->viewport.follow && chosen != NO_TAG && i < (int)page->count; i++)
        if (page->lines[i].tag == chosen && (i < app->scroll || i >= app->scroll + rows))
            app->scroll = i - rows / 2;
    app->viewport.follow &= chosen == NO_TAG;
    if (app->scroll > (int)page->count - rows)
        app->scroll = (int)page->count - rows;
    if (app->scroll < 0)
        app->scroll = 0;
    draw_lines(canvas, page, y, app->scroll, rows, chosen);
    if (scrolls || notice_rows)
        draw_divider(canvas, y + rows, app->scroll + rows < (int)page->count ? "PgDn: more" : "");
    draw_lines(canvas, &notice, y + rows + 1, 0, notice_rows, NO_TAG);
    page_free(&notice);
    page_free(page);
}

bool scroll_page(App *app, Action action, Input input)
{
    int stride =
        input.key == INPUT_PAGE_DOWN || input.key == INPUT_PAGE_UP ? app->canvas.height - 5 : 1;
    if (action == ACTION_DOWN || action == ACTION_STEP || action == ACTION_SCROLL_RIGHT)
        app->scroll += stride;
    else if (action == ACTION_UP || action == ACTION_STEP_BACK || action == ACTION_SCROLL_LEFT)
        app->scroll -= stride;
    else if (action == ACTION_START || action == ACTION_END)
        app->scroll = action == ACTION_END ? FAR : 0;
    else
        return false;
    return true;
}
