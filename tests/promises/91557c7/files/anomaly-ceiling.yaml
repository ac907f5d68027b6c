title: An anomaly under the priority ceiling
description: >-
  J2 shares nothing with J3. Above, J3 computes for 3 units before it locks A. Below, it needs only
  1. Can that make J2 late?
protocol: pcp
jobs:
  - {name: J1, release: 11, body: L(A) 1 U(A)}
  - {name: J2, release: 2, deadline: 7, body: 1 L(B) 1 U(B) 1}
  - {name: J3, release: 0, body: 1 L(A) 4 U(A) 1}
opens: {view: compare, before: [{job: J3, step: 1, duration: 3}]}
notes:
  - at: 1
    protocol: pcp
    text: Below, J3 locks A before J2 arrives, and raises the system ceiling to 1.
  - at: 3
    protocol: pcp
    text: Above, J2 gets B. Below, the ceiling of A keeps it out.
  - at: 7
    protocol: pcp
    text: J2 is late, but it was blocked for only one section.
  - at: 12
    protocol: pcp
    text: >-
      Try next: press a. The bound of 4 holds for every duration, and warns of this miss.
