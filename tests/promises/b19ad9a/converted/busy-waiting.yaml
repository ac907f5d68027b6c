title: Busy waiting never ends
description: "Two jobs share the resource R, and a job that finds it taken keeps asking until it is free. Low comes first and High soon after. Step forward: will both finish?"
protocol: spin
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 L(R) 2 U(R) 1}
  - {name: Low, release: 0, body: 1 L(R) 4 U(R) 1}
notes:
  - {at: 1, protocol: spin, text: Low takes R and needs it for 4 units. Nobody else is here yet.}
  - {at: 3, protocol: spin, text: "High now burns the processor waiting for R. Only Low can unlock R, and Low cannot run while High does."}
  - {at: 12, protocol: spin, text: "Nothing has moved since 3, and nothing ever will. Try next: press 2, so that High sleeps instead of spinning."}
