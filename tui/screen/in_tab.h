/* What the screen tells a browser's tab, and does for it. */
#pragma once

#include "tui/host/tab.h"
#include "tui/screen/app.h"

/* Zero-initialise it. The state's texts hold until the next frame is described. */
typedef struct {
    TabState state;
    RunId run; /* that `yaml` was written for */
    Text yaml, spoken;
} FrameDescription;

void describe_frame(App *app, FrameDescription *description);
void frame_description_free(FrameDescription *description);

/* It asks first if unsaved changes would be lost. */
void open_bookmark(App *app, Bookmark bookmark);
