title: "Deadlock: two locks in opposite order"
description: With these releases a deadlock forms at 5 under none.
protocol: none
jobs:
  - {name: T1, release: 6, deadline: 16, body: 1 L(R1) 2 U(R1) 1}
  - {name: T2, release: 1.1, deadline: 16.1, body: 1 L(R3) 1 L(R2) 1 U(R2) 2 U(R3) 1}
  - {name: T3, release: 0, deadline: 20, body: 1 L(R2) 2 L(R3) 3 U(R3) 1 U(R2) 1}

# Written for the original, and perhaps no longer true:
# description: "T2 and T3 both need R2 and R3, and lock them in opposite orders. T1 has a resource of its own. Who will finish?"
# notes:
#   - {at: 3, protocol: none, text: Each of T2 and T3 now holds what the other will ask for.}
#   - {at: 4, protocol: none, text: T2 waits for R2 and keeps R3 meanwhile. Nothing can take it away.}
#   - {at: 9, protocol: none, text: "Four conditions meet: exclusive use, no taking away, holding while asking, and a cycle of waits."}
#   - {at: 20, protocol: none, text: "Try next: press 4, where inheritance deadlocks just the same, and then 6."}
