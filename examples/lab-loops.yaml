# The schedule was recorded from FreeRTOS. See docs/lab.md.
title: Three threads that loop
description: >-
  High works for 9 and then sleeps for two ticks, again and again. A and B never sleep. They have
  the same priority, so they take turns at each tick. Do they get the same share?
protocol: freertos
highest_priority: largest
tick: 10
time_slicing: true
start: created
horizon: 60
jobs:
  - {name: High, priority: 2, loop: true, body: 9 sleep(20)}
  - {name: A, priority: 1, loop: true, body: 100}
  - {name: B, priority: 1, loop: true, body: 100}
notes:
  - at: 9
    protocol: freertos
    text: The sleep counts from the last tick, which was at 0. So it ends at 20, and not at 29.
  - at: 10
    protocol: freertos
    text: A turn lasts only until the next tick. A has had 1, and B will have 10.
  - at: 30
    protocol: freertos
    text: Again A gets only what High leaves of a tick.
  - at: 60
    protocol: freertos
    text: >-
      Try next: press w, and let High work for 5.
