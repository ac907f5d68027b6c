# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, fig. 3.21.
title: Three jobs contend for one resource
description: >-
  All three jobs need R, and the lowest gets it first. Note when J1 finishes: the next lesson
  gives J3 less to do.
protocol: none
jobs:
  - {name: J1, release: 6, deadline: 14, body: 2 L(R) 2 U(R) 1}
  - {name: J2, release: 2, deadline: 17, body: 2 L(R) 4 U(R) 1}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 4 U(R) 1}
notes:
  - at: 4
    protocol: none
    text: J2 is the first to queue for R.
  - at: 9
    protocol: none
    text: R comes free with two jobs waiting. The more urgent J1 gets it, although J2 asked first.
  - at: 12
    protocol: none
    text: J1 is done at 12, with 2 units to spare.
  - at: 18
    protocol: none
    text: >-
      Every deadline is met. Try next: press A to ask whether less work could spoil that.
