title: The blocking table of six jobs
description: "Under the ceiling protocol a job is blocked for one section at most, so its bound is the longest that can reach it. Which sections can reach each of these six jobs? This run shows only one of the cases."
protocol: pcp
jobs:
  - {name: J1, release: 4, body: L(X) 10 U(X) 1}
  - {name: J2, release: 3, body: L(Y) 1 U(Y) 1}
  - {name: J3, release: 2, body: L(X) 6 U(X) L(Z) 1 U(Z) 1}
  - {name: J4, release: 2, body: L(Y) 5 U(Y) 1}
  - {name: J5, release: 1, body: 1}
  - {name: J6, release: 0, body: L(X) 2 U(X) L(Z) 4 U(Z) 1}
notes:
  - {at: 1, protocol: pcp, text: "J5 preempts the holder of X. Had J3 asked for X first, J5 would wait too."}
  - {at: 2, protocol: pcp, text: "J3 is blocked directly, and J4 by inheritance."}
  - {at: 35, protocol: pcp, text: "Try next: press a for the whole table, and Enter on J5, which locks nothing and can still be blocked."}
