#include "tui/host/export.h"
#include "tui/host/output.h"
#include "tui/present/words/step.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_SLIDES = 999
};

bool export_file(Export *export, const Format *format, const char *path, bool replace)
{
    Output output;
    if (!output_open(&output, path, replace))
        return false;
    export->out = output.stream;
    format->write(export);
    export->out = stdout;
    return output_close(&output);
}

/* The sentences of the steps in the window. Returns how many steps come before those. */
static int64_t collect_captions(const Figure *figure, char **captions)
{
    Window window = figure_window(figure);
    Sim *sim = figure_start(figure);
    sim_run_by(sim, INT64_MAX, window.from - 1);
    int64_t before = sim->steps;
    StepWords words = {0};
    for (int i = 0; i <= MAX_SLIDES && !sim->ended; i++) {
        describe_next_step(&words, sim);
        if (sim->now > window.to)
            break;
        Text caption = {0};
        text_add(&caption, "At %s: %s", time_text(sim->now).text, text_string(&words.sentences));
        captions[i] = caption.bytes;
    }
    step_words_free(&words);
    sim_free(sim);
    return before;
}

int export_steps(Export *export, const Format *format, const char *path, bool replace)
{
    char *captions[MAX_SLIDES + 2] = {0};
    int64_t before = collect_captions(&export->figure, captions);
    const char *dot = strrchr(path, '.');
    int stem = (int)(dot && !strchr(dot, '/') ? (size_t)(dot - path) : strlen(path));
    Text name = {0};
    int count = 0;
    bool written = !captions[MAX_SLIDES];
    errno = E2BIG;
    for (; written && captions[count]; count++) {
        export->figure.step = before + count + 1;
        export->figure.caption = captions[count];
        export->figure.all_captions = (const char *const *)captions;
        text_clear(&name);
        text_add(&name, "%.*s-%03d%s", stem, path, count + 1, path + stem);
        written = export_file(export, format, name.bytes, replace);
    }
    int error = errno;
    export->figure.step = 0;
    export->figure.caption = NULL;
    export->figure.all_captions = NULL;
    for (char **caption = captions; *caption; caption++)
        free(*caption);
    text_free(&name);
    errno = error;
    return written ? count : -1;
}

const char *export_failure(int error)
{
    return error == E2BIG ? "there are more than 999 steps; choose a shorter window"
                          : strerror(error);
}
