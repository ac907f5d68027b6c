title: More jobs than rows
protocol: pip
jobs:
  - {name: J1, release: 13, deadline: 33, body: 1 L(R) 2 U(R) 1}
  - {name: J2, release: 12, deadline: 36, body: 1 L(R) 2 U(R) L(S) 1 U(S)}
  - {name: J3, release: 11, deadline: 39, body: 2 1}
  - {name: J4, release: 10, deadline: 42, body: 1 L(R) 2 U(R) L(S) 1 U(S)}
  - {name: J5, release: 9, deadline: 45, body: 1 L(R) 2 U(R) 1}
  - {name: J6, release: 8, deadline: 48, body: 2 L(S) 1 U(S)}
  - {name: J7, release: 7, deadline: 51, body: 1 L(R) 2 U(R) 1}
  - {name: J8, release: 6, deadline: 54, body: 1 L(R) 2 U(R) L(S) 1 U(S)}
  - {name: J9, release: 5, deadline: 57, body: 2 1}
  - {name: J10, release: 4, deadline: 60, body: 1 L(R) 2 U(R) L(S) 1 U(S)}
  - {name: J11, release: 3, deadline: 63, body: 1 L(R) 2 U(R) 1}
  - {name: J12, release: 2, deadline: 66, body: 2 L(S) 1 U(S)}
  - {name: J13, release: 1, deadline: 69, body: 1 L(R) 2 U(R) 1}
  - {name: J14, release: 0, deadline: 72, body: 1 L(R) 2 U(R) L(S) 1 U(S)}
