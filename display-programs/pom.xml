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
  <artifactId>flyback-display-programs</artifactId>
  <description>The gallery: source files to copy and change.</description>

  <dependencies>
    <dependency>
      <groupId>flyback</groupId>
      <artifactId>flyback-firmware</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <!-- A display program needs no package. -->
    <errorprone.extra>-Xep:DefaultPackage:OFF -XepOpt:NullAway:OnlyNullMarked=true</errorprone.extra>
  </properties>

  <build>
    <!-- The programs ship as source. They are compiled here only so that the checks see them. -->
    <sourceDirectory>gallery</sourceDirectory>
    <resources>
      <resource>
        <directory>gallery</directory>
        <targetPath>flyback/gallery</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>**/*.class</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
