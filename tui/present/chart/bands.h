/* Each job's possible finishes, as a band on its lane. */
#pragma once

#include "engine/search/verify/verification.h"
#include "tui/present/chart/plot.h"

/* Of a job, or of all jobs of a task. */
typedef struct {
    Time release, latest_release, deadline;
    Extremes extremes; /* `earliest` is TIME_NEVER if no finish is known */
    Time plain;        /* the latest finish in the plain run, or TIME_NEVER */
    bool is_cut_off;   /* the horizon or the end of the search hides some of its finishes */
    bool aborts;
    Time grain; /* to which its finishes round if the search is exact; else 0 */
    /* A loop has these in place of a finish. */
    bool is_loop, starves; /* in the plain run */
    bool knows_rounds;
    Rounds rounds;
    int64_t plain_rounds;
    const Extremes *round_ends; /* `rounds.most` of them; NULL if the axis is not the run's time */
} Band;

typedef struct {
    const Verification *verification;
    bool from_arrival; /* there are tasks, so each time counts from its job's arrival */
    Time length;
    Band of[];
} Bands;

/* Free it with free(). */
Bands *bands_new(const Verification *verification);

/* Its latest finish is later than in the plain run, or never where that has one. */
bool can_be_later(const Band *band);

/* A plot with room for names to its left, and for that many columns to its right. */
Plot bands_plot(Canvas *canvas, const Bands *bands, int right);
/* The band is on row `y`. With `tall`, the row above has the deadline. */
void draw_finish_band(const Plot *plot, const Band *band, int y, bool tall);
void draw_bands_legend(Canvas *canvas, const Bands *bands, int y);

void bands_print(FILE *out, const Bands *bands, int width, bool ascii);
