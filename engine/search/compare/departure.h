/* Which of a kernel's own rules makes its schedule part from another. */
#pragma once

#include "engine/search/compare/difference.h"

/*
 * Gives the event in which that rule was applied, and the setup of the kernel's run. False unless
 * one run is a kernel's and the other inherits priorities too.
 */
bool find_departure(Setup first, Setup second, const Difference *difference, Setup *kernel,
                    Event *event);
