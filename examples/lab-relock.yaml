# The schedule was recorded from FreeRTOS. See docs/lab.md.
title: A thread that locks again starves its equal
description: >-
  A unlocks M and locks it again at once, three times over. B has the same priority, and needs M for
  only 1. The two take turns at ticks that are 10 apart. When does B get M?
protocol: freertos
tick: 10
time_slicing: true
jobs:
  - {name: A, priority: 1, body: L(M) 13 U(M) L(M) 13 U(M) L(M) 13 U(M) 2}
  - {name: B, priority: 1, body: L(M) 1 U(M) 1}
notes:
  - at: 13
    protocol: freertos
    text: The unlock woke B, but did not give it M. A has run on, and has M again.
  - at: 20
    protocol: freertos
    text: B's turn has come too late. If A looped for ever, B could starve.
  - at: 43
    protocol: freertos
    text: >-
      Try next: press w, then b, and give A a sleep(10) after its first unlock.
