/* Plain semaphores. */
#include "engine/protocols/rules.h"

const Protocol protocol_none = {
    .name = "none",
    .title = "plain semaphores",
    .short_title = "semaphores",
    .summary = "A job waits for the holder. Priorities never change.",
    .other_names = {"semaphore"},
    .rules = {{"1", &HIGHEST_RUNS}, {"2a", &FREE_IS_GRANTED}, {"2b", &HELD_IS_DENIED}},
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_UNCONTROLLED,
    .request = grant_if_free,
};
