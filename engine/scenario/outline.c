/* A first pass over libyaml's events. It stops at the first fault of shape. */
#include "engine/scenario/reading.h"

#include <string.h>
#include <yaml.h>

typedef struct {
    Reading *reading;
    Outline *outline;
    yaml_parser_t parser;
    yaml_event_t event;
    Place place;
} Walk;

static Place place_of_byte(const Reading *reading, size_t offset)
{
    Place place = {1, 1};
    for (size_t i = 0; i < offset && i < reading->size; i++)
        place = reading->bytes[i] == '\n' ? (Place){place.line + 1, 1}
                                          : (Place){place.line, place.column + 1};
    return place;
}

static bool next(Walk *walk)
{
    const yaml_parser_t *parser = &walk->parser;
    yaml_event_delete(&walk->event);
    if (!yaml_parser_parse(&walk->parser, &walk->event)) {
        const char *problem = parser->problem ? parser->problem : "out of memory";
        if (parser->error == YAML_READER_ERROR)
            fail(walk->reading, place_of_byte(walk->reading, parser->problem_offset),
                 "%s: save the file as plain UTF-8 text", problem);
        else
            fail(walk->reading,
                 (Place){parser->problem_mark.line + 1, parser->problem_mark.column + 1},
                 "not valid YAML: %s; indent with spaces, and quote text that holds : [ or {",
                 problem);
        return false;
    }
    const yaml_event_t *event = &walk->event;
    walk->place = (Place){event->start_mark.line + 1, event->start_mark.column + 1};
    if (event->type == YAML_ALIAS_EVENT)
        fail(walk->reading, walk->place, "aliases are not supported: write the value out");
    else if (event->type == YAML_SCALAR_EVENT &&
             memchr(event->data.scalar.value, 0, event->data.scalar.length))
        fail(walk->reading, walk->place, "this holds a control character: remove it");
    return !walk->reading->errors;
}

static bool expect(Walk *walk, yaml_event_type_t type, const char *what)
{
    if (walk->event.type != type)
        fail(walk->reading, walk->place, "expected %s", what);
    return walk->event.type == type;
}

static const cyaml_schema_field_t *find_field(Walk *walk, const cyaml_schema_field_t *fields)
{
    if (!expect(walk, YAML_SCALAR_EVENT, "a key"))
        return NULL;
    const char *key = (const char *)walk->event.data.scalar.value;
    char known[160] = "";
    for (const cyaml_schema_field_t *field = fields; field->key; field++) {
        if (strcmp(field->key, key) == 0)
            return field;
        size_t used = strlen(known);
        snprintf(known + used, sizeof known - used, "%s%s", used ? ", " : "", field->key);
    }
    if (*key >= '0' && *key <= '9')
        fail(walk->reading, walk->place,
             "a comma ends the value before '%.60s': write a decimal point, or quote the value",
             key);
    else
        fail(walk->reading, walk->place, "unknown key '%.60s': the keys here are %s", key, known);
    return NULL;
}

static bool claim(Walk *walk, Place *place, const char *key)
{
    if (place->line)
        fail(walk->reading, walk->place, "'%s' is given twice, first on line %zu", key,
             place->line);
    *place = walk->place;
    return !walk->reading->errors;
}

/* libcyaml would hand YAML's null over as text. */
static bool is_null(const yaml_event_t *event)
{
    if (event->type != YAML_SCALAR_EVENT || event->data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
        return false;
    const char *text = (const char *)event->data.scalar.value;
    return strcmp(text, "~") == 0 || strcmp(text, "null") == 0;
}

static bool read_scalar(Walk *walk, const cyaml_schema_field_t *field, Places *places)
{
    if (is_null(&walk->event))
        fail(walk->reading, walk->place, "'%s' is null: give it a value, or leave it out",
             field->key);
    return expect(walk, YAML_SCALAR_EVENT, "one plain value, not a list or a mapping") &&
           claim(walk, &places->of[field->data_offset / sizeof(char *)], field->key);
}

static bool read_entry(Walk *walk, const cyaml_schema_field_t *fields, Places *places)
{
    places->start = walk->place;
    if (!expect(walk, YAML_MAPPING_START_EVENT, "an entry of the form {key: value, ...}"))
        return false;
    while (next(walk) && walk->event.type != YAML_MAPPING_END_EVENT) {
        const cyaml_schema_field_t *field = find_field(walk, fields);
        if (!field || !next(walk) || !read_scalar(walk, field, places))
            return false;
    }
    return !walk->reading->errors;
}

static bool read_list(Walk *walk, const cyaml_schema_field_t *field)
{
    size_t list = (field->data_offset - offsetof(Document, lists)) / sizeof(Values *);
    if (!expect(walk, YAML_SEQUENCE_START_EVENT, "a list: begin each entry with '- '") ||
        !claim(walk, &walk->outline->list_starts[list], field->key))
        return false;
    for (uint32_t i = 0; next(walk) && walk->event.type != YAML_SEQUENCE_END_EVENT; i++) {
        if (i == field->value.sequence.max) {
            fail(walk->reading, walk->place, "past the limit of %u %s", i, field->key);
            return false;
        }
        if (!read_entry(walk, field->value.sequence.entry->mapping.fields,
                        &walk->outline->lists[list][i]))
            return false;
    }
    return !walk->reading->errors;
}

static void read_document(Walk *walk)
{
    while (next(walk) && (walk->event.type == YAML_STREAM_START_EVENT ||
                          walk->event.type == YAML_DOCUMENT_START_EVENT))
        continue;
    walk->outline->top.start = walk->place;
    if (walk->reading->errors ||
        !expect(walk, YAML_MAPPING_START_EVENT, "a scenario, with 'jobs:' or 'tasks:'"))
        return;
    while (next(walk) && walk->event.type != YAML_MAPPING_END_EVENT) {
        const cyaml_schema_field_t *field = find_field(walk, DOCUMENT_SCHEMA.mapping.fields);
        if (!field || !next(walk))
            return;
        if (field->value.type == CYAML_STRING ? !read_scalar(walk, field, &walk->outline->top)
                                              : !read_list(walk, field))
            return;
    }
    if (walk->reading->errors || !next(walk))
        return;
    if (next(walk))
        expect(walk, YAML_STREAM_END_EVENT, "the end of the file: it can hold only one scenario");
}

void outline_read(Reading *reading, Outline *outline)
{
    Walk walk = {.reading = reading, .outline = outline};
    if (!yaml_parser_initialize(&walk.parser)) {
        fail(reading, (Place){1, 1}, "out of memory");
        return;
    }
    yaml_parser_set_input_string(&walk.parser, (const unsigned char *)reading->bytes,
                                 reading->size);
    read_document(&walk);
    yaml_event_delete(&walk.event);
    yaml_parser_delete(&walk.parser);
}
