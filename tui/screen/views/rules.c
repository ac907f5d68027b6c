/* The run, with the protocol's rules under it. */
#include "tui/screen/navigation.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/rules_panel.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

const View RULES_VIEW = {.key = 'r',
                         .draw = draw_run_screen,
                         .keymaps = {RUN_KEYS, SHARED_KEYS},
                         .hints = RUN_HINTS,
                         .explain = narrate_run,
                         .panel = &RULES_PANEL,
                         .narrates = true};
