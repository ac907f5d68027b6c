title: Deadline monotonic, with a default horizon
protocol: pcp
scheduler: dm
tasks:
  - {name: T1, period: 12, deadline: 9, offset: 3, body: 1 L(R) 1 U(R) L(S) 1 U(S)}
  - {name: T2, period: 24, deadline: 6, offset: 2, jitter: 1, body: L(S) 1 U(S) 1}
  - {name: T3, period: 8, deadline: 11, offset: 1, body: 2}
  - {name: T4, period: 24, body: L(R) 2 L(S) 2 U(S) U(R) 1}
