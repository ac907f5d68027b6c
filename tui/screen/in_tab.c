#include "tui/screen/in_tab.h"

#include "engine/base/progress.h"
#include "engine/protocols/table.h"
#include "tui/present/memory.h"
#include "tui/screen/files.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/saving.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static bool source_has_the_same(const App *app)
{
    return (app->source.lesson || app->source.is_file) && !app->source_is_broken &&
           edits_match_file(&app->edits) && !app->trial;
}

static const char *yaml_of(App *app, FrameDescription *description)
{
    if (source_has_the_same(app))
        return "";
    if (app_run_has_changed(app, &description->run)) {
        char *yaml = text_of_copy(app);
        text_clear(&description->yaml);
        text_put(&description->yaml, yaml);
        free(yaml);
    }
    return text_string(&description->yaml);
}

/* What no screen would leave out: the notice, the headline, notes and questions. */
static void add_spoken(Text *spoken, App *app)
{
    if (app->prompt.answer || !app_view(app)->explain) {
        text_put(spoken, text_string(app->prompt.answer ? &app->prompt.question : &app->notice));
        return;
    }
    Page words = words_at_cursor(app, app->canvas.width);
    for (size_t i = 0; i < words.count; i++)
        if (words.lines[i].precedence == PRECEDENCE_ALWAYS)
            text_add(spoken, spoken->length ? " %s" : "%s", words.lines[i].text);
    page_free(&words);
}

static void add_prompt_buttons(Buttons *buttons, const Prompt *prompt)
{
    if (prompt->yes_or_no) {
        buttons_add(buttons, 'y', "yes");
        buttons_add(buttons, 'n', "no");
    } else {
        buttons_add(buttons, INPUT_ENTER, "OK");
        buttons_add(buttons, INPUT_ESCAPE, "cancel");
    }
    for (int i = 0; i < prompt->other_count; i++)
        buttons_add(buttons, prompt->others[i].key, "%c", prompt->others[i].key);
}

void describe_frame(App *app, FrameDescription *description)
{
    TabState *state = &description->state;
    bool shows_scenario = app->scenario && !app_view(app)->lists_lessons;
    text_clear(&description->spoken);
    add_spoken(&description->spoken, app);
    *state = (TabState){.place = {"", "", 0, 0},
                        .title = shows_scenario ? app->scenario->title : "",
                        .yaml = app->scenario ? yaml_of(app, description) : "",
                        .is_unsaved = app->scenario && has_unsaved_changes(app),
                        .spoken = text_string(&description->spoken),
                        .takes_text = app->prompt.answer && !app->prompt.yes_or_no,
                        .asks = app->prompt.answer != NULL};
    if (shows_scenario)
        state->place =
            (Bookmark){text_string(&app->source.name), app->player.protocol->name, app->player.step,
                       app_is_paired(app) ? app->comparison.player.step : 0};
    if (app->prompt.answer)
        add_prompt_buttons(&state->buttons, &app->prompt);
    else
        add_footer_buttons(app, &state->buttons);
}

void frame_description_free(FrameDescription *description)
{
    text_free(&description->yaml);
    text_free(&description->spoken);
}

static void go_to_step(App *app, int64_t step, int64_t above)
{
    if (!app_view(app)->explain)
        app_show(app, VIEW_NONE);
    if (app_view(app)->hides_future)
        app_show(app, VIEW_TIMELINE);
    Cursor cursor = app_cursor(app);
    above = app_is_paired(app) ? above : 0;
    app->seeking = false;
    cursor_start(cursor);
    while ((app->player.step < step || app->comparison.player.step < above) &&
           !cursor_at_end(cursor) && progress_report((double)app->player.step / ((double)step + 1)))
        cursor_step(cursor);
    app->viewport.follow = true;
}

/* A question can stand between the request and this, so the bookmark comes as one text. */
static void open_written_bookmark(App *app, const char *written)
{
    char *rest = NULL;
    int64_t step = strtoll(written, &rest, 10);
    int64_t above = strtoll(rest, &rest, 10);
    char *name = must(strndup(rest + 1, strcspn(rest + 1, "\n")));
    const Protocol *protocol = protocol_find(name);
    if (open_source_under(app, strchr(rest + 1, '\n') + 1, protocol)) {
        if (*name && !protocol)
            text_put(&app->notice, "The link names a protocol that is not known.");
        /* This says why the scenario does not allow it. */
        if (protocol && protocol != app->player.protocol)
            app_rerun(app, protocol);
        if ((step >= 0 && step != app->player.step) || (app_is_paired(app) && above > 0))
            go_to_step(app, step, above);
    }
    free(name);
}

void open_bookmark(App *app, Bookmark bookmark)
{
    if (app->prompt.answer)
        prompt_key(app, INPUT_ESCAPE);
    text_clear(&app->notice);
    if (!*bookmark.source) {
        app_show(app, VIEW_LESSONS);
    } else if (!open_if_folder(app, bookmark.source)) {
        Text written = {0};
        text_add(&written, "%" PRId64 " %" PRId64 " %.*s\n%s", bookmark.step, bookmark.above,
                 (int)strcspn(bookmark.protocol, "\n"), bookmark.protocol, bookmark.source);
        unless_unsaved(app, written.bytes, open_written_bookmark);
        text_free(&written);
    }
}
