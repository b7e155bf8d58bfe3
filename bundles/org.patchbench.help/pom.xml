<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patchbench</groupId>
    <artifactId>patchbench</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.patchbench.help</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <!-- The manual is the repository's own Markdown, laid out as it is there so that the links hold. -->
    <resources>
      <resource>
        <directory>${root}</directory>
        <includes><include>README.md</include><include>docs/**</include></includes>
        <targetPath>manual</targetPath>
      </resource>
    </resources>
  </build>
</project>
