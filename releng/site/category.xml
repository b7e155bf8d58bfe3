<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="patchbench" label="Patchbench">
    <description>Design microstrip patch antennas.</description>
  </category-def>
  <feature id="org.patchbench.feature"><category name="patchbench"/></feature>

  <!-- Libraries that an Eclipse IDE may lack. -->
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.emf.edit"/>
  <bundle id="org.hipparchus.core"/>
  <bundle id="org.hipparchus.optim"/>
  <bundle id="org.jspecify.jspecify"/>
  <bundle id="org.locationtech.jts.jts-core"/>
</site>
