<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.winnow.feature">
    <category name="org.winnow"/>
  </feature>
  <category-def name="org.winnow" label="Winnow">
    <description>Nodes that separate signal from noise in spectrometer data.</description>
  </category-def>
</site>
