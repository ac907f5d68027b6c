title: Exercise 5
description: "Draw the schedule under priority inheritance. Mark where a job waits while a lower one runs, and name the kind of blocking."
protocol: pip
jobs:
  - {name: J1, priority: 1, release: 6, body: 1 L(B) 3 U(B) 1}
  - {name: J2, priority: 2, release: 3, body: 2 L(B) 1 L(A) 1 U(A) 1 U(B) 1}
  - {name: J3, priority: 3, release: 0, body: 1 L(A) 3 U(A) 1}
