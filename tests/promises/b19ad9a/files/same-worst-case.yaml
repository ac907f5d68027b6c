title: Two ceiling protocols, one worst case
description: >-
  High arrives just after Low locks R, which is the worst moment. The two ceiling protocols make
  it wait at different points. Does either make it wait longer?
protocol: srp
jobs:
  - {name: High, release: 1.5, body: 2 L(R) 1 U(R) 1}
  - {name: Medium, release: 3, body: 2}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
notes:
  - at: 1.5
    protocol: srp
    text: Here High waits before it starts.
  - at: 5
    protocol: srp
    text: High was blocked for 3.5 units, the rest of one section.
  - at: 12
    protocol: srp
    text: >-
      Try next: press 6. High then starts at once and waits at its request, for the same 3.5.
