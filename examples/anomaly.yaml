# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, fig. 3.22.
title: A shorter critical section makes J1 late
description: >-
  The jobs of contention, with J3's section cut from 4 to 2.5. R now comes free at 5.5, so J2
  locks it just before J1 arrives. With less work to do, J1 finishes at 14.5 instead of 12 and
  misses its deadline. Press 4 or 6: neither protocol rules this out.
protocol: none
jobs:
  - {name: J1, release: 6, deadline: 14, body: 2 L(R) 2 U(R) 1}
  - {name: J2, release: 2, deadline: 17, body: 2 L(R) 4 U(R) 1}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 2.5 U(R) 1}
