<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="folder" type="xstring" value=""/>
        <entry key="file-pattern" type="xstring" value="*_lsSt.hdf"/>
        <entry key="subfolders" type="xboolean" value="false"/>
        <entry key="light-dataset" type="xstring" value="LSChop"/>
        <entry key="light-axes" type="xstring" value="particle-sample"/>
        <entry key="sticks-dataset" type="xstring" value="sp_Stick"/>
        <entry key="sticks-axes" type="xstring" value="particle-bin-mz"/>
        <entry key="time" type="xstring" value="Time"/>
        <entry key="epoch" type="xstring" value="unix"/>
        <entry key="diagnostics" type="xstring" value=""/>
        <entry key="data-delay" type="xstring" value="DataDelay"/>
        <entry key="pulser-period" type="xstring" value="PulserPeriod"/>
        <entry key="co-adds" type="xstring" value="CoAdds"/>
        <entry key="mz-start" type="xstring" value="mzStartVal"/>
        <entry key="sample-rate" type="xstring" value="kHzAcqRate"/>
        <entry key="ltof-distance" type="xstring" value="LToF_distance"/>
        <entry key="ptof-distance" type="xstring" value="PToF_distance"/>
        <entry key="vl" type="xstring" value="Vl"/>
        <entry key="vg" type="xstring" value="Vg"/>
        <entry key="dx" type="xstring" value="Dx"/>
        <entry key="b" type="xstring" value="b"/>
    </config>
    <config key="variables">
        <entry key="version" type="xstring" value="V_2019_09_13"/>
        <config key="tree">
            <config key="folder">
                <entry key="used_variable" type="xstring" value="input"/>
                <entry key="exposed_variable" type="xstring" isnull="true" value=""/>
            </config>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="input"/>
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
    <entry key="factory" type="xstring" value="org.winnow.knime.nodes.LsIndexerNodeFactory"/>
    <entry key="node-name" type="xstring" value="LS Indexer"/>
    <entry key="node-bundle-name" type="xstring" value="Winnow"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.winnow.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Winnow"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="LS Indexer"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="true"/>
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
