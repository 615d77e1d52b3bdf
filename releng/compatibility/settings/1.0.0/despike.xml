<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="x" type="xstring" value=""/>
    <config key="y">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="group" type="xstring" value=""/>
    <entry key="shape" type="xstring" value="auto"/>
    <entry key="threshold" type="xdouble" value="5.5"/>
    <entry key="polarity" type="xstring" value="both"/>
    <entry key="protect" type="xstring" value=""/>
    <entry key="saturation" type="xstring" value=""/>
    <entry key="max-width" type="xlong" value="5"/>
    <entry key="method" type="xstring" value="matched"/>
    <entry key="decay" type="xstring" value=""/>
    <entry key="rise" type="xstring" value=""/>
    <entry key="epsilon" type="xdouble" value="-1.0"/>
    <entry key="high-cut" type="xstring" value=""/>
    <entry key="low-cut" type="xstring" value=""/>
    <entry key="response-column" type="xstring" value=""/>
</config>
