<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE eagle SYSTEM "eagle.dtd">
<eagle version="9.6.2"><drawing><schematic>
<libraries><library name="rc"><packages><package name="C_0603"><smd name="1"/><smd name="2"/></package><package name="R_0603"><smd name="1"/><smd name="2"/></package></packages>
<devicesets><deviceset name="C"><devices><device name="" package="C_0603"/></devices></deviceset>
<deviceset name="R"><devices><device name="" package="R_0603"/></devices></deviceset>
<deviceset name="GND"><devices><device name=""/></devices></deviceset></devicesets></library></libraries>
<parts>
<part name="C1" library="rc" deviceset="C" device="" value="100nF 16V X7R"/>
<part name="R1" library="rc" deviceset="R" device="" value="1k 0.1W"/>
<part name="GND1" library="rc" deviceset="GND" device=""/>
</parts>
<sheets><sheet><nets>
<net name="+3V3"><segment><pinref part="C1" pin="1"/><pinref part="R1" pin="1"/></segment></net>
<net name="GND"><segment><pinref part="C1" pin="2"/><pinref part="R1" pin="2"/></segment></net>
</nets></sheet></sheets>
</schematic></drawing></eagle>
