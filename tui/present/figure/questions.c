/* Exam questions under a worksheet, and the same with their answers under its solution. */
#include "tui/present/practice/questions.h"
#include "tui/present/figure/frame.h"

enum {
    ROOM_TO_WRITE = 12
};

static double add_lines(Drawing *drawing, const char *role, double indent, double y,
                        const Text *text)
{
    const Font font = {.size = 8.5};
    return y + 1.3 * font.size *
                   add_paragraph(drawing, role, (Point){MARGIN + indent, y + 10},
                                 drawing->width - 2 * MARGIN - indent, font, text_string(text));
}

double add_questions(Drawing *drawing, const Figure *figure, double y)
{
    Text text = {0};
    int number = 0;
    y += 8;
    for (Topic topic = 0; topic < TOPIC_COUNT; topic++) {
        /* A question on a kind of blocking says who runs when. The blocking times name the kinds.
         */
        Questions questions =
            topic == TOPIC_KINDS ? (Questions){0} : questions_on(figure->setup, topic);
        for (const ExamQuestion *question = questions.of; question < questions.of + questions.count;
             question++) {
            text_clear(&text);
            text_add(&text, "%d. %s", ++number, question->text.bytes);
            y = add_lines(drawing, "question", 0, y, &text);
            text_clear(&text);
            text_add(&text, "Answer: %s. %s", question->answer.bytes, question->working.bytes);
            y = figure->worksheet ? y + ROOM_TO_WRITE
                                  : add_lines(drawing, "answer", 10, y, &text) + 4;
        }
        questions_free(&questions);
    }
    text_free(&text);
    return y;
}
