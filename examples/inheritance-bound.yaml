title: The bound on blocking under inheritance
description: >-
  Under inheritance a job can be blocked by each lower job once, and on each resource once. So its
  bound is a sum.
protocol: pip
jobs:
  - {name: J1, release: 2, body: L(A) 1 U(A) L(B) 1 U(B)}
  - {name: J2, release: 1, body: L(B) 4 U(B) 1}
  - {name: J3, release: 3, body: L(B) 2 U(B) 1}
  - {name: J4, release: 0, body: L(A) 3 U(A) 1}
opens: {view: analysis}
notes:
  - at: 2
    protocol: pip
    text: J1 waits for J4 to leave its section on A. That is one term of its sum.
  - at: 5
    protocol: pip
    text: >-
      This is J1's second wait, on B. J2 and J3 both use B, but only one of them can hold it.
  - at: 14
    protocol: pip
    text: >-
      Try next: press a and then 6. Under the ceiling protocol only the longest section counts.
