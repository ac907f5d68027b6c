/* The schema, the man page, the completions and the manual keep in step with the program. */
#include "engine/read/document.h"
#include "tests/support/support.h"
#include "tui/cli/commands.h"

#include <string.h>

static json_t *schema;

static const json_t *definition(const json_t *node)
{
    const char *reference = string(node, "$ref");
    return reference ? json_object_get(json_object_get(schema, "definitions"),
                                       strrchr(reference, '/') + 1)
                     : node;
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the reader's lists
static void check_keys(const json_t *object, const cyaml_schema_field_t *fields)
{
    const json_t *properties = json_object_get(object, "properties");
    size_t count = 0;
    for (; fields->key && strcmp(fields->key, MERGE_KEY) != 0; fields++, count++) {
        const json_t *property = definition(json_object_get(properties, fields->key));
        if (!property)
            fail_msg("the schema lacks '%s'", fields->key);
        if (fields->value.type == CYAML_MAPPING)
            check_keys(property, fields->value.mapping.fields);
        if (fields->value.type != CYAML_SEQUENCE)
            continue;
        assert_int_equal(number(property, "maxItems"), fields->value.sequence.max);
        check_keys(json_object_get(property, "items"),
                   fields->value.sequence.entry->mapping.fields);
    }
    assert_int_equal(json_object_size(properties), count);
}

static void the_schema_has_the_readers_keys_and_words(void **state)
{
    (void)state;
    schema = must(json_load_file("../docs/scenario.schema.json", 0, NULL));
    check_keys(schema, DOCUMENT_SCHEMA.mapping.fields);
    const json_t *properties = json_object_get(schema, "properties");
    const json_t *names =
        json_object_get(definition(json_object_get(properties, "protocol")), "enum");
    size_t count = 0;
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        assert_string_equal(json_string_value(json_array_get(names, count++)), PROTOCOLS[i]->name);
        for (const char *const *other = PROTOCOLS[i]->other_names; *other; other++)
            assert_string_equal(json_string_value(json_array_get(names, count++)), *other);
    }
    assert_int_equal(json_array_size(names), count);
    names = json_object_get(json_object_get(properties, "scheduler"), "enum");
    for (Scheduler scheduler = 0; scheduler <= SCHEDULER_EDF; scheduler++)
        assert_string_equal(json_string_value(json_array_get(names, scheduler)),
                            scheduler_name(scheduler));
    json_decref(schema);
}

static void every_command_and_option_is_named(void **state)
{
    (void)state;
    static const char *const sources[] = {
        "\"$LOCKSTEP\" --help", "tr -d '\\\\' < ../docs/lockstep.1",
        "cat ../tui/cli/completions/lockstep.bash", "cat ../tui/cli/completions/lockstep.zsh",
        "cat ../docs/commands.md ../docs/model.md"};
    for (size_t i = 0; i < COUNT(sources); i++) {
        assert_int_equal(shell(&output, "%s", sources[i]), 0);
        for (const Command *command = COMMANDS; command->name; command++)
            assert_contains(output.bytes, command->name);
        for (Option option = 0; option < OPTION_COUNT; option++) {
            char name[32];
            snprintf(name, sizeof name, "--%s", option_name(option));
            assert_contains(output.bytes, name);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_schema_has_the_readers_keys_and_words),
                                       cmocka_unit_test(every_command_and_option_is_named)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
