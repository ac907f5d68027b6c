#include "tui/screen/keys.h"

#include "tui/present/memory.h"

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

static bool is_among(const int *keys, int key)
{
    while (*keys && *keys != key)
        keys++;
    return *keys != 0;
}

int binding_direction(const Binding *binding, int key)
{
    return is_among(binding->keys, key) - is_among(binding->opposite, key);
}

const Binding *binding_for(const Binding *const *keymaps, int key)
{
    for (; *keymaps; keymaps++)
        for (const Binding *binding = *keymaps; binding->act; binding++)
            if (binding_direction(binding, key))
                return binding;
    return NULL;
}

/* Empty for the mouse and for keys with Shift, which would crowd the help. */
KeyNames key_name(int key, bool ascii)
{
    static const struct {
        int key;
        KeyNames name, ascii_name;
    } special[] = {
        {' ', {"Space"}, {""}},          {INPUT_ENTER, {"Enter"}, {""}},
        {INPUT_ESCAPE, {"Esc"}, {""}},   {INPUT_LEFT, {"←"}, {"Left"}},
        {INPUT_RIGHT, {"→"}, {"Right"}}, {INPUT_UP, {"↑"}, {"Up"}},
        {INPUT_DOWN, {"↓"}, {"Down"}},   {'\t', {"Tab"}, {""}},
        {INPUT_PAGE_UP, {"PgUp"}, {""}}, {INPUT_PAGE_DOWN, {"PgDn"}, {""}},
        {INPUT_HOME, {"Home"}, {""}},    {INPUT_END, {"End"}, {""}},
    };
    for (size_t i = 0; i < COUNT(special); i++)
        if (special[i].key == key)
            return ascii && special[i].ascii_name.text[0] ? special[i].ascii_name : special[i].name;
    return key < INPUT_BACKSPACE ? (KeyNames){{(char)key}} : (KeyNames){""};
}

static void append(KeyNames *names, const char *joint, KeyNames name)
{
    size_t used = strlen(names->text);
    if (*name.text)
        snprintf(names->text + used, sizeof names->text - used, "%s%.10s", used ? joint : "",
                 name.text);
}

/* Back comes before forward, as on the keyboard. */
static bool opposite_comes_first(const Binding *binding)
{
    int key = binding->opposite[0];
    return key == INPUT_LEFT || key == INPUT_UP || key == INPUT_HOME || key == '<' || key == '[';
}

KeyNames binding_names(const Binding *binding, int direction, bool ascii)
{
    KeyNames names = {""};
    for (int side = 0; side < 2; side++) {
        bool is_forward = side == opposite_comes_first(binding);
        for (const int *key = is_forward ? binding->keys : binding->opposite;
             *key && direction != (is_forward ? -1 : 1); key++)
            append(&names, " ", key_name(*key, ascii));
    }
    return names;
}

KeyNames binding_short_names(const Binding *binding, bool ascii)
{
    KeyNames names = {""};
    bool swapped = opposite_comes_first(binding);
    append(&names, "", key_name(swapped ? binding->opposite[0] : binding->keys[0], ascii));
    append(&names, isalpha((unsigned char)names.text[0]) ? "/" : "",
           key_name(swapped ? binding->keys[0] : binding->opposite[0], ascii));
    return names;
}

void buttons_add(Buttons *buttons, int key, const char *format, ...)
{
    if (buttons->count == MAX_BUTTONS)
        return;
    va_list list;
    va_start(list, format);
    buttons->of[buttons->count].key = key;
    vsnprintf(buttons->of[buttons->count++].words, sizeof buttons->of->words, format, list);
    va_end(list);
}
