/*
 * The screen's part of a transcript. A line is one of these:
 *
 *   open SOURCE     a file, a folder or a lesson; with none, the list of lessons
 *   practice SEED [PROTOCOL]
 *   size WIDTH HEIGHT
 *   link SOURCE PROTOCOL STEP     as a browser's tab follows it; - stands for an empty part
 *   has TEXT, lacks TEXT          what the screen must show, or must not. A space stands for any
 *                   spaces and line ends.
 *   style TEXT      how the first cell of the text's last place is drawn
 *   tab             what the frame tells a browser's tab
 *   keys KEYS       as typed, with <Name> for other keys. <click:TEXT> and <drag:TEXT> point at
 *                   the text's last place on screen. <Look> looks whether the file has changed.
 *
 * After a line that changes the screen come the rows that have changed, each with its number,
 * unless the line begins with a dot. The words that have a signalling colour stand after ¦.
 */
#pragma once

#include "tests/support/headless.h"

typedef struct {
    App *app;
    int width, height;
    Text rows[64]; /* as last shown */
} Session;

void session_do(Session *session, const char *line, Text *shown);
void session_close(Session *session);
