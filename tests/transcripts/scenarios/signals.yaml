title: A semaphore as a lock, and a job that nothing preempts
protocol: pip
semaphores: [{name: Gate, initial: 1}, {name: Done}]
jobs:
  - {name: High, release: 2, deadline: 12, body: 1 wait(Gate) 1 signal(Gate) signal(Done) signal(Done)}
  - {name: Hog, release: 4, preemptible: false, body: 3..5}
  - {name: Low, body: 1 wait(Gate) 4 signal(Gate) 1}
  - {name: Last, body: wait(Done) 1 wait(Done) 1}
