title: Uncontrolled priority inversion
description: "J1 and J3 share R. J2 lies between them in priority and uses no resource at all. Can it do J1 any harm?"
protocol: none
jobs:
  - {name: J1, release: 2, deadline: 14, body: 1 L(R) 2 U(R) 1}
  - {name: J2, release: 5, deadline: 17, body: 5}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 5 U(R) 1}
notes:
  - {at: 3, protocol: none, text: "J1 waits for J3's section, which has 4 units to go. So far that is the price of sharing R."}
  - {at: 5, protocol: none, text: "J2 preempts the holder, and so holds up J1 too. Any number of such jobs could do the same."}
  - {at: 14, protocol: none, text: "J1 has waited 9 units: 4 for the section, and 5 for a job that it shares nothing with."}
  - {at: 16, protocol: none, text: "No sum of sections limits such a wait. Try next: press 4, and watch what becomes of J2 at 5."}
