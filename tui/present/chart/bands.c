#include "tui/present/chart/bands.h"

#include "engine/search/verify/exactness.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"

#include <stdlib.h>

enum {
    MOST_PLAIN_STEPS = 1000000,
    MOST_COLUMNS_A_STEP = 8,
};

#define LATE_GLYPH "!"
#define NEVER_GLYPH "×"

static Time origin_of(const Bands *bands, const Task *task, int64_t instance)
{
    return bands->from_arrival ? task_release(task, instance) : 0;
}

static void note_plain_finish(void *context, const JobResult *result)
{
    Bands *bands = context;
    const Task *task = &bands->verification->ranges.setup.scenario->tasks[result->job.task];
    Time *plain = &bands->of[result->job.task].plain;
    Time finish = result->finish - origin_of(bands, task, result->job.instance);
    if (!is_loop(task) && result->finish != TIME_NEVER && (*plain == TIME_NEVER || finish > *plain))
        *plain = finish;
}

static Band band_of(const Bands *bands, int index)
{
    const Verification *verification = bands->verification;
    const Scenario *scenario = verification->ranges.setup.scenario;
    const Task *task = &scenario->tasks[index];
    Time release = task->release - origin_of(bands, task, 1);
    Band band = {release,
                 release + task->jitter,
                 time_sum(release, task->deadline),
                 {.earliest = TIME_NEVER},
                 TIME_NEVER,
                 verified_job_count(verification, index) == 0,
                 task->aborts,
                 verification->exactness == EXACT ? exact_grain(scenario) : 0,
                 .is_loop = is_loop(task)};
    band.knows_rounds = is_complete(verification);
    if (band.is_loop && !band.is_cut_off) {
        band.rounds = rounds_of(verification, index);
        band.round_ends = bands->from_arrival ? NULL : extremes_of(verification, (JobId){index, 1});
    }
    Extremes *all = &band.extremes;
    for (JobId job = {index, 1}; job.instance <= verified_job_count(verification, index);
         job.instance++) {
        const Extremes *one = extremes_of(verification, job);
        Time origin = origin_of(bands, task, job.instance);
        all->most_blocked = time_max(all->most_blocked, one->most_blocked);
        all->can_wait_for_ever |= one->can_wait_for_ever;
        if (band.is_loop)
            continue;
        bool is_cut_off = one->latest == TIME_NEVER && !may_never_finish(verification, job);
        if (one->earliest != TIME_NEVER) {
            all->earliest = time_min(all->earliest, one->earliest - origin);
            all->latest_known = time_max(all->latest_known, one->latest_known - origin);
        }
        all->latest = time_max(
            all->latest, may_never_finish(verification, job) ? TIME_NEVER : all->latest_known);
        all->can_miss |= one->can_miss;
        band.is_cut_off |= is_cut_off;
    }
    return band;
}

Bands *bands_new(const Verification *verification)
{
    const Scenario *scenario = verification->ranges.setup.scenario;
    Bands *bands = must(calloc(1, sizeof(Bands) + (size_t)scenario->task_count * sizeof(Band)));
    bands->verification = verification;
    bands->from_arrival = scenario->tasks[scenario->task_count - 1].period > 0;
    Time last_deadline = 0;
    bands->length = verification->first_step;
    for (int i = 0; i < scenario->task_count; i++) {
        const Band *band = &bands->of[i];
        bands->of[i] = band_of(bands, i);
        const Time times[] = {
            band->latest_release, upper_limit(band->extremes.latest_known, band->grain).time,
            band->extremes.can_miss ? band->deadline : 0, band->round_ends ? scenario->horizon : 0};
        for (size_t k = 0; k < COUNT(times); k++)
            bands->length =
                times[k] == TIME_NEVER ? bands->length : time_max(bands->length, times[k]);
        last_deadline =
            band->deadline == TIME_NEVER ? last_deadline : time_max(last_deadline, band->deadline);
    }
    /* A far deadline must not squeeze the bands. */
    bands->length =
        time_max(bands->length, time_min(last_deadline, time_product(bands->length, 2)));
    Sim *sim = must(sim_start(verification->ranges.setup));
    sim->observer = (Observer){.context = bands, .result = note_plain_finish};
    sim_run(sim, MOST_PLAIN_STEPS);
    for (int i = 0; i < scenario->task_count; i++) {
        bands->of[i].plain_rounds = sim->ended ? sim->jobs[i].finished : TIME_NEVER;
        bands->of[i].starves = sim->ended && starves(sim, &sim->jobs[i]);
    }
    sim_free(sim);
    return bands;
}

bool can_be_later(const Band *band)
{
    return band->plain != TIME_NEVER && band->extremes.latest > band->plain;
}

Plot bands_plot(Canvas *canvas, const Bands *bands, int right)
{
    const Ranges *ranges = &bands->verification->ranges;
    Plot plot = {.canvas = canvas,
                 .x = plot_left(canvas, ranges->setup.scenario, name_room(canvas))};
    int room = most(canvas->width - plot.x - right - 3, 4);
    /* A finer grid must not change the scale, which would then jump while the search goes on. */
    Time step =
        time_gcd(bands->verification->first_step, scenario_written_grain(ranges->setup.scenario));
    plot.scale =
        (Scale){step, (int)time_min(room / (bands->length / step + 1), MOST_COLUMNS_A_STEP)};
    for (Time time = 1; !plot.scale.columns; time = round_above(time))
        if (time >= step && bands->length / time < room)
            plot.scale = (Scale){time, 1};
    plot.width = (int)scale_column(plot.scale, bands->length) + 2;
    return plot;
}

/* On the screen only a job that runs has a box, so a band is a line with two ends. */
static void draw_stretch(const Plot *plot, int from, int to, int y, bool is_late)
{
    Canvas *canvas = plot->canvas;
    bool is_text = canvas->shading == SHADING_GLYPHS;
    Style style = (is_late ? ROLE_TROUBLE : ROLE_GOOD) | STYLE_BOLD;
    const char *glyph = is_text ? "█" : "─";
    canvas_fill(canvas, from, y, to - from + 1, style, is_late ? LATE_GLYPH : glyph);
    if (is_text || is_late || to < from)
        return;
    canvas_fill(canvas, from, y, 1, style, "├");
    canvas_fill(canvas, to, y, 1, style, from < to ? "┤" : "│");
}

void draw_finish_band(const Plot *plot, const Band *band, int y, bool tall)
{
    Canvas *canvas = plot->canvas;
    const Extremes *extremes = &band->extremes;
    int end = plot->x + plot->width - 1;
    int arrival = plot_x(plot, band->release);
    int from = least(plot_x(plot, extremes->earliest), end + 1);
    int to = extremes->earliest == TIME_NEVER ? end : plot_x(plot, extremes->latest_known);
    int deadline = plot_x(plot, band->deadline);
    canvas_fill(canvas, arrival, y, from - arrival, ROLE_DIM, "·");
    canvas_fill(canvas, arrival - 1, y, plot_x(plot, band->latest_release) - arrival + 1,
                ROLE_PLAIN, mark_glyph(MARK_RELEASE));
    draw_stretch(plot, from, to, y, false);
    for (int64_t i = 0; band->round_ends && i < band->rounds.most; i++)
        draw_stretch(plot, plot_x(plot, band->round_ends[i].earliest),
                     plot_x(plot, band->round_ends[i].latest_known), y, false);
    if (extremes->latest_known > band->deadline)
        draw_stretch(plot, least(most(from, deadline + 1), to), to, y, true);
    if (extremes->latest == TIME_NEVER)
        canvas_fill(canvas, end + 1, y, 1, ROLE_TROUBLE | STYLE_BOLD, NEVER_GLYPH);
    if (plot_has_column(plot, deadline))
        canvas_overprint(canvas, deadline, y - tall, STYLE_BOLD, mark_glyph(MARK_DEADLINE));
    if (plot_has_column(plot, plot_x(plot, band->plain)))
        canvas_overprint(canvas, plot_x(plot, band->plain), y, STYLE_BOLD, "○");
}

void draw_bands_legend(Canvas *canvas, const Bands *bands, int y)
{
    const Plot plot = {.canvas = canvas};
    bool has_deadline = false;
    bool is_late = false;
    bool has_never = false;
    bool has_plain = false;
    for (int i = 0; i < bands->verification->ranges.setup.scenario->task_count; i++) {
        has_deadline |= bands->of[i].deadline <= bands->length;
        is_late |= bands->of[i].extremes.latest_known > bands->of[i].deadline;
        has_plain |= bands->of[i].plain != TIME_NEVER;
        has_never |= bands->of[i].extremes.latest == TIME_NEVER;
    }
    draw_stretch(&plot, 1, 2, y, false);
    bool has_loop = bands->verification->ranges.setup.scenario->features & FEATURE_LOOP;
    int x = canvas_print(canvas, 4, y, ROLE_DIM,
                         has_loop && !bands->from_arrival ? "a job or a round can end  "
                                                          : "can finish  ");
    if (is_late) {
        draw_stretch(&plot, x, x + 1, y, true);
        x = canvas_print(canvas, x + 3, y, ROLE_DIM, "too late  ");
    }
    if (has_never) {
        x = canvas_print(canvas, x, y, ROLE_TROUBLE | STYLE_BOLD, NEVER_GLYPH);
        x = canvas_print(canvas, x, y, ROLE_DIM, " no finish  ");
    }
    const char *const marks[][2] = {{"○", "plain run"},
                                    {mark_glyph(MARK_RELEASE), "arrives"},
                                    {mark_glyph(MARK_DEADLINE), "deadline"}};
    for (size_t i = !has_plain; i < COUNT(marks) - !has_deadline; i++) {
        x = canvas_print(canvas, x, y, STYLE_BOLD, "%s", marks[i][0]);
        x = canvas_print(canvas, x, y, ROLE_DIM, " %s  ", marks[i][1]);
    }
}

void bands_print(FILE *out, const Bands *bands, int width, bool ascii)
{
    const Scenario *scenario = bands->verification->ranges.setup.scenario;
    Canvas canvas = {.ascii = ascii};
    canvas_reset(&canvas, width, 2 * scenario->task_count + 5);
    Plot plot = bands_plot(&canvas, bands, 0);
    draw_printed_axis(&plot, 0);
    int y = 1;
    for (int i = 0; i < scenario->task_count; i++) {
        bool tall = bands->of[i].deadline <= bands->length;
        y += 1 + tall;
        draw_name(&plot, y, tall, ROLE_PLAIN, scenario->tasks[i].name);
        draw_finish_band(&plot, &bands->of[i], y, tall);
    }
    draw_bands_legend(&canvas, bands, y + 2);
    canvas.height = y + 4;
    canvas_write(&canvas, out);
    canvas_free(&canvas);
}
