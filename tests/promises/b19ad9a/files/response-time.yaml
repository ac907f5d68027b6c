# Figures: Chalmers EDA222, Collection of Examples (2012), example 12. The offsets are ours.
title: Blocking pushes a response past its deadline
description: >-
  Work out task C's response time on paper: its own 3 units, plus its blocking, plus each release
  of A and B meanwhile. Without blocking it is 6, and the deadline is 10.
protocol: icpp
horizon: 21
tasks:
  - {name: A, priority: 0, period: 7, offset: 0.5, body: 2}
  - {name: B, priority: 1, period: 8, offset: 0.5, body: L(S) 1 U(S)}
  - {name: C, priority: 2, period: 10, offset: 0.5, body: L(S) 1 U(S) L(Q) 2 U(Q)}
  - {name: D, priority: 3, period: 25, body: L(Q) 2 U(Q)}
notes:
  - at: 0.5
    protocol: icpp
    text: >-
      The worst moment: D has just locked Q when all the others arrive.
  - at: 7.5
    protocol: icpp
    text: C would be done by now, but the blocking has pushed it into A's next job, and then B's.
  - at: 10.5
    protocol: icpp
    text: A section of 2 has cost far more than 2.
  - at: 21
    protocol: icpp
    text: >-
      C took 10.5, and the bound is 11. Try next: press a to check your iteration.
