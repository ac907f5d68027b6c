#include "tui/present/format/markup.h"

#include "engine/base/unicode.h"

void markup_write(FILE *out, const char *text)
{
    while (*text) {
        const char *start = text;
        uint32_t code = utf8_next(&text);
        if (code == '&')
            fputs("&amp;", out);
        else if (code == '<' || code == '>')
            fputs(code == '<' ? "&lt;" : "&gt;", out);
        else if (code == '"')
            fputs("&quot;", out);
        else if (*start == '\n')
            fputc('\n', out);
        else if (code == '?' || is_direction_control(code) || code == 0xfffe ||
                 code == 0xffff) /* XML cannot write the last two */
            fputc('?', out);
        else
            fwrite(start, 1, (size_t)(text - start), out);
    }
}
