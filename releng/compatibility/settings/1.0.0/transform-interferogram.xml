<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="x" type="xstring" value="opd"/>
    <config key="y">
        <entry key="array-size" type="xint" value="2"/>
        <entry key="0" type="xstring" value="signal"/>
        <entry key="1" type="xstring" value="despiked"/>
    </config>
    <entry key="group" type="xstring" value=""/>
    <entry key="step" type="xstring" value=""/>
    <entry key="centre" type="xstring" value=""/>
    <entry key="sides" type="xstring" value="auto"/>
    <entry key="apodisation" type="xstring" value="happ-genzel"/>
    <entry key="zero-filling" type="xlong" value="2"/>
    <entry key="phase" type="xstring" value="mertz"/>
    <entry key="phase-points" type="xlong" value="256"/>
</config>
