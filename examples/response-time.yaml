# Figures: Chalmers EDA222, Collection of Examples (2012), example 12. The offsets are ours.
title: Blocking pushes a response past its deadline
description: >-
  Work out each response time as R = C + B + the preemptions within R, then press a to check.
  Without blocking C would be done in 6. With D's section of 2 it takes 11, past its deadline of
  10. These offsets come within 0.5 of that worst case.
protocol: icpp
horizon: 21
tasks:
  - {name: A, priority: 0, period: 7, offset: 0.5, body: 2}
  - {name: B, priority: 1, period: 8, offset: 0.5, body: L(S) 1 U(S)}
  - {name: C, priority: 2, period: 10, offset: 0.5, body: L(S) 1 U(S) L(Q) 2 U(Q)}
  - {name: D, priority: 3, period: 25, body: L(Q) 2 U(Q)}
