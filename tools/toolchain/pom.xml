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
  <artifactId>flyback-toolchain</artifactId>
  <description>The assembler, the disassembler, and loading any program into a machine.</description>

  <properties>
    <visible.modules>
      com.drew.metadata,com.lmax.disruptor,flyback.firmware,flyback.formats,flyback.instruments,flyback.machine,flyback.monitor,flyback.signal,jelf,org.joml,org.jspecify
    </visible.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>flyback</groupId>
      <artifactId>flyback-instruments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>flyback</groupId>
      <artifactId>flyback-firmware</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
