title: Two ceiling protocols, one worst case
description: >-
  High arrives just after Low locks R, the worst moment. It is held back for 3.5 units before it
  starts. Press 6: under the priority ceiling it starts at once and waits at its request instead,
  for the same 3.5. Either way the bound is one section, here 4.
protocol: srp
jobs:
  - {name: High, release: 1.5, body: 2 L(R) 1 U(R) 1}
  - {name: Medium, release: 3, body: 2}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
