# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, figs. 3.28 and 3.29.
title: Five jobs, two resources
description: >-
  Watch three kinds of blocking. Ceiling: at 3 J4 is refused Shaded although it is free. Direct:
  at 6 J2 asks for Black, which J5 holds. Inheritance: J3 then waits while J5 runs at J2's
  priority. J1 is never blocked. Press 4 for inheritance alone, 7 for the stack-based protocol.
protocol: pcp
jobs:
  - {name: J1, release: 7, body: 1 L(Shaded) 1 U(Shaded) 1}
  - {name: J2, release: 5, body: 1 L(Black) 1 U(Black) 1}
  - {name: J3, release: 4, body: 2}
  - {name: J4, release: 2, body: 1 L(Shaded) 2 L(Black) 1.5 U(Black) 0.5 U(Shaded) 1}
  - {name: J5, release: 0, body: 1 L(Black) 4 U(Black) 1}
