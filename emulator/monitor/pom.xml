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
  <artifactId>flyback-monitor</artifactId>
  <description>Everything from the socket to the observer.</description>

  <properties>
    <visible.modules>
      flyback.signal,org.joml,org.jspecify
    </visible.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>flyback</groupId>
      <artifactId>flyback-signal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.joml</groupId>
      <artifactId>joml</artifactId>
      <version>1.10.8</version>
    </dependency>
  </dependencies>
</project>
