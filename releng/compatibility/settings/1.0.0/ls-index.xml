<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="model">
    <entry key="folder" type="xstring" value="ls-files"/>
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
