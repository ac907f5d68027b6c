/* Liu's notation: [A; 4 [B, 2; 1.5]] holds A for 4, and within that two units of B for 1.5. */
#include "engine/read/body/builder.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    char name[4 * MAX_NAME_CHARACTERS + 8];
    Time end; /* in the body's executed time */
} Bracket;

static void copy_trimmed(char *to, size_t size, const char *from, size_t length)
{
    while (length > 0 && strchr(SPACES, from[length - 1]))
        length--;
    size_t start = (size_t)time_min((Time)strspn(from, SPACES), (Time)length);
    snprintf(to, size, "%.*s", (int)time_min((Time)(length - start), (Time)size), from + start);
}

static Spot spot_at(Spot spot, const char *text)
{
    return (Spot){spot.start, spot.value, (size_t)(text - spot.value)};
}

static const char *refuse_form(const Body *body, Spot spot)
{
    if (spot.value[spot.offset + strcspn(spot.value + spot.offset, "]")] || !body->doubtful)
        fail(
            body->reading, place_of_spot(body->reading, spot),
            "this is not a section such as [R; 2] or [R, 3; 2]: actions go without square brackets "
            "and commas, as in 1 L(R) 2 U(R)");
    return NULL;
}

/* From the opening bracket to what follows the length. A length of 0 means that it is not used. */
static const char *open_bracket(Body *body, const char *text, Spot spot, Bracket *bracket)
{
    const char *name = text + 1;
    const char *after_name = name + strcspn(name, ",;[]");
    const char *semicolon = after_name + strcspn(after_name, ";[]");
    char word[80] = "1";
    int64_t units = 0;
    if (*after_name == ',')
        copy_trimmed(word, sizeof word, after_name + 1, (size_t)(semicolon - after_name - 1));
    if (*semicolon != ';' || priority_parse(word, &units) || units < 1 || units > MAX_UNITS)
        return refuse_form(body, spot);
    const char *end = semicolon + strcspn(semicolon, "[]");
    Time length = 0;
    copy_trimmed(bracket->name, sizeof bracket->name, name, (size_t)(after_name - name));
    copy_trimmed(word, sizeof word, semicolon + 1, (size_t)(end - semicolon - 1));
    if (!read_time_at(body->reading, spot_at(spot, semicolon + 1 + strspn(semicolon + 1, SPACES)),
                      word, &length))
        return NULL;
    bracket->end = body->work + length;
    if (length == 0)
        *bracket->name = '\0';
    return length == 0 || body_lock(body, bracket->name, (int)units, TIME_NEVER, spot) ? end : NULL;
}

const char *read_brackets(Body *body, const char *text, Spot first)
{
    Bracket open[MAX_NESTING + 1] = {0};
    int depth = 0;
    do {
        Spot spot = spot_at(first, text);
        if (*text == '[' && depth <= MAX_NESTING) {
            text = open_bracket(body, text, spot, &open[depth++]);
            if (text && depth > 1 && open[depth - 1].end > open[depth - 2].end) {
                fail(
                    body->reading, place_of_spot(body->reading, spot),
                    "the inner sections are longer than the outer one, whose length includes them");
                return NULL;
            }
        } else if (*text == ']' && depth > 0) {
            const Bracket *bracket = &open[--depth];
            if (*bracket->name && (!body_run(body, bracket->end - body->work, spot) ||
                                   !body_unlock(body, bracket->name, 0, spot)))
                return NULL;
            text += 1 + strspn(text + 1, SPACES ",");
        } else {
            return refuse_form(body, *text ? spot : first);
        }
    } while (text && depth > 0);
    body->has_brackets = true;
    return text;
}

bool refuse_unquoted_brackets(Reading *reading, Place place, const char *line)
{
    int length = (int)strcspn(line, "\n");
    const char *first = NULL;
    const char *last = NULL;
    for (const char *at = line; at < line + length && at < line + 1000; at++) {
        if (!first && *at == '[' && at[1 + strcspn(at + 1, ";[]{}:\n")] == ';')
            first = at;
        if (first && *at == '}')
            break;
        last = first && *at == ']' ? at : last;
    }
    if (last)
        fail(reading, place,
             "YAML has its own use for square brackets, so put quotes round these: \"%.*s\"",
             (int)(last - first + 1), first);
    return last != NULL;
}
