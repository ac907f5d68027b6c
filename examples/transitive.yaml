title: Inheritance passes along a chain
description: >-
  At 4 J1 waits for J3, which already waits for J4. Priority 1 passes through J3 to J4, so J2
  cannot cut in at 5, and J1 finishes at 10. Press 2: without inheritance J1 is late. Press 6:
  under the priority ceiling the chain never forms.
protocol: pip
jobs:
  - {name: J1, release: 4, deadline: 13, body: L(A) 1 U(A) 1}
  - {name: J2, release: 5, body: 4}
  - {name: J3, release: 2, body: L(A) 1 L(B) 1 U(B) U(A) 1}
  - {name: J4, release: 0, body: 1 L(B) 5 U(B) 1}
