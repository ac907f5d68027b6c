title: Only two changes together cause the miss
description: "Every deadline is met here, and it stays so if any one duration is shorter. Does that prove the system safe? Step through the run, and then press v to try all runs."
protocol: pip
jobs:
  - {name: Control, release: 2, deadline: 6, body: 1 L(Bus) 1 U(Bus) 1}
  - {name: Sensor, release: 0, body: 2}
  - {name: Logger, release: 0, body: 2 L(Bus) 4 U(Bus)}
notes:
  - {at: 2, protocol: pip, text: "Control arrives before Logger has locked Bus. What would have to be shorter for Logger to lock it first?"}
  - {at: 7, protocol: pip, text: "Logger locks Bus only now. To do so before 2, it needs both a shorter Sensor and a shorter start of its own."}
  - {at: 11, protocol: pip, text: "One change at a time finds nothing. Try next: press v, which tries every combination, and then Enter, which shows the run that misses."}
