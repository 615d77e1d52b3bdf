<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="from" type="xstring" value=""/>
    <entry key="to" type="xstring" value=""/>
    <entry key="interval" type="xstring" value=""/>
    <entry key="bins-per-decade" type="xlong" value="16"/>
    <entry key="min-size" type="xstring" value=""/>
    <entry key="max-size" type="xstring" value=""/>
    <entry key="category" type="xstring" value=""/>
    <entry key="time" type="xstring" value=""/>
    <entry key="diameter" type="xstring" value=""/>
    <entry key="signal" type="xstring" value=""/>
</config>
