#include "engine/read/yaml/breaks.h"

#include <stdlib.h>
#include <string.h>

/* Each with a space of as many bytes. */
static const char *const BREAKS[][2] = {
    {"\xc2\x85", "\u00a0"}, {"\u2028", "\u2002"}, {"\u2029", "\u2002"}};

/* The space that can stand for the hidden break that begins here, or NULL if none does. */
static const char *space_for_break(const char *at)
{
    for (size_t i = 0; *at & 0x80 && i < sizeof BREAKS / sizeof *BREAKS; i++)
        if (strncmp(at, BREAKS[i][0], strlen(BREAKS[i][0])) == 0)
            return BREAKS[i][1];
    return NULL;
}

static bool is_in_comment(const char *text, const char *at, bool was_in_comment)
{
    return *at != '\n' &&
           (was_in_comment || (*at == '#' && (at == text || strchr(" \t\n", at[-1]))));
}

const char *hidden_break_in_comment(const char *text)
{
    bool in_comment = false;
    for (const char *at = text; *at; at++) {
        in_comment = is_in_comment(text, at, in_comment);
        if (!in_comment || !space_for_break(at))
            continue;
        const char *after = at + strlen(space_for_break(at));
        after += strspn(after, " \t");
        if (!strchr("#\n", *after) && !space_for_break(after))
            return at;
    }
    return NULL;
}

static void blank_breaks_in_comments(char *text)
{
    bool in_comment = false;
    for (char *at = text; *at; at++) {
        in_comment = is_in_comment(text, at, in_comment);
        const char *space = in_comment ? space_for_break(at) : NULL;
        for (size_t i = 0; space && space[i]; i++)
            at[i] = space[i];
    }
}

static bool find_lines(YamlSource *source, size_t size)
{
    const char *end = source->text + size;
    size_t count = 1;
    for (const char *at = source->text; at < end; at++)
        count += *at == '\n' || space_for_break(at);
    source->line_starts = malloc(count * sizeof(Place));
    if (!source->line_starts)
        return false;
    Place next = {1, 1};
    source->line_starts[source->line_count++] = next;
    for (const char *at = source->text; at < end; at++) {
        next.column += (*at & 0xc0) != 0x80;
        if (*at == '\n')
            next = (Place){next.line + 1, 1};
        if (*at == '\n' || space_for_break(at))
            source->line_starts[source->line_count++] = next;
    }
    return true;
}

bool yaml_source_init(YamlSource *source, Reading *reading)
{
    *source = (YamlSource){.text = calloc(reading->size + 1, 1)};
    if (source->text) {
        memcpy(source->text, reading->text, reading->size);
        if (!reading->attempt.hidden_breaks_end_comments)
            blank_breaks_in_comments(source->text);
    }
    if (source->text && find_lines(source, reading->size))
        return true;
    fail(reading, (Place){1, 1}, "out of memory");
    return false;
}

void yaml_source_free(YamlSource *source)
{
    free(source->text);
    free(source->line_starts);
}

Place yaml_source_place(const YamlSource *source, size_t line, size_t column)
{
    /* libyaml puts the end of a file without a last line break on a line of its own. */
    if (line >= source->line_count)
        return (Place){source->line_starts[source->line_count - 1].line + 1, 1};
    Place start = source->line_starts[line];
    return (Place){start.line, start.column + (uint32_t)column};
}
