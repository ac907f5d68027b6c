title: "Earliest deadline first, on one stack"
description: "The job with the earliest absolute deadline runs: see the column 'due'. Ceilings compare levels instead. A task's level is its relative deadline, and a shorter one is higher."
protocol: srp
scheduler: edf
horizon: 24
tasks:
  - {name: T1, period: 6, offset: 2, body: 0.5 L(R) 1 U(R)}
  - {name: T2, period: 8, offset: 1, body: 2}
  - {name: T3, period: 12, body: 0.5 L(R) 3 U(R) 0.5}
notes:
  - {at: 1, protocol: srp, text: "T2 is due before T3. But its level, 8, is not above the ceiling 6: a smaller number is higher."}
  - {at: 3.5, protocol: srp, text: "R is free, and the waiting jobs start in the order of their deadlines."}
  - {at: 24, protocol: srp, text: "No deadline was missed. Try next: press a for Baker's test, or 2 to see T2 make T1's wait longer."}
