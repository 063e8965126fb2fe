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
  <artifactId>flyback-junit</artifactId>
  <description>A JUnit 5 kit that tests software on the machine, with no screen and no native code.</description>

  <properties>
    <no.public.api>false</no.public.api>
    <visible.modules>
      com.drew.metadata,com.lmax.disruptor,flyback.firmware,flyback.formats,flyback.instruments,flyback.machine,flyback.monitor,flyback.signal,flyback.toolchain,org.apiguardian.api,jelf,org.joml,org.jspecify,org.junit.jupiter.api
    </visible.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>flyback</groupId>
      <artifactId>flyback-toolchain</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <version>5.14.5</version>
    </dependency>
  </dependencies>
</project>
