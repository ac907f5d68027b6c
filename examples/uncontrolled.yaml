# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, fig. 3.23.
title: Uncontrolled priority inversion
description: >-
  J1 waits for R, which J3 holds. At 5 J2, which uses no resource at all, preempts J3 and so
  keeps J1 waiting 5 units longer. J1 misses its deadline at 14, and any further medium job would
  add to the delay. Press 4 for inheritance.
protocol: none
jobs:
  - {name: J1, release: 2, deadline: 14, body: 1 L(R) 2 U(R) 1}
  - {name: J2, release: 5, deadline: 17, body: 5}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 5 U(R) 1}
