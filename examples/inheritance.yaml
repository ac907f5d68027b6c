# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, figs. 3.23 and 3.27.
title: Inheritance keeps the medium job out
description: >-
  J3 inherits priority 1 when it blocks J1 at 3, so J2 cannot preempt it at 5. J1 waits only for
  the rest of J3's section and finishes at 10, in time. J2 pays with 2 units of inheritance
  blocking. Press 2 to see J1 miss its deadline without it.
protocol: pip
jobs:
  - {name: J1, release: 2, deadline: 14, body: 1 L(R) 2 U(R) 1}
  - {name: J2, release: 5, deadline: 17, body: 5}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 5 U(R) 1}
