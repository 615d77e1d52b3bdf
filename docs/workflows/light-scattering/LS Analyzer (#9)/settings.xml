<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="halves" type="xstring" value="both"/>
        <entry key="folder" type="xstring" value=""/>
        <entry key="volts-per-unit" type="xdouble" value="1.0"/>
        <entry key="chopper-rise" type="xdouble" value="0.5"/>
        <entry key="baseline-gap" type="xstring" value=""/>
        <entry key="baseline-samples" type="xlong" value="100"/>
        <entry key="fraction-of-max" type="xdouble" value="0.75"/>
        <entry key="multiple-of-sd" type="xdouble" value="5.0"/>
        <entry key="hysteresis" type="xdouble" value="4.0"/>
        <entry key="pulse-time" type="xstring" value="centroid"/>
        <entry key="hz-per-unit" type="xdouble" value="1.0"/>
        <entry key="duty-cycle" type="xboolean" value="true"/>
        <entry key="bin-offset" type="xlong" value="0"/>
        <entry key="baseline-bins" type="xlong" value="25"/>
        <entry key="profile-threshold" type="xdouble" value="5.0"/>
        <entry key="spectrum-threshold" type="xdouble" value="3.0"/>
        <entry key="spectrum-rule" type="xstring" value="above"/>
        <entry key="noise-floor" type="xdouble" value="0.0"/>
        <entry key="background-mz" type="xstring" value="14, 16-18, 28, 32, 40"/>
        <entry key="aerosol-mz" type="xstring" value=""/>
        <entry key="mz-details" type="xboolean" value="false"/>
        <entry key="profiles" type="xstring" value="none"/>
        <entry key="view" type="xstring" value=""/>
        <entry key="data-delay" type="xstring" value=""/>
        <entry key="pulser-period" type="xstring" value=""/>
        <entry key="co-adds" type="xstring" value=""/>
        <entry key="mz-start" type="xstring" value=""/>
        <entry key="sample-rate" type="xstring" value=""/>
        <entry key="ltof-distance" type="xstring" value=""/>
        <entry key="ptof-distance" type="xstring" value=""/>
        <entry key="vl" type="xstring" value=""/>
        <entry key="vg" type="xstring" value=""/>
        <entry key="dx" type="xstring" value=""/>
        <entry key="b" type="xstring" value=""/>
        <config key="trace-columns">
            <entry key="array-size" type="xint" value="0"/>
        </config>
        <config key="stick-columns">
            <entry key="array-size" type="xint" value="0"/>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Size and spectrum"/>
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
    <entry key="factory" type="xstring" value="org.winnow.knime.nodes.LsAnalyzerNodeFactory"/>
    <entry key="node-name" type="xstring" value="LS Analyzer"/>
    <entry key="node-bundle-name" type="xstring" value="Winnow"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.winnow.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Winnow"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="LS Analyzer"/>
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
        <config key="port_4">
            <entry key="index" type="xint" value="4"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
</config>
