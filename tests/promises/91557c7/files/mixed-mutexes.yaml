# After a situation in CMSIS_5, issue 1202. The times are ours.
title: Two kinds of mutex
description: >-
  The protocol is pip, but Plain is a plain semaphore. Low holds both resources when High asks for
  Plain. Does Low inherit?
protocol: pip
resources: [{name: Plain, protocol: none}, {name: Inherit, protocol: pip}]
jobs:
  - {name: High, release: 1, body: L(Plain) 1 U(Plain) 1}
  - {name: Medium, release: 2, body: 3}
  - {name: Low, release: 0, body: L(Plain) L(Inherit) 3 U(Inherit) 1 U(Plain)}
notes:
  - at: 1
    protocol: pip
    text: Only the resource that High waits for counts, and that one lends nothing.
  - at: 2
    protocol: pip
    text: So Medium preempts Low, as it would without inheritance.
  - at: 9
    protocol: pip
    text: >-
      Try next: press e, and give Plain the protocol icpp.
