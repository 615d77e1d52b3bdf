<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="preset" type="xstring" value="fips"/>
    <entry key="flight-path" type="xstring" value=""/>
    <entry key="post-acceleration" type="xstring" value=""/>
    <entry key="channel-width" type="xstring" value=""/>
    <entry key="pixel-size" type="xstring" value=""/>
    <entry key="species" type="xstring" value=""/>
    <entry key="track-width" type="xstring" value=""/>
    <entry key="background-eq" type="xstring" value=""/>
    <entry key="quiet-ratio" type="xstring" value=""/>
    <entry key="hotspot-factor" type="xstring" value=""/>
    <entry key="smoothing" type="xstring" value=""/>
    <entry key="proton-width" type="xstring" value=""/>
    <entry key="tail-end" type="xstring" value=""/>
    <entry key="desorption-tof" type="xstring" value=""/>
    <entry key="desorption-eq" type="xstring" value=""/>
    <entry key="rate-period" type="xstring" value=""/>
    <entry key="shape-period" type="xstring" value=""/>
    <entry key="tail-period" type="xstring" value=""/>
    <entry key="desorption-period" type="xstring" value=""/>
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
