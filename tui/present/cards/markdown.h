/* The little Markdown that a card has: headings, lists, emphasis, and lines to keep as they are. */
#pragma once

#include "tui/present/text.h"

#include <stdbool.h>

typedef enum {
    BLOCK_PARAGRAPH,
    BLOCK_HEADING,
    BLOCK_ITEM,
    BLOCK_VERBATIM, /* one line */
} BlockKind;

/* The looks of a byte of text. */
enum {
    TEXT_PLAIN = 'p',
    TEXT_EMPHASISED = 'e',
    TEXT_STRONG = 's',
    TEXT_CODE = 'c',
};

typedef struct {
    BlockKind kind;
    bool follows_gap;
    int depth;       /* of an item, from 0 */
    char marker[12]; /* of an item: "•", "2." or a rule's number */
    Text text, looks;
} Block;

typedef struct {
    Text title; /* its first heading, if it begins with one */
    Block *blocks;
    size_t count, capacity;
} CardText;

/* A line "{rules NAME}" gives a protocol's rules, and "{guarantees}" the table of those. */
CardText card_parse(const char *markdown);
void card_text_free(CardText *card);
/* How many bytes from there on have one look, up to `end`. */
size_t same_look_length(const Block *block, size_t from, size_t end);
