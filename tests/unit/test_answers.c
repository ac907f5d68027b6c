/* Every answer in cases/answers.yml, through the commands' JSON. */
#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>
#include <yaml.h>

static yaml_document_t answers;

static yaml_node_t *node(int index)
{
    return yaml_document_get_node(&answers, index);
}

static const char *scalar(const yaml_node_t *value)
{
    return (const char *)value->data.scalar.value;
}

static yaml_node_t *child(const yaml_node_t *map, const char *key)
{
    if (!map)
        return NULL;
    for (yaml_node_pair_t *pair = map->data.mapping.pairs.start; pair < map->data.mapping.pairs.top;
         pair++)
        if (strcmp(scalar(node(pair->key)), key) == 0)
            return node(pair->value);
    return NULL;
}

static void check_runs(const json_t *run, const yaml_node_t *expected)
{
    Text runs = {0};
    const json_t *slices = json_object_get(run, "slices");
    for (size_t i = 0; i < json_array_size(slices); i++) {
        const json_t *slice = json_array_get(slices, i);
        text_add(&runs, "%s%s %g-%g%s", i ? ", " : "", string(slice, "job"), number(slice, "from"),
                 number(slice, "to"),
                 json_is_true(json_object_get(slice, "spinning")) ? " spinning" : "");
    }
    assert_string_equal(text_string(&runs), scalar(child(expected, "runs")));
    text_free(&runs);
}

static void check_job(const json_t *job, const yaml_node_t *expected, bool periodic)
{
    char name[80];
    snprintf(name, sizeof name, periodic ? "%s#%g" : "%s", string(job, "name"),
             number(job, "instance"));
    const yaml_node_t *blocking = child(child(expected, "blocking"), name);
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++) {
        const char *key = blocking_kind_name((BlockingKind)kind);
        const yaml_node_t *time = child(blocking, key);
        assert_true(number(json_object_get(job, "blocking"), key) ==
                    (time ? strtod(scalar(time), NULL) : 0));
    }
    const yaml_node_t *missed = child(expected, "missed");
    bool listed = false;
    for (int *item = missed->data.sequence.items.start; item < missed->data.sequence.items.top;
         item++)
        listed |= strcmp(scalar(node(*item)), name) == 0;
    assert_int_equal(json_is_true(json_object_get(job, "missed")), listed);
}

static int check_case(const char *name, const char *protocol, const yaml_node_t *expected)
{
    if (!child(expected, "runs"))
        return 0;
    bool periodic = shell(&output, "grep ^tasks: cases/%s.yaml", name) == 0;
    json_t *run = json_of("run cases/%s.yaml -p %s", name, protocol);
    check_runs(run, expected);
    if (child(expected, "outcome")) {
        assert_string_equal(string(run, "outcome"), scalar(child(expected, "outcome")));
        assert_true(number(run, "end") == strtod(scalar(child(expected, "end")), NULL));
        const json_t *jobs = json_object_get(run, "jobs");
        for (size_t i = 0; i < json_array_size(jobs); i++)
            check_job(json_array_get(jobs, i), expected, periodic);
    }
    json_decref(run);
    return 1;
}

static void check_table(const json_t *analysis, const char *kind, const yaml_node_t *expected)
{
    const json_t *table = json_object_get(analysis, "table");
    text_clear(&output);
    for (size_t i = 0; i < json_array_size(table); i++) {
        const json_t *cell = json_array_get(table, i);
        if (number(cell, kind) > 0)
            text_add(&output, "%s%s by %s %g", output.length ? ", " : "", string(cell, "job"),
                     string(cell, "by"), number(cell, kind));
    }
    assert_string_equal(text_string(&output), scalar(expected));
}

/* Returns how many lists and tables there are. */
static int check_bounds(const char *name, const char *protocol, const yaml_node_t *expected)
{
    static const char *const keys[] = {"blocking_bound", "response_bound", "direct", "inheritance",
                                       "ceiling"};
    if (!child(expected, keys[0]))
        return 0;
    json_t *analysis = json_of("analyze cases/%s.yaml -p %s", name, protocol);
    const json_t *jobs = json_object_get(analysis, "jobs");
    int checked = 0;
    for (size_t k = 0; k < COUNT(keys); k++) {
        const yaml_node_t *answer = child(expected, keys[k]);
        checked += answer != NULL;
        if (answer && answer->type == YAML_SCALAR_NODE)
            check_table(analysis, keys[k], answer);
        for (size_t i = 0;
             answer && answer->type == YAML_SEQUENCE_NODE && i < json_array_size(jobs); i++) {
            const json_t *bound = json_object_get(json_array_get(jobs, i), keys[k]);
            assert_true(json_is_number(bound));
            assert_true(json_number_value(bound) ==
                        strtod(scalar(node(answer->data.sequence.items.start[i])), NULL));
        }
    }
    json_decref(analysis);
    return checked;
}

static int check_all(const char *origin,
                     int (*check)(const char *, const char *, const yaml_node_t *))
{
    const yaml_node_t *root = yaml_document_get_root_node(&answers);
    int checked = 0;
    for (yaml_node_pair_t *pair = root->data.mapping.pairs.start;
         pair < root->data.mapping.pairs.top; pair++)
        for (int i = 0; i < PROTOCOL_COUNT; i++)
            checked += check(scalar(node(pair->key)), PROTOCOLS[i]->name,
                             child(child(node(pair->value), origin), PROTOCOLS[i]->name));
    return checked;
}

static void published_schedules(void **state)
{
    (void)state;
    assert_int_equal(check_all("published", check_case), 10);
}

static void derived_schedules(void **state)
{
    (void)state;
    assert_int_equal(check_all("derived", check_case), 94);
}

static void published_bounds_and_tables(void **state)
{
    (void)state;
    assert_int_equal(check_all("published", check_bounds), 12);
}

int main(void)
{
    FILE *file = must(fopen("cases/answers.yml", "r"));
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_file(&parser, file);
    bool loaded = yaml_parser_load(&parser, &answers);
    yaml_parser_delete(&parser);
    fclose(file);
    const struct CMUnitTest tests[] = {cmocka_unit_test(published_schedules),
                                       cmocka_unit_test(published_bounds_and_tables),
                                       cmocka_unit_test(derived_schedules)};
    int failed = loaded ? cmocka_run_group_tests(tests, make_folder, remove_folder) : 1;
    yaml_document_delete(&answers);
    return failed;
}
