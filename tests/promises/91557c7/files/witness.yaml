title: Three jobs contend for one resource
description: "In this run under none, J1 finishes at 14.5. 1 value differs from the plain run."
protocol: none
jobs:
  - {name: J1, release: 6, deadline: 14, body: 2 L(R) 2 U(R) 1}
  - {name: J2, release: 2, deadline: 17, body: 2 L(R) 4 U(R) 1}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 4 U(R) 1,
     actual: [{instance: 1, durations: [1, 2.5, 1]}]}
