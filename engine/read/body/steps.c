/* Bodies written as steps, 1 L(A) 2 U(A), and as letters, EAAE. */
#include "engine/base/unicode.h"
#include "engine/read/body/builder.h"
#include "engine/read/body/calls.h"
#include "engine/read/body/request.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static void refuse_step(Body *body, const char *step, const char *fault, Spot spot)
{
    Place place = place_of_spot(body->reading, spot);
    if (refuse_call(body, spot.value + spot.offset, spot))
        return;
    if (!strchr("0123456789.-", *step))
        fault = "is not an action: write a duration, L(name), U(name) or sleep(time)";
    if (strspn(spot.value, "ABCDEFGHIJKLMNOPQRSTUVWXYZ" SPACES) == strlen(spot.value))
        fault = body->reading->scenario->is_from_table
                    ? "is not an action: for one letter a unit of time, name the column 'letters'"
                    : "is not a step: for one letter a unit of time, write "
                      "'letters:' in place of 'body:'";
    const char *after = step + strspn(step, "0123456789.");
    if (*after == ';' || (*after == ',' && (after == step || !isdigit((unsigned char)after[1]))))
        fault = "is not an action: put only spaces between actions";
    fail(body->reading, place, "'%.64s' %s", step, fault);
}

/* 1 500, 1. 5 and 1 .5 are two steps each. They are not refused: such files have been read. */
static bool looks_split(const char *body, const char *number, size_t length)
{
    const char *end = number;
    while (end > body && strchr(SPACES, end[-1]))
        end--;
    const char *start = end;
    while (start > body && strchr("0123456789.", start[-1]))
        start--;
    if (start == end || (start > body && !strchr(SPACES ")", start[-1])))
        return false;
    return end[-1] == '.' || (*number == '.' && !memchr(start, '.', (size_t)(end - start))) ||
           (length == 3 && strspn(number, "0123456789") == 3 &&
            (*number == '0' ||
             (*start != '0' && end - start <= 3 && !memchr(start, '.', (size_t)(end - start)))));
}

/* With a unit after it, and the other end if it is a range. */
static size_t duration_length(const char *text)
{
    size_t length = 0;
    for (size_t number; (number = strspn(text + length, "0123456789./")) > 0;) {
        length += number;
        size_t gap = strspn(text + length, " ");
        size_t unit = unit_length(text + length + gap);
        length += unit ? gap + unit : 0;
        if (strncmp(text + length, "..", 2) != 0)
            break;
    }
    bool ends =
        length && (!text[length] || strchr(SPACES "[", text[length]) || is_request(text + length));
    return ends ? length : strcspn(text, SPACES);
}

static const char *read_duration(Body *body, const char *text, Spot spot)
{
    size_t length = duration_length(text);
    char *word = strndup(text, length);
    Range range = {0};
    const char *fault = word ? NULL : "does not fit in memory";
    if (word && (!strchr("0123456789.", *word) || strpbrk(word, ",;")))
        fault = time_parse(word, &range.most);
    if (fault)
        refuse_step(body, word ? word : "", fault, spot);
    bool read = !fault && read_range_at(body->reading, spot, word, &range);
    if (read && looks_split(spot.value, text, length))
        warn(body->reading, place_of_spot(body->reading, spot),
             "'%.64s' is read as an action of its own: if it belongs to the number before it, take "
             "out the space",
             word);
    free(word);
    body->has_plain_durations = true;
    return read && body_run_range(body, range, spot) ? text + length : NULL;
}

bool body_from_steps(Body *body, const char *text, Place place)
{
    const char *at = text;
    while (at && *(at += strspn(at, SPACES))) {
        Spot spot = {place, text, (size_t)(at - text)};
        if (*at == '[')
            at = read_brackets(body, at, spot);
        else
            at = is_request(at) ? read_request(body, at, spot) : read_duration(body, at, spot);
    }
    return at != NULL;
}

bool body_from_letters(Body *body, const char *text, Place place)
{
    for (const char *at = text + strspn(text, SPACES); *at;) {
        Spot spot = {place, text, (size_t)(at - text)};
        const char *start = at;
        uint32_t code = utf8_next(&at);
        char name[8];
        snprintf(name, sizeof name, "%.*s", (int)(at - start), start);
        if (code < 0x80 && !((code | 0x20) >= 'a' && (code | 0x20) <= 'z')) {
            fail(body->reading, place_of_spot(body->reading, spot),
                 "'%s' is not a letter: write one letter for each unit of time, and E where no "
                 "resource is held",
                 name);
            return false;
        }
        if ((code == 0x395 || code == 0x415) && resource_known(body->reading->scenario, name) < 0)
            warn(body->reading, place_of_spot(body->reading, spot),
                 "this Greek or Cyrillic %s is read as a resource: for none, write the Latin E",
                 name);
        bool plain = (code | 0x20) == 'e';
        size_t width = strlen(name);
        Time duration = TIME_UNIT;
        for (at += strspn(at, SPACES); (plain ? strncasecmp : strncmp)(at, name, width) == 0;
             at += width + strspn(at + width, SPACES))
            duration += TIME_UNIT;
        if (plain ? !body_run(body, duration, spot)
                  : !body_lock(body, name, 1, TIME_NEVER, spot) ||
                        !body_run(body, duration, spot) || !body_unlock(body, name, 0, spot))
            return false;
    }
    return true;
}
