#include "tui/actions.h"

#include "tui/memory.h"
#include "tui/terminal/terminal.h"

#include <string.h>

const Binding BINDINGS[ACTION_NONE] = {
    [ACTION_PLAY] = {{' '}, "play, pause"},
    [ACTION_STEP] = {{INPUT_RIGHT, 'l', INPUT_PAGE_DOWN}, "one step forward"},
    [ACTION_STEP_BACK] = {{INPUT_LEFT, 'h', INPUT_PAGE_UP}, "one step back"},
    [ACTION_START] = {{INPUT_HOME, 'g'}, "to the start"},
    [ACTION_END] = {{INPUT_END, 'G'}, "to the end"},
    [ACTION_GO_TO] = {{'t'}, "go to a time"},
    [ACTION_NEXT_TROUBLE] = {{'n'}, "next blocking or miss"},
    [ACTION_PREVIOUS_TROUBLE] = {{'N'}, "previous one"},
    [ACTION_FASTER] = {{'>'}, "play faster"},
    [ACTION_SLOWER] = {{'<'}, "play slower"},
    [ACTION_PROTOCOL] = {{'1', '2', '3', '4', '5', '6', '7', '8'}, "choose the protocol"},
    [ACTION_NEXT_PROTOCOL] = {{'p'}, "next protocol"},
    [ACTION_PREVIOUS_PROTOCOL] = {{'P'}, "previous protocol"},
    [ACTION_DOWN] = {{INPUT_DOWN, 'j'}, "next job: why it waits"},
    [ACTION_UP] = {{INPUT_UP, 'k'}, "previous job"},
    [ACTION_ENTER] = {{INPUT_ENTER}, "the explanation in full"},
    [ACTION_REVEAL] = {{'f'}, "reveal, hide the future"},
    [ACTION_ZOOM_IN] = {{'+', '='}, "zoom in"},
    [ACTION_ZOOM_OUT] = {{'-'}, "zoom out"},
    [ACTION_SCROLL_LEFT] = {{'[', INPUT_SHIFT_LEFT, INPUT_WHEEL_UP}, "scroll left"},
    [ACTION_SCROLL_RIGHT] = {{']', INPUT_SHIFT_RIGHT, INPUT_WHEEL_DOWN}, "scroll right"},
    [ACTION_STACK] = {{'s'}, "the shared stack"},
    [ACTION_OPEN] = {{'o'}, "open an example"},
    [ACTION_MOUSE] = {{'m'}, "mouse off, on"},
    [ACTION_HELP] = {{'?'}, "help and legend"},
    [ACTION_BACK] = {{INPUT_ESCAPE}, "back"},
    [ACTION_QUIT] = {{'q'}, "quit"},
};

Action action_for(int key)
{
    for (int action = 0; action < ACTION_NONE; action++)
        for (const int *bound = BINDINGS[action].keys; *bound; bound++)
            if (*bound == key)
                return (Action)action;
    return ACTION_NONE;
}

static KeyNames key_name(int key, bool ascii)
{
    static const struct {
        int key;
        KeyNames name, ascii_name;
    } special[] = {
        {' ', {"Space"}, {""}},
        {INPUT_ENTER, {"Enter"}, {""}},
        {INPUT_ESCAPE, {"Esc"}, {""}},
        {INPUT_LEFT, {"←"}, {"Left"}},
        {INPUT_RIGHT, {"→"}, {"Right"}},
        {INPUT_UP, {"↑"}, {"Up"}},
        {INPUT_DOWN, {"↓"}, {"Down"}},
        {INPUT_SHIFT_LEFT, {"Shift←"}, {"S-Left"}},
        {INPUT_SHIFT_RIGHT, {"Shift→"}, {"S-Right"}},
        {INPUT_PAGE_UP, {"PgUp"}, {""}},
        {INPUT_PAGE_DOWN, {"PgDn"}, {""}},
        {INPUT_HOME, {"Home"}, {""}},
        {INPUT_END, {"End"}, {""}},
        {INPUT_WHEEL_UP, {"wheel"}, {""}},
        {INPUT_WHEEL_DOWN, {"wheel"}, {""}},
    };
    for (size_t i = 0; i < COUNT(special); i++)
        if (special[i].key == key)
            return ascii && special[i].ascii_name.text[0] ? special[i].ascii_name : special[i].name;
    return (KeyNames){{(char)key}};
}

KeyNames key_names(Action action, size_t most, bool ascii)
{
    const int *keys = BINDINGS[action].keys;
    KeyNames names = {""};
    if (action == ACTION_PROTOCOL)
        return (KeyNames){"1-8"};
    for (size_t i = 0; i < most && keys[i]; i++) {
        size_t used = strlen(names.text);
        snprintf(names.text + used, sizeof names.text - used, "%s%.10s", i ? " " : "",
                 key_name(keys[i], ascii).text);
    }
    return names;
}
