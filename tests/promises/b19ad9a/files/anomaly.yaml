# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, fig. 3.22.
title: A shorter critical section makes J1 late
description: >-
  The jobs of the last lesson, with J3's section cut from 4 to 2.5. There J1 finished at 12. With
  less work to do, when will it finish now?
protocol: none
jobs:
  - {name: J1, release: 6, deadline: 14, body: 2 L(R) 2 U(R) 1}
  - {name: J2, release: 2, deadline: 17, body: 2 L(R) 4 U(R) 1}
  - {name: J3, release: 0, deadline: 18, body: 1 L(R) 2.5 U(R) 1}
notes:
  - at: 5.5
    protocol: none
    text: R comes free half a unit before J1 arrives, so this time J2 gets it.
  - at: 8
    protocol: none
    text: J1 now waits for J2's long section, where before it waited for the last unit of J3's.
  - at: 14
    protocol: none
    text: >-
      Less work has made J1 late. Testing with the longest execution times would not have shown
      this.
  - at: 16.5
    protocol: none
    text: >-
      Try next: press T. No protocol saves J1 here; one can only bound its wait. To see the search
      find this run, press A in the lesson before.
