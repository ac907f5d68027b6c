#include "tui/present/chart/looks.h"

static const struct {
    const char *glyphs[SHADING_COUNT]; /* as text, in colour, in reverse video */
    Style style;                       /* ROLE_RESOURCE stands for the span's own */
    const char *meaning;
} LOOKS[LOOK_COUNT] = {
    [LOOK_DEADLOCK] = {{"╱", "═", "═"}, ROLE_DEEP_TROUBLE | STYLE_BOLD, "deadlock"},
    [LOOK_SPINS] = {{"≈", "≈", "≈"}, ROLE_TROUBLE | STYLE_FILLED | STYLE_BOLD, "spins"},
    [LOOK_RUNS] = {{"█", " ", " "}, ROLE_DIM | STYLE_FILLED, "runs"},
    [LOOK_SECTION] = {{"▓", " ", "="}, ROLE_RESOURCE | STYLE_FILLED, "in a section"},
    [LOOK_NESTED] = {{"▒", " ", "="}, ROLE_RESOURCE | STYLE_FILLED, "nested"},
    [LOOK_BLOCKED] = {{"░", "┄", "┄"}, ROLE_PLAIN, "blocked"},
    [LOOK_READY] = {{"·", "·", "·"}, ROLE_DIM, "ready"},
    [LOOK_READY_HOLDING] = {{"─", "─", "─"}, ROLE_RESOURCE, "ready, holds"},
    [LOOK_SLEEPS] = {{"z", "z", "z"}, ROLE_DIM, "sleeps"},
    [LOOK_SLEEPS_HOLDING] = {{"Z", "Z", "Z"}, ROLE_RESOURCE, "sleeps, holds"},
    [LOOK_INVERSION] = {{"#", "━", "━"}, ROLE_TROUBLE | STYLE_TINTED | STYLE_BOLD, "inversion"},
};

static const struct {
    const char *glyph, *meaning;
} MARKS[MARK_KIND_COUNT] = {
    [MARK_RELEASE] = {"▸", "arrives"},     [MARK_FINISH] = {"✓", "finish"},
    [MARK_DEADLINE] = {"▽", "deadline"},   [MARK_UNLOCK] = {"↓", "unlock"},
    [MARK_LOCK] = {"↑", "lock"},           [MARK_DENY] = {"×", "denied"},
    [MARK_MISS] = {"!", "miss"},           [MARK_TIMEOUT] = {"◇", "time limit"},
    [MARK_GIVE_UP] = {"⊘", "gives up"},    [MARK_ABORT] = {"†", "abort"},
    [MARK_TAKE] = {"−", "takes"},          [MARK_SIGNAL] = {"+", "signals"},
    [MARK_INTERRUPT] = {"↯", "interrupt"}, [MARK_LOST_SIGNAL] = {"∅", "lost signal"},
};

const MarkKind MARKS_IN_LEGEND[MARK_KIND_COUNT] = {
    MARK_LOCK,        MARK_UNLOCK, MARK_TAKE,    MARK_SIGNAL,  MARK_INTERRUPT,
    MARK_LOST_SIGNAL, MARK_DENY,   MARK_TIMEOUT, MARK_GIVE_UP, MARK_RELEASE,
    MARK_DEADLINE,    MARK_MISS,   MARK_ABORT,   MARK_FINISH};

Look span_look(const Span *span)
{
    bool holds = span->resource != NO_RESOURCE;
    if (span->deadlocked)
        return LOOK_DEADLOCK;
    if (span->inversion != BLOCKING_NONE)
        return LOOK_INVERSION;
    switch (span->state) {
    case JOB_RUNNING:
        if (!holds)
            return LOOK_RUNS;
        return span->nested ? LOOK_NESTED : LOOK_SECTION;
    case JOB_SPINNING:
        return LOOK_SPINS;
    case JOB_READY:
        return holds ? LOOK_READY_HOLDING : LOOK_READY;
    case JOB_SLEEPING:
        return holds ? LOOK_SLEEPS_HOLDING : LOOK_SLEEPS;
    default:
        return LOOK_BLOCKED;
    }
}

bool spans_look_alike(const Span *a, const Span *b)
{
    if (a->deadlocked || b->deadlocked)
        return a->deadlocked == b->deadlocked;
    return a->state == b->state && a->inversion == b->inversion &&
           (a->resource == b->resource || a->inversion != BLOCKING_NONE);
}

const char *look_meaning(Look look)
{
    return LOOKS[look].meaning;
}

const char *look_glyph(Look look, Shading shading)
{
    return LOOKS[look].glyphs[shading];
}

Style look_style(Look look, int resource)
{
    Style style = LOOKS[look].style;
    return (style & ROLE_MASK) == ROLE_RESOURCE ? (style & ~ROLE_MASK) | resource_style(resource)
                                                : style;
}

const char *inversion_letter(BlockingKind kind)
{
    static const char *const letters[BLOCKING_KIND_COUNT] = {
        [BLOCKING_DIRECT] = "d",  [BLOCKING_TRANSITIVE] = "t",    [BLOCKING_INHERITANCE] = "i",
        [BLOCKING_CEILING] = "c", [BLOCKING_NONPREEMPTIVE] = "n", [BLOCKING_UNCONTROLLED] = "u",
        [BLOCKING_DEADLOCK] = "k"};
    return letters[kind];
}

const char *mark_glyph(MarkKind kind)
{
    return MARKS[kind].glyph;
}

const char *mark_meaning(MarkKind kind)
{
    return MARKS[kind].meaning;
}

bool is_miss(MarkKind kind)
{
    return kind == MARK_MISS || kind == MARK_ABORT;
}

Style mark_style(const Mark *mark)
{
    Style style = mark->resource == NO_RESOURCE ? ROLE_PLAIN : resource_style(mark->resource);
    if (mark->kind >= MARK_DENY)
        style = ROLE_TROUBLE | (is_miss(mark->kind) ? STYLE_BOLD : 0);
    else if (mark->kind == MARK_FINISH)
        style = ROLE_GOOD;
    return mark->is_current ? style | STYLE_CURRENT | STYLE_BOLD : style;
}
