<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patchbench</groupId>
    <artifactId>patchbench</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.patchbench.rcp.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <nullaway.skip>true</nullaway.skip>
    <patchbench.output>${project.build.directory}</patchbench.output>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type><id>org.patchbench.platform</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-plugin</type><id>org.patchbench.help</id><versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <product>org.patchbench.rcp.product</product>
          <application>org.patchbench.rcp.application</application>
          <!-- The benchmark and the screenshots run here too, when they are named. -->
          <forkedProcessTimeoutInSeconds>1800</forkedProcessTimeoutInSeconds>
          <!-- The launcher's settings of the collector, which the benchmark depends on. -->
          <argLine>--enable-native-access=ALL-UNNAMED -Xms96m -Xmn64m -XX:+UseSerialGC</argLine>
          <systemProperties><patchbench.output>${patchbench.output}</patchbench.output></systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
