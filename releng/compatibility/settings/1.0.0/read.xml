<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="path" type="xstring" value="instrument-files-raw"/>
    <entry key="table" type="xstring" value=""/>
    <entry key="pattern" type="xstring" value=""/>
    <entry key="layout" type="xstring" value="auto"/>
    <entry key="separator" type="xstring" value="auto"/>
    <entry key="decimal" type="xstring" value="auto"/>
    <entry key="encoding" type="xstring" value=""/>
    <entry key="skip-lines" type="xstring" value=""/>
    <entry key="header-rows" type="xstring" value=""/>
    <entry key="last-line" type="xstring" value=""/>
    <entry key="missing" type="xstring" value=""/>
    <entry key="text-columns" type="xstring" value=""/>
</config>
