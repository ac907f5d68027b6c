title: Inheritance passes along a chain
description: >-
  J1 needs A. J3 needs A and, inside it, B. J4 needs B. J2 needs nothing. Follow priority 1 as it
  is handed down.
protocol: pip
jobs:
  - {name: J1, release: 4, deadline: 13, body: L(A) 1 U(A) 1}
  - {name: J2, release: 5, body: 4}
  - {name: J3, release: 2, body: L(A) 1 L(B) 1 U(B) U(A) 1}
  - {name: J4, release: 0, body: 1 L(B) 5 U(B) 1}
notes:
  - at: 3
    protocol: pip
    text: J3 waits for B while it holds A, so J4 runs at J3's priority.
  - at: 4
    protocol: pip
    text: J1's priority passes through the blocked J3 to J4, which shares nothing with J1.
  - at: 5
    protocol: pip
    text: Had the priority stopped at J3, J2 would cut in here.
  - at: 16
    protocol: pip
    text: >-
      Try next: press 2, where J1 is late, and 6, where the chain never forms.
