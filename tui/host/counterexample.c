#include "tui/host/counterexample.h"

#include "engine/search/guarantees/refutation.h"
#include "tui/host/course.h"
#include "tui/host/load.h"
#include "tui/present/memory.h"

/* The first that shows it under the protocol is taken. */
static const char *const CANDIDATES[PROPERTY_COUNT][5] = {
    [DEADLOCK_FREE] = {"deadlock"},
    [BLOCKS_ONCE] = {"chained-blocking"},
    [NO_UNCONTROLLED_INVERSION] = {"uncontrolled", "faulty-restore"},
    [NO_TRANSITIVE_BLOCKING] = {"transitive"},
    [ANOMALY_FREE] = {"anomaly", "anomaly-ceiling", "anomaly-inheritance", "anomaly-deadlock"},
    [SHARES_A_STACK] = {"shared-stack"},
    [NEEDS_NO_CEILINGS] = {"five-jobs"}};

Counterexample counterexample_for(const Protocol *protocol, Property property)
{
    Counterexample found = {0};
    Text messages = {0};
    for (const char *const *name = CANDIDATES[property]; *name && !found.lesson; name++) {
        const Lesson *lesson = lesson_with_name(*name);
        Scenario *scenario = must(load_lesson(lesson, &messages));
        found.step = refuting_step((Setup){scenario, protocol}, property);
        found.lesson = found.step ? lesson : NULL;
        scenario_free(scenario);
    }
    text_free(&messages);
    return found;
}
