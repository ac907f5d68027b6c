title: An anomaly under inheritance
description: "High needs A and then B. Above, Medium computes for 3 units before it locks B. Below, it needs only 1. Does inheritance protect High from this change?"
protocol: pip
jobs:
  - {name: High, release: 4, deadline: 12, body: 1 L(A) 1 U(A) L(B) 1 U(B)}
  - {name: Medium, release: 2, body: 1 L(B) 4 U(B)}
  - {name: Low, release: 0, body: 1 L(A) 4 U(A) 1}
opens:
  view: compare
  before:
    - {job: Medium, step: 1, duration: 3}
notes:
  - {at: 3, protocol: pip, text: "Below, Medium is inside B before High arrives. Above, it will not be."}
  - {at: 9, protocol: pip, text: "So below, High is blocked a second time."}
  - {at: 12, protocol: pip, text: Inheritance limits each wait. It does not keep a new wait from appearing.}
  - {at: 14, protocol: pip, text: "Try next: press w, and slide Medium's first duration with + and -."}
