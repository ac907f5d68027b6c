#include "tui/present/report/guarantees.h"

#include "engine/protocols/table.h"
#include "tui/present/numbers.h"

#include <string.h>

enum {
    NAME_WIDTH = 17
};

const char *property_question(Property property)
{
    static const char *const questions[PROPERTY_COUNT] = {
        "Is it free of deadlock?",
        "Is a job blocked for one section at most?",
        "Is it free of uncontrolled inversion?",
        "Is it free of transitive blocking?",
        "Is it free of timing anomalies?",
        "Can all jobs share one stack?",
        "Does it work without ceilings that are known in advance?"};
    return questions[property];
}

int guarantee_column(Property property)
{
    int x = NAME_WIDTH;
    for (Property each = 0; each < property; each++)
        x += 2 + most((int)strlen(PROPERTY_WORDS[each].heading[0]),
                      (int)strlen(PROPERTY_WORDS[each].heading[1]));
    return x;
}

static int width_of(Property property)
{
    return guarantee_column(property + 1) - guarantee_column(property);
}

static void add_row(Page *page, const Protocol *protocol, Property chosen)
{
    Text line = {0};
    Highlight highlights[PROPERTY_COUNT];
    text_add(&line, "%-*s", NAME_WIDTH, protocol->short_title);
    for (Property property = 0; property < PROPERTY_COUNT; property++) {
        bool holds = guarantee_argument(protocol, property) != NULL;
        char cell[8];
        snprintf(cell, sizeof cell, property == chosen ? "[%s]" : " %s", holds ? "yes" : "no");
        highlights[property] = (Highlight){(int)line.length, (int)strlen(cell),
                                           holds ? ROLE_GOOD | STYLE_BOLD : ROLE_PLAIN};
        text_add(&line, "%-*s", width_of(property), cell);
        if (property == chosen)
            highlights[property].style = ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED;
    }
    page_line(page, ROLE_PLAIN, NO_TAG, &line);
    memcpy(page->lines[page->count - 1].highlights, highlights, sizeof highlights);
    text_free(&line);
}

void report_guarantees(Page *page, const Protocol *chosen, Property property)
{
    Text line = {0};
    for (int row = 0; row < 2; row++) {
        text_add(&line, "%*s", NAME_WIDTH, "");
        for (Property each = 0; each < PROPERTY_COUNT; each++)
            text_add(&line, " %-*s", width_of(each) - 1, PROPERTY_WORDS[each].heading[row]);
        page_line(page, STYLE_BOLD, NO_TAG, &line);
    }
    text_free(&line);
    for (int i = 0; i < LECTURE_PROTOCOLS; i++)
        add_row(page, PROTOCOLS[i], PROTOCOLS[i] == chosen ? property : PROPERTY_COUNT);
}
