<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <config key="bin">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <config key="group">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="count" type="xstring" value=""/>
    <entry key="expected" type="xstring" value=""/>
    <entry key="bandwidth" type="xstring" value="adaptive"/>
</config>
