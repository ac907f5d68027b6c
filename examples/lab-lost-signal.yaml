# The schedule was recorded from FreeRTOS. See docs/lab.md.
title: A signal is lost
description: >-
  Low waits twice for S, and High signals S twice. S is a binary semaphore, so it counts only up to
  1. Low is waiting already when the signals come. Does it get both?
protocol: freertos
highest_priority: largest
semaphores: [{name: S, initial: 0, max: 1}]
jobs:
  - {name: High, priority: 2, release: 1, body: signal(S) signal(S) 1}
  - {name: Low, priority: 1, release: 0, body: wait(S) 1 wait(S) 1}
notes:
  - at: 1
    step: 2
    protocol: freertos
    text: Low is ready now, but it takes the signal only when it runs.
  - at: 1
    protocol: freertos
    text: The first signal is still in S, so there is no room for the second.
  - at: 3
    protocol: freertos
    text: >-
      Try next: press w, then O, and raise the max of S to 2.
