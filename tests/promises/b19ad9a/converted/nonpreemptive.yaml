title: Non-preemptive sections delay everyone
description: "The simplest cure: nobody may preempt a job that holds a resource. Medium and Low share R. High uses no resource at all."
protocol: npcs
jobs:
  - {name: High, release: 2, deadline: 6, body: 2}
  - {name: Medium, release: 3, body: 1 L(R) 1 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
notes:
  - {at: 2, protocol: npcs, text: "High has no interest in R, and has to wait all the same."}
  - {at: 6, protocol: npcs, text: High misses its deadline over a resource that it never uses.}
  - {at: 11, protocol: npcs, text: "No request was denied, but everyone paid. Try next: press 6, which lets High pass."}
