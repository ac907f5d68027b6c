#include "tui/present/cards/card.h"

#include "tui/present/format/markup.h"
#include "tui/present/numbers.h"

static int width_of(const Page *page, const char *text, size_t length)
{
    Text part = {0};
    text_put_part(&part, text, length);
    int width = canvas_measure(&(Canvas){.ascii = page->ascii}, text_string(&part));
    text_free(&part);
    return width;
}

static void highlight(Page *page, const Block *block, size_t from, size_t end, int x)
{
    Highlight *highlights = page->lines[page->count - 1].highlights;
    int used = 0;
    if (!from && *block->marker)
        highlights[used++] = (Highlight){0, x, STYLE_BOLD};
    while (from < end && used < MAX_HIGHLIGHTS) {
        size_t length = same_look_length(block, from, end);
        int width = width_of(page, block->text.bytes + from, length);
        char look = block->looks.bytes[from];
        if (look != TEXT_PLAIN && width)
            highlights[used++] =
                (Highlight){x, width, look == TEXT_STRONG ? STYLE_BOLD : ROLE_ACCENT};
        x += width;
        from += length;
    }
}

static void add_block(Page *page, const Block *block, int marker_width)
{
    const Canvas canvas = {.ascii = page->ascii};
    const char *text = text_string(&block->text);
    int indent = block->kind == BLOCK_ITEM ? 2 * block->depth + marker_width + 1 : 0;
    int room = block->kind == BLOCK_VERBATIM ? page->width : most(page->width - indent, 1);
    Text line = {0};
    const char *rest = text;
    do {
        const char *end = canvas_line_end(&canvas, rest, room);
        const char *marker = rest == text ? block->marker : "";
        text_add(&line, "%*s%s%*s", 2 * block->depth, "", marker,
                 indent - 2 * block->depth - canvas_measure(&canvas, marker), "");
        text_put_part(&line, rest, (size_t)(end - rest));
        page_line(page, block->kind == BLOCK_HEADING ? ROLE_ACCENT | STYLE_BOLD : ROLE_PLAIN,
                  NO_TAG, &line);
        highlight(page, block, (size_t)(rest - text), (size_t)(end - text), indent);
        for (rest = end; *rest == ' ';)
            rest++;
    } while (*rest);
    text_free(&line);
}

/* Of the list that begins with that block, so that its texts line up. */
static int widest_marker(const CardText *card, size_t first)
{
    int widest = 0;
    for (size_t i = first; i < card->count && card->blocks[i].kind == BLOCK_ITEM; i++)
        widest = most(widest, canvas_measure(&(Canvas){0}, card->blocks[i].marker));
    return widest;
}

void card_add_lines(Page *page, const CardText *card, bool is_airy)
{
    int marker_width = 0;
    for (size_t i = 0; i < card->count; i++) {
        if (!i || card->blocks[i - 1].kind != BLOCK_ITEM)
            marker_width = widest_marker(card, i);
        if (card->blocks[i].follows_gap ||
            (is_airy && i && card->blocks[i].kind == BLOCK_ITEM && !card->blocks[i].depth))
            page_gap(page);
        add_block(page, &card->blocks[i], marker_width);
    }
}

static void write_text(FILE *out, const Block *block)
{
    Text part = {0};
    for (size_t from = 0; from < block->text.length; from += part.length) {
        char look = block->looks.bytes[from];
        const char *tag = look == TEXT_STRONG ? "strong" : look == TEXT_CODE ? "code" : "em";
        text_clear(&part);
        text_put_part(&part, block->text.bytes + from,
                      same_look_length(block, from, block->text.length));
        if (look != TEXT_PLAIN)
            fprintf(out, "<%s>", tag);
        markup_write(out, part.bytes);
        if (look != TEXT_PLAIN)
            fprintf(out, "</%s>", tag);
    }
    text_free(&part);
}

void card_write_html(FILE *out, const CardText *card)
{
    static const char *const opening[] = {"<p>", "<h2>", "<ul>\n", "<pre>"};
    static const char *const closing[] = {"</p>\n", "</h2>\n", "</ul>\n", "</pre>\n"};
    for (size_t i = 0; i < card->count; i++) {
        const Block *block = &card->blocks[i];
        bool joins = block->kind >= BLOCK_ITEM;
        if (!joins || !i || block[-1].kind != block->kind)
            fputs(opening[block->kind], out);
        if (block->kind == BLOCK_ITEM) {
            fprintf(out, "<li style=\"margin-left: %dem\"><span>", 2 * block->depth);
            markup_write(out, block->marker);
            fputs("</span><div>", out);
        }
        write_text(out, block);
        fputs(block->kind == BLOCK_ITEM ? "</div></li>\n" : joins ? "\n" : "", out);
        if (!joins || i + 1 == card->count || block[1].kind != block->kind)
            fputs(closing[block->kind], out);
    }
}
