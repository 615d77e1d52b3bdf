<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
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
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Measures the sources"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="0"/>
        <entry key="y-coordinate" type="xint" value="0"/>
        <entry key="width" type="xint" value="0"/>
        <entry key="height" type="xint" value="0"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="0"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.winnow.knime.nodes.NoiseCalibratorNodeFactory"/>
    <entry key="node-name" type="xstring" value="Noise Calibrator"/>
    <entry key="node-bundle-name" type="xstring" value="Winnow"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.winnow.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Winnow"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Noise Calibrator"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_2">
            <entry key="index" type="xint" value="2"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
        <config key="port_3">
            <entry key="index" type="xint" value="3"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
