#include "tui/cli/commands.h"
#include "tui/host/counterexample.h"
#include "tui/present/format/json.h"
#include "tui/present/report/guarantees.h"

static const char *reason_for(const Protocol *protocol, Property property)
{
    const char *argument = guarantee_argument(protocol, property);
    return argument ? argument : PROPERTY_WORDS[property].lack;
}

static const Lesson *example_for(const Protocol *protocol, Property property)
{
    return guarantee_argument(protocol, property) ? NULL
                                                  : counterexample_for(protocol, property).lesson;
}

static void write_json(void)
{
    Json json = json_document(stdout, &(Scenario){0});
    json_text(&json, "assumptions", GUARANTEE_ASSUMPTIONS);
    json_array(&json, "properties");
    for (int i = 0; i < LECTURE_PROTOCOLS; i++)
        for (Property property = 0; property < PROPERTY_COUNT; property++) {
            const Lesson *example = example_for(PROTOCOLS[i], property);
            json_row(&json);
            json_text(&json, "protocol", PROTOCOLS[i]->name);
            json_text(&json, "property", PROPERTY_WORDS[property].name);
            json_bool(&json, "holds", guarantee_argument(PROTOCOLS[i], property) != NULL);
            json_text(&json, "example", example ? example->name : NULL);
            json_text(&json, "reason", reason_for(PROTOCOLS[i], property));
            json_close(&json);
        }
    json_close(&json);
    json_close(&json);
}

static void write_text(bool ascii)
{
    Page page = {.width = PRINT_WIDTH, .ascii = ascii};
    report_guarantees(&page, NULL, PROPERTY_COUNT);
    page_add(&page, ROLE_PLAIN, "%s", GUARANTEE_ASSUMPTIONS);
    for (int i = 0; i < LECTURE_PROTOCOLS; i++) {
        page_gap(&page);
        page_add(&page, STYLE_BOLD, "%s (%s)", PROTOCOLS[i]->title, PROTOCOLS[i]->name);
        for (Property property = 0; property < PROPERTY_COUNT; property++) {
            const Lesson *example = example_for(PROTOCOLS[i], property);
            page_add(&page, ROLE_PLAIN, "  %s %s", property_question(property),
                     example ? "No." : "Yes.");
            page_add(&page, ROLE_PLAIN, "    %s", reason_for(PROTOCOLS[i], property));
            if (example)
                page_add(&page, ROLE_PLAIN, "    See: lockstep %s -p %s", example->name,
                         PROTOCOLS[i]->name);
        }
    }
    page_write(&page, stdout);
    page_free(&page);
}

int command_properties(const Options *options, Setup setup)
{
    (void)setup;
    bool json = false;
    if (!option_json(options, &json))
        return STATUS_ERROR;
    if (json)
        write_json();
    else
        write_text(options->display.ascii);
    return STATUS_OK;
}
