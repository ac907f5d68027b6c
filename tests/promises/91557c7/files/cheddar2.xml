<?xml version="1.0" standalone="yes"?>
<!DOCTYPE cheddar [
<!ELEMENT name (#PCDATA)>
<!ATTLIST task task_type CDATA "APERIODIC_TYPE" x CDATA "0">
]>
<cheddar>
  <processors>
    <processor><name>cpu</name><scheduler quantum="0"> HIGHEST_PRIORITY_FIRST_PROTOCOL </scheduler></processor>
  </processors>
  <tasks>
    <task task_type="PERIODIC_TYPE">
      <cpu_name>cpu</cpu_name><name>Low</name><capacity> 5</capacity><period> 20</period><priority> 1</priority>
    </task>
    <task>
      <cpu_name>cpu</cpu_name><name>High</name><capacity> 2</capacity><start_time> 3</start_time><priority> 2</priority>
    </task>
  </tasks>
  <resources>
    <resource>
      <name>bus</name><protocol> PRIORITY_INHERITANCE_PROTOCOL</protocol><state> 1</state>
      <resource_used_by>
        <resource_user> Low 2 4</resource_user>
        <resource_user> High 1 1</resource_user>
      </resource_used_by>
    </resource>
  </resources>
</cheddar>
