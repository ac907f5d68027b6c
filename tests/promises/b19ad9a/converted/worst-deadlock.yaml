title: "Deadlock: two locks in opposite order"
description: With these releases a deadlock forms at 5 under none.
protocol: none
jobs:
  - {name: T1, release: 6, deadline: 16, body: 1 L(R1) 2 U(R1) 1}
  - {name: T2, release: 1.1, deadline: 16.1, body: 1 L(R3) 1 L(R2) 1 U(R2) 2 U(R3) 1}
  - {name: T3, release: 0, deadline: 20, body: 1 L(R2) 2 L(R3) 3 U(R3) 1 U(R2) 1}
