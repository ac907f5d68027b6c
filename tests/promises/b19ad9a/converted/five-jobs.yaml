title: "Five jobs, two resources"
description: "Each resource has a ceiling: the highest priority among its users. A job may lock only if it is above the ceilings of all that others hold. Look for three kinds of blocking; r shows the rules."
protocol: pcp
jobs:
  - {name: J1, release: 7, body: 1 L(Shaded) 1 U(Shaded) 1}
  - {name: J2, release: 5, body: 1 L(Black) 1 U(Black) 1}
  - {name: J3, release: 4, body: 2}
  - {name: J4, release: 2, body: 1 L(Shaded) 2 L(Black) 1.5 U(Black) 0.5 U(Shaded) 1}
  - {name: J5, release: 0, body: 1 L(Black) 4 U(Black) 1}
notes:
  - {at: 3, protocol: pcp, text: "Ceiling blocking: a free resource is refused."}
  - {at: 6, protocol: pcp, text: "Direct blocking for J2, and inheritance blocking for J3."}
  - {at: 8, protocol: pcp, text: "J1 is above the system ceiling, so J5's section does not touch it."}
  - {at: 16, protocol: pcp, text: "J4 set the system ceiling itself, so it may go on locking."}
  - {at: 20, protocol: pcp, text: "No job waited for more than one section. Try next: press 4 and then c, to compare inheritance alone."}
