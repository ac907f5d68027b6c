#include "tui/present/web/page.h"

#include "tui/present/cards/card.h"
#include "tui/present/figure/colors.h"
#include "tui/present/format/markup.h"
#include "tui/present/web/data.h"
#include "tui/present/words/notes.h"

#include <ctype.h>
#include <string.h>

/* The lines of page.css, page.html, page.js and card.js, up to a NULL. */
extern const char *const PAGE_CSS[], *const PAGE_HTML[], *const PAGE_JS[], *const CARD_JS[];

static void put_lines(FILE *out, const char *const *lines)
{
    while (*lines)
        fputs(*lines++, out);
}

/* The figures' colours by number, and those that page.css uses by name. */
static void put_palette(FILE *out, Theme theme)
{
    fputs(":root {", out);
    for (Color color = 0; color < COLOR_COUNT; color++)
        fprintf(out, " --c%d: #%06x;", color, color_rgb(color, theme));
    fprintf(out,
            " --ink: var(--c%d); --paper: var(--c%d); --dim: var(--c%d); --line: var(--c%d);"
            " --accent: var(--c%d); --chosen: var(--c%d); --on-chosen: var(--c%d);"
            " --trouble: var(--c%d); }\n",
            INK, PAPER, GREY, GRID_COLOR, ACCENT_COLOR, style_color(ROLE_ACCENT | STYLE_FILLED),
            color_on_fill(ROLE_ACCENT), TROUBLE_COLOR);
}

static void open_document(FILE *out, const char *title)
{
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
          "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
          "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n<title>",
          out);
    markup_write(out, title);
    fputs("</title>\n<style>\n", out);
    put_palette(out, THEME_LIGHT);
    fputs("@media (prefers-color-scheme: dark) {\n", out);
    put_palette(out, THEME_DARK);
    fputs("}\n", out);
    put_lines(out, PAGE_CSS);
    fputs("</style>\n</head>\n<body>\n<header>\n<h1>", out);
    markup_write(out, title);
    fputs("</h1>\n", out);
}

static void put_link(FILE *out, const char *id, const char *file, const char *words)
{
    if (!file)
        return;
    fprintf(out, *id ? "<a id=\"%s\" href=\"" : "<a%s href=\"", id);
    for (; *file; file++)
        fprintf(out, isalnum((unsigned char)*file) || strchr("-_.", *file) ? "%c" : "%%%02X",
                (unsigned char)*file);
    fputs("\">", out);
    markup_write(out, words);
    fputs("</a>\n", out);
}

static void put_links(FILE *out, PageLinks links)
{
    fputs("<nav>\n", out);
    put_link(out, "previous-lesson", links.previous, "Previous");
    put_link(out, "all-lessons", links.index, "All lessons");
    put_link(out, "next-lesson", links.next, "Next");
    if (links.program)
        fprintf(out, "<a id=\"program\" href=\"%s\">Change or verify it</a>\n", links.program);
    fputs("</nav>\n</header>\n", out);
}

void write_card_page(FILE *out, const CardText *card, const char *title, PageLinks links)
{
    open_document(out, title);
    put_links(out, links);
    fputs("<main class=\"card\">\n", out);
    card_write_html(out, card);
    fputs("</main>\n<script>\n", out);
    put_lines(out, CARD_JS);
    fputs("</script>\n</body>\n</html>\n", out);
}

void write_page(FILE *out, Setup setup, Time horizon, PageLinks links)
{
    open_document(out, setup.scenario->title);
    put_links(out, links);
    put_lines(out, PAGE_HTML);
    fputs("<script type=\"application/json\" id=\"data\">\n", out);
    write_page_data(&(Json){.out = out, .inside_html = true}, setup, horizon);
    fputs("</script>\n<script>\n", out);
    put_lines(out, PAGE_JS);
    fputs("</script>\n</body>\n</html>\n", out);
}

void write_index(FILE *out, const IndexEntry *entries, int count)
{
    open_document(out, "How real-time jobs share resources");
    fputs("</header>\n<main class=\"index\">\n", out);
    for (int i = 0; i < count; i++) {
        if (strcmp(entries[i].chapter, i ? entries[i - 1].chapter : "") != 0) {
            fputs("<h2>", out);
            markup_write(out, *entries[i].chapter ? entries[i].chapter : "More");
            fputs("</h2>\n", out);
        }
        fputs("<p>", out);
        put_link(out, "", entries[i].file, entries[i].title);
        fputs("<br>", out);
        Text description = {0};
        add_without_keys(&description, entries[i].description);
        markup_write(out, text_string(&description));
        text_free(&description);
        fputs("</p>\n", out);
    }
    fputs("</main>\n</body>\n</html>\n", out);
}
