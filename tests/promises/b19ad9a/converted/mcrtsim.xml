title: files/mcrtsim.xml
description: "An MCRTsim workload. It names no scheduler, so it runs rate monotonic."
protocol: none
scheduler: rm
resources:
  - {name: R7}
  - {name: R9}
tasks:
  - {name: T1, period: 12, offset: 1, deadline: 11, body: 0.5 L(R7) 1 L(R9) 0.5 U(R9) 1 U(R7) 1}
  - {name: T2, period: 6, body: 1}
