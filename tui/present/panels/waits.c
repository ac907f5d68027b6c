#include "tui/present/panels/waits.h"

/* What one job waits for. */
typedef struct {
    Arrow arrow;
    const Lock *lock;
} Wait;

static const Lock *highest_ceiling_of(const Job *job)
{
    const Lock *highest = job->innermost;
    for (const Lock *lock = highest; lock; lock = lock->outer)
        highest = lock->ceiling <= highest->ceiling ? lock : highest;
    return highest;
}

static Wait wait_of(const Sim *sim, const Job *job)
{
    if (job->spinning)
        return (Wait){ARROW_SPINS, job->wanted};
    if (job->blocker && job->wanted->holder == job->blocker)
        return (Wait){ARROW_WANTS, job->wanted};
    if (job->blocker)
        return (Wait){ARROW_KEPT_OUT, highest_ceiling_of(job->blocker)};
    if (sim_job_state(sim, job) == JOB_HELD_BACK)
        return (Wait){ARROW_KEPT_OUT, sim->ceiling_lock};
    if (sim_inversion(sim, job) == BLOCKING_CEILING &&
        sim->running->current < sim->running->assigned)
        return (Wait){ARROW_KEPT_OUT, highest_ceiling_of(sim->running)};
    return (Wait){ARROW_NONE, NULL};
}

typedef struct {
    const Sim *sim;
    WaitGraph graph;
    Wait waits[MAX_TASKS];
    bool placed[MAX_TASKS], lock_placed[MAX_RESOURCES];
    const Job *root;
} Builder;

static int add_node(Builder *builder, WaitNode node)
{
    WaitGraph *graph = &builder->graph;
    bool is_first_child = node.parent != NO_NODE && node.parent == graph->count - 1;
    node.depth = node.parent == NO_NODE ? 0 : graph->nodes[node.parent].depth + 1;
    node.row = is_first_child ? graph->rows - 1 : graph->rows++;
    graph->nodes[graph->count] = node;
    return graph->count++;
}

static bool has_room(Builder *builder, int nodes)
{
    bool room = builder->graph.count + nodes <= MAX_WAIT_NODES;
    builder->graph.cut |= !room;
    return room;
}

/* The jobs of a cycle come first, so that the cycle is one row. The others follow by priority. */
static const Job *next_waiter(const Builder *builder, const Job *holder, const Lock *lock)
{
    const Sim *sim = builder->sim;
    const Job *next = NULL;
    for (int i = sim->pending_count; i-- > 0;) {
        const Job *job = sim->pending[i];
        const Lock *wanted = builder->waits[job->index].lock;
        if (wanted && wanted->holder == holder && (!lock || wanted == lock) &&
            !builder->placed[job->index] && (!next || job->deadlocked > next->deadlocked))
            next = job;
    }
    return next;
}

// NOLINTNEXTLINE(misc-no-recursion): MAX_WAIT_NODES bounds it
static void add_waiters(Builder *builder, const Job *holder, int parent)
{
    for (const Job *job; (job = next_waiter(builder, holder, NULL)) && has_room(builder, 2);) {
        const Lock *lock = builder->waits[job->index].lock;
        int resource = add_node(builder, (WaitNode){NOBODY, lock->index, ARROW_HELD_BY, parent,
                                                    .in_cycle = job->deadlocked});
        for (; job && has_room(builder, 1); job = next_waiter(builder, holder, lock)) {
            builder->placed[job->index] = true;
            int node = add_node(builder, (WaitNode){job->index, NO_RESOURCE,
                                                    builder->waits[job->index].arrow, resource,
                                                    .in_cycle = job->deadlocked,
                                                    .repeats_root = job == builder->root});
            if (job != builder->root)
                add_waiters(builder, job, node);
        }
    }
}

WaitGraph wait_graph(const Sim *sim)
{
    Builder builder = {.sim = sim};
    for (int i = 0; i < sim->pending_count; i++)
        builder.waits[sim->pending[i]->index] = wait_of(sim, sim->pending[i]);
    for (int i = sim->pending_count; i-- > 0;) {
        const Job *job = builder.root = sim->pending[i];
        bool is_root =
            job->deadlocked ? !builder.placed[job->index] : !builder.waits[job->index].lock;
        if (is_root && job->innermost && next_waiter(&builder, job, NULL) && has_room(&builder, 3))
            add_waiters(&builder, job,
                        add_node(&builder, (WaitNode){job->index, NO_RESOURCE, ARROW_NONE, NO_NODE,
                                                      .in_cycle = job->deadlocked}));
    }
    return builder.graph;
}

const char *arrow_words(Arrow arrow)
{
    static const char *const words[] = {"", "wants", "spins for", "kept out by", "held by"};
    return words[arrow];
}

const char *wait_node_name(const Sim *sim, const WaitNode *node)
{
    return node->task == NOBODY ? sim->scenario->resources[node->resource].name
                                : sim->scenario->tasks[node->task].name;
}

bool wait_lends_priority(const Sim *sim, const WaitGraph *graph, int node)
{
    const WaitNode *waiter = &graph->nodes[node];
    if (waiter->task == NOBODY || waiter->parent == NO_NODE)
        return false;
    const Job *job = &sim->jobs[waiter->task];
    const Job *holder = &sim->jobs[graph->nodes[graph->nodes[waiter->parent].parent].task];
    return job->blocker && holder->current < holder->assigned && holder->current == job->current;
}

bool wait_is_leaf(const WaitGraph *graph, int node)
{
    return node + 1 == graph->count || graph->nodes[node + 1].parent != node;
}
