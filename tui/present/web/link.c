#include "tui/present/web/link.h"

#include "engine/write/writer.h"
#include "tui/present/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* In Base64, and with a protocol and a step, this stays within the 65,536 of a link. */
    MOST_YAML_BYTES = 49000
};

bool is_program_page(const char *bytes, size_t size)
{
    char start[80] = "";
    memcpy(start, bytes, size < sizeof start ? size : sizeof start - 1);
    return strstr(start, "data-program=\"lockstep\"") != NULL;
}

static void add_base64(Text *text, const char *bytes)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    for (size_t bit = 0, end = 8 * strlen(bytes); bit < end; bit += 6) {
        const unsigned char *pair = (const unsigned char *)&bytes[bit / 8];
        text_put_part(text, &digits[(pair[0] << 8 | pair[1]) >> (10 - bit % 8) & 63], 1);
    }
}

void add_program_link(Text *link, const Scenario *scenario, const char *lesson)
{
    if (lesson) {
        text_add(link, PROGRAM_PAGE "#%s", lesson);
        return;
    }
    char *yaml = must(scenario_text(scenario));
    if (strlen(yaml) <= MOST_YAML_BYTES) {
        text_add(link, PROGRAM_PAGE "#size=%zu&amp;scenario=", (8 * strlen(yaml) + 5) / 6);
        add_base64(link, yaml);
    }
    free(yaml);
}
