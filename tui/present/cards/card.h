/* A card as lines for the screen, and as HTML. */
#pragma once

#include "tui/present/cards/markdown.h"
#include "tui/present/cells/page.h"

/* Both are without the title. */
void card_add_lines(Page *page, const CardText *card);
void card_write_html(FILE *out, const CardText *card);
