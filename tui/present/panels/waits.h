/* Who waits for whom at one moment, laid out for any medium. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/words/names.h"

/* How a node's arrow leads to its parent. */
typedef enum {
    ARROW_NONE, /* a root: what all the others wait for */
    ARROW_WANTS,
    ARROW_WANTS_FOR_A_TIME,
    ARROW_SPINS,
    ARROW_KEPT_OUT,
    ARROW_AWAITS, /* a signal, with nobody inside the semaphore */
    ARROW_HELD_BY,
    ARROW_TAKEN_BY,
} Arrow;

enum {
    MAX_WAIT_NODES = 64,
    NO_NODE = -1,
};

/* Jobs and resources take turns along each chain. */
typedef struct {
    int task, resource; /* one of them is NOBODY or NO_RESOURCE */
    Arrow arrow;
    int parent;
    int depth; /* 0 for a root */
    int row;   /* its first child has the same */
    bool in_cycle;
    bool repeats_root; /* this is the root again, so the chain is a closed loop */
} WaitNode;

/* Trees, each in the order of a walk that visits a parent before its children. */
typedef struct {
    WaitNode nodes[MAX_WAIT_NODES];
    int count, rows;
    bool cut; /* there are more jobs that wait */
} WaitGraph;

WaitGraph wait_graph(const Sim *sim);

const char *arrow_words(Arrow arrow);
bool arrow_is_trouble(Arrow arrow);
JobName wait_node_name(const Sim *sim, const WaitNode *node);
/* For the node that repeats the root. */
const char *wait_cycle_name(const Sim *sim, const WaitNode *node);
/* Whether the job at that node passes its priority on to the holder that it waits for. */
bool wait_lends_priority(const Sim *sim, const WaitGraph *graph, int node);
/* Whether the node ends its row at the left: it has no children. */
bool wait_is_leaf(const WaitGraph *graph, int node);
