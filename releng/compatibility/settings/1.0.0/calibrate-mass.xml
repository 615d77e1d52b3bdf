<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="position" type="xstring" value=""/>
    <entry key="group" type="xstring" value=""/>
    <entry key="mass-a" type="xstring" value=""/>
    <entry key="mass-b" type="xstring" value=""/>
    <entry key="polarity" type="xstring" value="positive"/>
    <entry key="tolerance" type="xdouble" value="0.05"/>
    <entry key="candidates" type="xlong" value="3"/>
</config>
