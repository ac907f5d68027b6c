title: Blocking pushes a response past its deadline
description: "Compute C's response time. C needs 3 every 10, and D can block it for 2. Above it, A needs 2 every 7, and B needs 1 every 8. This exercise counts priorities from 0, so 0 is the highest, not 1."
protocol: icpp
horizon: 21
tasks:
  - {name: A, priority: 0, period: 7, offset: 0.5, body: 2}
  - {name: B, priority: 1, period: 8, offset: 0.5, body: L(S) 1 U(S)}
  - {name: C, priority: 2, period: 10, offset: 0.5, body: L(S) 1 U(S) L(Q) 2 U(Q)}
  - {name: D, priority: 3, period: 25, body: L(Q) 2 U(Q)}
opens:
  view: programs
notes:
  - {at: 0.5, protocol: icpp, text: "This is the worst moment: D has just locked Q when all the other jobs arrive."}
  - {at: 7.5, protocol: icpp, text: "Without blocking, C would be done by now. Instead it must also wait for A's next job, and then B's."}
  - {at: 10.5, protocol: icpp, text: C is late. Blocking of 1.5 has made its response longer by 4.5.}
  - {at: 21, protocol: icpp, text: "C took 10.5, and the bound is 11. Try next: press a to check your calculation."}
