#include "tui/screen/state/player.h"

#include "tui/present/memory.h"
#include "tui/present/words/explain.h"

enum {
    /* Work between two looks at the keyboard. */
    STEPS_AT_ONCE = 1 << 20,
    SEARCH_STRIDE = 1 << 13,
};

typedef struct {
    const Sim *sim;
    Text *sentences;
    const char *rule;
    int weight, subject;
    unsigned applied;
} Narration;

static void narrate(void *context, const Event *event)
{
    Narration *narration = context;
    if (event->kind == EVENT_CEILING && !narration->sim->protocol->uses_ceilings)
        return;
    if (narration->sentences->length)
        text_add(narration->sentences, " ");
    explain_event(narration->sentences, narration->sim, event);
    if (narration->subject == NOBODY)
        narration->subject = event->job.task;
    narration->applied |= 1U << event->rule;
    const char *rule = explain_rule(narration->sim->scenario, event);
    if (rule && (!narration->rule || rule_weight(event) > narration->weight)) {
        narration->rule = rule;
        narration->weight = rule_weight(event);
    }
}

/* Takes the step that the run stands before. */
static Narration narrate_step(Sim *sim, Text *sentences)
{
    Narration narration = {.sim = sim, .sentences = sentences, .subject = NOBODY};
    sim->observer = (Observer){.context = &narration, .event = narrate};
    sim_step(sim);
    sim->observer = (Observer){0};
    return narration;
}

void narrate_next_step(Sim *sim, Text *sentences)
{
    narrate_step(sim, sentences);
}

Time player_describe(const Player *player, int64_t step, Text *sentences)
{
    history_seek_step(player->history, step - 1);
    Sim *sim = history_sim(player->history);
    narrate_step(sim, sentences);
    return sim->now;
}

void player_go_to_step(Player *player, int64_t step)
{
    Sim *sim = history_sim(player->history);
    history_seek_step(player->history, step);
    player->step = sim->steps;
    text_clear(&player->sentences);
    Narration narration = {.subject = NOBODY};
    player->previous_step_time = -1;
    if (player->step > 0) {
        history_seek_step(player->history, player->step - 1);
        player->previous_step_time = player->step > 1 ? sim->now : -1;
        narration = narrate_step(sim, &player->sentences);
    }
    player->rule = narration.rule;
    player->applied = narration.applied;
    player->subject = narration.subject;
    player->time = player->step_time = sim->now;
    player->at_end = sim->ended;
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
    text_free(&player->sentences);
    *player = (Player){0};
}

const Sim *player_state(const Player *player)
{
    Sim *sim = history_sim(player->history);
    history_seek_step(player->history, player->step);
    sim_wait(sim, player->time);
    return sim;
}

/* A note between two steps is shown at the later one, and one past the end at the end, so that none
 * is skipped. */
bool player_shows_note(const Player *player, const Note *note)
{
    return (!note->protocol || note->protocol == player->protocol) &&
           (note->at <= player->time || player->at_end) &&
           (note->at > player->previous_step_time || note->at == player->step_time);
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

bool player_instant_goes_on(const Player *player)
{
    return !player->at_end && player_next_time(player) == player->time &&
           !history_sim(player->history)->ended;
}

static void notice_trouble(void *context, const Event *event)
{
    if (event->kind == EVENT_DENY || event->kind == EVENT_HELD_BACK || event->kind == EVENT_MISS)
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
