# Section lengths: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, table 3.4.
title: The blocking table of six jobs
description: >-
  Press a for the analysis. Its table shows which lower job can block which higher one, in what
  way and for how long. A job's bound is the largest entry of its row. J5 locks nothing and can
  still be blocked. Enter on a bound plays the run that reaches it.
protocol: pcp
jobs:
  - {name: J1, release: 4, body: L(X) 10 U(X) 1}
  - {name: J2, release: 3, body: L(Y) 1 U(Y) 1}
  - {name: J3, release: 2, body: L(X) 6 U(X) L(Z) 1 U(Z) 1}
  - {name: J4, release: 2, body: L(Y) 5 U(Y) 1}
  - {name: J5, release: 1, body: 1}
  - {name: J6, release: 0, body: L(X) 2 U(X) L(Z) 4 U(Z) 1}
