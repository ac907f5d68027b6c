/* Seeded random keys, clicks and sizes through every view. The sanitizers judge the rest. */
#include "engine/base/progress.h"
#include "engine/write/writer.h"
#include "tests/support/headless.h"
#include "tests/support/random.h"
#include "tui/screen/reload.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    SESSIONS = 60,
    INPUTS = 300,
};

static const char *const ODD_SCENARIOS[] = {
    "jobs: [{name: J, body: 0.000001}]",
    "horizon: 0.5\njobs: [{name: Late, release: 1000000000000, body: 1000000000000}]",
    "jobs: [{name: 火星探査機の名前は長い, release: 0.000001, deadline: 1000000000000, body: L(é) "
    "999999999999 U(é)},"
    " {name: K, body: 0.000001 L(é) 1000000000000 U(é)}]",
    "scheduler: edf\nhorizon: 300\nresources: [{name: R, ceiling: 0}, {name: Unused}]\n"
    "tasks: [{name: A, period: 1, body: L(R) 2 U(R)}, {name: B, period: 7, deadline: 0.5, body: "
    "L(R) 3 U(R)}]",
};

static Input random_input(const App *app, uint64_t *seed)
{
    static const char typed[] = "0123459.-ynLU(A)  \n\n\n\n\t\033\177";
    int dice = random_below(seed, 20);
    if (app->prompt.answer || dice == 0)
        return (Input){.key = typed[random_below(seed, sizeof typed - 1)]};
    if (dice == 1 || dice > 17) {
        int key = (int[]){INPUT_CLICK, INPUT_DRAG, INPUT_RELEASE}[random_below(seed, 3)];
        int x = random_below(seed, app->canvas.width + 1);
        return (Input){.key = key, .x = x, .y = random_below(seed, app->canvas.height + 1)};
    }
    if (dice < 8)
        return (Input){.key = (int[]){INPUT_TIMEOUT, INPUT_ENTER, INPUT_RIGHT, INPUT_DOWN, '\t',
                                      '-'}[dice - 2]};
    const Binding *bindings[MAX_KEYMAPS * 32];
    int bound = 0;
    for (const Binding *const *keymap = app_view(app)->keymaps; *keymap; keymap++)
        for (const Binding *binding = *keymap; binding->act; binding++)
            bindings[bound++] = binding;
    assert(bound > 0);
    const Binding *binding = bindings[random_below(seed, bound)];
    const int *keys =
        binding->opposite[0] && random_below(seed, 2) ? binding->opposite : binding->keys;
    int count = 1;
    while (keys[count])
        count++;
    return (Input){.key = keys[random_below(seed, count)]};
}

static Scenario *scenario_for(uint64_t session)
{
    if (session % 3 == 0)
        return lesson_named(LESSONS[session / 3 % LESSON_COUNT].name);
    return session % 6 == 1 ? scenario_of(ODD_SCENARIOS[session / 6 % COUNT(ODD_SCENARIOS)])
           : session % 3 == 1
               ? thread_scenario(session, 0)
               : random_scenario(session, session % 2 ? BEYOND_THE_LECTURE : ANY_SCENARIO);
}

/* As if it were saved from another window. */
static void replace_file(uint64_t session)
{
    Scenario *scenario = scenario_for(session);
    char *text = must(scenario_text(scenario));
    put_file("watched.yaml", session % 5 ? text : "jobs: [");
    free(text);
    scenario_free(scenario);
}

/* As a user who presses Esc when something takes long. */
static bool is_patient(void *context, double done)
{
    (void)done;
    return --*(int *)context > 0;
}

static void run_session(uint64_t session, bool *seen)
{
    uint64_t seed = session;
    int width = 80;
    int height = 24;
    replace_file(session);
    App *app = headless_open(scenario_for(session), "watched.yaml");
    for (int i = 0; i < INPUTS; i++) {
        int patience = 1 << random_below(&seed, 10);
        progress_listen(is_patient, &patience);
        screen_handle(app, random_input(app, &seed));
        if (random_below(&seed, 200) == 0)
            replace_file(session + (uint64_t)i);
        reload_if_changed(app);
        if (random_below(&seed, 12) == 0) {
            width = random_below(&seed, 170);
            height = random_below(&seed, 50);
        }
        screen_draw(app, width, height);
        seen[app->view] = true;
        if (app_is_paired(app))
            assert_int_equal(app->player.time, app->comparison.player.time);
    }
    progress_listen(NULL, NULL);
    headless_close(app);
}

static void every_view_survives(void **state)
{
    (void)state;
    bool seen[VIEW_COUNT] = {false};
    const char *more = getenv("LOCKSTEP_SESSIONS");
    uint64_t sessions = more ? strtoull(more, NULL, 10) : SESSIONS;
    /* Saves and exports land here, since no typed name holds a slash. */
    assert_int_equal(chdir(folder), 0);
    for (uint64_t session = 0; session < sessions; session++)
        run_session(session, seen);
    for (size_t view = VIEW_NONE + 1; view < VIEW_COUNT; view++)
        assert_true(seen[view]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_view_survives)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
