/* A tournament tree with one leaf a task. Ties go to file order. */
#include "engine/stepper.h"

void timer_set(Sim *sim, int task, Time at)
{
    Timer *tree = sim->timers;
    int node = sim->timer_leaves + task;
    if (tree[node].at == at)
        return;
    Timer winner = {at, task};
    tree[node] = winner;
    for (; node > 1; node /= 2) {
        Timer rival = tree[node ^ 1];
        if (rival.at < winner.at || (rival.at == winner.at && rival.task < winner.task))
            winner = rival;
        tree[node / 2] = winner;
    }
}
