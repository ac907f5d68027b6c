title: Busy waiting never ends
description: "Two jobs share the resource R, and a job that finds it taken keeps asking until it is free. Low comes first and High soon after. Step forward: will both finish?"
protocol: spin
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
notes:
  - {at: 1, protocol: spin, text: Low needs R for 4 units. No other job has arrived yet.}
  - {at: 3, protocol: spin, text: Only Low can unlock R. But Low cannot run while High uses the processor to wait.}
  - {at: 12, protocol: spin, text: "Nothing has changed since 3, and nothing ever will. Try next: press 2, so that High is blocked instead of spinning."}
