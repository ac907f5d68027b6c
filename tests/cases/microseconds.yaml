# B misses only if C locks R just before B arrives, which no run with the ends of the ranges does.
protocol: pip
scheduler: rm
time_unit: us
tasks:
  - {name: A, period: 5000, jitter: 137, body: 211..903 L(R) 100..450 U(R) 50}
  - {name: B, period: 10000, deadline: 7400, body: 1200..3400 L(R) 300..801 U(R)}
  - {name: C, period: 20000, body: 500..4000 L(R) 400..1200 U(R) 100..200}
