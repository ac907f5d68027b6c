# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, fig. 3.23.
title: Uncontrolled priority inversion
description: >-
  J1 and J3 share R. J2 lies between them in priority and uses no resource at all. Can it do J1
  any harm?
protocol: none
jobs:
  - {name: J1, release: 2, deadline: 14, body: 1 L(R) 2 U(R) 1}
  - {name: J2, release: 5, deadline: 17, body: 5}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 5 U(R) 1}
notes:
  - at: 3
    protocol: none
    text: J3 has 4 units of its section left. J1 cannot avoid this wait, because they share R.
  - at: 5
    protocol: none
    text: >-
      J2 delays the holder of R, and so it delays J1 too. Any number of such jobs could do the same.
  - at: 14
    step: 2
    protocol: none
    text: >-
      J1 has waited 9 units: 4 for the section, and 5 for J2, which shares nothing with it.
  - at: 16
    protocol: none
    text: >-
      The lengths of the sections do not limit such a wait. Try next: press 4, and watch what
      happens to J2 at 5.
