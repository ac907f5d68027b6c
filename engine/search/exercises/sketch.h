/*
 * A schedule as a student draws it: who runs in each tick. Locks and priorities follow from that.
 * It may break any rule of the protocol, but no job runs before its release or with what another
 * holds.
 */
#pragma once

#include "engine/sim/sim.h"

enum {
    MAX_SKETCH_TICKS = 60,
    MAX_SKETCH_TASKS = 7,
};

typedef struct {
    Setup setup;
    Time tick;
    int limit;  /* the ticks that there is room for */
    int needed; /* up to the end of the last work in the true run */
    int count;  /* drawn so far */
    int drawn[MAX_SKETCH_TICKS], right[MAX_SKETCH_TICKS]; /* a task, or NOBODY */
} Sketch;

/* False if the run has what cannot be drawn, such as a sleep, or too many jobs. */
bool sketch_start(Sketch *sketch, Setup setup);

typedef struct {
    int64_t finished;
    int op;
    Time done;   /* of that action */
    int blocker; /* or NOBODY */
    Priority current;
} SketchedJob;

typedef struct {
    const Sketch *sketch;
    Time now;
    SketchedJob jobs[MAX_SKETCH_TASKS];
    int holders[MAX_RESOURCES];
    /* May be NULL. It hears of locks, denials, unlocks and finishes. */
    void (*listener)(void *context, const Event *event);
    void *context;
} SketchState;

SketchState sketch_beginning(const Sketch *sketch);
/* A tick has two parts: the runner's locks with the priorities that follow, and then its work. */
void sketch_choose(SketchState *state, int runner);
void sketch_work(SketchState *state, int runner);
/* After all that is drawn. */
SketchState sketch_end(const Sketch *sketch);

bool sketched_is_pending(const SketchState *state, int task);
/* What it has to lock before it can go on, and another job holds; or NO_RESOURCE. */
int sketched_obstacle(const SketchState *state, int task);

/* Adds a tick of that task, or an idle one if no job can run. False if that is not possible. */
bool sketch_extend(Sketch *sketch, int task);

/* The first wrong tick, or the count. */
int sketch_first_error(const Sketch *sketch);
/* Whether all that is drawn is what that protocol gives. */
bool sketch_follows(const Sketch *sketch, const Protocol *protocol);
