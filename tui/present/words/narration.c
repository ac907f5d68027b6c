#include "tui/present/words/narration.h"

#include "tui/present/words/clauses.h"

#include <string.h>

void add_reasons(Page *page, const StepWords *words, bool says_all, Precedence precedence)
{
    if (says_all) {
        page_add(page, ROLE_PLAIN, "Every event: %s", text_string(&words->sentences));
        return;
    }
    page_offer(page, precedence, ROLE_PLAIN, text_string(&words->reason));
    page_offer(page, PRECEDENCE_DETAIL, ROLE_PLAIN, text_string(&words->inversion));
}

void add_rule(Page *page, Precedence precedence, Setup setup, const Clause *clause)
{
    Text rule = {0};
    explain_numbered_rule(&rule, setup, clause);
    page_offer(page, precedence, ROLE_DIM, rule.bytes);
    text_free(&rule);
}

void narrate_step(Page *page, Setup setup, const StepWords *words, bool says_all)
{
    page_add(page, STYLE_BOLD, "%s", text_string(&words->headline));
    add_reasons(page, words, says_all, PRECEDENCE_REASON);
    if (words->clause && (words->clause_is_the_point || says_all))
        add_rule(page, PRECEDENCE_RULE, setup, words->clause);
}

Side side_of(const Sim *sim, const StepWords *step)
{
    Side side = {.step = step};
    if (step)
        text_put(&side.said, text_string(&step->headline));
    else if (running_job(sim) && !sim->ended)
        text_add(&side.said, "%s still %s.", name_of(sim, running_job(sim)).text,
                 sim_spins(sim) ? "spins" : "runs");
    else
        text_put(&side.said, sim->ended ? "The run has ended." : "The processor is idle.");
    return side;
}

static bool are_equal(const Text *a, const Text *b)
{
    return strcmp(text_string(a), text_string(b)) == 0;
}

/* Two runs that do the same thing share one sentence, and one reason if they have the same. */
void narrate_sides(Page *page, Side sides[2], bool says_all, Precedence precedence)
{
    static const char *const places[] = {"Above", "Below"};
    const StepWords *steps[] = {sides[0].step, sides[1].step};
    Text line = {0};
    bool is_shared = are_equal(&sides[0].said, &sides[1].said);
    bool shares_reasons = !is_shared || !steps[0] || !steps[1] ||
                          (are_equal(&steps[0]->reason, &steps[1]->reason) &&
                           are_equal(&steps[0]->inversion, &steps[1]->inversion));
    is_shared &= shares_reasons || !says_all;
    for (int run = is_shared; run < 2; run++) {
        text_clear(&line);
        text_add(&line, "%s: %s", is_shared ? "Both" : places[run], sides[run].said.bytes);
        page_offer(page, precedence, steps[run] ? STYLE_BOLD : ROLE_PLAIN, line.bytes);
        if (steps[run] && (shares_reasons || !is_shared))
            add_reasons(page, steps[run], says_all,
                        run && precedence == PRECEDENCE_ALWAYS ? PRECEDENCE_REASON
                                                               : PRECEDENCE_DETAIL);
    }
    for (int run = 0; is_shared && !shares_reasons && run < 2; run++) {
        text_clear(&line);
        if (steps[run]->reason.length)
            text_add(&line, "%s: %s", places[run], steps[run]->reason.bytes);
        page_offer(page, run ? PRECEDENCE_REASON : PRECEDENCE_DETAIL, ROLE_PLAIN,
                   text_string(&line));
    }
    text_free(&sides[0].said);
    text_free(&sides[1].said);
    text_free(&line);
}
