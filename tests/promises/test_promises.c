/* What each release read and printed still holds. README.md describes the fixtures. */
#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>

/* Sentences for people may be reworded. */
static bool is_prose(const char *key)
{
    return strcmp(key, "text") == 0 || strcmp(key, "reason") == 0;
}

/* NULL if all that was there is still there. Otherwise the key under which they differ. */
// NOLINTNEXTLINE(misc-no-recursion): as deep as the JSON
static const char *lost_in(const json_t *then, const json_t *now, const char *key)
{
    if (!now || json_is_object(then) != json_is_object(now) ||
        json_is_array(then) != json_is_array(now) || json_array_size(then) != json_array_size(now))
        return key;
    if (!json_is_object(then) && !json_is_array(then))
        return is_prose(key) || json_equal(then, now) ? NULL : key;
    const char *lost = NULL;
    for (size_t i = 0; !lost && i < json_array_size(then); i++)
        lost = lost_in(json_array_get(then, i), json_array_get(now, i), key);
    for (void *at = json_object_iter((json_t *)then); !lost && at;
         at = json_object_iter_next((json_t *)then, at))
        lost = lost_in(json_object_iter_value(at), json_object_get(now, json_object_iter_key(at)),
                       json_object_iter_key(at));
    return lost;
}

static void check_command(const char *release, const json_t *record)
{
    const char *command = string(record, "command");
    const json_t *then = json_object_get(record, "output");
    int status =
        shell(&output, "cd promises/%s; lockstep() { \"$LOCKSTEP\" \"$@\"; }; exec 2>/dev/null; %s",
              release, command);
    if (status != (int)number(record, "status"))
        fail_msg("'%s' now ends with status %d", command, status);
    if (json_is_string(then) && strcmp(text_string(&output), json_string_value(then)) != 0)
        fail_msg("'%s' now prints:\n%s", command, text_string(&output));
    if (!json_is_object(then))
        return;
    json_t *now = json_loads(text_string(&output), 0, NULL);
    const char *lost = lost_in(then, now, "the document");
    if (lost)
        fail_msg("'%s' now differs in '%s'", command, lost);
    json_decref(now);
}

static void every_recorded_command_gives_the_same(void **state)
{
    char path[64];
    snprintf(path, sizeof path, "promises/%s/commands.jsonl", (const char *)*state);
    FILE *records = must(fopen(path, "r"));
    char *line = NULL;
    size_t size = 0;
    int count = 0;
    for (; getline(&line, &size, records) > 0; count++) {
        json_t *record = must(json_loads(line, 0, NULL));
        check_command(*state, record);
        json_decref(record);
    }
    assert_true(count > 100);
    free(line);
    fclose(records);
}

/* Each line that the release kept of a file is still kept. An importer's own description may
 * change. */
static void every_released_file_opens_whole(void **state)
{
    shell(&output,
          "cd promises/%s; for kept in converted/*; do for file in $kept files/${kept#*/}; do"
          " \"$LOCKSTEP\" convert $file 2>/dev/null > $T/now;"
          " case $file in files/*.xml | files/*.csv | files/*.txt) grep ^description: $kept >> "
          "$T/now; esac;"
          " grep -vxFf $T/now $kept; echo opened; done; done | sort -u",
          (const char *)*state);
    assert_string_equal(text_string(&output), "opened\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(every_recorded_command_gives_the_same, "b19ad9a"),
        cmocka_unit_test_prestate(every_released_file_opens_whole, "b19ad9a"),
        cmocka_unit_test_prestate(every_recorded_command_gives_the_same, "91557c7"),
        cmocka_unit_test_prestate(every_released_file_opens_whole, "91557c7")};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
