/* All that a web page shows, worked out beforehand. tui/present/web/page.js describes its shape. */
#pragma once

#include "engine/sim/protocol.h"
#include "tui/present/format/json.h"

/* The page opens under the setup's protocol. */
void write_page_data(Json *json, Setup setup, Time horizon);
