# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, figs. 3.28 and 3.29.
title: Five jobs, two resources
description: >-
  Each resource has a ceiling: the highest priority among its users. A job may lock only if it is
  above the ceilings of all that others hold. Look for three kinds of blocking; r shows the rules.
protocol: pcp
jobs:
  - {name: J1, release: 7, body: 1 L(Shaded) 1 U(Shaded) 1}
  - {name: J2, release: 5, body: 1 L(Black) 1 U(Black) 1}
  - {name: J3, release: 4, body: 2}
  - {name: J4, release: 2, body: 1 L(Shaded) 2 L(Black) 1.5 U(Black) 0.5 U(Shaded) 1}
  - {name: J5, release: 0, body: 1 L(Black) 4 U(Black) 1}
notes:
  - at: 3
    protocol: pcp
    text: >-
      This is ceiling blocking: Shaded is free, but J4 may not have it.
  - at: 6
    protocol: pcp
    text: >-
      For J2 this is direct blocking: J5 holds the resource that it wants.
  - at: 8
    protocol: pcp
    text: So J5's section does not delay J1 at all.
  - at: 16
    protocol: pcp
    text: A job is never kept out by its own ceiling.
  - at: 20
    protocol: pcp
    text: >-
      No job waited for more than one section. Try next: press 4 and then c, to compare with
      inheritance alone.
