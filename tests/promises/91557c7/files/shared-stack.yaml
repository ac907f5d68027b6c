# Figures: I. Sander, KTH IL2212 lecture notes (2022), after J. Liu, Real-Time Systems, chapter 8, figs. 3.28 and 3.29.
title: Five jobs on one stack
description: >-
  The five jobs again. Now a job may not even start until it is above the system ceiling. In return,
  every request is granted. Watch their stack.
protocol: srp
jobs:
  - {name: J1, release: 7, body: 1 L(Shaded) 1 U(Shaded) 1}
  - {name: J2, release: 5, body: 1 L(Black) 1 U(Black) 1}
  - {name: J3, release: 4, body: 2}
  - {name: J4, release: 2, body: 1 L(Shaded) 2 L(Black) 1.5 U(Black) 0.5 U(Shaded) 1}
  - {name: J5, release: 0, body: 1 L(Black) 4 U(Black) 1}
opens: {view: stack}
notes:
  - at: 2
    protocol: srp
    text: J4 waits before it has a frame on the stack.
  - at: 6
    protocol: srp
    text: Whatever a started job asks for is free.
  - at: 7
    protocol: srp
    text: J1's frame goes on top of J2's, and will be gone before J2 runs again.
  - at: 20
    protocol: srp
    text: >-
      Only the top frame ever ran. Try next: press 6 and Home, and find the moment when J5 has to
      run while its frame is buried.
