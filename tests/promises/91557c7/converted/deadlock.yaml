title: "Deadlock: two locks in opposite order"
description: "T2 and T3 both need R2 and R3, and lock them in opposite orders. T1 has a resource of its own. Who will finish?"
protocol: none
jobs:
  - {name: T1, release: 5, deadline: 15, body: 1 L(R1) 2 U(R1) 1}
  - {name: T2, release: 2, deadline: 17, body: 1 L(R3) 1 L(R2) 1 U(R2) 2 U(R3) 1}
  - {name: T3, release: 0, deadline: 20, body: 1 L(R2) 2 L(R3) 3 U(R3) 1 U(R2) 1}
notes:
  - {at: 3, protocol: none, text: T2 and T3 now each hold what the other will ask for.}
  - {at: 4, protocol: none, text: T2 keeps R3 while it waits for R2. Nothing can take R3 away from it.}
  - {at: 9, protocol: none, text: "Four conditions meet: exclusive use, no taking away, holding while asking, and a cycle of waits."}
  - {at: 20, protocol: none, text: "Try next: press 4, where inheritance has the same deadlock, and then 6."}
