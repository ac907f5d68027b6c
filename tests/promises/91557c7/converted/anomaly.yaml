title: A shorter critical section makes J1 late
description: "Above, J3's section takes 4 units, and J1 finishes at 12. Below, it takes only 2.5. With less work to do, when will J1 finish? Step through both runs."
protocol: none
jobs:
  - {name: J1, release: 6, deadline: 14, body: 2 L(R) 2 U(R) 1}
  - {name: J2, release: 2, deadline: 17, body: 2 L(R) 4 U(R) 1}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 2.5 U(R) 1}
opens:
  view: compare
  before:
    - {job: J3, step: 2, duration: 4}
notes:
  - {at: 5.5, step: 2, protocol: none, text: "R is free just before J1 arrives, so this time J2 gets it."}
  - {at: 8, protocol: none, text: "Above, J1 waits for 1 unit of J3's section. Below, it waits for 3.5 of J2's."}
  - {at: 14, protocol: none, text: Less work has made J1 late. A test with the longest times would not show this.}
  - {at: 16.5, protocol: none, text: "Try next: press w, and slide J3's section with + and -. Watch J1's finish jump."}
