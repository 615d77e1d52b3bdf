<?xml version="1.0" encoding="UTF-8"?>
<fragment>
  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/" factory-class="org.winnow.knime.ProbeFactory"/>
    <node category-path="/" factory-class="org.winnow.knime.EveryTypeFactory"/>
  </extension>
</fragment>
