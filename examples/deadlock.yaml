# Figures: W. He, McMaster 4AA4 slides (2025), pp. 30-33.
title: "Deadlock: two locks in opposite order"
description: >-
  Four conditions meet at 9: resources are exclusive, cannot be taken away, are locked one after
  another, and T2 and T3 wait for each other in a cycle. Press 4: inheritance deadlocks too.
  Press 6, 7 or 8: with ceilings every job finishes.
protocol: none
jobs:
  - {name: T1, release: 5, deadline: 15, body: 1 L(R1) 2 U(R1) 1}
  - {name: T2, release: 2, deadline: 17, body: 1 L(R3) 1 L(R2) 1 U(R2) 2 U(R3) 1}
  - {name: T3, release: 0, deadline: 20, body: 1 L(R2) 2 L(R3) 3 U(R3) 1 U(R2) 1}
