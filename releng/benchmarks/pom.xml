<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patchbench</groupId>
    <artifactId>patchbench</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.patchbench.benchmarks</artifactId>
  <description>Benchmarks and calibration programs. The build compiles them; releng/benchmark runs one.</description>

  <dependencies>
    <dependency>
      <groupId>org.patchbench</groupId><artifactId>org.patchbench.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <failOnWarning>true</failOnWarning>
              <compilerArgs><arg>-Xlint:rawtypes,unchecked,deprecation</arg></compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId>
                  <version>1.37</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>class-path</id>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration><outputFile>${project.build.directory}/class-path</outputFile></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
