<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>flyback</groupId>
    <artifactId>flyback</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>flyback-instruments</artifactId>
  <description>The checker, the analyser, the debugger and the probes.</description>

  <properties>
    <visible.modules>
      com.lmax.disruptor,flyback.machine,flyback.monitor,flyback.signal,org.joml,org.jspecify
    </visible.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>flyback</groupId>
      <artifactId>flyback-machine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flyback</groupId>
      <artifactId>flyback-monitor</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
