#include "tui/present/panels/waits.h"

#include <stdio.h>

/* What one job waits for. */
typedef struct {
    Arrow arrow;
    int resource;
} Wait;

static int highest_ceiling_of(const Sim *sim, const Job *job)
{
    int highest = NO_RESOURCE;
    for (const Hold *hold = NULL; (hold = earlier_hold(sim, job, hold));)
        if (highest == NO_RESOURCE ||
            sim->locks[hold->resource].ceiling <= sim->locks[highest].ceiling)
            highest = hold->resource;
    return highest;
}

static Wait wait_of(const Sim *sim, const Job *job)
{
    const Job *runner = running_job(sim);
    if (job->state == JOB_SPINNING)
        return (Wait){ARROW_SPINS, job->wanted};
    if (is_kept_out(sim, job))
        return (Wait){ARROW_KEPT_OUT, highest_ceiling_of(sim, blocker_of(sim, job))};
    if (awaits_signal(sim, job))
        return (Wait){ARROW_AWAITS, job->wanted};
    if (job->state == JOB_BLOCKED)
        return (Wait){job->due[TIMER_LIMIT] == TIME_NEVER ? ARROW_WANTS : ARROW_WANTS_FOR_A_TIME,
                      job->wanted};
    if (sim_job_state(sim, job) == JOB_HELD_BACK)
        return (Wait){ARROW_KEPT_OUT, sim->ceiling_lock};
    if (sim_inversion(sim, job) == BLOCKING_CEILING && runner->current < runner->assigned)
        return (Wait){ARROW_KEPT_OUT, highest_ceiling_of(sim, runner)};
    return (Wait){ARROW_NONE, NO_RESOURCE};
}

/* A job that waits for several holders stands under each, but its own waiters only once. */
typedef struct {
    const Sim *sim;
    WaitGraph graph;
    Wait waits[MAX_TASKS];
    bool placed[MAX_TASKS], in_cycle[MAX_TASKS];
    int root; /* a node */
} Builder;

static int add_node(Builder *builder, WaitNode node)
{
    WaitGraph *graph = &builder->graph;
    bool is_first_child = node.parent != NO_NODE && node.parent == graph->count - 1;
    node.depth = node.parent == NO_NODE ? 0 : graph->nodes[node.parent].depth + 1;
    node.row = is_first_child ? graph->rows - 1 : graph->rows++;
    builder->root = node.parent == NO_NODE ? graph->count : builder->root;
    const WaitNode *root = &graph->nodes[builder->root];
    node.repeats_root =
        node.depth && node.task != NOBODY && node.task == root->task && node.row == root->row;
    graph->nodes[graph->count] = node;
    return graph->count++;
}

static bool has_room(Builder *builder, int nodes)
{
    bool room = builder->graph.count + nodes <= MAX_WAIT_NODES;
    builder->graph.cut |= !room;
    return room;
}

/*
 * Of the jobs that wait for that resource, or with NO_RESOURCE for any of the holder's. The jobs
 * of a cycle come first, so that the cycle is one row. The others follow by priority.
 */
static const Job *next_waiter(const Builder *builder, const Job *holder, int resource,
                              const bool *done)
{
    const Sim *sim = builder->sim;
    const Job *next = NULL;
    for (int i = sim->pending_count; i-- > 0;) {
        const Job *job = pending_job(sim, i);
        int wanted = builder->waits[job->index].resource;
        if (wanted != NO_RESOURCE && !done[job->index] &&
            (holder ? is_holder(sim, holder, wanted) && (job != holder || job->op_kind != OP_WAIT)
                    : wanted == resource) &&
            (!next || builder->in_cycle[job->index] > builder->in_cycle[next->index]))
            next = job;
    }
    return next;
}

static void add_waiters_of_job(Builder *builder, const Job *holder, int parent);

// NOLINTNEXTLINE(misc-no-recursion): MAX_WAIT_NODES bounds it
static void add_waiters_of_resource(Builder *builder, int parent, bool *done)
{
    int resource = builder->graph.nodes[parent].resource;
    for (const Job *job;
         (job = next_waiter(builder, NULL, resource, done)) && has_room(builder, 1);) {
        done[job->index] = true;
        int node =
            add_node(builder, (WaitNode){job->index, NO_RESOURCE, builder->waits[job->index].arrow,
                                         parent, .in_cycle = builder->in_cycle[job->index]});
        add_waiters_of_job(builder, job, node);
    }
}

// NOLINTNEXTLINE(misc-no-recursion): MAX_WAIT_NODES bounds it
static void add_waiters_of_job(Builder *builder, const Job *holder, int parent)
{
    bool done[MAX_TASKS] = {false};
    if (builder->placed[holder->index])
        return;
    builder->placed[holder->index] = true;
    for (const Job *job;
         (job = next_waiter(builder, holder, NO_RESOURCE, done)) && has_room(builder, 2);) {
        int resource = builder->waits[job->index].resource;
        bool is_taken = is_semaphore(builder->sim->scenario, resource);
        done[holder->index] |= is_taken;
        WaitNode node = {NOBODY, resource, is_taken ? ARROW_TAKEN_BY : ARROW_HELD_BY, parent,
                         .in_cycle =
                             builder->in_cycle[job->index] && builder->in_cycle[holder->index]};
        add_waiters_of_resource(builder, add_node(builder, node), done);
    }
}

static void add_tree(Builder *builder, const Job *job)
{
    static const bool none_done[MAX_TASKS];
    if (!builder->placed[job->index] && (job->holds || job->inside) &&
        next_waiter(builder, job, NO_RESOURCE, none_done) && has_room(builder, 3))
        add_waiters_of_job(
            builder, job,
            add_node(builder, (WaitNode){job->index, NO_RESOURCE, ARROW_NONE, NO_NODE,
                                         .in_cycle = builder->in_cycle[job->index]}));
}

static void add_free_resource(Builder *builder, int resource)
{
    if (has_room(builder, 2))
        add_waiters_of_resource(
            builder,
            add_node(builder, (WaitNode){NOBODY, resource, ARROW_NONE, NO_NODE, .in_cycle = false}),
            (bool[MAX_TASKS]){false});
}

static bool has_node_of(const WaitGraph *graph, int resource)
{
    for (int i = 0; i < graph->count; i++)
        if (graph->nodes[i].resource == resource)
            return true;
    return false;
}

WaitGraph wait_graph(const Sim *sim)
{
    Builder builder = {.sim = sim};
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        builder.waits[job->index] = wait_of(sim, job);
        builder.in_cycle[job->index] = (job->holds || job->inside) && chain_reaches(sim, job, job);
    }
    for (int i = sim->pending_count; i-- > 0;)
        if (builder.in_cycle[sim->pending[i]] || builder.waits[sim->pending[i]].arrow == ARROW_NONE)
            add_tree(&builder, pending_job(sim, i));
    /* Jobs also wait for a signal, or under a kernel for a resource that is free. */
    for (int i = 0; i < sim->waiter_count; i++) {
        const Job *job = waiter_at(sim, i);
        bool has_no_holder = job->op_kind == OP_WAIT
                                 ? awaits_signal(sim, job)
                                 : job->state == JOB_BLOCKED && job->blocker == NOBODY;
        if (has_no_holder && !builder.placed[job->index])
            add_free_resource(&builder, job->wanted);
    }
    /* A signal that nobody has taken yet waits too. */
    for (int i = sim->scenario->resource_count; i < named_count(sim->scenario); i++)
        if (sim->locks[i].free && !has_node_of(&builder.graph, i))
            add_free_resource(&builder, i);
    return builder.graph;
}

const char *arrow_words(Arrow arrow)
{
    static const char *const words[] = {"",          "wants",       "wants, timed",
                                        "spins for", "kept out by", "waits for",
                                        "held by",   "taken by"};
    return words[arrow];
}

bool arrow_is_trouble(Arrow arrow)
{
    return arrow < ARROW_AWAITS;
}

JobName wait_node_name(const Sim *sim, const WaitNode *node)
{
    JobName name;
    if (node->task != NOBODY) {
        snprintf(name.text, sizeof name.text,
                 sim->jobs[node->task].state == JOB_SLEEPING ? "%s, asleep" : "%s",
                 sim->scenario->tasks[node->task].name);
        return name;
    }
    const Resource *resource = &sim->scenario->resources[node->resource];
    int free = sim->locks[node->resource].free;
    if (resource->max)
        snprintf(name.text, sizeof name.text, "%s, count %d", resource->name, free);
    else if (resource->units > 1)
        snprintf(name.text, sizeof name.text, "%s, %d free", resource->name, free);
    else
        snprintf(name.text, sizeof name.text, free ? "%s, free" : "%s", resource->name);
    return name;
}

const char *wait_cycle_name(const Sim *sim, const WaitNode *node)
{
    return sim->jobs[node->task].deadlocked ? "deadlock" : "cycle, no deadlock";
}

bool wait_lends_priority(const Sim *sim, const WaitGraph *graph, int node)
{
    const WaitNode *waiter = &graph->nodes[node];
    if (waiter->task == NOBODY || waiter->depth < 2)
        return false;
    const Job *job = &sim->jobs[waiter->task];
    const Job *holder = &sim->jobs[graph->nodes[graph->nodes[waiter->parent].parent].task];
    return job->blocker != NOBODY && protocol_of(sim, job->wanted)->lends &&
           holder->current < holder->assigned && holder->current == job->current;
}

bool wait_is_leaf(const WaitGraph *graph, int node)
{
    return node + 1 == graph->count || graph->nodes[node + 1].parent != node;
}
