<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="x" type="xstring" value=""/>
    <config key="y">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="group" type="xstring" value=""/>
    <entry key="polarity" type="xstring" value="auto"/>
    <entry key="min-snr" type="xdouble" value="5.0"/>
</config>
