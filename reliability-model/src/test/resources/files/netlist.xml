<?xml version="1.0" encoding="UTF-8"?>
<export version="E">
  <components>
    <comp ref="C1">
      <value>100nF</value>
      <footprint>Capacitor_SMD:C_0402_1005Metric</footprint>
      <fields><field name="Voltage">16V</field></fields>
      <libsource lib="Device" part="C" description="Unpolarized capacitor"/>
    </comp>
    <comp ref="R1"><value>1k</value><footprint>Resistor_SMD:R_0402_1005Metric</footprint><property name="dnp"/></comp>
    <comp ref="R2"><value>1k</value><footprint>Resistor_SMD:R_0402_1005Metric</footprint><property name="exclude_from_bom"/></comp>
    <comp ref="H1">
      <value>MountingHole</value>
      <footprint>MountingHole:MountingHole_3.2mm_M3</footprint>
      <libsource lib="Mechanical" part="MountingHole" description="Mounting Hole without connection"/>
    </comp>
  </components>
  <nets><net code="1" name="GND"><node ref="C1" pin="1"/></net></nets>
</export>
