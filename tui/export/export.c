/* What the formats share. */
#include "tui/export/export.h"

#include "tui/chart/draw.h"
#include "tui/memory.h"
#include "tui/terminal/glyphs.h"
#include "tui/text/explain.h"

enum {
    STEPS_BETWEEN_CHECKS = 4096
};

void run_observed(Run *run, Observer observer)
{
    /* A failed write should show now, not after a long run. */
    fflush(stdout);
    sim_free(run->sim);
    Sim *sim = run->sim = must(sim_new(run->scenario, run->protocol, run->horizon));
    sim->observer = observer;
    while (sim_step(sim))
        if (sim->steps % STEPS_BETWEEN_CHECKS == 0 && ferror(stdout))
            break;
    run->trouble =
        sim->misses || sim->outcome == OUTCOME_DEADLOCK || sim->outcome == OUTCOME_LIVELOCK;
}

void write_line(const Run *run, Text *line)
{
    const char *text = text_string(line);
    while (run->ascii && *text)
        putchar(ascii_for(utf8_next(&text)));
    puts(text);
    text_clear(line);
}

void pad_to(const Run *run, Text *line, int column)
{
    int gap = column - canvas_measure(&(Canvas){.ascii = run->ascii}, text_string(line));
    text_add(line, "%*s", gap < 2 ? 2 : gap, "");
}

int name_column(const Run *run)
{
    return name_width(&(Canvas){.ascii = run->ascii}, run->scenario, 2 * MAX_NAME_CHARACTERS) + 5;
}

void write_heading(const Run *run)
{
    Text line = {0};
    text_add(&line, "%s", run->scenario->title);
    write_line(run, &line);
    text_free(&line);
    printf("Protocol %s (%s), scheduler %s\n\n", run->protocol->name, run->protocol->title,
           scheduler_name(run->scenario->scheduler));
}

void write_outcome(const Run *run)
{
    Text line = {0};
    putchar('\n');
    text_add(&line, "Outcome: %s at %s. ", outcome_name(run->sim->outcome),
             time_text(run->sim->now).text);
    explain_event(&line, run->sim,
                  &(Event){.kind = EVENT_END,
                           .job = job_id(NULL),
                           .other = job_id(NULL),
                           .resource = NO_RESOURCE,
                           .cause = NO_RESOURCE});
    write_line(run, &line);
    text_free(&line);
}
