# Section lengths: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, table 3.4.
title: The blocking table of six jobs
description: >-
  A job is blocked for one section at most, so its bound is the largest number in its row. Enter
  plays the run that reaches a bound. Esc shows the run of this lesson.
protocol: pcp
jobs:
  - {name: J1, release: 4, body: L(X) 10 U(X) 1}
  - {name: J2, release: 3, body: L(Y) 1 U(Y) 1}
  - {name: J3, release: 2, body: L(X) 6 U(X) L(Z) 1 U(Z) 1}
  - {name: J4, release: 2, body: L(Y) 5 U(Y) 1}
  - {name: J5, release: 1, body: 1}
  - {name: J6, release: 0, body: L(X) 2 U(X) L(Z) 4 U(Z) 1}
opens: {view: analysis}
notes:
  - at: 1
    protocol: pcp
    text: J5 preempts the holder of X. If J3 had asked for X first, J5 would have to wait.
  - at: 2
    protocol: pcp
    text: J3 is blocked directly, and J4 by inheritance.
  - at: 35
    protocol: pcp
    text: >-
      Try next: press a, and Enter on J5. It locks nothing and can still be blocked.
