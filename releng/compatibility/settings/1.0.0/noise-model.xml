<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <config key="bin">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <config key="group">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="count" type="xstring" value=""/>
    <entry key="bin-width" type="xstring" value=""/>
    <entry key="background-time" type="xstring" value=""/>
    <entry key="live-time" type="xstring" value=""/>
    <entry key="smooth" type="xboolean" value="false"/>
    <entry key="level" type="xstring" value=""/>
    <entry key="keep" type="xstring" value=""/>
    <entry key="species" type="xstring" value="He2+,He+,Na+,Ca+"/>
    <entry key="time-width" type="xstring" value=""/>
    <entry key="time" type="xstring" value=""/>
    <entry key="eq" type="xstring" value=""/>
    <entry key="tof" type="xstring" value=""/>
    <entry key="x" type="xstring" value=""/>
    <entry key="y" type="xstring" value=""/>
    <entry key="rate-time" type="xstring" value=""/>
    <entry key="rate-eq" type="xstring" value=""/>
    <entry key="duration" type="xstring" value=""/>
    <entry key="start-rate" type="xstring" value=""/>
    <entry key="stop-rate" type="xstring" value=""/>
    <entry key="proton-rate" type="xstring" value=""/>
    <entry key="valid-rate" type="xstring" value=""/>
</config>
