title: A holder that sleeps
description: "Low waits for a device while it holds R. It inherits the priority of High. Does that help High?"
protocol: pip
jobs:
  - {name: High, release: 2, body: L(R) 1 U(R) 1}
  - {name: Medium, release: 3, body: 4}
  - {name: Low, release: 0, body: L(R) 1 sleep(4) 1 U(R) 1}
notes:
  - {at: 1, protocol: pip, text: "Low gives up the processor, but it keeps R."}
  - {at: 2, protocol: pip, text: "A sleeping job can inherit, but a high priority does not wake it."}
  - {at: 3, protocol: pip, text: Medium runs while High waits. Inheritance cannot prevent this inversion.}
  - {at: 11, protocol: pip, text: "Try next: press 7. The stack-based protocol refuses a sleep inside a section."}
