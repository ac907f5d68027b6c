# The schedule was recorded from the kernel. See docs/kernels.md.
title: "Zephyr 2025: raised for ever"
description: >-
  Low locks B while it is raised, and unlocks A before B. Which priority does it have at the end?
protocol: zephyr-2025
crossed_sections: allowed
jobs:
  - {name: High, release: 1, body: L(A) 1 U(A) 1}
  - {name: Medium, release: 7, body: 1}
  - {name: Low, release: 0, body: L(A) 2 L(B) 1 U(A) 1 U(B) 4}
opens: {against: pip}
notes:
  - at: 2
    protocol: zephyr-2025
    text: B saves the raised priority 1.
  - at: 6
    protocol: zephyr-2025
    text: Below, Low returns to priority 1, and now holds nothing that could lower it.
  - at: 11
    protocol: zephyr-2025
    text: >-
      Try next: press 9 and choose zephyr-2026, where this is mended.
