#include "tui/host/tab.h"

#include "tui/host/browser/bridge.h"
#include "tui/host/editor.h"

#include <stdlib.h>
#include <sys/stat.h>

/* Emscripten begins with a mask that would make every new file unreadable. */
__attribute__((constructor)) static void allow_new_files(void)
{
    umask(022);
}

static Bookmark request(void)
{
    static char *source;
    static char *protocol;
    free(source);
    free(protocol);
    source = bridge_requested_source();
    protocol = bridge_requested_protocol();
    return (Bookmark){source, protocol, (int64_t)bridge_requested_step(false),
                      (int64_t)bridge_requested_step(true)};
}

static void tell(const TabState *state)
{
    for (int i = 0; i < state->buttons.count; i++)
        bridge_add_button(state->buttons.of[i].key, state->buttons.of[i].words);
    bridge_tell(state->place.source, state->place.protocol, (double)state->place.step,
                (double)state->place.above, state->title, state->yaml, state->is_unsaved,
                state->spoken, state->takes_text, state->asks);
}

const Tab *const TAB = &(const Tab){request, tell, bridge_offer_file};

int editor_run(const char *path)
{
    bridge_edit(path);
    return 0;
}
