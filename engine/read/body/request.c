#include "engine/read/body/request.h"

#include "engine/read/values.h"

#include <ctype.h>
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
    Time wait;
    OpKind kind;
    bool suits_both; /* on a semaphore, this lock is a wait and this unlock a signal */
} Form;

static const Form FORMS[] = {
    {"L", TIME_NEVER, OP_LOCK, false}, {"lock", TIME_NEVER, OP_LOCK, false},
    {"↑", TIME_NEVER, OP_LOCK, false}, {"trylock", 0, OP_LOCK, false},
    {"P", TIME_NEVER, OP_LOCK, true},  {"take", TIME_NEVER, OP_LOCK, true},
    {"U", 0, OP_UNLOCK, false},        {"unlock", 0, OP_UNLOCK, false},
    {"↓", 0, OP_UNLOCK, false},        {"V", 0, OP_UNLOCK, true},
    {"give", 0, OP_UNLOCK, true},      {"wait", TIME_NEVER, OP_WAIT, false},
    {"signal", 0, OP_SIGNAL, false},   {"sleep", 0, OP_SLEEP, false},
    {"delay", 0, OP_SLEEP, false},     {"every", 0, OP_EVERY, false},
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
    if (op->kind == OP_WAIT || op->kind == OP_SIGNAL) {
        fail(reading, place_of_spot(reading, spot),
             "'%.64s' does not belong here: write signal(S), wait(S) or wait(S, timeout=5)", text);
        return false;
    }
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
    static const char *const needs[][2] = {[OP_LOCK] = {"resource's name", "L(R)"},
                                           [OP_UNLOCK] = {"resource's name", "U(R)"},
                                           [OP_SLEEP] = {"time", "sleep(3)"},
                                           [OP_EVERY] = {"time", "every(10)"},
                                           [OP_WAIT] = {"semaphore's name", "wait(S)"},
                                           [OP_SIGNAL] = {"semaphore's name", "signal(S)"}};
    fail(body->reading, place_of_spot(body->reading, spot),
         "this action needs one %s and a closing bracket, as in %s", needs[kind][0],
         needs[kind][1]);
}

static bool add_step(Body *body, Op op, const char *word, Spot spot)
{
    if (is_sleep(op.kind))
        return read_time_at(body->reading, spot, word, &op.wait) &&
               body_sleep(body, op.kind, op.wait, spot);
    if (op.kind == OP_LOCK)
        return body_lock(body, word, op.units ? op.units : 1, op.wait, spot);
    if (op.kind == OP_UNLOCK)
        return body_unlock(body, word, op.units, spot);
    if (op.kind == OP_WAIT && isdigit((unsigned char)*word) &&
        semaphore_known(body->reading, word) < 0) {
        fail(body->reading, place_of_spot(body->reading, spot),
             "a wait is for a semaphore: to wait for a time, write sleep(%.64s)", word);
        return false;
    }
    return body_use_semaphore(body, op.kind, word, op.wait, spot);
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
    if (form->suits_both && semaphore_known(body->reading, word.text) >= 0)
        op.kind = op.kind == OP_LOCK ? OP_WAIT : OP_SIGNAL;
    while (bracketed && *end == ',' && !is_sleep(op.kind)) {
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
    return add_step(body, op, word.text, spot) ? end + bracketed : NULL;
}
