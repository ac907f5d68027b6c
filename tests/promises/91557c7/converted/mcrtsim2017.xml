title: files/mcrtsim2017.xml
description: "An MCRTsim workload. It names no scheduler, so it runs rate monotonic, at its base speed."
protocol: none
scheduler: rm
resources:
  - {name: R1, units: 2}
tasks:
  - {name: T1, period: 9, offset: 3, body: 1 L(R1) 1 U(R1) 2}
