#include "tui/present/report/working.h"

#include "tui/present/memory.h"
#include "tui/present/words/names.h"

enum {
    MOST_JOBS = 8,
    MOST_RESOURCES = 6,
    MOST_STAGES = 1 + MOST_RESOURCES + MOST_JOBS * MOST_JOBS,
};

typedef enum {
    STAGE_INPUTS,
    STAGE_CEILING, /* of resource `column` */
    STAGE_CELL,    /* of job `row`, by job `column` */
    STAGE_BOUND,   /* of job `row` */
} StageKind;

typedef struct {
    StageKind kind;
    int row, column;
} Stage;

typedef struct {
    Stage of[MOST_STAGES];
    int count;
} Stages;

static const Scenario *scenario_of(const Analysis *analysis)
{
    return analysis->setup.scenario;
}

static bool is_lower(const Scenario *scenario, int lower, int task)
{
    return scenario->tasks[lower].level > scenario->tasks[task].level;
}

static bool adds_up(const Analysis *analysis)
{
    return analysis->setup.protocol->bounding == BOUNDING_EACH_JOB_AND_RESOURCE;
}

static bool has_table(const Analysis *analysis)
{
    const Scenario *scenario = scenario_of(analysis);
    bool suits =
        scenario->task_count <= MOST_JOBS && scenario->resource_count &&
        scenario->resource_count <= MOST_RESOURCES && scenario->scheduler != SCHEDULER_EDF &&
        analysis->setup.protocol->bounding >= BOUNDING_EACH_JOB_AND_RESOURCE &&
        !(scenario->features & (FEATURE_UNITS | FEATURE_SLEEP | FEATURE_LIMIT | FEATURE_CROSSING |
                                FEATURE_OWN_PROTOCOL | FEATURE_NONPREEMPTIVE));
    for (int i = 0; suits && i < scenario->task_count; i++)
        suits = analysis->of[i].blocking == analysis->of[i].sections.total;
    return suits;
}

static Stages stages_of(const Analysis *analysis)
{
    const Scenario *scenario = scenario_of(analysis);
    Stages stages = {.count = 0};
    if (!has_table(analysis))
        return stages;
    stages.of[stages.count++] = (Stage){STAGE_INPUTS, NOBODY, 0};
    for (int i = 0;
         analysis->setup.protocol->bounding != BOUNDING_ANY_SECTION && i < scenario->resource_count;
         i++)
        stages.of[stages.count++] = (Stage){STAGE_CEILING, NOBODY, i};
    for (int row = 0; row < scenario->task_count; row++) {
        for (int by = 0; by < scenario->task_count; by++)
            if (is_lower(scenario, by, row))
                stages.of[stages.count++] = (Stage){STAGE_CELL, row, by};
        stages.of[stages.count++] = (Stage){STAGE_BOUND, row, 0};
    }
    return stages;
}

int working_stages(const Analysis *analysis)
{
    return stages_of(analysis).count;
}

int working_task(const Analysis *analysis, int stage)
{
    return stages_of(analysis).of[stage].row;
}

static ResourceSet resources_that_count(const Analysis *analysis, int task)
{
    return blocking_resources(analysis->sections, analysis->setup.protocol->bounding,
                              scenario_of(analysis)->tasks[task].level, false);
}

/* The longest section of that lower job that can block the task, or NULL. */
static const Section *cell_of(const Analysis *analysis, int task, int lower)
{
    ResourceSet counts = resources_that_count(analysis, task);
    const Section *longest = NULL;
    for (int i = 0; i < scenario_of(analysis)->resource_count; i++) {
        const Section *section = longest_section(analysis->sections, lower, i);
        if (section && set_has(&counts, i) && (!longest || section->length > longest->length))
            longest = section;
    }
    return longest;
}

static bool uses(const Task *task, int resource)
{
    for (const Op *op = task->body; op->kind != OP_END; op++)
        if (op->kind == OP_LOCK && op->resource == resource)
            return true;
    return false;
}

void explain_ceiling(Text *text, const Scenario *scenario, int resource)
{
    const Resource *own = &scenario->resources[resource];
    const Task *highest = NULL;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        if (!uses(task, resource))
            continue;
        if (!highest)
            text_add(text, "%s is used by ", own->name);
        text_add(text, "%s%s", highest ? ", " : "", task->name);
        highest = !highest || task->level < highest->level ? task : highest;
    }
    if (highest && highest->level == own->ceiling)
        text_add(text, ". The highest of them is %s, so the ceiling of %s is %s.", highest->name,
                 own->name, ceiling_text(scenario, own->ceiling).text);
    else
        text_add(text, "%sThe ceiling of %s is %s%s.", highest ? ". " : "", own->name,
                 ceiling_text(scenario, own->ceiling).text,
                 own->ceiling == PRIORITY_OMEGA ? ", because no job uses it"
                                                : ", as the file says");
}

static const char *way_of_blocking(const Analysis *analysis, int task, const Section *section)
{
    const Scenario *scenario = scenario_of(analysis);
    const Protocol *protocol = analysis->setup.protocol;
    if (protocol->bounding == BOUNDING_ANY_SECTION)
        return "because no section can be preempted";
    if (protocol->only_blocking != BLOCKING_NONE)
        return "by keeping it from starting";
    if (uses(&scenario->tasks[task], section->resource))
        return "directly, because both use it";
    if (scenario->resources[section->resource].ceiling > scenario->tasks[task].level)
        return "through a chain";
    bool locks = analysis->sections->first[task + 1] > analysis->sections->first[task];
    return locks && protocol->uses_ceilings ? "by the ceiling or by inheritance" : "by inheritance";
}

static void explain_cell(Text *text, const Analysis *analysis, int task, int lower)
{
    const Scenario *scenario = scenario_of(analysis);
    const Task *victim = &scenario->tasks[task];
    const char *name = scenario->tasks[lower].name;
    const Section *section = cell_of(analysis, task, lower);
    if (!section) {
        if (analysis->sections->first[lower + 1] == analysis->sections->first[lower])
            text_add(text, "%s locks nothing", name);
        else
            text_add(text, "All that %s locks has a ceiling below %s's priority %s", name,
                     victim->name, ceiling_text(scenario, victim->level).text);
        text_add(text, ", so it cannot block %s.", victim->name);
        return;
    }
    const Resource *resource = &scenario->resources[section->resource];
    if (resource->ceiling > victim->level && adds_up(analysis))
        text_add(text, "A lower job locks %s inside a section that %s can wait for. ",
                 resource->name, victim->name);
    else if (analysis->setup.protocol->bounding != BOUNDING_ANY_SECTION)
        text_add(text, "The ceiling %s of %s is at or above %s's priority %s. ",
                 ceiling_text(scenario, resource->ceiling).text, resource->name, victim->name,
                 ceiling_text(scenario, victim->level).text);
    text_add(text, "%s's section on %s can block %s for %s, %s.", name, resource->name,
             victim->name, time_text(section->length).text,
             way_of_blocking(analysis, task, section));
}

static void add_sum_by_resource(Text *text, const Analysis *analysis, int task)
{
    const Scenario *scenario = scenario_of(analysis);
    ResourceSet counts = resources_that_count(analysis, task);
    const char *joint = "";
    for (int i = 0; i < scenario->resource_count; i++) {
        Time longest = 0;
        for (int by = 0; set_has(&counts, i) && by < scenario->task_count; by++)
            if (is_lower(scenario, by, task) && longest_section(analysis->sections, by, i))
                longest = time_max(longest, longest_section(analysis->sections, by, i)->length);
        if (longest)
            text_add(text, "%s%s (%s)", joint, time_text(longest).text,
                     scenario->resources[i].name);
        joint = longest ? " + " : joint;
    }
}

static void explain_sums(Text *text, const Analysis *analysis, int task)
{
    const Scenario *scenario = scenario_of(analysis);
    const Blocking *bound = &analysis->of[task].sections;
    const char *joint = "Each lower job can block once: ";
    for (int by = 0; by < scenario->task_count; by++) {
        const Section *section = is_lower(scenario, by, task) ? cell_of(analysis, task, by) : NULL;
        if (section)
            text_add(text, "%s%s (%s)", joint, time_text(section->length).text,
                     scenario->tasks[by].name);
        joint = section ? " + " : joint;
    }
    text_add(text, " = %s. So can each resource: ", time_text(bound->sum_by_job).text);
    add_sum_by_resource(text, analysis, task);
    text_add(text, " = %s. The smaller sum, %s, is a bound for %s.",
             time_text(bound->sum_by_resource).text, time_text(textbook_bound(bound)).text,
             scenario->tasks[task].name);
    if (bound->total < textbook_bound(bound))
        text_add(text, " Both limits together give only %s.", time_text(bound->total).text);
}

void explain_bound(Text *text, const Analysis *analysis, int task)
{
    const Scenario *scenario = scenario_of(analysis);
    const Blocking *bound = &analysis->of[task].sections;
    const char *name = scenario->tasks[task].name;
    if (!bound->total)
        text_add(text, "No lower job can block %s, so its bound is 0.", name);
    else if (adds_up(analysis))
        explain_sums(text, analysis, task);
    else
        text_add(text,
                 "%s is blocked for one section at most. The longest that can block it is %s's on "
                 "%s, so its bound is %s.",
                 name, scenario->tasks[bound->sections[0]->task].name,
                 scenario->resources[bound->sections[0]->resource].name,
                 time_text(bound->total).text);
}

static const Style NEW_CELL = ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED;

/* Where that stage stands, or past the last. */
static int place_of(const Stages *stages, Stage wanted)
{
    int place = 0;
    while (place < stages->count &&
           (stages->of[place].kind != wanted.kind || stages->of[place].row != wanted.row ||
            stages->of[place].column != wanted.column))
        place++;
    return place;
}

static bool blocks_anyone(const Scenario *scenario, int lower)
{
    for (int i = 0; i < scenario->task_count; i++)
        if (is_lower(scenario, lower, i))
            return true;
    return false;
}

static void add_inputs(Table *table, const Analysis *analysis, int row, Stage now)
{
    const Scenario *scenario = scenario_of(analysis);
    const Section *reason = now.kind == STAGE_CELL ? cell_of(analysis, now.row, now.column) : NULL;
    table_cell(table, "%s", scenario->tasks[row].name);
    table_cell(table, "%s", ceiling_text(scenario, scenario->tasks[row].level).text);
    for (int i = 0; i < scenario->resource_count; i++) {
        const Section *section = longest_section(analysis->sections, row, i);
        table_cell(table, "%s", section ? time_text(section->length).text : "·");
        if (section && (section == reason || (now.kind == STAGE_CEILING && now.column == i)))
            table_highlight(table, ROLE_ACCENT | STYLE_BOLD);
    }
    table_cell(table, "│");
}

static void add_results(Table *table, const Analysis *analysis, const Stages *stages, int row,
                        int stage)
{
    const Scenario *scenario = scenario_of(analysis);
    const Blocking *bound = &analysis->of[row].sections;
    int bound_place = place_of(stages, (Stage){STAGE_BOUND, row, 0});
    for (int by = 0; by < scenario->task_count; by++) {
        int place = place_of(stages, (Stage){STAGE_CELL, row, by});
        const Section *section = place <= stage ? cell_of(analysis, row, by) : NULL;
        bool is_largest = bound_place <= stage && !adds_up(analysis) && section &&
                          section->length == bound->total;
        if (!blocks_anyone(scenario, by))
            continue;
        table_cell(table, is_largest ? "[%s]" : "%s",
                   section          ? time_text(section->length).text
                   : place <= stage ? "0"
                                    : "");
        if (place == stage)
            table_highlight(table, NEW_CELL);
    }
    table_cell(table, "%s", bound_place <= stage ? time_text(bound->total).text : "");
    table_highlight(table, bound_place == stage ? NEW_CELL : STYLE_BOLD);
}

static void add_table(Page *page, const Analysis *analysis, const Stages *stages, int stage)
{
    const Scenario *scenario = scenario_of(analysis);
    Table table = {0};
    Text heading = {0};
    table_columns(&table, "<job|priority");
    for (int i = 0; i < scenario->resource_count; i++)
        table_column(&table, scenario->resources[i].name);
    table_column(&table, "│");
    for (int by = 0; by < scenario->task_count; by++) {
        text_clear(&heading);
        text_add(&heading, "by %s", scenario->tasks[by].name);
        if (blocks_anyone(scenario, by))
            table_column(&table, heading.bytes);
    }
    text_free(&heading);
    table_column(&table, "bound");
    for (int row = 0; row < scenario->task_count; row++) {
        add_inputs(&table, analysis, row, stages->of[stage]);
        add_results(&table, analysis, stages, row, stage);
    }
    for (int column = 0; stages->of[1].kind == STAGE_CEILING && column < table.columns; column++) {
        int place = place_of(stages, (Stage){STAGE_CEILING, NOBODY, column - 2});
        table_cell(&table, "%s",
                   place <= stage
                       ? ceiling_text(scenario, scenario->resources[column - 2].ceiling).text
                   : column ? ""
                            : "ceiling");
        if (place == stage)
            table_highlight(&table, NEW_CELL);
    }
    page_table(page, &table);
}

void report_working(Page *page, const Analysis *analysis, int stage)
{
    Stages stages = stages_of(analysis);
    Stage now = stages.of[stage];
    add_table(page, analysis, &stages, stage);
    page_gap(page);
    Text text = {0};
    if (now.kind == STAGE_INPUTS)
        text_put(&text, "On the left is the length of each job's longest section on each resource. "
                        "On the right we work out for how long each lower job can block it.");
    else if (now.kind == STAGE_CEILING)
        explain_ceiling(&text, scenario_of(analysis), now.column);
    else if (now.kind == STAGE_CELL)
        explain_cell(&text, analysis, now.row, now.column);
    else
        explain_bound(&text, analysis, now.row);
    page_take(page, STYLE_BOLD, &text);
    text_free(&text);
}
