/* Beside the lanes of a live figure: how things stand at each stop. */
#include "tui/present/chart/looks.h"
#include "tui/present/figure/frame.h"
#include "tui/present/memory.h"
#include "tui/present/panels/programs.h"
#include "tui/present/panels/status.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    PRIORITY_WIDTH = 36,
    NEXT_STEPS_LETTERS = 44,
};

static const Font STATE_FONT = {.size = 7.5};

/* A text that stays as it is from one stop to the next remains one shape. */
typedef struct {
    size_t shape;
    bool is_used;
} Place;

typedef struct {
    Place priority, state, inversion, next;
} JobPlaces;

static void put_at(Drawing *drawing, Place *place, const char *role, Point at, Font font,
                   const char *text)
{
    Shape *last = place->is_used ? &drawing->shapes[place->shape] : NULL;
    if (last && last->timing.until == drawing->timing.from && last->font.color == font.color &&
        last->points[0].x == at.x && strcmp(last->text, text) == 0) {
        last->timing.until++;
    } else if (*text) {
        *place = (Place){drawing->count, true};
        add_text(drawing, role, at, font, text);
    }
}

static Font font_of(Style style)
{
    return (Font){STATE_FONT.size, style_color(style), ALIGN_LEFT, style & STYLE_BOLD};
}

/* In the longest wording that fits. */
static Style word_state(Text *text, const Frame *frame, const Sim *sim, const Job *job, double room)
{
    Style style = ROLE_PLAIN;
    for (int wording = 0; wording < 3; wording++) {
        const Labels *labels = wording ? frame->labels : NULL;
        text_clear(text);
        style = describe_state(text, sim, job, labels);
        if (wording < 2)
            describe_holdings(text, sim, job, labels);
        if (text_width(frame->drawing, font_of(style), text->bytes) <= room)
            break;
    }
    return style;
}

static void add_words(const Frame *frame, JobPlaces *places, const Sim *sim, const Job *job,
                      Point at)
{
    Drawing *drawing = frame->drawing;
    double right = drawing->width - MARGIN;
    BlockingKind kind = job->deadlocked ? BLOCKING_NONE : sim_inversion(sim, job);
    const char *inversion = kind == BLOCKING_NONE ? "" : blocking_kind_name(kind);
    Font font = {STATE_FONT.size, TROUBLE_COLOR, ALIGN_RIGHT, true};
    put_at(drawing, &places->inversion, "inversion-now", (Point){right, at.y}, font, inversion);
    Text text = {0};
    Style style =
        word_state(&text, frame, sim, job, right - text_width(drawing, font, inversion) - at.x);
    put_at(drawing, &places->state, "state", at, font_of(style), text.bytes);
    text_clear(&text);
    explain_next_steps(&text, &(Canvas){0}, NEXT_STEPS_LETTERS, sim, job, frame->labels);
    put_at(drawing, &places->next, "next", (Point){frame->states_x, at.y + 10}, font_of(ROLE_DIM),
           text_string(&text));
    text_free(&text);
}

static void add_job_state(const Frame *frame, JobPlaces *places, const Sim *sim, const Job *job,
                          double baseline)
{
    Drawing *drawing = frame->drawing;
    Point at = {frame->states_x, baseline - (frame->is_narrow ? 3 : 9)};
    Font font = font_of(job->current < job->assigned ? ROLE_RAISED | STYLE_BOLD : ROLE_PLAIN);
    Text text = {0};
    if (*job_priority(sim, job).text)
        text_add(&text, "%s%s", priority_symbol(sim->scenario), job_priority(sim, job).text);
    double width = text_width(drawing, font, text_string(&text));
    if (at.x + width > drawing->width)
        font.size *= (drawing->width - at.x) / width;
    put_at(drawing, &places->priority, "priority-now", at, font, text_string(&text));
    text_free(&text);
    at.x += fmax(PRIORITY_WIDTH, width + 2);
    if (!frame->is_narrow)
        add_words(frame, places, sim, job, at);
}

static void add_runner(const Frame *frame, double baseline)
{
    Drawing *drawing = frame->drawing;
    double x = frame->left + 0.6;
    drawing->timing.kind = TIMING_AT_CURSOR;
    add_path(drawing, "runner",
             (Point[]){{x, baseline - 10}, {x + 6, baseline - 6.5}, {x, baseline - 3}}, 3,
             filled(style_color(ROLE_GOOD)));
    drawing->timing.kind = TIMING_STATE;
}

static void add_ceiling_state(const Frame *frame, Place *place, const Sim *sim, double y)
{
    Text text = {0};
    text_add(&text, "%s %s", frame->is_narrow ? "now" : "system ceiling",
             ceiling_text(sim->scenario, sim_ceiling(sim)).text);
    put_at(frame->drawing, place, "ceiling-now", (Point){frame->states_x, y}, font_of(STYLE_BOLD),
           text.bytes);
    text_free(&text);
}

void add_states(const Frame *frame, const Figure *figure, const double *baselines,
                double ceiling_top)
{
    Drawing *drawing = frame->drawing;
    Walk walk = walk_start(figure);
    const Sim *sim = walk.runs[frame->run].sim;
    JobPlaces *places = must(calloc((size_t)sim->scenario->task_count, sizeof(JobPlaces)));
    Place ceiling = {0};
    do {
        drawing->timing = (Timing){TIMING_STATE, walk.index, walk.index + 1};
        for (int task = 0; task < sim->scenario->task_count; task++) {
            drawing->job = sim->tasks[task].name;
            add_job_state(frame, &places[task], sim, &sim->jobs[task], baselines[task]);
            if (task == sim->running && !sim->ended)
                add_runner(frame, baselines[task]);
        }
        drawing->job = NULL;
        if (sim->protocol->uses_ceilings && sim->scenario->resource_count)
            add_ceiling_state(frame, &ceiling, sim, ceiling_top + 19);
    } while (walk_on(&walk));
    drawing->timing = (Timing){0};
    free(places);
    walk_free(&walk);
}
