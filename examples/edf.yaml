title: Earliest deadline first, on one stack
description: >-
  The earliest absolute deadline runs, and ceilings come from relative deadlines. T3 locks R at
  0.5, so T2 and T1 are held back until 3.5; no deadline is missed. Press s for the stack, or 2
  to see T2 prolong T1's wait. Protocols 6 and 8 need fixed priorities.
protocol: srp
scheduler: edf
horizon: 24
tasks:
  - {name: T1, period: 6, offset: 2, body: 0.5 L(R) 1 U(R)}
  - {name: T2, period: 8, offset: 1, body: 2}
  - {name: T3, period: 12, body: 0.5 L(R) 3 U(R) 0.5}
