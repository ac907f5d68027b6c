/* Whether a run shows that its protocol lacks a property. */
#pragma once

#include "engine/protocols/guarantees.h"

/*
 * The first step after which it shows, or 0. For an anomaly, the scenario must open as a change
 * that only shortens a duration, and the step is that in which the delayed job finishes or sticks.
 */
int64_t refuting_step(Setup setup, Property property);
