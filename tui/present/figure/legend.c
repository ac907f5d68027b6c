/* The legend explains what the charts show. A live one grows, so it never gives the future away. */
#include "tui/present/chart/looks.h"
#include "tui/present/figure/frame.h"
#include "tui/present/figure/symbols.h"
#include "tui/present/memory.h"

#include <limits.h>
#include <stdlib.h>

enum {
    ROW_HEIGHT = 17,
    SAMPLE_WIDTH = 14,
    MARK_SAMPLE_WIDTH = 5,
};

/* What an entry explains, in the order of a printed legend. */
enum {
    FIRST_LOOK = 0,
    FIRST_SECTION = FIRST_LOOK + LOOK_COUNT,
    FIRST_INVERSION = FIRST_SECTION + MAX_RESOURCES,
    RAISED = FIRST_INVERSION + BLOCKING_KIND_COUNT,
    CHANGE,
    LINK,
    FIRST_MARK,
    SYMBOL_COUNT = FIRST_MARK + MARK_KIND_COUNT,
};

typedef struct {
    int symbol;
    int stop; /* from which the chart has it; INT_MAX if never */
    const Span *span;
} Entry;

static int symbol_of(const Span *span)
{
    Look look = span_look(span);
    if (look == LOOK_SECTION || look == LOOK_NESTED)
        return FIRST_SECTION + span->resource;
    return look == LOOK_INVERSION ? FIRST_INVERSION + (int)span->inversion : FIRST_LOOK + (int)look;
}

static void note_use(Entry *entry, int stop, const Span *span)
{
    if (stop < entry->stop)
        *entry = (Entry){entry->symbol, stop, span};
}

static void note_lane(Entry *entries, const Stops *stops, int run, const Lane *lane)
{
    for (size_t i = 0; i < lane->span_count; i++) {
        const Span *span = &lane->spans[i];
        int stop = stops ? (int)time_min(first_stop_after(stops, span->from), stops->count - 1) : 0;
        note_use(&entries[symbol_of(span)], stop, span);
        if (span->priority != PRIORITY_OMEGA)
            note_use(&entries[RAISED], stop, NULL);
    }
    for (size_t i = 0; i < lane->mark_count; i++)
        for (size_t k = 0; k < MARK_KIND_COUNT; k++)
            if (lane->marks[i].kind == MARKS_IN_LEGEND[k] && MARKS_IN_LEGEND[k] != MARK_FINISH)
                note_use(&entries[FIRST_MARK + k],
                         stops ? first_stop_with_step(stops, run, lane->marks[i].step) : 0, NULL);
}

static int by_appearance(const void *left, const void *right)
{
    const Entry *a = left;
    const Entry *b = right;
    return a->stop != b->stop ? a->stop - b->stop : a->symbol - b->symbol;
}

static void word_entry(Text *words, const Scenario *scenario, int symbol)
{
    if (symbol >= FIRST_MARK)
        text_put(words, mark_meaning(MARKS_IN_LEGEND[symbol - FIRST_MARK]));
    else if (symbol == LINK)
        text_put(words, LINK_MEANING);
    else if (symbol == CHANGE)
        text_put(words, "changed duration");
    else if (symbol == RAISED)
        text_put(words,
                 scenario->scheduler == SCHEDULER_EDF ? "inherited deadline" : "raised priority");
    else if (symbol >= FIRST_INVERSION)
        text_add(words, "inversion: %s",
                 blocking_kind_name((BlockingKind)(symbol - FIRST_INVERSION)));
    else if (symbol >= FIRST_SECTION)
        text_add(words, "runs in %s", scenario->resources[symbol - FIRST_SECTION].name);
    else
        text_put(words, look_meaning((Look)(symbol - FIRST_LOOK)));
}

static void add_sample(const Frame *frame, const Entry *entry, Point at)
{
    Drawing *drawing = frame->drawing;
    double end = at.x + SAMPLE_WIDTH;
    if (entry->symbol >= FIRST_MARK) {
        MarkKind kind = MARKS_IN_LEGEND[entry->symbol - FIRST_MARK];
        if (kind < MARK_UNLOCK)
            add_mark_symbol(drawing, kind, at.x + (kind == MARK_DEADLINE ? 5 : 0), at.y - 8);
        else
            add_mark_symbol(drawing, kind, at.x + 2.5, at.y);
    } else if (entry->symbol == LINK) {
        add_link_symbol(drawing, NO_RESOURCE, at.x + 2.5, at.y + 1, at.y - BAR_HEIGHT);
    } else if (entry->symbol == CHANGE) {
        add_box(drawing, NULL, (Point){at.x, at.y - BAR_HEIGHT}, (Point){end, at.y},
                stroke(ACCENT_COLOR, 2));
    } else if (entry->symbol == RAISED) {
        add_raised_symbol(drawing, at.x, end, at.y - 4, "", "");
    } else {
        int resource = entry->span->resource;
        add_span_symbol(drawing, entry->span, at.x, end, at.y);
        if (frame->stops && entry->symbol == FIRST_SECTION + resource && resource != NO_RESOURCE)
            add_section_label(drawing, resource, frame->labels->of[resource], "", at, end);
    }
}

double add_legend(const Frame *frame, const Chart *charts, double y)
{
    Entry entries[SYMBOL_COUNT];
    for (int i = 0; i < SYMBOL_COUNT; i++)
        entries[i] = (Entry){i, INT_MAX, NULL};
    for (int run = 0; charts[run].scenario; run++) {
        for (int task = 0; task < charts[run].scenario->task_count; task++)
            note_lane(entries, frame->stops, run, &charts[run].jobs[task]);
        if (charts[run].link_count)
            note_use(&entries[LINK],
                     frame->stops ? first_stop_with_step(frame->stops, run, charts[run].links->step)
                                  : 0,
                     NULL);
    }
    if (charts[UPPER_RUN].scenario && charts[UPPER_RUN].scenario != charts->scenario)
        entries[CHANGE].stop = 0;
    qsort(entries, SYMBOL_COUNT, sizeof(Entry), by_appearance);

    Drawing *drawing = frame->drawing;
    const Font font = {.size = 7.5};
    Point at = {MARGIN, y + BAR_HEIGHT};
    Text words = {0};
    for (const Entry *entry = entries; entry->stop != INT_MAX; entry++) {
        text_clear(&words);
        word_entry(&words, charts->scenario, entry->symbol);
        double indent = 4 + (entry->symbol >= LINK ? MARK_SAMPLE_WIDTH : SAMPLE_WIDTH);
        double width = indent + text_width(drawing, font, words.bytes);
        if (at.x > MARGIN && at.x + width > drawing->width - MARGIN)
            at = (Point){MARGIN, at.y + ROW_HEIGHT};
        drawing->timing.from = entry->stop;
        add_text(drawing, "legend", (Point){at.x + indent, at.y - 2}, font, words.bytes);
        add_sample(frame, entry, at);
        at.x += width + 8;
    }
    text_free(&words);
    return at.y;
}
