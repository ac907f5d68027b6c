title: The ceiling blocks a job at most once
description: "The jobs of chained blocking, where High waited twice and missed its deadline. Now the ceilings of A and B are both 1."
protocol: pcp
jobs:
  - {name: High, release: 4, deadline: 12, body: 1 L(A) 1 U(A) L(B) 1 U(B) 1}
  - {name: Medium, release: 2, body: L(B) 5 U(B) 1}
  - {name: Low, release: 0, body: 1 L(A) 4 U(A) 1}
notes:
  - {at: 2, protocol: pcp, text: "Medium is kept out of B, so only one lower job is inside a section."}
  - {at: 5, protocol: pcp, text: "High waits for the last unit of Low's section."}
  - {at: 7, protocol: pcp, text: B is free. One section of one lower job is all that can ever block High.}
  - {at: 16, protocol: pcp, text: "Try next: press a for the bound, then Enter for the run that reaches it."}
