#include "tests/support/recorded.h"

#include <math.h>
#include <stdlib.h>

Time time_in(const json_t *number)
{
    assert_true(json_is_number(number) || json_is_null(number));
    return json_is_null(number) ? TIME_NEVER : llround(json_number_value(number) * TIME_UNIT);
}

/* JSON is YAML too. */
static Scenario *scenario_in(const json_t *line)
{
    json_t *scenario = json_object_get(line, "scenario");
    json_t *whole =
        scenario ? json_incref(scenario) : json_pack("{sO}", "jobs", json_object_get(line, "jobs"));
    char *text = must(json_dumps(whole, JSON_REAL_PRECISION(12)));
    Scenario *read = scenario_of(text);
    free(text);
    json_decref(whole);
    return read;
}

int each_recorded_case(const char *name,
                       void (*check)(const json_t *line, Scenario *scenario, const void *context),
                       const void *context)
{
    const char *other_folder = getenv("LOCKSTEP_RECORDED");
    char path[4096];
    snprintf(path, sizeof path, "%s/%s.jsonl", other_folder ? other_folder : "recorded", name);
    FILE *file = must(fopen(path, "r"));
    int count = 0;
    for (json_t *line; (line = json_loadf(file, JSON_DISABLE_EOF_CHECK, NULL)); count++) {
        Scenario *scenario = scenario_in(line);
        check(line, scenario, context);
        scenario_free(scenario);
        json_decref(line);
    }
    assert_true(feof(file));
    fclose(file);
    return count;
}
