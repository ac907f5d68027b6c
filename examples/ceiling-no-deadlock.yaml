# Figures: W. He, McMaster 4AA4 slides (2025), pp. 30-33.
title: The ceiling prevents deadlock
description: >-
  The jobs of deadlock. At 3 T2 is refused the free R3, because its priority is not above the
  system ceiling. T3 set that ceiling, so it may take R3, and no cycle forms. T1 is above the
  ceiling and never waits. Press 4 to bring the deadlock back.
protocol: pcp
jobs:
  - {name: T1, release: 5, deadline: 15, body: 1 L(R1) 2 U(R1) 1}
  - {name: T2, release: 2, deadline: 17, body: 1 L(R3) 1 L(R2) 1 U(R2) 2 U(R3) 1}
  - {name: T3, release: 0, deadline: 20, body: 1 L(R2) 2 L(R3) 3 U(R3) 1 U(R2) 1}
