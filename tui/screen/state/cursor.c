/* The steps of two runs are paired by their time, then by their place within the instant. */
#include "tui/screen/state/cursor.h"

typedef struct {
    Time time;
    int64_t place; /* from 1; 0 before the first step */
} Moment;

static bool is_before(Moment a, Moment b)
{
    return a.time != b.time ? a.time < b.time : a.place < b.place;
}

static Moment last_moment(const Player *player)
{
    return (Moment){player->step_time, player_place_in_instant(player)};
}

static Moment next_moment(const Player *player)
{
    if (player->at_end)
        return (Moment){TIME_NEVER, 0};
    Time time = player_next_time(player);
    return (Moment){time, time == player->step_time ? last_moment(player).place + 1 : 1};
}

static Moment latest(Cursor cursor)
{
    Moment a = last_moment(cursor.players[0]);
    Moment b = cursor.count > 1 ? last_moment(cursor.players[1]) : a;
    return is_before(a, b) ? b : a;
}

static Moment soonest(Cursor cursor)
{
    Moment a = next_moment(cursor.players[0]);
    Moment b = cursor.count > 1 ? next_moment(cursor.players[1]) : a;
    return is_before(a, b) ? a : b;
}

bool cursor_at_end(Cursor cursor)
{
    return cursor.players[0]->at_end && cursor.players[cursor.count - 1]->at_end;
}

bool cursor_has_begun(Cursor cursor)
{
    return cursor.players[0]->step > 0 || cursor.players[cursor.count - 1]->step > 0;
}

Time cursor_step_time(Cursor cursor)
{
    Time a = cursor.players[0]->step_time;
    Time b = cursor.players[cursor.count - 1]->step_time;
    return a > b ? a : b;
}

Time cursor_next_time(Cursor cursor)
{
    return soonest(cursor).time;
}

bool cursor_is_on(Cursor cursor, const Player *player)
{
    return player->step > 0 && !is_before(last_moment(player), latest(cursor));
}

void cursor_set_time(Cursor cursor, Time time)
{
    for (int i = 0; i < cursor.count; i++)
        cursor.players[i]->time = time;
}

void cursor_start(Cursor cursor)
{
    for (int i = 0; i < cursor.count; i++)
        player_go_to_step(cursor.players[i], 0);
}

void cursor_step(Cursor cursor)
{
    if (cursor_at_end(cursor))
        return;
    Moment next = soonest(cursor);
    for (int i = 0; i < cursor.count; i++)
        if (!is_before(next, next_moment(cursor.players[i])))
            player_go_to_step(cursor.players[i], cursor.players[i]->step + 1);
    cursor_set_time(cursor, next.time);
}

void cursor_step_back(Cursor cursor)
{
    Moment last = latest(cursor);
    bool on_step = cursor.players[0]->time == last.time;
    for (int i = 0; on_step && i < cursor.count; i++) {
        Player *player = cursor.players[i];
        if (player->step > 0 && !is_before(last_moment(player), last))
            player_go_to_step(player, player->step - 1);
    }
    cursor_set_time(cursor, cursor_step_time(cursor));
}

static void move_to(Player *player, Moment moment)
{
    while (!player_approach(player, moment.time))
        continue;
    while (player->step > 0 && is_before(moment, last_moment(player)))
        player_go_to_step(player, player->step - 1);
    player->time = moment.time;
}

bool cursor_approach(Cursor cursor, Time time)
{
    Player *lead = cursor.players[cursor.players[0]->at_end ? cursor.count - 1 : 0];
    bool arrived = player_approach(lead, time);
    if (cursor.count == 1)
        return arrived;
    Player *other = cursor.players[lead == cursor.players[0]];
    move_to(other, (Moment){arrived ? time : lead->time, INT64_MAX});
    Time reached = arrived && !cursor_at_end(cursor) ? time : cursor_step_time(cursor);
    cursor_set_time(cursor, reached);
    return arrived;
}

TroubleSearch cursor_find_trouble(Cursor cursor, bool forward)
{
    if (cursor.count == 1)
        return player_find_trouble(cursor.players[0], forward, true);
    Time time = cursor.players[0]->time;
    Moment best = latest(cursor);
    bool is_on[] = {cursor_is_on(cursor, cursor.players[0]),
                    cursor_is_on(cursor, cursor.players[1])};
    TroubleSearch result = TROUBLE_NONE;
    for (int i = 0; i < 2; i++) {
        TroubleSearch search = player_find_trouble(cursor.players[i], forward, is_on[i]);
        Moment found = last_moment(cursor.players[i]);
        if (search != TROUBLE_NONE &&
            (result == TROUBLE_NONE || is_before(found, best) == forward)) {
            best = found;
            result = search;
        }
    }
    for (int i = 0; result != TROUBLE_NONE && i < cursor.count; i++)
        move_to(cursor.players[i], best);
    cursor_set_time(cursor, result == TROUBLE_NONE ? time : best.time);
    return result;
}
