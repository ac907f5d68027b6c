title: The ceiling blocks a job at most once
description: >-
  The jobs of chained-blocking. At 2 Medium is refused the free B, because Low holds A, whose
  ceiling is 1. So only one lower job is inside a section when High arrives: High waits once, for
  1 unit, and is on time. Press 4 to see it wait twice.
protocol: pcp
jobs:
  - {name: High, release: 4, deadline: 12, body: 1 L(A) 1 U(A) L(B) 1 U(B) 1}
  - {name: Medium, release: 2, body: L(B) 5 U(B) 1}
  - {name: Low, release: 0, body: 1 L(A) 4 U(A) 1}
