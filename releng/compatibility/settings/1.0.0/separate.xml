<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <config key="bin">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <config key="group">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="count" type="xstring" value=""/>
    <entry key="truth" type="xstring" value=""/>
    <entry key="method" type="xstring" value="iterative"/>
    <entry key="seed" type="xlong" value="1"/>
    <entry key="draws" type="xlong" value="1"/>
    <entry key="activity" type="xstring" value=""/>
    <entry key="active-above" type="xdouble" value="15.0"/>
    <entry key="quiet-bins" type="xlong" value="64"/>
    <entry key="quiet-threshold" type="xstring" value=""/>
    <entry key="active-threshold" type="xdouble" value="2.0"/>
</config>
