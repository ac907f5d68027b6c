title: Unlocking in another order
description: "Low locks A and then B, but gives A back first, as code that walks along a list does. Which priority must it have while it holds only B?"
protocol: pip
crossed_sections: allowed
jobs:
  - {name: High, release: 2, body: L(A) 1 U(A) 1}
  - {name: Medium, release: 3, body: 5}
  - {name: Low, release: 0, body: L(A) 1 L(B) 3 U(A) 2 U(B) 1}
notes:
  - {at: 2, protocol: pip, text: "High waits for A, so Low inherits priority 1."}
  - {at: 4, step: 1, protocol: pip, text: "Nobody waits for B, so Low owes nothing any more."}
  - {at: 14, protocol: pip, text: "Try next: press a. The formulas assume nested sections, so they give no bound."}
