title: "Zephyr 2026: no waiter, no switch"
description: "High gives up on A at 3, and Low unlocks it at 6. When does High run again?"
protocol: zephyr-2026
jobs:
  - {name: High, release: 1, body: "L(A, timeout=2) 1 U(A) 1"}
  - {name: Low, release: 0, body: L(A) 6 U(A) 2}
opens:
  view: compare
  against: pip
notes:
  - {at: 3, step: 1, protocol: zephyr-2026, text: "Below, High is ready, but stands in line behind the raised Low."}
  - {at: 6, protocol: zephyr-2026, text: "Low drops, but nobody waits for A, so the scheduler is not called."}
  - {at: 9, protocol: zephyr-2026, text: "Try next: press 9 and choose threadx, which switches at 6."}
