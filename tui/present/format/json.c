#include "tui/present/format/json.h"

#include "engine/base/unicode.h"

#include <assert.h>

enum {
    FORMAT_NUMBER = 1
};

static void put_plain(FILE *out, const char *text)
{
    while (*text)
        putc_unlocked(*text++, out);
}

static void put_string(const Json *json, const char *text)
{
    FILE *out = json->out;
    putc_unlocked('"', out);
    while (*text) {
        const char *start = text;
        uint32_t code = *text & 0x80 ? utf8_next(&text) : (uint32_t)*text++;
        if (code == '"' || code == '\\')
            putc_unlocked('\\', out);
        if (code < ' ' || (code == '<' && json->inside_html) ||
            (code >= 0x80 && is_direction_control(code)))
            fprintf(out, "\\u%04x", code);
        else if (code == '?')
            putc_unlocked('?', out);
        else
            while (start < text)
                putc_unlocked(*start++, out);
    }
    putc_unlocked('"', out);
}

static void begin_value(Json *json, const char *key)
{
    assert((key != NULL) == (json->depth > 0 && json->closers[json->depth - 1] == '}'));
    if (json->needs_comma)
        put_plain(json->out, json->indent ? "," : ", ");
    if (json->indent)
        putc_unlocked('\n', json->out);
    for (; json->indent > 0; json->indent--)
        putc_unlocked(' ', json->out);
    if (key) {
        put_string(json, key);
        put_plain(json->out, ": ");
    }
    json->needs_comma = true;
}

static void open_container(Json *json, const char *key, const char *brackets)
{
    assert(json->depth < MAX_JSON_DEPTH);
    begin_value(json, key);
    putc_unlocked(brackets[0], json->out);
    json->closers[json->depth++] = brackets[1];
    json->needs_comma = false;
}

void json_object(Json *json, const char *key)
{
    open_container(json, key, "{}");
}

void json_array(Json *json, const char *key)
{
    open_container(json, key, "[]");
}

void json_close(Json *json)
{
    assert(json->depth > 0);
    putc_unlocked(json->closers[--json->depth], json->out);
    json->needs_comma = true;
    if (json->depth == 0)
        putc_unlocked('\n', json->out);
}

void json_number(Json *json, const char *key, const char *digits)
{
    begin_value(json, key);
    put_plain(json->out, digits ? digits : "null");
}

void json_text(Json *json, const char *key, const char *text)
{
    begin_value(json, key);
    if (text)
        put_string(json, text);
    else
        put_plain(json->out, "null");
}

void json_time(Json *json, const char *key, Time time)
{
    json_number(json, key, time == TIME_NEVER ? NULL : time_text(time).text);
}

void json_integer(Json *json, const char *key, int64_t number)
{
    json_number(json, key, number_text(number).text);
}

void json_bool(Json *json, const char *key, bool value)
{
    begin_value(json, key);
    put_plain(json->out, value ? "true" : "false");
}

void json_new_line(Json *json, int indent)
{
    json->indent = indent;
}

Json json_document(FILE *out, const Scenario *scenario)
{
    Json json = {.out = out};
    json_object(&json, NULL);
    json_integer(&json, "format", FORMAT_NUMBER);
    if (scenario->unit)
        json_text(&json, "time_unit", scenario->unit->name);
    return json;
}

void json_row(Json *json)
{
    json_new_line(json, 2);
    json_object(json, NULL);
}
