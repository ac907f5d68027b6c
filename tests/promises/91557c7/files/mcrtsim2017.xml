<?xml version="1.0" encoding="UTF-8"?>
<Workload TaskNumber="1" ResourceNumber="1" Frequency="100">
  <Resources ID="1"><ResourceAmount>2</ResourceAmount></Resources>
  <Task ID="1">
    <EnterTime>3</EnterTime><Period>9</Period><ComputationAmount>4</ComputationAmount>
    <CriticalSection><Resource>1</Resource><StartTime>1</StartTime><EndTime>2</EndTime></CriticalSection>
  </Task>
</Workload>
