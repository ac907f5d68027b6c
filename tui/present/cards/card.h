/* A card as lines for the screen, and as HTML. */
#pragma once

#include "tui/present/cards/markdown.h"
#include "tui/present/cells/page.h"

/* Both are without the title. With `is_airy`, blank lines part the items of a list. */
void card_add_lines(Page *page, const CardText *card, bool is_airy);
void card_write_html(FILE *out, const CardText *card);
