title: Exercise 7
description: "Draw the schedule under priority inheritance. Mark where a job waits while a lower one runs, and name the kind of blocking."
protocol: pip
jobs:
  - {name: J1, priority: 1, release: 5, body: 1 L(A) 2 U(A) 1}
  - {name: J2, priority: 2, release: 2, body: 1 L(A) 3 L(B) 1 U(B) U(A) 1}
  - {name: J3, priority: 3, release: 0, body: 1 L(B) 2 U(B) 1}
