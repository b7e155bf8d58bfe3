<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-patchbench+xml">
    <comment>Patchbench project</comment>
    <sub-class-of type="application/xml"/>
    <icon name="patchbench"/>
    <glob pattern="*.patchbench"/>
    <root-XML namespaceURI="urn:patchbench:project" localName="Project"/>
  </mime-type>
</mime-info>
