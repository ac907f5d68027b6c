#include "engine/read/body/request.h"

#include "engine/read/values.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    /* Longer than any name, so that the limit on names is the one that speaks. */
    WORD_BYTES = 4 * MAX_NAME_CHARACTERS + 8
};

typedef struct {
    char text[WORD_BYTES];
} Word;

typedef struct {
    const char *word;
    OpKind kind;
    Time wait;
} Form;

static const Form FORMS[] = {
    {"L", OP_LOCK, TIME_NEVER}, {"P", OP_LOCK, TIME_NEVER}, {"lock", OP_LOCK, TIME_NEVER},
    {"↑", OP_LOCK, TIME_NEVER}, {"U", OP_UNLOCK, 0},        {"V", OP_UNLOCK, 0},
    {"unlock", OP_UNLOCK, 0},   {"↓", OP_UNLOCK, 0},        {"trylock", OP_LOCK, 0},
    {"sleep", OP_SLEEP, 0},
};

/* Without the spaces at its ends. */
static Word word_between(const char *from, const char *to)
{
    from += strspn(from, SPACES);
    while (to > from && strchr(SPACES, to[-1]))
        to--;
    Word word;
    snprintf(word.text, sizeof word.text, "%.*s", (int)time_max(time_min(to - from, WORD_BYTES), 0),
             from);
    return word;
}

static bool is_arrow(const char *text)
{
    return strncmp(text, "↑", strlen("↑")) == 0 || strncmp(text, "↓", strlen("↓")) == 0;
}

/* Also gives where its bracket or its name begins. */
static const Form *form_at(const char *text, const char **after)
{
    for (const Form *form = FORMS; form < FORMS + sizeof FORMS / sizeof *FORMS; form++) {
        size_t length = strlen(form->word);
        if (strncasecmp(text, form->word, length) != 0)
            continue;
        *after = text + length + strspn(text + length, SPACES);
        if (**after == '(' || is_arrow(text))
            return form;
    }
    return NULL;
}

bool is_request(const char *text)
{
    const char *after = NULL;
    return form_at(text, &after) != NULL;
}

/* "2", "units=2" or "timeout=5". */
static bool read_argument(Body *body, const char *text, Op *op, Spot spot)
{
    Reading *reading = body->reading;
    const char *equals = text + strcspn(text, "=");
    Word key = word_between(text, *equals ? equals : text);
    Word value = word_between(*equals ? equals + 1 : text, text + strlen(text));
    int64_t units = 0;
    if (strcasecmp(key.text, "timeout") == 0 && op->wait == TIME_NEVER)
        return read_time_at(reading, spot, value.text, &op->wait);
    if ((!*key.text || strcasecmp(key.text, "units") == 0) && !op->units &&
        !priority_parse(value.text, &units) && units >= 1 && units <= MAX_UNITS) {
        op->units = (int)units;
        return true;
    }
    fail(reading, place_of_spot(reading, spot),
         "'%.64s' does not belong here: a lock takes one resource, and may have a number of units "
         "and a limit, as in L(R, 2) or L(R, timeout=5)",
         text);
    return false;
}

static void refuse_unclosed(const Body *body, OpKind kind, Spot spot)
{
    const char *example = kind == OP_UNLOCK ? "U(R)" : "L(R)";
    fail(body->reading, place_of_spot(body->reading, spot),
         kind == OP_SLEEP ? "this action needs one time and a closing bracket, as in %s"
                          : "this action needs one resource's name and a closing bracket, as in %s",
         kind == OP_SLEEP ? "sleep(3)" : example);
}

const char *read_request(Body *body, const char *text, Spot spot)
{
    const char *name = NULL;
    const Form *form = form_at(text, &name);
    Op op = {.kind = form->kind, .wait = form->wait};
    bool bracketed = *name == '(';
    const char *end = name += bracketed;
    while (*end && !strchr(bracketed ? "(),;" : "(),;" SPACES, *end) && !is_arrow(end))
        end++;
    Word word = word_between(name, end);
    while (bracketed && *end == ',' && op.kind != OP_SLEEP) {
        const char *from = end + 1;
        end = from + strcspn(from, "(),;");
        /* An unlock returns all units, so it may repeat their number. */
        if (!read_argument(body, word_between(from, end).text, &op, spot))
            return NULL;
    }
    if (bracketed && *end != ')') {
        /* A comma inside { } has cut the body short, and has been reported. */
        if (*end || !body->doubtful)
            refuse_unclosed(body, op.kind, spot);
        return NULL;
    }
    bool read = false;
    if (op.kind == OP_SLEEP)
        read = read_time_at(body->reading, spot, word.text, &op.wait) &&
               body_sleep(body, op.wait, spot);
    else if (op.kind == OP_LOCK)
        read = body_lock(body, word.text, op.units ? op.units : 1, op.wait, spot);
    else
        read = body_unlock(body, word.text, op.units, spot);
    return read ? end + bracketed : NULL;
}
