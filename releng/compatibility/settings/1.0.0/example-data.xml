<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="instrument" type="xstring" value="noisy-spectra"/>
    <entry key="seed" type="xlong" value="1"/>
    <entry key="size" type="xdouble" value="1.0"/>
    <entry key="folder" type="xstring" value=""/>
</config>
