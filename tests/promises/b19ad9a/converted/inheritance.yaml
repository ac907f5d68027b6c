title: Inheritance keeps the medium job out
description: "The three jobs of the uncontrolled inversion, where J1 missed its deadline. Now J3 inherits the priority of the job that it blocks."
protocol: pip
jobs:
  - {name: J1, release: 2, deadline: 14, body: 1 L(R) 2 U(R) 1}
  - {name: J2, release: 5, deadline: 17, body: 5}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 5 U(R) 1}
notes:
  - {at: 3, protocol: pip, text: "J3 carries J1's priority until it unlocks R."}
  - {at: 5, protocol: pip, text: "This is the difference: J2 cannot preempt J3 now. J2 waits in J1's place."}
  - {at: 10, protocol: pip, text: "J1 waited only for the rest of one section, and is on time."}
  - {at: 16, protocol: pip, text: "Try next: press 2 and then c, to lay the two schedules side by side."}
