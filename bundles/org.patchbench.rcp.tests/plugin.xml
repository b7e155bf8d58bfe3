<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.patchbench.rcp.tests.tiles" name="Every view in sight" class="org.patchbench.rcp.tests.Tiles"/>
  </extension>
</plugin>
