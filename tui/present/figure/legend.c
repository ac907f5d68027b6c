#include "tui/present/chart/looks.h"
#include "tui/present/figure/symbols.h"
#include "tui/present/memory.h"
#include "tui/present/words/events.h"

enum {
    ROW_HEIGHT = 17,
    SAMPLE_WIDTH = 14,
};

typedef struct {
    Drawing *drawing;
    double left;
    Point at; /* on the baseline */
} Flow;

/* Writes the words, and returns where their sample begins. */
static double add_entry(Flow *flow, double sample_width, const char *words)
{
    Font font = {.size = 7.5};
    double width = sample_width + 4 + text_width(flow->drawing, font, words);
    if (flow->at.x > flow->left && flow->at.x + width > flow->drawing->width - flow->left)
        flow->at = (Point){flow->left, flow->at.y + ROW_HEIGHT};
    double x = flow->at.x;
    add_text(flow->drawing, "legend", (Point){x + sample_width + 4, flow->at.y - 2}, font, words);
    flow->at.x += width + 8;
    return x;
}

static void add_span_entry(Flow *flow, Span span, const char *words)
{
    double x = add_entry(flow, SAMPLE_WIDTH, words);
    add_span_symbol(flow->drawing, &span, x, x + SAMPLE_WIDTH, flow->at.y);
}

/* One span with that look and that kind of inversion, or NULL. */
static const Span *span_like(const Chart *charts, Look look, BlockingKind kind)
{
    for (const Chart *chart = charts; chart->scenario; chart++)
        for (const Lane *lane = chart->jobs; lane < chart->jobs + chart->scenario->task_count;
             lane++)
            for (const Span *span = lane->spans; span < lane->spans + lane->span_count; span++)
                if (span_look(span) == look && (look != LOOK_INVERSION || span->inversion == kind))
                    return span;
    return NULL;
}

static bool is_ever_held(const Chart *charts, int resource)
{
    for (const Chart *chart = charts; chart->scenario; chart++)
        for (const Lane *lane = chart->jobs; lane < chart->jobs + chart->scenario->task_count;
             lane++)
            for (size_t i = 0; i < lane->span_count; i++)
                if (lane->spans[i].resource == resource && lane->spans[i].state == JOB_RUNNING)
                    return true;
    return false;
}

static void add_spans(Flow *flow, const Chart *chart)
{
    Text words = {0};
    for (Look look = 0; look < LOOK_INVERSION; look++) {
        const Span *span = span_like(chart, look, BLOCKING_NONE);
        if (span && look != LOOK_SECTION && look != LOOK_NESTED)
            add_span_entry(flow, *span, look_meaning(look));
    }
    for (int i = 0; i < chart->scenario->resource_count; i++) {
        text_clear(&words);
        text_add(&words, "runs in %s", chart->scenario->resources[i].name);
        if (is_ever_held(chart, i))
            add_span_entry(flow,
                           (Span){.state = JOB_RUNNING, .inversion = BLOCKING_NONE, .resource = i},
                           words.bytes);
    }
    for (BlockingKind kind = 0; kind < BLOCKING_KIND_COUNT; kind++) {
        text_clear(&words);
        text_add(&words, "inversion: %s", blocking_kind_name(kind));
        if (span_like(chart, LOOK_INVERSION, kind))
            add_span_entry(flow, (Span){.inversion = kind}, words.bytes);
    }
    text_free(&words);
}

double add_legend(Drawing *drawing, const Chart *chart, double left, double y)
{
    Flow flow = {drawing, left, {left, y + BAR_HEIGHT}};
    add_spans(&flow, chart);
    bool raised = false;
    for (const Chart *each = chart; each->scenario; each++)
        for (int i = 0; i < each->scenario->task_count; i++)
            raised |= lane_is_raised(&each->jobs[i]);
    if (raised) {
        double x = add_entry(&flow, SAMPLE_WIDTH,
                             chart->scenario->scheduler == SCHEDULER_EDF ? "inherited deadline"
                                                                         : "raised priority");
        add_raised_symbol(drawing, x, x + SAMPLE_WIDTH, flow.at.y - 4, "", "");
    }
    if (chart[1].scenario && chart[1].scenario != chart->scenario) {
        double x = add_entry(&flow, SAMPLE_WIDTH, "changed duration");
        add_box(drawing, NULL, (Point){x, flow.at.y - BAR_HEIGHT},
                (Point){x + SAMPLE_WIDTH, flow.at.y}, stroke(ACCENT_COLOR, 2));
    }
    static const MarkKind kinds[] = {MARK_LOCK,     MARK_UNLOCK,  MARK_DENY,
                                     MARK_TIMEOUT,  MARK_GIVE_UP, MARK_RELEASE,
                                     MARK_DEADLINE, MARK_MISS,    MARK_ABORT};
    for (size_t i = 0; i < COUNT(kinds); i++) {
        if (!chart_shows_mark(chart, kinds[i]) &&
            !(chart[1].scenario && chart_shows_mark(chart + 1, kinds[i])))
            continue;
        double x = add_entry(&flow, 5, mark_meaning(kinds[i]));
        if (kinds[i] == MARK_RELEASE || kinds[i] == MARK_DEADLINE)
            add_mark_symbol(drawing, kinds[i], kinds[i] == MARK_RELEASE ? x : x + 5, flow.at.y - 8);
        else
            add_mark_symbol(drawing, kinds[i], x + 2.5, flow.at.y);
    }
    return flow.at.y;
}
