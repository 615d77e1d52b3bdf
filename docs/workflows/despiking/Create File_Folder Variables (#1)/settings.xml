<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack">
        <config key="Variable_0">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="despiked.csv"/>
            <entry key="class" type="xstring" value="FSLocation"/>
            <entry key="location_present" type="xboolean" value="true"/>
            <entry key="file_system_type" type="xstring" value="RELATIVE"/>
            <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
            <entry key="path" type="xstring" value="results/despiked.csv"/>
        </config>
        <config key="Variable_1">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="spikes.csv"/>
            <entry key="class" type="xstring" value="FSLocation"/>
            <entry key="location_present" type="xboolean" value="true"/>
            <entry key="file_system_type" type="xstring" value="RELATIVE"/>
            <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
            <entry key="path" type="xstring" value="results/spikes.csv"/>
        </config>
        <config key="Variable_2">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="summary.csv"/>
            <entry key="class" type="xstring" value="FSLocation"/>
            <entry key="location_present" type="xboolean" value="true"/>
            <entry key="file_system_type" type="xstring" value="RELATIVE"/>
            <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
            <entry key="path" type="xstring" value="results/summary.csv"/>
        </config>
        <config key="Variable_3">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="despiked.png"/>
            <entry key="class" type="xstring" value="FSLocation"/>
            <entry key="location_present" type="xboolean" value="true"/>
            <entry key="file_system_type" type="xstring" value="RELATIVE"/>
            <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
            <entry key="path" type="xstring" value="results/despiked.png"/>
        </config>
        <config key="Variable_4">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="spectrum.csv"/>
            <entry key="class" type="xstring" value="FSLocation"/>
            <entry key="location_present" type="xboolean" value="true"/>
            <entry key="file_system_type" type="xstring" value="RELATIVE"/>
            <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
            <entry key="path" type="xstring" value="results/spectrum.csv"/>
        </config>
        <config key="Variable_5">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="spectrum.png"/>
            <entry key="class" type="xstring" value="FSLocation"/>
            <entry key="location_present" type="xboolean" value="true"/>
            <entry key="file_system_type" type="xstring" value="RELATIVE"/>
            <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
            <entry key="path" type="xstring" value="results/spectrum.png"/>
        </config>
        <config key="Variable_6">
            <entry key="type" type="xstring" value="variable"/>
            <entry key="name" type="xstring" value="output_location"/>
            <entry key="class" type="xstring" value="FSLocation"/>
            <entry key="location_present" type="xboolean" value="true"/>
            <entry key="file_system_type" type="xstring" value="RELATIVE"/>
            <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
            <entry key="path" type="xstring" value="results"/>
        </config>
    </config>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <config key="base_folder_Internals">
            <entry key="SettingsModelID" type="xstring" value="SMID_CreatorFileChooser"/>
            <entry key="EnabledStatus" type="xboolean" value="true"/>
        </config>
        <config key="base_folder">
            <config key="file_system_chooser__Internals">
                <entry key="has_fs_port" type="xboolean" value="false"/>
                <entry key="overwritten_by_variable" type="xboolean" value="false"/>
                <entry key="convenience_fs_category" type="xstring" value="RELATIVE"/>
                <entry key="relative_to" type="xstring" value="knime.workflow.data"/>
                <entry key="mountpoint" type="xstring" value="LOCAL"/>
                <entry key="spaceId" type="xstring" value=""/>
                <entry key="spaceName" type="xstring" value=""/>
                <entry key="custom_url_timeout" type="xint" value="10000"/>
                <entry key="connected_fs" type="xboolean" value="true"/>
            </config>
            <config key="path">
                <entry key="location_present" type="xboolean" value="true"/>
                <entry key="file_system_type" type="xstring" value="RELATIVE"/>
                <entry key="file_system_specifier" type="xstring" value="knime.workflow.data"/>
                <entry key="path" type="xstring" value="results"/>
            </config>
            <config key="filter_mode_Internals">
                <entry key="SettingsModelID" type="xstring" value="SMID_FilterMode"/>
                <entry key="EnabledStatus" type="xboolean" value="true"/>
            </config>
        </config>
        <config key="file_folder_variables">
            <config key="variable_names">
                <entry key="array-size" type="xint" value="7"/>
                <entry key="0" type="xstring" value="despiked.csv"/>
                <entry key="1" type="xstring" value="spikes.csv"/>
                <entry key="2" type="xstring" value="summary.csv"/>
                <entry key="3" type="xstring" value="despiked.png"/>
                <entry key="4" type="xstring" value="spectrum.csv"/>
                <entry key="5" type="xstring" value="spectrum.png"/>
                <entry key="6" type="xstring" value="output_location"/>
            </config>
            <config key="path_values">
                <entry key="array-size" type="xint" value="7"/>
                <entry key="0" type="xstring" value="despiked.csv"/>
                <entry key="1" type="xstring" value="spikes.csv"/>
                <entry key="2" type="xstring" value="summary.csv"/>
                <entry key="3" type="xstring" value="despiked.png"/>
                <entry key="4" type="xstring" value="spectrum.csv"/>
                <entry key="5" type="xstring" value="spectrum.png"/>
                <entry key="6" type="xstring" value=""/>
            </config>
            <config key="file_extensions">
                <entry key="array-size" type="xint" value="7"/>
                <entry key="0" type="xstring" value=""/>
                <entry key="1" type="xstring" value=""/>
                <entry key="2" type="xstring" value=""/>
                <entry key="3" type="xstring" value=""/>
                <entry key="4" type="xstring" value=""/>
                <entry key="5" type="xstring" value=""/>
                <entry key="6" type="xstring" value=""/>
            </config>
        </config>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Results stay in%%00010the workflow"/>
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
    <entry key="state" type="xstring" value="EXECUTED"/>
    <entry key="factory" type="xstring" value="org.knime.filehandling.utility.nodes.createpaths.CreatePathVariablesNodeFactory"/>
    <entry key="node-name" type="xstring" value="Create File/Folder Variables"/>
    <entry key="node-bundle-name" type="xstring" value="KNIME Filehandling Nodes"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.knime.filehandling.utility.nodes"/>
    <entry key="node-bundle-vendor" type="xstring" value="KNIME AG, Zurich, Switzerland"/>
    <entry key="node-bundle-version" type="xstring" value="5.8.0"/>
    <entry key="node-feature-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-symbolic-name" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-vendor" type="xstring" isnull="true" value=""/>
    <entry key="node-feature-version" type="xstring" value="0.0.0"/>
    <config key="factory_settings"/>
    <config key="node_creation_config">
        <config key="File System Connection"/>
        <config key="Variable Input Port"/>
        <config key="Variable Output Port"/>
    </config>
    <entry key="name" type="xstring" value="Create File/Folder Variables"/>
    <entry key="hasContent" type="xboolean" value="true"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.knime.core.node.port.flowvariable.FlowVariablePortObjectSpec"/>
            <entry key="port_object_class" type="xstring" value="org.knime.core.node.port.flowvariable.FlowVariablePortObject"/>
            <entry key="port_object_summary" type="xstring" value="Variables connection"/>
            <entry key="port_spec_location" type="xstring" value="spec/spec.zip"/>
            <entry key="port_object_location" type="xstring" value="object/portobject.zip"/>
            <entry key="port_dir_location" type="xstring" value="port_1"/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" value="c4251d56-872b-4db3-86ee-270f5f3c4230"/>
    </config>
</config>
