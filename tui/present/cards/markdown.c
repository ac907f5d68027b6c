#include "tui/present/cards/markdown.h"

#include "engine/protocols/table.h"
#include "tui/present/memory.h"
#include "tui/present/report/guarantees.h"
#include "tui/present/words/clauses.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    CardText card;
    bool after_gap, in_fence;
    bool is_open; /* the next line of text continues the last block */
} Parser;

static Block *add_block(Parser *parser, BlockKind kind)
{
    CardText *card = &parser->card;
    card->blocks = grow(card->blocks, card->count, &card->capacity, sizeof(Block));
    Block *block = &card->blocks[card->count];
    *block = (Block){kind, .follows_gap = parser->after_gap && card->count};
    card->count++;
    parser->after_gap = false;
    parser->is_open = kind == BLOCK_PARAGRAPH || kind == BLOCK_ITEM;
    return block;
}

static void add_rules(Parser *parser, const Protocol *protocol)
{
    const Scenario plain = {0};
    for (const Rule *rule = protocol->rules; rule < protocol->rules + MAX_RULES && rule->clause;
         rule++) {
        Block *block = add_block(parser, BLOCK_ITEM);
        snprintf(block->marker, sizeof block->marker, "%s", rule->number);
        explain_rule(&block->text, &plain, rule->clause);
        parser->after_gap = true;
    }
    parser->is_open = false;
}

/* Returns whether the line is one that stands for more. */
static bool expand(Parser *parser, const char *line)
{
    char name[32];
    int end = 0;
    if (strcmp(line, "{guarantees}") == 0) {
        Page page = {.width = PRINT_WIDTH};
        report_guarantees(&page, NULL, PROPERTY_COUNT);
        for (size_t i = 0; i < page.count; i++)
            text_put(&add_block(parser, BLOCK_VERBATIM)->text, page.lines[i].text);
        page_free(&page);
        return true;
    }
    if (sscanf(line, "{rules %31[^}]}%n", name, &end) != 1 || !end || line[end] ||
        !protocol_find(name))
        return false;
    add_rules(parser, protocol_find(name));
    return true;
}

/* The length of "-" or "12." before a space, or 0. */
static size_t marker_length(const char *text)
{
    size_t digits = strspn(text, "0123456789");
    bool is_numbered = digits && digits < 5 && text[digits] && strchr(".)", text[digits]);
    size_t length = is_numbered ? digits + 1 : *text && strchr("-*+", *text);
    return length && text[length] == ' ' ? length : 0;
}

static void take_prose(Parser *parser, const char *line)
{
    size_t indent = strspn(line, " \t");
    const char *text = line + indent;
    size_t hashes = strspn(text, "#");
    size_t marker = marker_length(text);
    Block *block = NULL;
    if (hashes && text[hashes] == ' ') {
        block = add_block(parser, BLOCK_HEADING);
        text += hashes;
    } else if (marker) {
        block = add_block(parser, BLOCK_ITEM);
        block->depth = indent >= 2 || *line == '\t';
        snprintf(block->marker, sizeof block->marker, "%.*s", marker > 1 ? (int)marker : 3,
                 marker > 1 ? text : "•");
        text += marker;
    } else if (parser->is_open) {
        block = &parser->card.blocks[parser->card.count - 1];
        text_put(&block->text, " ");
    } else {
        block = add_block(parser, BLOCK_PARAGRAPH);
    }
    text_put(&block->text, text + strspn(text, " "));
}

static void take_line(Parser *parser, const char *line)
{
    if (strncmp(line, "```", 3) == 0) {
        parser->in_fence = !parser->in_fence;
        parser->is_open = false;
    } else if (parser->in_fence || *line == '|') {
        text_put(&add_block(parser, BLOCK_VERBATIM)->text, line);
    } else if (!line[strspn(line, " \t")]) {
        parser->after_gap = true;
        parser->is_open = false;
    } else if (!expand(parser, line)) {
        take_prose(parser, line);
    }
}

/* Where the emphasis that begins here ends, or NULL: then its signs are only text. */
static const char *closing_sign(const char *start, const char *at, size_t length)
{
    if (!at[length] || at[length] == ' ' ||
        (*at == '_' && at > start && isalnum((unsigned char)at[-1])))
        return NULL;
    for (const char *end = at + length + 1; *end; end++)
        if (strncmp(end, at, length) == 0 && end[-1] != ' ' &&
            (length > 1 || (end[1] != *at && end[-1] != *at)))
            return end;
    return NULL;
}

static void put_with_look(Block *block, const char *text, size_t length, char look)
{
    text_put_part(&block->text, text, length);
    while (length--)
        text_put_part(&block->looks, &look, 1);
}

static void resolve_emphasis(Block *block)
{
    Text source = block->text;
    const char *start = text_string(&source);
    block->text = (Text){0};
    for (const char *at = start; *at;) {
        bool is_sign = block->kind != BLOCK_VERBATIM && strchr("*_`", *at);
        size_t length = *at != '`' && at[1] == *at ? 2 : 1;
        const char *end = is_sign ? closing_sign(start, at, length) : NULL;
        if (end) {
            put_with_look(block, at + length, (size_t)(end - at) - length,
                          (char)(*at == '`'    ? TEXT_CODE
                                 : length == 2 ? TEXT_STRONG
                                               : TEXT_EMPHASISED));
            at = end + length;
            continue;
        }
        at += block->kind != BLOCK_VERBATIM && *at == '\\' && ispunct((unsigned char)at[1]);
        put_with_look(block, *at == '\t' ? " " : at, 1, TEXT_PLAIN);
        at++;
    }
    text_free(&source);
}

CardText card_parse(const char *markdown)
{
    Parser parser = {0};
    Text line = {0};
    while (*markdown) {
        size_t length = strcspn(markdown, "\n");
        text_clear(&line);
        text_put_part(&line, markdown, length);
        take_line(&parser, text_string(&line));
        markdown += length + (markdown[length] == '\n');
    }
    text_free(&line);
    CardText card = parser.card;
    for (size_t i = 0; i < card.count; i++)
        resolve_emphasis(&card.blocks[i]);
    if (card.count && card.blocks->kind == BLOCK_HEADING) {
        card.title = card.blocks->text;
        text_free(&card.blocks->looks);
        memmove(card.blocks, card.blocks + 1, --card.count * sizeof(Block));
        card.blocks->follows_gap = false;
    }
    return card;
}

void card_text_free(CardText *card)
{
    for (size_t i = 0; i < card->count; i++) {
        text_free(&card->blocks[i].text);
        text_free(&card->blocks[i].looks);
    }
    free(card->blocks);
    text_free(&card->title);
    *card = (CardText){0};
}

size_t same_look_length(const Block *block, size_t from, size_t end)
{
    size_t to = from;
    while (to < end && block->looks.bytes[to] == block->looks.bytes[from])
        to++;
    return to - from;
}
