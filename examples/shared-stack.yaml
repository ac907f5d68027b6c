# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, figs. 3.28 and 3.29.
title: Five jobs on one stack
description: >-
  Press s to show the stack. A job may not start until its priority is above the system ceiling:
  J4 and J3 are held back, every request is granted, and only the top frame ever runs. Press 6 or
  4: J5 must run while buried under other frames, so one stack will not do.
protocol: srp
jobs:
  - {name: J1, release: 7, body: 1 L(Shaded) 1 U(Shaded) 1}
  - {name: J2, release: 5, body: 1 L(Black) 1 U(Black) 1}
  - {name: J3, release: 4, body: 2}
  - {name: J4, release: 2, body: 1 L(Shaded) 2 L(Black) 1.5 U(Black) 0.5 U(Shaded) 1}
  - {name: J5, release: 0, body: 1 L(Black) 4 U(Black) 1}
