<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="x" type="xstring" value=""/>
    <config key="y">
        <entry key="array-size" type="xint" value="0"/>
    </config>
    <entry key="group" type="xstring" value=""/>
    <entry key="shots" type="xstring" value=""/>
    <entry key="dead-time" type="xdouble" value="5.12"/>
    <entry key="dead-time-model" type="xstring" value="binomial"/>
    <entry key="shape" type="xstring" value="auto"/>
    <entry key="lorentz-share" type="xdouble" value="0.2"/>
    <entry key="fwhm" type="xstring" value=""/>
    <entry key="widths" type="xstring" value="auto"/>
    <entry key="background" type="xstring" value="auto"/>
    <entry key="mass-a" type="xstring" value=""/>
    <entry key="mass-b" type="xstring" value=""/>
    <entry key="polarity" type="xstring" value="positive"/>
    <entry key="level" type="xdouble" value="0.68"/>
    <entry key="sampler" type="xstring" value="independence"/>
    <entry key="effective-samples" type="xlong" value="1000"/>
    <entry key="samples" type="xlong" value="0"/>
    <entry key="seed" type="xlong" value="1"/>
</config>
