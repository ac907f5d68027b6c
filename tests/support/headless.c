#include "tests/support/headless.h"

#include "tui/host/load.h"

#include <locale.h>
#include <stdlib.h>

enum {
    /* So that a test of the screen never waits long for a search. */
    SHORT_VERIFY_WORK = 100000
};

App *headless_start(void)
{
    setlocale(LC_CTYPE, "C.UTF-8");
    App *app = must(calloc(1, sizeof *app));
    screen_init(app);
    app->verify_work = SHORT_VERIFY_WORK;
    return app;
}

App *headless_open(Scenario *scenario, const char *source)
{
    App *app = headless_start();
    app_open(app, scenario, NULL, source, lesson_find(source));
    screen_draw(app, 80, 24);
    return app;
}

void headless_close(App *app)
{
    app_free(app);
    free(app);
}

void headless_key(App *app, int key)
{
    screen_handle(app, (Input){.key = key});
    while (app->seeking || app->working)
        screen_handle(app, (Input){.key = INPUT_TIMEOUT});
    screen_draw(app, 80, 24);
}

void headless_type(App *app, const char *keys)
{
    for (; *keys; keys++)
        headless_key(app, *keys);
}

const char *headless_screen(const App *app)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = must(open_memstream(&text, &size));
    canvas_write(&app->canvas, out);
    fclose(out);
    text_clear(&output);
    text_add(&output, "%s", text);
    free(text);
    return output.bytes;
}
