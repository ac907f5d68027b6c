title: Benchmark for verify, 549 jobs in one hyperperiod
protocol: pip
scheduler: rm
tasks:
  - {name: T0, period: 100, jitter: 2, body: 1..2 L(R0) 2..3 U(R0) 1..2}
  - {name: T1, period: 200, jitter: 4, body: 2..4 L(R1) 3..6 U(R1) 2..4}
  - {name: T2, period: 250, jitter: 5, body: 3..5 L(R2) 4..7 U(R2) 3..5}
  - {name: T3, period: 400, jitter: 8, body: 4..8 L(R0) 6..12 U(R0) 4..8}
  - {name: T4, period: 500, jitter: 10, body: 5..10 L(R1) 8..15 U(R1) 5..10}
  - {name: T5, period: 800, jitter: 16, body: 8..16 L(R2) 12..24 U(R2) 8..16}
  - {name: T6, period: 1000, jitter: 20, body: 10..20 L(R0) 15..30 U(R0) 10..20}
  - {name: T7, period: 1250, jitter: 25, body: 13..25 L(R1) 19..37 U(R1) 13..25}
  - {name: T8, period: 2000, jitter: 40, body: 20..40 L(R2) 30..60 U(R2) 20..40}
  - {name: T9, period: 2500, jitter: 50, body: 25..50 L(R0) 38..75 U(R0) 25..50}
