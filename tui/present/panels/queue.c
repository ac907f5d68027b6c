#include "tui/present/panels/queue.h"

#include "tui/present/words/names.h"

void draw_ready_queue(Canvas *canvas, Area area, const Sim *sim)
{
    const Job *ready[MAX_TASKS];
    int count = sim_ready_queue(sim, ready, MAX_TASKS);
    Text text = {0};
    text_add(&text, running_job(sim) ? "%s %s." : "The processor is idle.",
             name_of(sim, running_job(sim)).text, sim_spins(sim) ? "spins" : "runs");
    int x = canvas_text(canvas, area.x, area.y, area.width,
                        running_job(sim) ? ROLE_GOOD | STYLE_BOLD : ROLE_PLAIN, text.bytes);
    int end = area.x + area.width;
    x = canvas_text(canvas, x + 1, area.y, end - x - 1, ROLE_PLAIN,
                    count ? "Ready queue:" : "The ready queue is empty.");
    int shown = 0;
    for (; shown < count; shown++) {
        text_clear(&text);
        text_add(&text, "%s %s (%s%s)", shown ? "," : "", name_of(sim, ready[shown]).text,
                 priority_symbol(sim->scenario),
                 priority_text(sim->scenario, ready[shown]->current).text);
        int kept = shown + 1 < count ? (int)sizeof " +1000 more" : 0;
        if (x + canvas_measure(canvas, text.bytes) + kept > end)
            break;
        x = canvas_print(canvas, x, area.y, ROLE_PLAIN, "%s", text.bytes);
    }
    if (shown < count)
        canvas_print(canvas, x, area.y, ROLE_DIM, " +%d more", count - shown);
    text_free(&text);
}
