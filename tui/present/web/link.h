/* Links into the page that has the whole program. docs/browser.md describes them. */
#pragma once

#include "engine/scenario/scenario.h"
#include "tui/present/text.h"

#define PROGRAM_PAGE "lockstep.html"

/* Whether those are the first bytes of that page. */
bool is_program_page(const char *bytes, size_t size);

/* Without a built-in lesson's name, the link holds the scenario. It stays empty if that is too
 * long. */
void add_program_link(Text *link, const Scenario *scenario, const char *lesson);
