#include "tui/screen/state/player.h"

#include "tui/present/memory.h"

enum {
    /* Work between two looks at the keyboard. */
    STEPS_AT_ONCE = 1 << 20,
    SEARCH_STRIDE = 1 << 13,
};

Time player_describe(const Player *player, int64_t step, StepWords *words)
{
    history_seek_step(player->history, step - 1);
    Sim *sim = history_sim(player->history);
    describe_next_step(words, sim);
    return sim->now;
}

int64_t player_place_in_instant(const Player *player)
{
    history_seek_time(player->history, player->step_time - 1, INT64_MAX);
    return player->step - history_sim(player->history)->steps;
}

static void find_place(Player *player)
{
    player->place.time = player->step_time;
    player->place.ends_run = player->at_end;
    player->place.ends_instant = player->at_end || player_next_time(player) > player->step_time;
    player->place.place = player_place_in_instant(player);
}

void player_go_to_step(Player *player, int64_t step)
{
    Sim *sim = history_sim(player->history);
    history_seek_step(player->history, step);
    player->step = sim->steps;
    step_words_free(&player->words);
    player->place = (StepPlace){.time = -1, .previous_time = -1};
    if (player->step > 0) {
        history_seek_step(player->history, player->step - 1);
        player->place.previous_time = player->step > 1 ? sim->now : -1;
        describe_next_step(&player->words, sim);
    }
    player->time = player->step_time = sim->now;
    player->at_end = sim->ended;
    if (player->step > 0 && player->scenario->note_count)
        find_place(player);
}

void player_start(Player *player, const Scenario *scenario, const Protocol *protocol)
{
    player_free(player);
    player->scenario = scenario;
    player->protocol = protocol;
    player->history = must(history_new(scenario, protocol));
    player_go_to_step(player, 0);
}

void player_free(Player *player)
{
    if (player->history)
        history_free(player->history);
    step_words_free(&player->words);
    *player = (Player){0};
}

const Sim *player_state(const Player *player)
{
    Sim *sim = history_sim(player->history);
    history_seek_step(player->history, player->step);
    sim_wait(sim, player->time);
    return sim;
}

bool player_approach(Player *player, Time time)
{
    player_state(player);
    bool arrived = history_seek_time(player->history, time, STEPS_AT_ONCE);
    player_go_to_step(player, history_sim(player->history)->steps);
    if (arrived && !player->at_end)
        player->time = time;
    return arrived;
}

Time player_next_time(const Player *player)
{
    history_seek_step(player->history, player->step + 1);
    return history_sim(player->history)->now;
}

static void notice_trouble(void *context, const Event *event)
{
    if (event_is_trouble(event))
        *(bool *)context = true;
}

/* The first or the last troubled step among those after `after` up to `last`; 0 if none is. */
static int64_t scan(History *history, int64_t after, int64_t last, bool first)
{
    history_seek_step(history, after);
    Sim *sim = history_sim(history);
    bool trouble = false;
    int64_t found = 0;
    sim->observer = (Observer){.context = &trouble, .event = notice_trouble};
    while (sim->steps < last && !(first && found) && sim_step(sim)) {
        if (trouble)
            found = sim->steps;
        trouble = false;
    }
    sim->observer = (Observer){0};
    return found;
}

TroubleSearch player_find_trouble(Player *player, bool forward, bool on_step)
{
    int64_t edge = player->step - (!forward && on_step && player->time == player->step_time);
    for (int searched = 0; searched < STEPS_AT_ONCE; searched += SEARCH_STRIDE) {
        int64_t next = forward ? edge + SEARCH_STRIDE : edge - SEARCH_STRIDE;
        next = next < 0 ? 0 : next;
        int64_t found = forward ? scan(player->history, edge, next, true)
                                : scan(player->history, next, edge, false);
        if (found) {
            player_go_to_step(player, found);
            return TROUBLE_FOUND;
        }
        if (forward ? history_sim(player->history)->ended : next == 0)
            return TROUBLE_NONE;
        edge = next;
    }
    player_go_to_step(player, edge);
    return TROUBLE_NOT_NEAR;
}
