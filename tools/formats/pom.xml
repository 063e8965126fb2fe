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
  <artifactId>flyback-formats</artifactId>
  <description>Readers for the files that users have: pictures, palettes, fonts, meshes, tapes, executables and input scripts.</description>

  <properties>
    <visible.modules>
      com.drew.metadata,com.lmax.disruptor,flyback.machine,flyback.signal,jelf,org.joml,org.jspecify
    </visible.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>flyback</groupId>
      <artifactId>flyback-machine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-jpeg</artifactId>
      <version>3.15.0</version>
      <!-- ImageIO finds it as a service, and prefers it to the JDK's own reader. -->
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.drewnoakes</groupId>
      <artifactId>metadata-extractor</artifactId>
      <version>2.22.0</version>
      <exclusions>
        <!-- Only Exif is read, never XMP. -->
        <exclusion>
          <groupId>com.adobe.xmp</groupId>
          <artifactId>xmpcore</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>net.fornwall</groupId>
      <artifactId>jelf</artifactId>
      <version>0.9.0</version>
    </dependency>
  </dependencies>
</project>
