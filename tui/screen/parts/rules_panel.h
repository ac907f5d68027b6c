/* The protocol's rules, with those of the current step marked. */
#pragma once

#include "tui/screen/app.h"

extern const Panel RULES_PANEL;
