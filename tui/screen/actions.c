#include "tui/screen/actions.h"

#include "tui/host/terminal.h"
#include "tui/present/memory.h"

#include <string.h>

const Binding BINDINGS[ACTION_NONE] = {
    [ACTION_PLAY] = {{' '}, "play, pause"},
    [ACTION_STEP] = {{INPUT_RIGHT, 'l', INPUT_PAGE_DOWN}, "one step forward"},
    [ACTION_STEP_BACK] = {{INPUT_LEFT, 'h', INPUT_PAGE_UP}, "one step back"},
    [ACTION_START] = {{INPUT_HOME, 'g'}, "to the start, the end"},
    [ACTION_END] = {{INPUT_END, 'G'}, NULL},
    [ACTION_GO_TO] = {{'t'}, "go to a time"},
    [ACTION_NEXT_TROUBLE] = {{'n'}, "next, last block or miss"},
    [ACTION_PREVIOUS_TROUBLE] = {{'N'}, NULL},
    [ACTION_SLOWER] = {{'<'}, "play slower, faster"},
    [ACTION_FASTER] = {{'>'}, NULL},
    [ACTION_PROTOCOL] = {{'1', '2', '3', '4', '5', '6', '7', '8'}, "choose the protocol"},
    [ACTION_NEXT_PROTOCOL] = {{'p'}, "next, previous protocol"},
    [ACTION_PREVIOUS_PROTOCOL] = {{'P'}, NULL},
    [ACTION_UP] = {{INPUT_UP, 'k'}, "a job: why it waits"},
    [ACTION_DOWN] = {{INPUT_DOWN, 'j'}, NULL},
    [ACTION_ENTER] = {{INPUT_ENTER}, "the explanation in full"},
    [ACTION_REVEAL] = {{'f'}, "reveal, hide the future"},
    [ACTION_ZOOM_IN] = {{'+', '='}, "zoom in, out"},
    [ACTION_ZOOM_OUT] = {{'-'}, NULL},
    [ACTION_SCROLL_LEFT] = {{'[', INPUT_SHIFT_LEFT, INPUT_WHEEL_UP}, "scroll, as the wheel does"},
    [ACTION_SCROLL_RIGHT] = {{']', INPUT_SHIFT_RIGHT, INPUT_WHEEL_DOWN}, NULL},
    [ACTION_STACK] = {{'s'}, "the shared stack"},
    [ACTION_RULES] = {{'r'}, "the protocol's rules"},
    [ACTION_COMPARE] = {{'c'}, "compare two, or all"},
    [ACTION_PROTOCOL_TABLE] = {{'T'}, NULL},
    [ACTION_WHAT_IF] = {{'w'}, "what if: change a value"},
    [ACTION_ANOMALIES] = {{'A'}, "find timing anomalies"},
    [ACTION_ANALYSIS] = {{'a'}, "analysis: the bounds"},
    [ACTION_QUIZ] = {{'z'}, "quiz"},
    [ACTION_EXPORT] = {{'x'}, "export a figure or data"},
    [ACTION_EDIT] = {{'e'}, "edit the scenario"},
    [ACTION_NEXT_LESSON] = {{'L'}, "the next lesson"},
    [ACTION_OPEN] = {{'o'}, "open a lesson or a file"},
    [ACTION_MOUSE] = {{'m'}, "mouse off, on"},
    [ACTION_HELP] = {{'?'}, "help, back, quit"},
    [ACTION_BACK] = {{INPUT_ESCAPE}, NULL},
    [ACTION_QUIT] = {{'q'}, NULL},
    [ACTION_DIFFERENCE] = {{'d'}, "to the first difference"},
    [ACTION_BASIS] = {{'b'}, "before/after, protocols"},
    [ACTION_NEXT_FIELD] = {{'\t'}, "next value; swap runs"},
    [ACTION_PREVIOUS_FIELD] = {{INPUT_BACK_TAB}, NULL},
    [ACTION_UNDO] = {{'u'}, "undo, redo"},
    [ACTION_REDO] = {{'U'}, NULL},
    [ACTION_RESET] = {{'R'}, "reset every change"},
    [ACTION_SAVE] = {{'S'}, "save as a new file"},
    [ACTION_DEADLOCK] = {{'D'}, "analysis: play a deadlock"},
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
        {'\t', {"Tab"}, {""}},
        {INPUT_BACK_TAB, {"S-Tab"}, {""}},
        {INPUT_PAGE_UP, {"PgUp"}, {""}},
        {INPUT_PAGE_DOWN, {"PgDn"}, {""}},
        {INPUT_HOME, {"Home"}, {""}},
        {INPUT_END, {"End"}, {""}},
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
    for (size_t i = 0;
         i < most && keys[i] && keys[i] != INPUT_SHIFT_LEFT && keys[i] != INPUT_SHIFT_RIGHT; i++) {
        size_t used = strlen(names.text);
        snprintf(names.text + used, sizeof names.text - used, "%s%.10s", i ? " " : "",
                 key_name(keys[i], ascii).text);
    }
    return names;
}
