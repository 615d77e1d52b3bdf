<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="min-snr" type="xdouble" value="3.0"/>
    <entry key="min-signal" type="xdouble" value="100.0"/>
    <entry key="ratio-tolerance" type="xdouble" value="0.2"/>
    <entry key="timing" type="xstring" value="mean"/>
    <entry key="timing-sigmas" type="xdouble" value="3.0"/>
    <config key="group">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="light-time" type="xstring" value=""/>
    <entry key="light-snr" type="xstring" value=""/>
    <entry key="pulses" type="xstring" value=""/>
    <entry key="signal" type="xstring" value=""/>
    <entry key="expected-arrival" type="xstring" value=""/>
    <entry key="arrival" type="xstring" value=""/>
</config>
