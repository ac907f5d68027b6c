#include "engine/read/body/calls.h"

#include "engine/base/spelling.h"
#include "engine/scenario/outside.h"

#include <string.h>
#include <strings.h>

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

enum {
    ARGUMENT_BYTES = 80,
    NO_ARGUMENT = -1,
};

/* The names have a space on both sides. */
typedef struct {
    const char *names;
    const char *step;
    int argument, limit; /* the places of the call's arguments that the step needs */
    const char *unit;    /* of a plain number; NULL for ticks */
} Call;

static const Call CALLS[] = {
    {" vTaskDelay osDelay tx_thread_sleep rt_thread_delay ", "sleep", 0, NO_ARGUMENT, NULL},
    {" k_msleep rt_thread_mdelay sleep_ms ", "sleep", 0, NO_ARGUMENT, "ms"},
    {" usleep k_usleep ", "sleep", 0, NO_ARGUMENT, "us"},
    {" k_sleep nanosleep ", "sleep", 0, NO_ARGUMENT, ""},
    {" vTaskDelayUntil xTaskDelayUntil ", "every", 1, NO_ARGUMENT, NULL},
    {" xSemaphoreTake ", "take", 0, 1, NULL},
    {" xSemaphoreGive ", "give", 0, NO_ARGUMENT, NULL},
    {" xSemaphoreTakeRecursive osMutexAcquire osMutexWait tx_mutex_get k_mutex_lock rt_mutex_take ",
     "L", 0, 1, NULL},
    {" pthread_mutex_lock ", "L", 0, NO_ARGUMENT, NULL},
    {" pthread_mutex_trylock ", "trylock", 0, NO_ARGUMENT, NULL},
    {" xSemaphoreGiveRecursive osMutexRelease tx_mutex_put k_mutex_unlock rt_mutex_release "
     "pthread_mutex_unlock ",
     "U", 0, NO_ARGUMENT, NULL},
    {" osSemaphoreAcquire osSemaphoreWait tx_semaphore_get k_sem_take rt_sem_take ", "wait", 0, 1,
     NULL},
    {" sem_wait ", "wait", 0, NO_ARGUMENT, NULL},
    {" sem_post osSemaphoreRelease tx_semaphore_put k_sem_give rt_sem_release post ", "signal", 0,
     NO_ARGUMENT, NULL},
};

/* Those that have no one step. */
static const char *const ADVICE[][2] = {
    {" while for forever loop ", "give the job 'loop: true', and write one round as its body"},
    {" xSemaphoreGiveFromISR vTaskNotifyGiveFromISR ",
     "list the interrupt at the top, as in interrupts: [{at: 21, signal: S}]"},
    {" taskYIELD portYIELD sched_yield pthread_yield osThreadYield k_yield yield ",
     "under freertos with a tick, write sleep(0); under the others no job gives up its turn"},
    {" xTaskNotifyGive ulTaskNotifyTake notify ",
     "list a semaphore for the job that is notified, and write signal(S) and wait(S)"},
    {" pthread_mutex_timedlock ", "write L(name, timeout=5), with the time from now as the limit"},
    {" sem_timedwait ", "write wait(name, timeout=5), with the time from now as the limit"},
    {" sem_trywait ", "write wait(name, timeout=0)"},
    {" clock_nanosleep ", "write sleep(5), or with TIMER_ABSTIME every(5)"},
    {" HAL_Delay k_busy_wait printf ",
     "this keeps the processor, so write how long it takes, as in 2 or 2ms"},
    {" vTaskDelete pthread_exit return ", "leave it out: a job finishes where its body ends"},
};

typedef struct {
    char text[ARGUMENT_BYTES];
} Argument;

/* `text` is just inside the call's bracket. Empty if there are too few. */
static Argument argument_at(const char *text, int place)
{
    const char *start = text;
    for (int depth = 0; *text && (depth || (*text != ')' && (*text != ',' || place))); text++) {
        depth += (*text == '(') - (*text == ')');
        if (*text == ',' && !depth) {
            place--;
            start = text + 1;
        }
    }
    start += strspn(start, SPACES "&");
    while (text > start && strchr(SPACES, text[-1]))
        text--;
    Argument argument = {""};
    if (!place && text > start && text - start < ARGUMENT_BYTES - 8)
        memcpy(argument.text, start, (size_t)(text - start));
    return argument;
}

static bool is_number(const char *text)
{
    return *text && !text[strspn(text, "0123456789.")] && strlen(text) < 16;
}

/* As a body has it. Empty for a limit that never comes. Sets `in_ticks` if no tick tells more. */
static Argument time_of(const Reading *reading, Argument given, const char *unit, bool *in_ticks)
{
    const Scenario *scenario = reading->scenario;
    static const char *const macros[][2] = {
        {"pdMS_TO_TICKS(", "ms"}, {"K_MSEC(", "ms"}, {"K_SECONDS(", "s"}, {"K_USEC(", "us"}};
    for (size_t i = 0; i < sizeof macros / sizeof *macros; i++)
        if (strncmp(given.text, macros[i][0], strlen(macros[i][0])) == 0) {
            given = argument_at(given.text + strlen(macros[i][0]), 0);
            unit = macros[i][1];
        }
    if (strstr(given.text, "portTICK_")) {
        given.text[strcspn(given.text, " /")] = '\0';
        unit = "ms";
    }
    Argument time = {""};
    Time ticks = 0;
    if (strstr(given.text, "NO_WAIT"))
        return (Argument){"0"};
    if (strstr(given.text, "MAX_DELAY") || strstr(given.text, "FOREVER") ||
        strstr(given.text, "Forever"))
        return time;
    if (!is_number(given.text))
        return *given.text ? (Argument){"time"} : time;
    bool converts = !unit && scenario->tick && !time_parse(given.text, &ticks) &&
                    time_product(scenario->tick, ticks / TIME_UNIT) != TIME_NEVER;
    bool has_units = !scenario->unit && reading->first_time_with_unit.start.line;
    *in_ticks = !unit && !converts;
    if (converts)
        snprintf(time.text, sizeof time.text, "%s%s",
                 time_text(ticks / TIME_UNIT * scenario->tick).text,
                 has_units ? MILLISECONDS->name : "");
    else
        snprintf(time.text, sizeof time.text, "%.20s%s", given.text, unit ? unit : "");
    return time;
}

static void show_step(const Body *body, const Call *call, const char *name, const char *arguments,
                      Place place)
{
    bool is_pause = strcmp(call->step, "sleep") == 0 || strcmp(call->step, "every") == 0;
    bool in_ticks = false;
    Argument first = argument_at(arguments, call->argument);
    Argument limit = {""};
    if (is_pause)
        first = time_of(body->reading, first, call->unit, &in_ticks);
    else if (call->limit != NO_ARGUMENT)
        limit = time_of(body->reading, argument_at(arguments, call->limit), NULL, &in_ticks);
    const char *missing = is_pause ? "time" : "name";
    fail(body->reading, place, "%s is a call of a kernel: write the step %s(%s%s%s)%s", name,
         call->step, *first.text ? first.text : missing, *limit.text ? ", timeout=" : "",
         limit.text, in_ticks ? ", if one tick is one unit of time" : "");
}

bool refuse_call(const Body *body, const char *text, Spot spot)
{
    size_t length = strspn(text, NAME_CHARACTERS);
    const char *bracket = text + length + strspn(text + length, " ");
    Place place = place_of_spot(body->reading, spot);
    char name[ARGUMENT_BYTES];
    snprintf(name, sizeof name, "%.*s", (int)length, text);
    for (size_t i = 0; length && i < sizeof CALLS / sizeof *CALLS; i++)
        if (is_listed(CALLS[i].names, text, length)) {
            show_step(body, &CALLS[i], name, *bracket == '(' ? bracket + 1 : "", place);
            return true;
        }
    const char *advice = outside_the_model(AS_STEP, name);
    for (size_t i = 0; length && i < sizeof ADVICE / sizeof *ADVICE; i++)
        advice = is_listed(ADVICE[i][0], text, length) ? ADVICE[i][1] : advice;
    if (advice)
        fail(body->reading, place, "'%s': %s", name, advice);
    return advice != NULL;
}
