#include "tui/screen/parts/rules_panel.h"

#include "tui/present/numbers.h"
#include "tui/present/words/clauses.h"

#include <string.h>

static int widest_number(const RuleList *rules)
{
    int width = 0;
    for (int i = 0; i < rules->count; i++)
        width = most(width, (int)strlen(rules->of[i].number));
    return width;
}

/* With an area without rows it only measures. Returns the rule's rows. */
static int draw_rule(App *app, const RuleList *rules, int index, Area area)
{
    bool applied = app->player.words.applied[index];
    Style style = applied ? ROLE_ACCENT | STYLE_BOLD : ROLE_DIM;
    int indent = widest_number(rules) + 1;
    Text text = {0};
    explain_rule(&text, app->scenario, rules->of[index].clause);
    if (area.height)
        canvas_print(&app->canvas, area.x - 1, area.y, style, "%c%s", applied ? '>' : ' ',
                     rules->of[index].number);
    int rows = canvas_wrap(&app->canvas, area.x + indent, area.y, area.width - indent, area.height,
                           style, text.bytes);
    text_free(&text);
    return rows;
}

static int rows_of_all(App *app, int width)
{
    RuleList rules = rules_of_run(app_setup(app));
    int rows = 0;
    for (int i = 0; i < rules.count; i++)
        rows += draw_rule(app, &rules, i, (Area){.width = width});
    return rows;
}

/* Where not all fit, those that were applied come first, and the last row counts the rest. */
static void draw_rules(App *app, Area area)
{
    RuleList rules = rules_of_run(app_setup(app));
    bool is_shown[MAX_LISTED_RULES] = {false};
    int end = area.y + area.height;
    int room = area.height - (rows_of_all(app, area.width) > area.height && area.height > 1);
    int hidden = rules.count;
    for (int i = 2 * rules.count; i-- > 0;) {
        int index = i < rules.count ? rules.count - 1 - i : i - rules.count;
        int rows = draw_rule(app, &rules, index, (Area){.width = area.width});
        if (app->player.words.applied[index] == (i >= rules.count) && rows <= room) {
            is_shown[index] = true;
            room -= rows;
            hidden--;
        }
    }
    for (int i = 0; i < rules.count; i++)
        area.y += is_shown[i] ? draw_rule(app, &rules, i, area) : 0;
    if (hidden && area.y < end)
        canvas_print(&app->canvas, area.x, area.y, ROLE_DIM, "%d of %d rules hidden", hidden,
                     rules.count);
}

const Panel RULES_PANEL = {"the rules; > marks those of this step", rows_of_all, draw_rules,
                           .claim = CLAIMS_ALL};
