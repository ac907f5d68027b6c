title: "Chained blocking: one wait for each resource"
description: With these releases High arrives at 1.1 and is blocked for 8.9 under pip; the bound is 9.
protocol: pip
jobs:
  - {name: High, release: 1.1, deadline: 9.1, body: 1 L(A) 1 U(A) L(B) 1 U(B) 1}
  - {name: Medium, release: 1.05, body: L(B) 5 U(B) 1}
  - {name: Low, release: 0, body: 1 L(A) 4 U(A) 1}
