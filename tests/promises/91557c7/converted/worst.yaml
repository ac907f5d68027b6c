title: "Five jobs, two resources"
description: With these releases J1 arrives at 2.04 and is blocked for 7.96 under pip; the bound is 8.
protocol: pip
jobs:
  - {name: J1, release: 2.04, body: 1 L(Shaded) 1 U(Shaded) 1}
  - {name: J2, release: 13.5, body: 1 L(Black) 1 U(Black) 1}
  - {name: J3, release: 13.5, body: 2}
  - {name: J4, release: 1.02, body: 1 L(Shaded) 2 L(Black) 1.5 U(Black) 0.5 U(Shaded) 1}
  - {name: J5, release: 0, body: 1 L(Black) 4 U(Black) 1}
