<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patchbench</groupId>
    <artifactId>org.patchbench.host.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.patchbench.probe</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <nullaway.skip>true</nullaway.skip>
    <!-- A known version, so that it can be added to a product by hand. -->
    <forceContextQualifier>probe</forceContextQualifier>
  </properties>

  <build>
    <finalName>probe</finalName>
  </build>
</project>
