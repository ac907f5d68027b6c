/* How each span and mark looks, and what it means. No two differ by colour alone. */
#pragma once

#include "tui/present/cells/canvas.h"
#include "tui/present/chart/chart.h"

/* In the order of a legend. */
typedef enum {
    LOOK_DEADLOCK,
    LOOK_SPINS,
    LOOK_SLEEPS,
    LOOK_SLEEPS_HOLDING,
    LOOK_RUNS,
    LOOK_SECTION,
    LOOK_NESTED,
    LOOK_BLOCKED,
    LOOK_READY,
    LOOK_READY_HOLDING,
    LOOK_INVERSION,
    LOOK_COUNT,
} Look;

Look span_look(const Span *span);
/* Whether nothing but the priority, or the nesting of sections, tells them apart. */
bool spans_look_alike(const Span *a, const Span *b);
const char *look_meaning(Look look);
const char *look_glyph(Look look, Shading shading);
/* The resource may be NO_RESOURCE. */
Style look_style(Look look, int resource);
const char *inversion_letter(BlockingKind kind);

/* Their order there. */
extern const MarkKind MARKS_IN_LEGEND[MARK_KIND_COUNT];

const char *mark_glyph(MarkKind kind);
const char *mark_meaning(MarkKind kind);
/* Whether it stands for a deadline that was missed. */
bool is_miss(MarkKind kind);
Style mark_style(const Mark *mark);

#define LINK_MEANING "a signal wakes"
#define CROWDED_GLYPH "*"
#define RUNNER_GLYPH "▶"
#define DIFFERENCE_GLYPH "◆"

/* What has been drawn, and so belongs in the legend. Zero-initialise it. */
typedef struct {
    bool looks[LOOK_COUNT];
    int resources[LOOK_COUNT];         /* of one span with that look */
    bool letters[BLOCKING_KIND_COUNT]; /* kinds of inversion that only a letter names */
    bool marks[MARK_KIND_COUNT];
    bool sections[MAX_RESOURCES]; /* whose colour or label is on the chart */
    char raised[48];              /* one raised priority with its line, or empty */
    bool crowded, runner, difference, link;
} Shown;
