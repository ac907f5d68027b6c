/*
 * Each word and value that an importer knows. The values of a case all differ, and periods,
 * deadlines and priorities are in different orders, so that taking one for another shows.
 */
#include "engine/write/writer.h"
#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>

/* The messages, and then the scenario as YAML unless it is refused. */
static const char *import_text(const char *file)
{
    char *messages = NULL;
    Scenario *scenario = scenario_read("f", file, strlen(file), &messages);
    char *yaml = scenario ? must(scenario_text(scenario)) : NULL;
    text_clear(&output);
    text_add(&output, "%s%s", messages ? messages : "", yaml ? yaml : "refused");
    free(messages);
    free(yaml);
    scenario_free(scenario);
    return output.bytes;
}

/* `old` is replaced by `new`, which must give `expected`. Only a warning may come with a warning.
 */
typedef struct {
    const char *old, *new, *expected;
} Change;

static void check_changes(const char *file, const Change *changes, size_t count)
{
    for (const Change *change = changes; change < changes + count; change++) {
        Text text = {0};
        const char *at = must(strstr(file, change->old));
        text_add(&text, "%.*s%s%s", (int)(at - file), file, change->new, at + strlen(change->old));
        const char *result = import_text(text.bytes);
        if (!strstr(result, change->expected) ||
            !strstr(result, "warning") != !strstr(change->expected, "warning"))
            fail_msg("'%s' should give '%s', not:\n%s", change->new, change->expected, result);
        text_free(&text);
    }
}

#define SIMSO(scheduler, b)                                                                        \
    "<simulation duration='4500' cycles_per_ms='100' etm='wcet'><sched class='" scheduler "'/>"    \
    "<processors><processor/></processors><tasks>"                                                 \
    "<task name='A' period='20' deadline='18' activationDate='1' WCET='2' ACET='1.5' "             \
    "priority='5' abort_on_miss='no'/>"                                                            \
    "<task name='B' " b " WCET='3' priority='7' abort_on_miss='no'/>"                              \
    "<task name='C' period='40' deadline='11' activationDate='6' WCET='4' priority='4' "           \
    "abort_on_miss='no'/></tasks></simulation>"
#define PERIODIC_B "period='30' deadline='9' activationDate='25'"
#define SPORADIC_B "task_type='Sporadic' period='30' deadline='9' list_activation_dates='25,36'"

static void simso_values_have_their_meaning(void **state)
{
    (void)state;
    static const Change changes[] = {
        {"", "",
         "scheduler: rm\ntime_unit: ms\nhorizon: 45\ntasks:\n"
         "  - {name: A, period: 20, offset: 1, deadline: 18, body: 2}\n"
         "  - {name: B, period: 30, offset: 25, deadline: 9, body: 3}\n"
         "  - {name: C, period: 40, offset: 6, deadline: 11, body: 4}\n"},
        {"'RM'", "'RM_mono'", "scheduler: rm\n"},
        {"'RM'", "'P_RM'", "scheduler: rm\n"},
        {"'RM'", "'simso.schedulers.DM'", "scheduler: dm\n"},
        {"'RM'", "'c:\\own\\dm_mono.py'", "scheduler: dm\n"},
        {"'RM'", "'EDF'", "scheduler: edf\n"},
        {"'RM'", "'EDF_mono'", "scheduler: edf\n"},
        {"'RM'", "'EDF2'", "scheduler: edf\n"},
        {"'RM'", "'P_EDF'", "scheduler: edf\n"},
        {"'RM'", "'P_EDF2'", "scheduler: edf\n"},
        {"'RM'", "'P_EDF_WF'", "scheduler: edf\n"},
        {"'RM'", "'EDF_US'", "'EDF_US' is not modelled"},
        {"'RM'", "'FP'", "largest\ntime_unit: ms\nhorizon: 45\ntasks:\n  - {name: A, priority: 5,"},
        {"class='RM'", "class='DM' className='EDF.py'", "scheduler: dm\n"},
        {"'4500' cycles_per_ms='100'", "'2500000'", "horizon: 2.5\n"},
        {"duration='4500'", "", "time_unit: ms\ntasks:"},
        {"deadline='18' activationDate='1'", "", "{name: A, period: 20, body: 2}"},
        {"abort_on_miss='no'", "", "deadline: 18, on_miss: abort, body: 2}"},
        {"name='A'", "name='A' periodic='yes'", "{name: A, period: 20,"},
        {"name='A'", "name='A' periodic='no'", "a task that another activates"},
        {"name='A'", "name='A' followed_by='2'", "a task that another activates"},
        {"name='A'", "name='A' preemption_cost='1'", "warning: preemption overhead"},
        {"name='A'", "name='A' jitter='1'", "warning: 'jitter' is not known"},
        {"<processor/>", "<processor cl_overhead='1'/>", "warning: context switch overhead"},
        {"<processor/>", "<processor speed='0'/>", "a processor speed other than 1"},
        {"<sched ", "<sched overhead_activate='1' ", "warning: scheduler overhead"},
        {"<sched ", "<sched overhead_terminate='1' ", "warning: scheduler overhead"},
        {"etm='wcet'", "use_wcet='no'", "warning: an execution time model"},
        {"etm='wcet'", "use_wcet='false'", "warning: an execution time model"},
        {"etm='wcet'", "use_wcet='yes'", "scheduler: rm\n"},
    };
    check_changes(SIMSO("RM", PERIODIC_B), changes, COUNT(changes));
    check_changes(SIMSO("FP", PERIODIC_B), &(Change){"priority='7'", "", "needs a priority"}, 1);
    check_changes(SIMSO("EDF", SPORADIC_B),
                  &(Change){"'7' abort_on_miss='no'", "'7' abort_on_miss='yes'",
                            "jobs:\n  - {name: B.1, release: 25, deadline: 34, on_miss: abort, "
                            "body: 3}\n  - {name: B.2, release: 36, deadline: 45, on_miss: abort,"},
                  1);
}

/* A sporadic task, or a tie, makes the importer work out the ranks itself. */
static void simso_ranks_by_what_its_scheduler_looks_at(void **state)
{
    (void)state;
    static const struct {
        const char *file, *b;
        int ranks[3];
    } cases[] = {
        {SIMSO("RM", SPORADIC_B), "B.2", {1, 2, 3}},
        {SIMSO("DM", SPORADIC_B), "B.2", {3, 1, 2}},
        {SIMSO("RM", "period='40' deadline='9'"), "B", {1, 2, 2}},
        {SIMSO("DM", "period='30' deadline='11'"), "B", {3, 1, 1}},
        {SIMSO("DM", "period='18'"), "B", {2, 2, 1}},
        {SIMSO("DM", "period='20' deadline='9'"), "B", {3, 1, 2}},
        {SIMSO("FP", SPORADIC_B), "B.1", {-5, -7, -4}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Scenario *scenario = scenario_of(cases[i].file);
        const char *const names[] = {"A", cases[i].b, "C"};
        for (size_t k = 0; k < COUNT(names); k++)
            assert_int_equal(scenario->tasks[task_named(scenario, names[k])].level,
                             cases[i].ranks[k]);
        scenario_free(scenario);
    }
}

/* Every order of three periods, each 10, 20 or 30. A rank is one more than the shorter ones. */
static void simso_gives_equal_periods_one_rank_wherever_they_stand(void **state)
{
    (void)state;
    for (int code = 0; code < 27; code++) {
        const int tens[] = {1 + code % 3, 1 + code / 3 % 3, 1 + code / 9};
        Text file = {0};
        text_put(&file, "<simulation duration='60' cycles_per_ms='1' etm='wcet'><sched class='RM'/>"
                        "<processors><processor/></processors><tasks>");
        for (int i = 0; i < 3; i++)
            text_add(&file, "<task name='T%d' period='%d0' WCET='1'/>", i, tens[i]);
        text_put(&file, "</tasks></simulation>");
        Scenario *scenario = scenario_of(file.bytes);
        for (int i = 0; i < 3; i++)
            assert_int_equal(scenario->tasks[i].level,
                             1 + (tens[0] < tens[i]) + (tens[1] < tens[i]) + (tens[2] < tens[i]));
        scenario_free(scenario);
        text_free(&file);
    }
}

/* Under EDF, SimSo takes the first in the file, and we take the earlier release. */
static void a_tie_is_told_only_where_simso_may_choose_another_job(void **state)
{
    (void)state;
    static const Change changes[] = {
        {"", "", "warning: a tie decides this run: at 5, B runs before its equal A"},
        {"activationDate='2' deadline='8'", "activationDate='0.5' deadline='9.5'", "edf"},
        {"deadline='8'", "deadline='8.5'", "edf"},
    };
    check_changes("<simulation duration='10' cycles_per_ms='1'><sched class='EDF'/><tasks>"
                  "<task name='A' period='20' activationDate='2' deadline='8' WCET='1'/>"
                  "<task name='B' period='30' activationDate='1' deadline='9' WCET='2'/>"
                  "<task name='C' period='40' deadline='6' WCET='5'/></tasks></simulation>",
                  changes, COUNT(changes));
}

static const char CHEDDAR[] =
    "<cheddar><core_units>"
    "<core_unit id='1'><scheduling><scheduler_type>ROUND_ROBIN_PROTOCOL</scheduler_type>"
    "</scheduling></core_unit>"
    "<core_unit id='2'><scheduling><scheduler_type>HIGHEST_PRIORITY_FIRST_PROTOCOL</scheduler_type>"
    "</scheduling></core_unit></core_units>"
    "<processors><p><name>idle</name><core ref='1'/></p><p><name>cpu</name><core ref='2'/></p>"
    "</processors><address_spaces><address_space><name>s</name></address_space></address_spaces>"
    "<tasks><periodic_task><name>s.A</name><cpu_name>cpu</cpu_name><capacity>7</capacity>"
    "<period>30</period><deadline>25</deadline><start_time>4</start_time><jitter>2</jitter>"
    "<blocking_time>3</blocking_time><priority>11</priority></periodic_task>"
    "<periodic_task><name>s.B</name><capacity>5</capacity><period>40</period>"
    "<deadline>19</deadline><priority>12</priority></periodic_task></tasks>"
    "<resources><r><name>s.X</name><protocol>PRIORITY_INHERITANCE_PROTOCOL</protocol>"
    "<critical_sections><task_name>s.B</task_name>"
    "<c><task_begin>1</task_begin><task_end>1</task_end></c><task_name>s.A</task_name>"
    "<c><task_begin>2</task_begin><task_end>3</task_end></c>"
    "<c><task_begin>5</task_begin><task_end>7</task_end></c></critical_sections>"
    "<priority>20</priority></r></resources></cheddar>";

static void cheddar_values_have_their_meaning(void **state)
{
    (void)state;
    static const Change changes[] = {
        {"", "",
         "protocol: pip\nhighest_priority: largest\nresources:\n  - {name: X}\ntasks:\n"
         "  - {name: A, priority: 11, period: 30, offset: 4, jitter: 2, deadline: 25, blocking: 3, "
         "body: 1 L(X) 2 U(X) 1 L(X) 3 U(X)}\n"
         "  - {name: B, priority: 12, period: 40, deadline: 19, body: L(X) 1 U(X) 4}\n"},
        {"HIGHEST_PRIORITY_FIRST", "RATE_MONOTONIC", "scheduler: rm\n"},
        {"HIGHEST_PRIORITY_FIRST", "DEADLINE_MONOTONIC", "scheduler: dm\n"},
        {"HIGHEST_PRIORITY_FIRST", "EARLIEST_DEADLINE_FIRST", "scheduler: edf\n"},
        {"FIRST_PROTOCOL</scheduler_type>",
         "FIRST_PROTOCOL</scheduler_type><preemptive_type>NOT_PREEMPTIVE</preemptive_type>",
         "deadline: 19, preemptible: false,"},
        {"<cpu_name>cpu", "<cpu_name>idle", "ROUND_ROBIN_PROTOCOL is not modelled"},
        {"<cpu_name>cpu</cpu_name>", "", "several processors"},
        {"<core ref='2'/>", "<cores><c ref='2'/></cores>", "{name: A, priority: 11,"},
        {"<core ref='2'/>", "<cores><c ref='2'/><c ref='1'/></cores>", "several processors"},
        {"<core ref='2'/>", "", "several processors"},
        {"<deadline>25", "<deadline>0", "jitter: 2, blocking: 3,"},
        {"<jitter>2", "<jitter>25", "warning: jitter that is as long as the deadline"},
        {"<jitter>2", "<jitter>24", "jitter: 24,"},
        {"</tasks>",
         "<aperiodic_task><name>s.J</name><capacity>1</capacity><start_time>6</start_time>"
         "<jitter>2</jitter><deadline>9</deadline><blocking_time>4</blocking_time>"
         "<priority>13</priority></aperiodic_task></tasks>",
         "jobs:\n  - {name: J, priority: 13, release: 6..8, deadline: 15, blocking: 4, body: 1}"},
        {"</tasks>",
         "<task><name>J</name><capacity>1</capacity><priority>13</priority></task></tasks>",
         "{name: s.X}\njobs:\n  - {name: J, priority: 13, release: 0, body: 1}\ntasks:\n"
         "  - {name: s.A,"},
        {"</tasks>", "<poisson_task><name>s.J</name></poisson_task></tasks>",
         "a poisson_task is not modelled"},
        {"<jitter>", "<every>2</every><jitter>", "warning: skipping of periods"},
        {"<jitter>", "<policy>SCHED_OTHERS</policy><jitter>", "warning: a time-sharing policy"},
        {"<jitter>", "<offsets><offset/></offsets><jitter>", "warning: an offset of single"},
        {"<tasks>", "<buffers><b/></buffers><tasks>", "warning: communication through buffers"},
        {"<tasks>", "<messages><m/></messages><tasks>", "warning: communication by messages"},
        {"<tasks>", "<networks><n/></networks><tasks>", "warning: a network"},
        {"<tasks>", "<task_groups><g/></task_groups><tasks>", "warning: a task group"},
        {"<tasks>", "<caches><c/></caches><tasks>", "warning: a cache"},
        {"<tasks>",
         "<dependencies><d><type_of_dependency>RESOURCE_DEPENDENCY</type_of_dependency></d>"
         "</dependencies><tasks>",
         "protocol: pip\n"},
        {"PRIORITY_INHERITANCE", "NO", "protocol: none\n"},
        {"<protocol>PRIORITY_INHERITANCE_PROTOCOL</protocol>", "", "protocol: none\n"},
        {"PRIORITY_INHERITANCE", "PRIORITY_CEILING",
         "protocol: pcp\nhighest_priority: largest\nresources:\n  - {name: X}\n"},
        {"PRIORITY_INHERITANCE_PROTOCOL</protocol>",
         "IMMEDIATE_PRIORITY_CEILING_PROTOCOL</protocol><state>6</state>"
         "<priority_assignment>MANUAL_ASSIGNMENT</priority_assignment>",
         "{name: X, ceiling: 20, units: 6}"},
        {"PRIORITY_INHERITANCE", "STACK", "the protocol STACK_PROTOCOL is not modelled"},
        {"<c><task_begin>1", "<c><task_synchronization>Mutex</task_synchronization><task_begin>1",
         "body: L(X) 1 U(X) 4}"},
        {"<task_name>s.B</task_name>", "", "a task_name must come before"},
        {"</resources>",
         "<r><name>s.Y</name><protocol>IMMEDIATE_PRIORITY_CEILING_PROTOCOL</protocol>"
         "<resource_used_by><resource_user>s.B 3 4</resource_user></resource_used_by>"
         "</r></resources>",
         "body: L(X) 1 U(X) 1 L(Y) 2 U(Y) 1}"},
    };
    check_changes(CHEDDAR, changes, COUNT(changes));
}

static void a_sporadic_task_of_cheddar_runs_at_its_highest_rate(void **state)
{
    (void)state;
    const char *result = import_text(
        "<cheddar><processors><processor><scheduler>RATE_MONOTONIC_PROTOCOL</scheduler></processor>"
        "</processors><tasks><task task_type='SPORADIC_TYPE'><name>S</name><capacity>1</capacity>"
        "<period>9</period><start_time>2</start_time></task></tasks></cheddar>");
    assert_contains(result, "warning: the variation of a sporadic task's arrivals");
    assert_contains(result, "tasks:\n  - {name: S, period: 9, offset: 2, body: 1}");
}

static void simso_sorts_its_dates_and_allows_one_name_twice(void **state)
{
    (void)state;
    static const Change changes[] = {
        {"", "", "{name: K.1, release: 2, deadline: 5, body: 1}\n  - {name: K.2, release: 9,"},
        {"'B'", "'A'", "warning: an earlier task is also named 'A', so this one is called 'A_2'"},
        {"'B'", "'a'", "warning: an earlier task is also named 'a', so this one is called 'a_2'"},
        {"'L'", "'K'", "warning: an earlier task is also named 'K', so this one is called 'K_5'"},
        {"'K'", "'A'", "{name: A.1, release: 2,"},
    };
    check_changes("<simulation><sched class='EDF'/><tasks>"
                  "<task name='A' period='50' WCET='1'/><task name='B' period='71' WCET='1'/>"
                  "<task name='K' task_type='Sporadic' deadline='3' WCET='1' abort_on_miss='no' "
                  "list_activation_dates='9, 2'/>"
                  "<task name='L' task_type='Sporadic' deadline='4' WCET='1' "
                  "list_activation_dates='20'/></tasks></simulation>",
                  changes, COUNT(changes));
}

static void xml_allows_spaces_round_the_sign_of_its_encoding(void **state)
{
    (void)state;
    static const Change changes[] = {{"g=", "g = ", "name: Café,"},
                                     {"g=", "g\r\n=\t", "name: Café,"}};
    check_changes("<?xml version='1.0' encoding='ISO-8859-1'?><simulation><sched class='RM'/>"
                  "<tasks><task name='Caf\xe9' period='5' WCET='1'/></tasks></simulation>",
                  changes, COUNT(changes));
}

static void mcrtsim_values_have_their_meaning(void **state)
{
    (void)state;
    static const Change changes[] = {
        {"", "",
         "scheduler: rm\nresources:\n  - {name: R2, units: 4}\n  - {name: R1}\ntasks:\n"
         "  - {name: T8, period: 30, offset: 5, deadline: 21, body: 2 L(R2) 4 U(R2) 3}\n"
         "  - {name: T3, period: 40, body: 7}\n"},
        {"arrivalTime='5'", "EnterTime='6'", "offset: 6,"},
        {"arrivalTime='5'", "arrivalTime='0.5E1'", "offset: 5,"},
        {"quantity='4'", "ResourceAmount='3'", "{name: R2, units: 3}"},
        {"resourceID='1'", "Resource='2'", "2 L(R1) 4 U(R1) 3"},
        {"resourceID='1' startTime='2' endTime='6'/>",
         "startTime='2' endTime='6'><Resources>2</Resources></criticalSection>",
         "2 L(R1) 4 U(R1) 3"},
        {"resourceID='1'", "resourceID='0'", "no position in the list"},
        {"resourceID='1'", "resourceID='1.5'", "no position in the list"},
        {"resourceID='1'", "resourceID='3'", "no position in the list"},
        {"endTime='6'", "endTime='2'", "end after it begins"},
        {"numTask='2'", "TaskNumber='3'",
         "warning: TaskNumber is 3, but the number of tasks in the file is 2"},
        {"numTask='2'", "baseSpeed='624' numResource='2'", "body: 7}"},
        {"period='40'", "", "this task has no period"},
        {"'7'", "'6.9999999999999'", "body: 7}"},
    };
    check_changes("<workload numTask='2'><resources ID='2' quantity='4'/><resources ID='1'/>"
                  "<task ID='8' arrivalTime='5' period='30' relativeDeadline='21' "
                  "computationAmount='9'><criticalSection resourceID='1' startTime='2' "
                  "endTime='6'/></task><task ID='3' period='40' computationAmount='7'/></workload>",
                  changes, COUNT(changes));
}

static void every_heading_of_a_table_has_its_meaning(void **state)
{
    (void)state;
    static const char *const spellings[][2] = {
        {"name", "task|job|id|Task name|Job name|task_id|Job ID|tasks|jobs|process|thread|τ|τ_i"},
        {"wcet", "C|e|C_i|$C_i$|Execution time|exec. time|execution|computation time|computation|"
                 "capacity|cost|run-time|burst time|worst-case execution time|worst case|"
                 "WCET (ticks)|C [cycles]"},
        {"period", "T|Ti|P|Periode|minimum inter-arrival time|interarrival time|Period T|"
                   "T/period|period P|Period (T)"},
        {"deadline", "D|relative deadline|rel. deadline|Deadline D"},
        {"priority", "P|prio|pri|π|Priority P"},
        {"offset", "phase|release|release time|arrival|arrival time|start time|O|r|r_i|φ|ϕ|Φ"},
        {"bcet", "best-case execution time|best case"},
        {"jitter", "J|release jitter"},
        {"blocking", "B|blocking time|blocking term"}};
    for (size_t i = 0; i < COUNT(spellings); i++)
        for (const char *at = spellings[i][1]; *at; at += *at == '|') {
            char heading[64];
            snprintf(heading, sizeof heading, "%.*s", (int)strcspn(at, "|"), at);
            at += strlen(heading);
            check_changes("name,wcet,period,deadline,priority,offset,bcet,jitter,blocking\n"
                          "X,2,30,25,7,4,1,3,5\n",
                          &(Change){spellings[i][0], heading,
                                    "{name: X, priority: 7, period: 30, offset: 4, jitter: 3, "
                                    "deadline: 25, blocking: 5, body: 1..2}"},
                          1);
        }
}

static void every_cell_of_a_table_has_its_meaning(void **state)
{
    (void)state;
    static const Change changes[] = {
        {"", "",
         "scheduler: rm\ntasks:\n  - {name: A, period: 30, offset: 4, deadline: 25, body: L(R1) 2 "
         "U(R1) 5}\n  - {name: B, period: 20, offset: 6, deadline: 19, body: L(R1) 1 U(R1) 2}\n"},
        {"R1", "s_2", "L(s_2) 2 U(s_2) 5"},
        {"R1", "critical section Q", "L(Q) 2 U(Q) 5"},
        {"R1", "Resource Q", "L(Q) 2 U(Q) 5"},
        {"R1", "semaphore Q", "L(Q) 2 U(Q) 5"},
        {"R1", "mutex Q", "L(Q) 2 U(Q) 5"},
        {"R1", "CS Q", "L(Q) 2 U(Q) 5"},
        {"R1", "R", "warning: the column 'R' is not known"},
        {"R1", "Rx", "warning: the column 'Rx' is not known"},
        {"C,T,D,phase,R1", "C (in ms),T [s],D/ms,phase_us,R1 (us)",
         "{name: A, period: 30000, offset: 0.004, deadline: 25, body: L(R1) 0.002 U(R1) 6.998}"},
        {"C,T,D,phase,R1\nA,7,30,25,4,2\nB,3,20",
         "C (ms),rate (Hz),D (ms),phase (ms),R1 (ms)\n"
         "A,7 us,25,25,4,0\nB,3,20",
         "{name: A, period: 40, offset: 4, deadline: 25, body: 0.007}"},
        {"B,3,20", "B,3,-",
         "protocol: none\njobs:\n  - {name: B, release: 6, deadline: 19, body: L(R1) 1 U(R1) 2}"},
        {"B,3,20", ",3,-", "jobs:\n  - {name: J2,"},
        {"B,3,20", ",3,20", "{name: T2, period: 20,"},
        {"B,3,20", "none,3,20", "{name: none, period: 20,"},
        {"B,3,20", "\"B \"\"2\"\"\",3,20", "{name: \"B \\\"2\\\"\", period: 20,"},
        {"B,3,20", "\"1,5\",3,20", "{name: \"1,5\", period: 20,"},
        {",19,", ",--,", "offset: 6, body:"},
        {",19,", ",—,", "offset: 6, body:"},
        {",19,", ",−,", "offset: 6, body:"},
        {",19,", ",N/A,", "offset: 6, body:"},
        {",19,", ",NA,", "offset: 6, body:"},
        {",19,", ",none,", "offset: 6, body:"},
        {",19,", ",null,", "offset: 6, body:"},
        {",19,", ",1.25e1,", "deadline: 12.5,"},
        {",19,", ",\"0,125\",", "deadline: 0.125,"},
        {"B,", "Sum,", "warning: line 3 is taken for a total"},
        {"B,", "Σ,", "warning: line 3 is taken for a total"},
        {"Task", "Task (long)", "warning: the remark 'long'"},
    };
    check_changes("Task,C,T,D,phase,R1\nA,7,30,25,4,2\nB,3,20,19,6,1\n", changes, COUNT(changes));
    static const char *const tables[][2] = {
        {"Job,steps\nJ,1 L(R) 2 U(R)\n", "body: 1 L(R) 2 U(R)}"},
        {"Job,critical sections,C\nJ,[R; 2],5\n", "body: L(R) 2 U(R) 3}"},
        {"Job,C,jitter\nJ,1,2\n", "only a periodic task has jitter"},
        {"Task & C & T\n\\hline\nA & 1 & 9\n", "{name: A, period: 9, body: 1}"},
        {"│ Task │ C │ T │\n│ A │ 1 │ 9 │\n", "{name: A, period: 9, body: 1}"},
        {"Task   C   D   T\nA      1       9\n", "{name: A, period: 9, body: 1}"},
        {"Task;C;T\nA;1,250;9\n", "{name: A, period: 9, body: 1.25}"},
        {"Task,C,T,prio\nA,1,9,1\nB,1,20,2\n", "title: f\nprotocol: none\ntasks:"},
    };
    for (size_t i = 0; i < COUNT(tables); i++)
        check_changes(tables[i][0], &(Change){"", "", tables[i][1]}, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(simso_values_have_their_meaning),
        cmocka_unit_test(simso_gives_equal_periods_one_rank_wherever_they_stand),
        cmocka_unit_test(simso_ranks_by_what_its_scheduler_looks_at),
        cmocka_unit_test(a_tie_is_told_only_where_simso_may_choose_another_job),
        cmocka_unit_test(cheddar_values_have_their_meaning),
        cmocka_unit_test(a_sporadic_task_of_cheddar_runs_at_its_highest_rate),
        cmocka_unit_test(simso_sorts_its_dates_and_allows_one_name_twice),
        cmocka_unit_test(xml_allows_spaces_round_the_sign_of_its_encoding),
        cmocka_unit_test(mcrtsim_values_have_their_meaning),
        cmocka_unit_test(every_heading_of_a_table_has_its_meaning),
        cmocka_unit_test(every_cell_of_a_table_has_its_meaning)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
