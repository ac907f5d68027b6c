<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<workload numTask="2">
  <resources ID="7" quantity="1"/>
  <resources ID="9" quantity="1"/>
  <task ID="1">
    <arrivalTime>1.0</arrivalTime><period>12</period><relativeDeadline>11</relativeDeadline>
    <computationAmount>4.000000000000001</computationAmount>
    <criticalSections>
      <criticalSection resourceID="2" startTime="1.5" endTime="2"/>
      <criticalSection resourceID="1" startTime="5.0E-1" endTime="3"/>
    </criticalSections>
  </task>
  <task ID="2"><period>6</period><computationAmount>1</computationAmount></task>
</workload>
