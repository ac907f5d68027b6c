#include "tui/present/cells/glyphs.h"

#include "tui/present/memory.h"

char ascii_for(uint32_t character)
{
    static const char *const pairs[] = {
        "█#", "▓=", "▒%", "░b", "·.", "─-", "╌-", "≈~", "↑^", "↓v", "×x",     "✓/",
        "▸>", "▽D", "▾v", "▴^", "◂<", "▲^", "←<", "→>", "│|", "┊:", "┬+",     "┌+",
        "┐+", "└+", "┘+", "…~", "ΩO", "–-", "’'", "⌈[", "⌉]", "◆@", "•*",     "○o",
        "┤+", "├+", "╱/", "▁_", "▂=", "▶>", "▷>", "╭+", "╮+", "╰+", "╯+",     "▏|",
        "◇%", "⊘&", "†X", "━=", "═#", "┣|", "┄~", "−-", "↯$", "∅0", "\u0302^"};
    if (character < 0x80)
        return (char)character;
    for (size_t i = 0; i < COUNT(pairs); i++) {
        const char *pair = pairs[i];
        if (utf8_next(&pair) == character)
            return *pair;
    }
    return '?';
}

void write_line(FILE *out, const char *text, bool ascii)
{
    while (*text) {
        const char *start = text;
        uint32_t character = utf8_next(&text);
        if (character < 0x80 || ascii || is_direction_control(character))
            putc_unlocked(ascii_for(character), out);
        else
            fwrite(start, 1, (size_t)(text - start), out);
    }
    putc_unlocked('\n', out);
}
