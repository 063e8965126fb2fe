<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>flyback</groupId>
    <artifactId>flyback</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>flyback-firmware</artifactId>
  <description>What runs on the CPU side: the graphics packages, the built-in fonts and the terminal.</description>

  <properties>
    <no.public.api>false</no.public.api>
    <visible.modules>
      com.drew.metadata,com.lmax.disruptor,flyback.formats,flyback.machine,flyback.signal,jelf,org.joml,org.jspecify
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
      <artifactId>flyback-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
