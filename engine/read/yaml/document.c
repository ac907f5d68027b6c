/*
 * The tree's shape is checked against the schema, libcyaml loads the values, and the tree then
 * lends them the places that libcyaml does not tell. The tree's depth bounds each recursion.
 */
#include "engine/read/document.h"
#include "engine/base/spelling.h"
#include "engine/base/stream.h"
#include "engine/read/body/builder.h"
#include "engine/read/tree.h"
#include "engine/read/yaml/breaks.h"
#include "engine/scenario/outside.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef const cyaml_schema_field_t SchemaField;

static SchemaField *field_named(SchemaField *fields, const Node *key)
{
    for (; resolved(key)->text && fields->key; fields++)
        if (strcasecmp(fields->key, resolved(key)->text) == 0)
            return fields;
    return NULL;
}

static const char *hint_for(const char *key, SchemaField *fields)
{
    static const char *const hints[][3] = {
        /* the key, one that its mapping has, and the mend */
        {"period", "release", "a job is released once, so move this entry to 'tasks'"},
        {"offset", "release", "a job has a 'release'"},
        {"release", "offset", "a task has an 'offset'"},
        {"jitter", "release", "give a job a range of releases, as in release: 0..3"},
        {"arrival", "release", "a job has a 'release'"},
        {"phase", "offset", "a task has an 'offset'"},
        {"loop", "jitter",
         "a task repeats by its period; for a loop, move this entry to 'jobs' and leave the period "
         "out"},
        {"recursive", "jobs",
         "say it of a resource, as in resources: [{name: M, recursive: true}]"},
        {"recursive", "body",
         "say it of a resource, as in resources: [{name: M, recursive: true}]"},
        {"preemptible", "jobs", "say it of each job or task that is not preempted"},
        {"time_slicing", "body", "put it at the top of the file, with a 'tick'"},
        {"signal", "body", "put the step signal(name) into the body"},
        {"count", "initial", "a semaphore has an 'initial' count and a 'max'"},
        {"mutexes", "jobs", "list them under 'resources'"},
        {"threads", "jobs", "list them under 'jobs', with 'loop: true' if they run for ever"},
        {"name", "jobs", "indent it as part of an entry under 'jobs' or 'tasks'"},
        {"body", "jobs", "indent it as part of an entry under 'jobs' or 'tasks'"},
    };
    for (size_t i = 0; i < sizeof hints / sizeof *hints; i++)
        for (SchemaField *field = fields; strcasecmp(key, hints[i][0]) == 0 && field->key; field++)
            if (strcmp(field->key, hints[i][1]) == 0)
                return hints[i][2];
    return NULL;
}

static void report_unknown(Reading *reading, const Node *node, SchemaField *fields)
{
    const char *key = resolved(node)->text;
    Nearest nearest = {.word = key};
    char known[320] = "";
    for (SchemaField *field = fields; field->key && strcmp(field->key, MERGE_KEY) != 0; field++) {
        size_t used = strlen(known);
        snprintf(known + used, sizeof known - used, "%s%s", used ? ", " : "", field->key);
        nearest_offer(&nearest, field->key);
    }
    const Node *value = resolved(node->next);
    if (strchr(key, ')') && !strchr(key, ':') && strcspn(key, ")") < strcspn(key, "("))
        fail(reading, node->place,
             "inside { } a comma ends the value: put quotes round the whole body, as in body: "
             "\"L(R, 2) 1 U(R)\"");
    else if (outside_the_model(AS_KEY, key))
        fail(reading, node->place, "'%.60s': %s", key, outside_the_model(AS_KEY, key));
    else if (*key >= '0' && *key <= '9' && strchr(key, ';'))
        fail(reading, node->place,
             "inside { } a comma ends the value: put quotes round Liu's brackets, as in \"[R, 2; "
             "4]\"");
    else if (*key >= '0' && *key <= '9')
        fail(reading, node->place,
             "a comma ends the value before '%.60s': write a decimal point, not a decimal comma, "
             "and no comma between actions",
             key);
    else if (hint_for(key, fields))
        fail(reading, node->place, "unknown key '%s': %s", key, hint_for(key, fields));
    else if (nearest.best && !strchr(key, ':'))
        fail(reading, node->place, "unknown key '%.60s': did you mean '%s'?", key, nearest.best);
    else if (strchr(key, ':'))
        fail(reading, node->place, "unknown key '%.60s': put a space after the colon", key);
    else if (value->text && !*value->text)
        fail(reading, node->place,
             "'%.60s' is not a key: inside { } a comma ends a value, so quote the value or leave "
             "the "
             "comma out",
             key);
    else
        fail(reading, node->place, "unknown key '%.60s': the keys here are %s", key, known);
}

static bool check_mapping(Reading *reading, const Node *mapping, SchemaField *fields);

// NOLINTNEXTLINE(misc-no-recursion)
static bool check_list(Reading *reading, const Node *list, SchemaField *field)
{
    if (list->kind != NODE_LIST) {
        fail(reading, list->place, "expected a list under '%s': begin each entry with '- '",
             field->key);
        return false;
    }
    bool loadable = true;
    uint32_t count = 0;
    for (const Node *item = resolved(list)->first; item; item = item->next) {
        if (count++ == field->value.sequence.max) {
            fail(reading, item->place, "past the limit of %u %s", field->value.sequence.max,
                 field->key);
            return false;
        }
        loadable &= check_mapping(reading, item, field->value.sequence.entry->mapping.fields);
    }
    return loadable;
}

static bool check_scalar(Reading *reading, const Node *value, SchemaField *field)
{
    bool any_shape = field->value.type == CYAML_IGNORE;
    if (value->kind == NODE_NULL)
        fail(reading, value->place, "'%s' is null: give it a value, or leave it out", field->key);
    else if (value->kind != NODE_SCALAR && !any_shape)
        fail(reading, value->place, "expected one plain value, not a list or a mapping");
    return value->kind == NODE_SCALAR || (any_shape && value->kind != NODE_NULL);
}

/* What `sections` is depends on its value. */
static SchemaField *field_for(SchemaField *field, const Node *value)
{
    value = resolved(value);
    bool has_entries =
        value->kind == NODE_LIST && (!value->first || value->first->kind == NODE_MAPPING);
    return field && has_entries && strcmp(field->key, SECTION_LIST.key) == 0 ? &SECTION_LIST
                                                                             : field;
}

/* False if libcyaml could not load it. */
// NOLINTNEXTLINE(misc-no-recursion)
static bool check_mapping(Reading *reading, const Node *mapping, SchemaField *fields)
{
    if (mapping->kind != NODE_MAPPING) {
        fail(reading, mapping->place, "expected an entry of the form {%s: value, ...}%s",
             fields->key,
             mapping->text && strchr(mapping->text, ':') ? ": put a space after each colon" : "");
        return false;
    }
    bool loadable = true;
    uint32_t first_line[KEY_COUNT] = {0};
    for (const Node *key = resolved(mapping)->first; key; key = key->next->next) {
        SchemaField *field = field_named(fields, key);
        if (!resolved(key)->text) {
            fail(reading, key->place, "expected a key");
            loadable = false;
        } else if (!field && !is_at_message_limit(reading)) {
            report_unknown(reading, key, fields);
        } else if (field && first_line[field - fields]) {
            fail(reading, key->next->place, "'%s' is given twice, first on line %u", field->key,
                 first_line[field - fields]);
            loadable = false;
        } else if (field) {
            first_line[field - fields] = key->place.line;
            field = field_for(field, key->next);
            if (field->value.type == CYAML_STRING || field->value.type == CYAML_IGNORE)
                loadable &= check_scalar(reading, key->next, field);
            else
                loadable &= field->value.type == CYAML_MAPPING
                                ? check_mapping(reading, key->next, field->value.mapping.fields)
                                : check_list(reading, key->next, field);
        }
    }
    return loadable;
}

/* What the entry lacks moves over from the one that it merges. */
static void merge(Entry *entry)
{
    Entry *base = entry->merged;
    bool has_sections = entry->text[KEY_SECTIONS] || entry->list_places[LIST_SECTIONS].line;
    entry->doubtful |= base->doubtful;
    for (Key key = 0; key < KEY_COUNT; key++)
        if (!entry->text[key] && (key != KEY_SECTIONS || !has_sections)) {
            entry->text[key] = base->text[key];
            entry->places[key] = base->places[key];
            base->text[key] = NULL;
        }
    for (List list = 0; list < LIST_COUNT; list++)
        if (!entry->list_places[list].line && (list != LIST_SECTIONS || !has_sections)) {
            entry->lists[list] = base->lists[list];
            entry->counts[list] = base->counts[list];
            entry->list_places[list] = base->list_places[list];
            base->lists[list] = NULL;
            base->counts[list] = 0;
        }
}

/* {R1: 2, R2: 0} and a list of bracketed sections become one text in Liu's brackets. */
static char *text_of_any_shape(const Node *value, Key key)
{
    bool is_lengths = key == KEY_SECTIONS && value->kind == NODE_MAPPING;
    bool is_series =
        key != KEY_DURATIONS && value->kind == NODE_LIST && value->first &&
        (value->first->kind == NODE_LIST || (value->first->text && *value->first->text == '['));
    if (!is_lengths && !is_series)
        return tree_text(value);
    Stream stream;
    FILE *out = stream_open(&stream);
    for (const Node *item = value->first; out && item;
         item = is_lengths ? item->next->next : item->next) {
        char *first = tree_text(item);
        char *length = is_lengths ? tree_text(item->next) : NULL;
        if (first && is_series)
            fprintf(out, "%s ", first);
        else if (first && length && *length && strcmp(length, "-") != 0)
            fprintf(out, "[%s; %s] ", first, length);
        free(first);
        free(length);
    }
    return stream_close(&stream);
}

static bool complete(Entry *entry, const Node *mapping, SchemaField *fields);

// NOLINTNEXTLINE(misc-no-recursion)
static bool complete_list(Entry *entry, const Node *value, SchemaField *field)
{
    size_t list = (field->data_offset - offsetof(Entry, lists)) / sizeof(Entry *);
    uint32_t count = 0;
    for (const Node *item = value->first; item; item = item->next)
        count++;
    if (count && !entry->lists[list] && !(entry->lists[list] = calloc(count, sizeof(Entry))))
        return false;
    entry->counts[list] = count;
    entry->list_places[list] = value->place;
    Entry *next = entry->lists[list];
    for (const Node *item = value->first; item; item = item->next)
        if (!complete(next++, item, field->value.sequence.entry->mapping.fields))
            return false;
    return true;
}

// NOLINTNEXTLINE(misc-no-recursion)
static bool complete_value(Entry *entry, const Node *value, SchemaField *field)
{
    if (field->value.type == CYAML_SEQUENCE)
        return complete_list(entry, value, field);
    if (field->value.type == CYAML_MAPPING) {
        Entry **inner =
            field->data_offset == offsetof(Entry, opens) ? &entry->opens : &entry->merged;
        return (*inner || (*inner = calloc(1, sizeof(Entry)))) &&
               complete(*inner, value, field->value.mapping.fields);
    }
    Key key = (Key)((field->data_offset - offsetof(Entry, text)) / sizeof(char *));
    entry->places[key] = value->place;
    entry->has_lengths_by_resource |= key == KEY_SECTIONS && value->kind == NODE_MAPPING;
    return entry->text[key] || (entry->text[key] = text_of_any_shape(value, key));
}

/* Adds the places, and the values that libcyaml has passed over. False if out of memory. */
// NOLINTNEXTLINE(misc-no-recursion)
static bool complete(Entry *entry, const Node *mapping, SchemaField *fields)
{
    entry->start = mapping->place;
    for (const Node *key = resolved(mapping)->first; key; key = key->next->next) {
        SchemaField *field = field_for(field_named(fields, key), key->next);
        entry->doubtful |= !field;
        if (field && !complete_value(entry, resolved(key->next), field))
            return false;
    }
    if (entry->merged && !entry->text[KEY_SECTIONS])
        entry->has_lengths_by_resource = entry->merged->has_lengths_by_resource;
    if (entry->merged)
        merge(entry);
    return true;
}

#ifdef HAVE_LIBCYAML
static Entry *load_values(Reading *reading, const Node *root)
{
    /* Unknown keys are reported beforehand; passing over them lets the other faults be found. */
    static const cyaml_config_t config = {.mem_fn = cyaml_mem,
                                          .log_level = CYAML_LOG_ERROR,
                                          .flags = CYAML_CFG_CASE_INSENSITIVE |
                                                   CYAML_CFG_IGNORE_UNKNOWN_KEYS};
    cyaml_data_t *document = NULL;
    YamlSource source;
    cyaml_err_t error = yaml_source_init(&source, reading)
                            ? cyaml_load_data((const uint8_t *)source.text, reading->size, &config,
                                              &DOCUMENT_SCHEMA, &document, NULL)
                            : CYAML_ERR_OOM;
    yaml_source_free(&source);
    if ((error != CYAML_OK || !document) && !reading->errors)
        fail(reading, root->place, "cannot be loaded: %s", cyaml_strerror(error));
    return error == CYAML_OK ? document : NULL;
}
#else
/* An empty document, so that complete() takes every value from the tree. */
static Entry *load_values(Reading *reading, const Node *root)
{
    Entry *document = calloc(1, sizeof(Entry));
    if (!document)
        fail(reading, root->place, "out of memory");
    return document;
}
#endif

static Entry *load(Reading *reading, const Node *root)
{
    if (!root || root->kind != NODE_MAPPING) {
        fail(reading, root ? root->place : (Place){1, 1},
             "expected a scenario, with 'jobs:' or 'tasks:', or a table with a header row such as: "
             "Task, C, T, D");
        return NULL;
    }
    if (!check_mapping(reading, root, DOCUMENT_SCHEMA.mapping.fields) ||
        is_at_message_limit(reading))
        return NULL;
    Entry *document = load_values(reading, root);
    if (document && !complete(document, root, DOCUMENT_SCHEMA.mapping.fields))
        fail(reading, root->place, "out of memory");
    return document;
}

Entry *document_from_yaml(Reading *reading)
{
    Tree tree = {.reading = reading};
    if (reading->attempt.hidden_breaks_end_comments)
        warn(reading,
             place_of_offset(reading,
                             (size_t)(hidden_break_in_comment(reading->text) - reading->text)),
             "there is an invisible line break here, so the text after it is not part of a "
             "comment: delete it, or start a new line");
    Entry *document = tree_from_yaml(&tree) ? load(reading, tree.root) : NULL;
    tree_free(&tree);
    return document;
}
