/* Web pages that need nothing but a browser. */
#pragma once

#include "engine/sim/protocol.h"
#include "tui/present/cards/markdown.h"

#include <stdio.h>

/* The files of other pages that this one links to. Each may be NULL. */
typedef struct {
    const char *index, *previous, *next;
    /* The whole program, with a # and what names this scenario there. It needs no escaping. */
    const char *program;
} PageLinks;

void write_page(FILE *out, Setup setup, Time horizon, PageLinks links);

void write_card_page(FILE *out, const CardText *card, const char *title, PageLinks links);

typedef struct {
    char *file;
    const char *title, *description, *chapter;
} IndexEntry;

void write_index(FILE *out, const IndexEntry *entries, int count);
