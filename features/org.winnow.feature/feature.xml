<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.winnow.feature" label="Winnow" version="1.0.0.qualifier" provider-name="Winnow">
  <description>Nodes that separate signal from noise in spectrometer data.</description>
  <license>%license</license>
  <plugin id="org.winnow.knime" version="0.0.0"/>
</feature>
