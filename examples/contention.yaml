# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, fig. 3.21.
title: Three jobs contend for one resource
description: >-
  J3 locks R first, so J2 is blocked at 4 and J1 at 8. When R comes free at 9 the more urgent J1
  gets it, though J2 asked earlier. J1 finishes at 12 and every deadline is met. Remember that
  12, then open the next example, anomaly.
protocol: none
jobs:
  - {name: J1, release: 6, deadline: 14, body: 2 L(R) 2 U(R) 1}
  - {name: J2, release: 2, deadline: 17, body: 2 L(R) 4 U(R) 1}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 4 U(R) 1}
