/*
 * Whole screens, with white space and colours. A snapshot has the text, and then a letter for each
 * cell's role: a capital where the cell is filled. An inversion is !, a mark of the
 * current step is *, and a lane's faint ground is a dot. LOCKSTEP_UPDATE_SNAPSHOTS=1 rewrites them.
 */
#include "tests/support/headless.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name, *lesson, *keys;
    int width, height;
} SNAPSHOTS[] = {
    {"projector", "five-jobs", "t7\n", 80, 24},  {"laptop", "five-jobs", "t7\n", 132, 38},
    {"programs", "five-jobs", "t6\n\t", 80, 24}, {"rules", "five-jobs", "rn", 80, 24},
    {"compare", "five-jobs", "G4c", 80, 24},     {"deadlock", "deadlock", "G", 80, 24},
    {"chain", "transitive", "t5\n", 132, 38},    {"anomalies", "contention", "A", 80, 24},
    {"cause", "contention", "A\n", 80, 24},      {"table", "contention", "T", 80, 24},
    {"verify", "contention", "v", 80, 24},       {"analysis", "blocking-table", "", 80, 24},
    {"quiz", "five-jobs", "zb a ", 80, 24},      {"menu", "five-jobs", "?jj", 80, 24},
};

static void add_colours(Text *text, const Canvas *canvas)
{
    /* plain, dim, accent, trouble, deep trouble, good, priority, then the resources */
    static const char letters[ROLE_COUNT + 1] = "odatkgpuvwxyz";
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            Style style = canvas_style_at(canvas, x, y);
            int letter = (unsigned char)letters[style & ROLE_MASK];
            if (canvas_is_blank(canvas, x, y))
                letter = style & STYLE_STRIPED ? '.' : ' ';
            else if (style & (STYLE_TINTED | STYLE_CURRENT))
                letter = style & STYLE_TINTED ? '!' : '*';
            text_add(text, "%c", style & STYLE_FILLED ? toupper(letter) : letter);
        }
        text_put(text, "|\n");
    }
}

static void each_screen_is_as_it_was_read(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(SNAPSHOTS); i++) {
        App *app = headless_open(lesson_named(SNAPSHOTS[i].lesson), SNAPSHOTS[i].lesson);
        headless_type(app, SNAPSHOTS[i].keys);
        screen_draw(app, SNAPSHOTS[i].width, SNAPSHOTS[i].height);
        Text screen = {0};
        text_put(&screen, headless_screen(app));
        add_colours(&screen, &app->canvas);
        put_file("screen", screen.bytes);
        if (shell(&output, "%s $T/screen screen/snapshots/%s.txt 2>&1",
                  getenv("LOCKSTEP_UPDATE_SNAPSHOTS") ? "cp" : "diff", SNAPSHOTS[i].name))
            fail_msg("%s:\n%s", SNAPSHOTS[i].name, output.bytes);
        text_free(&screen);
        headless_close(app);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_screen_is_as_it_was_read)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
