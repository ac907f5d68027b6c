<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE cheddar SYSTEM "cheddar.dtd">
<!-- Low holds bus over its second to fourth unit; High arrives at 2 and needs it in its second. -->
<cheddar>
  <core_units>
    <core_unit id="1">
      <scheduling>
        <scheduling_parameters>
          <scheduler_type>Posix_1003_Highest_Priority_First_Protocol</scheduler_type>
          <quantum>0</quantum>
          <preemptive_type>PREEMPTIVE</preemptive_type>
        </scheduling_parameters>
      </scheduling>
      <speed>1</speed>
    </core_unit>
  </core_units>
  <processors><mono_core_processor id="2"/></processors>
  <address_spaces>
    <address_space id="3">
      <name>app</name>
      <scheduling><scheduler_type>NO_SCHEDULING_PROTOCOL</scheduler_type></scheduling>
    </address_space>
  </address_spaces>
  <tasks>
    <periodic_task id="4">
      <name>app.Low</name><capacity>5</capacity><period>20</period><deadline>20</deadline>
      <start_time>0</start_time><priority>3</priority><jitter>0</jitter><policy>SCHED_FIFO</policy>
    </periodic_task>
    <aperiodic_task id="5">
      <name>app.High</name><capacity>3</capacity><deadline>6</deadline>
      <start_time>2</start_time><priority>7</priority><context_switch_overhead>0</context_switch_overhead>
    </aperiodic_task>
  </tasks>
  <resources>
    <pcp_resource id="6">
      <name>app.bus</name><state>1</state><protocol>PRIORITY_CEILING_PROTOCOL</protocol>
      <critical_sections>
        <task_name>app.Low</task_name>
        <critical_section><task_begin>2</task_begin><task_end>4</task_end></critical_section>
        <task_name>app.High</task_name>
        <critical_section><task_begin>2</task_begin><task_end>2</task_end></critical_section>
      </critical_sections>
      <priority>9</priority><priority_assignment>MANUAL_ASSIGNMENT</priority_assignment>
    </pcp_resource>
  </resources>
  <dependencies></dependencies>
</cheddar>
