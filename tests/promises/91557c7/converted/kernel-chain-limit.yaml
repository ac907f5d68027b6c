title: "Zephyr 2026: a timeout on a chain"
description: "High raises Medium, and through it Low. Then High gives up. Who is lowered?"
protocol: zephyr-2026
jobs:
  - {name: High, release: 2, body: "L(B, timeout=2) 1 U(B) 1"}
  - {name: Other, release: 7, body: 1}
  - {name: Medium, release: 1, body: L(B) L(A) 1 U(A) 1 U(B) 1}
  - {name: Low, release: 0, body: L(A) sleep(6) 4 U(A) 1}
opens:
  view: compare
  against: pip
notes:
  - {at: 2, protocol: zephyr-2026, text: In both runs the priority passes along the whole chain.}
  - {at: 4, protocol: zephyr-2026, text: "Below, Medium drops, but Low keeps priority 1."}
  - {at: 7, protocol: zephyr-2026, text: "So Other waits for Low, although no job above Other waits."}
  - {at: 15, protocol: zephyr-2026, text: "Try next: press o, and write a scenario for your own lab."}
