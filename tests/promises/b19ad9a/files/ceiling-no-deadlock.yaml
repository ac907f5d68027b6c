# Figures: W. He, McMaster 4AA4 slides (2025), pp. 30-33.
title: The ceiling prevents deadlock
description: >-
  The jobs of the deadlock lesson, which lock R2 and R3 in opposite orders. Find the one refusal
  that saves them.
protocol: pcp
jobs:
  - {name: T1, release: 5, deadline: 15, body: 1 L(R1) 2 U(R1) 1}
  - {name: T2, release: 2, deadline: 17, body: 1 L(R3) 1 L(R2) 1 U(R2) 2 U(R3) 1}
  - {name: T3, release: 0, deadline: 20, body: 1 L(R2) 2 L(R3) 3 U(R3) 1 U(R2) 1}
notes:
  - at: 3
    protocol: pcp
    text: This is where T2 took R3 before. Now the cycle cannot begin.
  - at: 4
    protocol: pcp
    text: T3 finds R3 free, and can finish with both resources.
  - at: 6
    protocol: pcp
    text: T1 is above the system ceiling and pays nothing for this.
  - at: 18
    protocol: pcp
    text: >-
      All three are done. Try next: press 4 to bring the deadlock back.
