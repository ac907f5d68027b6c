title: Less work ends in a deadlock
description: "Low and High lock A and B in opposite orders. Above, Low computes for 4 units first, and all goes well. Below, it needs only 2. Will both jobs still finish?"
protocol: pip
jobs:
  - {name: High, release: 3, body: 1 L(B) 1 L(A) 1 U(A) U(B)}
  - {name: Low, release: 0, body: 2 L(A) 2 L(B) 1 U(B) U(A)}
opens:
  view: compare
  before:
    - {job: Low, step: 1, duration: 4}
notes:
  - {at: 2, protocol: pip, text: "Below, Low reaches A before High arrives. Above, it has not locked anything yet."}
  - {at: 5, protocol: pip, text: "Below, High now holds B and waits for A. Above, it finds A free."}
  - {at: 6, protocol: pip, text: "A faster job has caused a deadlock. Try next: press 6, which prevents it."}
