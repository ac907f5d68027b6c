<?xml version="1.0" ?>
<simulation cycles_per_ms="1000" duration="30000" etm="wcet">
  <sched class="simso.schedulers.RM_mono" overhead="0"/>
  <processors><processor id="1" name="CPU" cs_overhead="0" speed="1.0"/></processors>
  <tasks>
    <task name="Slow" task_type="Periodic" period="15.0" activationDate="1" deadline="14" WCET="4.5" abort_on_miss="no" priority="9"/>
    <task name="Key" task_type="Sporadic" period="10" deadline="3" WCET="1" abort_on_miss="no" priority="2" list_activation_dates="2, 20.5"/>
  </tasks>
</simulation>
