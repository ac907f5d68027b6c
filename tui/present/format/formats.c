#include "tui/present/format/formats.h"

#include "tui/present/memory.h"
#include "tui/present/web/page.h"

#include <string.h>
#include <strings.h>

static void export_html(Export *export)
{
    write_page(export->out, export->figure.setup, export->figure.horizon, (PageLinks){0});
}

static const Format FORMATS[] = {
    {"html", ".html", FORMAT_PAGE, export_html},   {"text", ".txt", FORMAT_CHART, export_text},
    {"log", ".log", FORMAT_DATA, export_log},      {"summary", NULL, FORMAT_DATA, export_summary},
    {"json", ".json", FORMAT_DATA, export_json},   {"csv", ".csv", FORMAT_DATA, export_csv},
    {"svg", ".svg", FORMAT_FIGURE, export_svg},    {"tikz", ".tex", FORMAT_FIGURE, export_tikz},
    {"tikz", ".tikz", FORMAT_FIGURE, export_tikz},
};

const Format *format_named(const char *name)
{
    for (size_t i = 0; i < COUNT(FORMATS); i++)
        if (strcmp(FORMATS[i].name, name) == 0)
            return &FORMATS[i];
    return NULL;
}

const Format *format_of_file(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT(FORMATS); i++)
        if (FORMATS[i].extension && strcasecmp(FORMATS[i].extension, dot) == 0)
            return &FORMATS[i];
    return NULL;
}
