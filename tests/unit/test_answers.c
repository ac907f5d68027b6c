/* Every answer in the .yml files of cases/, through the commands' JSON. */
#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>
#include <yaml.h>

static yaml_document_t answers;
static char path[256]; /* of the case that is being checked */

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

static int check_case(const char *protocol, const yaml_node_t *expected)
{
    if (!child(expected, "runs"))
        return 0;
    bool periodic = shell(&output, "grep ^tasks: %s", path) == 0;
    json_t *run = json_of("run %s -p %s 2>/dev/null", path, protocol);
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

static int check_joined_runs(const char *protocol, const yaml_node_t *expected)
{
    if (!child(expected, "runs"))
        return 0;
    assert_int_equal(shell(&output, "cat %s", path), 0);
    Scenario *scenario = scenario_of(output.bytes);
    char *runs = schedule_of((Setup){scenario, protocol_find(protocol)});
    assert_string_equal(runs, scalar(child(expected, "runs")));
    free(runs);
    scenario_free(scenario);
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

static int check_finishes(const char *protocol, const yaml_node_t *expected)
{
    const yaml_node_t *finishes = child(expected, "finish");
    if (!finishes)
        return 0;
    json_t *run = json_of("run %s -p %s 2>/dev/null", path, protocol);
    const json_t *jobs = json_object_get(run, "jobs");
    assert_int_equal(json_array_size(jobs),
                     finishes->data.mapping.pairs.top - finishes->data.mapping.pairs.start);
    for (size_t i = 0; i < json_array_size(jobs); i++) {
        const json_t *job = json_array_get(jobs, i);
        assert_true(number(job, "finish") ==
                    strtod(scalar(child(finishes, string(job, "name"))), NULL));
    }
    json_decref(run);
    return 1;
}

static int check_ceilings(const json_t *analysis, const yaml_node_t *expected)
{
    const json_t *resources = json_object_get(analysis, "resources");
    for (size_t i = 0; expected && i < json_array_size(resources); i++) {
        const json_t *table = json_object_get(json_array_get(resources, i), "ceilings");
        const yaml_node_t *row = child(expected, string(json_array_get(resources, i), "name"));
        assert_int_equal(json_array_size(table),
                         row->data.sequence.items.top - row->data.sequence.items.start);
        for (size_t units = 0; units < json_array_size(table); units++) {
            char *value = must(json_dumps(json_array_get(table, units), JSON_ENCODE_ANY));
            assert_string_equal(value, scalar(node(row->data.sequence.items.start[units])));
            free(value);
        }
    }
    return expected != NULL;
}

/* Returns how many lists and tables there are. */
static int check_bounds(const char *protocol, const yaml_node_t *expected)
{
    static const char *const keys[] = {"blocking_bound", "response_bound", "response_from_release",
                                       "blocking_term",  "direct",         "inheritance",
                                       "ceiling"};
    if (!expected)
        return 0;
    json_t *analysis = json_of("analyze %s -p %s 2>/dev/null", path, protocol);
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
    checked += check_ceilings(analysis, child(expected, "ceilings"));
    json_decref(analysis);
    return checked;
}

static void load_answers(const char *name)
{
    FILE *file = must(fopen(name, "r"));
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_file(&parser, file);
    assert_true(yaml_parser_load(&parser, &answers));
    yaml_parser_delete(&parser);
    fclose(file);
}

/* A case has its input in the file of answers, or else in a file of its name. */
static int check_all(const char *file, const char *origin,
                     int (*check)(const char *, const yaml_node_t *))
{
    load_answers(file);
    const yaml_node_t *root = yaml_document_get_root_node(&answers);
    int checked = 0;
    for (yaml_node_pair_t *pair = root->data.mapping.pairs.start;
         pair < root->data.mapping.pairs.top; pair++) {
        const yaml_node_t *input = child(node(pair->value), "input");
        if (input)
            put_file("input", scalar(input));
        snprintf(path, sizeof path, input ? "%s/input" : "cases/%s.yaml",
                 input ? folder : scalar(node(pair->key)));
        for (int i = 0; i < PROTOCOL_COUNT; i++)
            checked += check(PROTOCOLS[i]->name,
                             child(child(node(pair->value), origin), PROTOCOLS[i]->name));
    }
    yaml_document_delete(&answers);
    return checked;
}

static void published_schedules(void **state)
{
    (void)state;
    assert_int_equal(check_all("cases/answers.yml", "published", check_case), 12);
}

static void derived_schedules(void **state)
{
    (void)state;
    assert_int_equal(check_all("cases/answers.yml", "derived", check_case), 94);
}

static void published_bounds_and_tables(void **state)
{
    (void)state;
    assert_int_equal(check_all("cases/answers.yml", "published", check_bounds), 13);
}

static void situations_from_reports_and_courses(void **state)
{
    (void)state;
    const char *const file = "cases/beyond-the-lecture.yml";
    assert_int_equal(check_all(file, "derived", check_finishes), 15);
    assert_int_equal(check_all(file, "published", check_case), 1);
    assert_int_equal(check_all(file, "published", check_bounds), 2);
}

static void programs_as_labs_write_them(void **state)
{
    (void)state;
    assert_int_equal(check_all("cases/lab-programs.yml", "derived", check_joined_runs), 4);
    assert_int_equal(check_all("cases/lab-programs.yml", "derived", check_finishes), 2);
}

static void exercises_as_their_sheets_print_them(void **state)
{
    (void)state;
    assert_int_equal(check_all("cases/as-printed.yml", "derived", check_bounds), 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(published_schedules),
                                       cmocka_unit_test(published_bounds_and_tables),
                                       cmocka_unit_test(derived_schedules),
                                       cmocka_unit_test(exercises_as_their_sheets_print_them),
                                       cmocka_unit_test(programs_as_labs_write_them),
                                       cmocka_unit_test(situations_from_reports_and_courses)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
