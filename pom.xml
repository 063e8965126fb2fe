<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>flyback</groupId>
  <artifactId>flyback</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>A CRT display hardware emulator.</description>

  <modules>
    <module>emulator/signal</module>
    <module>emulator/machine</module>
    <module>emulator/monitor</module>
    <module>emulator/instruments</module>
    <module>emulator/window</module>
    <module>tools/formats</module>
    <module>firmware</module>
    <module>display-programs</module>
    <module>tools/toolchain</module>
    <module>tools/junit</module>
    <module>tools/cli</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- The hint for a call with the wrong arguments names the parameters. -->
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <visible.modules>java.base</visible.modules>
    <no.public.api>true</no.public.api>
    <lwjgl.version>3.4.3</lwjgl.version>
    <!-- Left to itself, Java spends two fifths of the tests' time optimising code that they soon leave behind. -->
    <argLine>
      -XX:+UseParallelGC -Xmx3g -Xmn400m -XX:InlineSmallCode=1000 -XX:FreqInlineSize=120 -XX:MaxInlineLevel=8
      -XX:Tier4InvocationThreshold=20000 -XX:Tier4MinInvocationThreshold=2000
      -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=200000
    </argLine>
    <!-- How many test classes run at once. JUnit adds one for each that waits for the screen. -->
    <test.threads>2</test.threads>
    <!-- The tests with this tag run only with -Dslow, which .ci/run gives. -->
    <excludedGroups>slow</excludedGroups>
    <errorprone.extra>-XepOpt:NullAway:AnnotatedPackages=flyback</errorprone.extra>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <compilerArgs>
              <!-- Linking each concatenation at its first use would slow the start of every command. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <systemPropertyVariables>
              <flyback.root>${maven.multiModuleProjectDirectory}</flyback.root>
              <java.awt.headless>true</java.awt.headless>
              <joml.nounsafe>true</joml.nounsafe>
            </systemPropertyVariables>
            <properties>
              <!-- Each test has a thread of its own. On one of JUnit's, the work that Flyback divides among the cores
                   would go to JUnit's pool, which is too busy to share it. -->
              <configurationParameters>
                junit.jupiter.execution.timeout.default = 240s
                junit.jupiter.execution.timeout.thread.mode.default = separate_thread
                junit.jupiter.execution.parallel.enabled = true
                junit.jupiter.execution.parallel.mode.classes.default = concurrent
                junit.jupiter.execution.parallel.config.strategy = fixed
                junit.jupiter.execution.parallel.config.fixed.parallelism = ${test.threads}
                junit.jupiter.testclass.order.default = org.junit.jupiter.api.ClassOrderer$OrderAnnotation
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- The launchers build with no checks, into a folder of their own, so that the checks never find
         classes that look up to date. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>true</maven.test.skip>
      </properties>
      <build>
        <directory>${project.basedir}/target/launcher</directory>
      </build>
    </profile>

    <profile>
      <id>slow</id>
      <activation>
        <property>
          <name>slow</name>
        </property>
      </activation>
      <properties>
        <excludedGroups/>
      </properties>
    </profile>

    <!-- The launchers have no use for the benchmarks. -->
    <profile>
      <id>benchmarks</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <modules>
        <module>tools/benchmarks</module>
      </modules>
    </profile>

    <!-- Only tools/mutation/run asks for this. -->
    <profile>
      <id>mutation</id>
      <modules>
        <module>tools/mutation</module>
      </modules>
    </profile>

    <!-- The libraries come with their sources and Javadoc. -->
    <profile>
      <id>documented</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <configuration>
              <skip>${no.public.api}</skip>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <sourceFileIncludes>
                <include>module-info.java</include>
                <include>flyback/hardware/*.java</include>
                <include>flyback/graphics/*.java</include>
                <include>flyback/gks/*.java</include>
                <include>flyback/junit/*.java</include>
              </sourceFileIncludes>
              <detectOfflineLinks>false</detectOfflineLinks>
              <additionalJOptions>
                <option>-J-XX:TieredStopAtLevel=1</option>
              </additionalJOptions>
              <!-- As for the compiler, this hides the incubating module that JOML names. -->
              <additionalOptions>
                <option>--limit-modules=java.se,jdk.compiler,jdk.unsupported</option>
                <option>--add-modules=${visible.modules}</option>
              </additionalOptions>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <showWarnings>true</showWarnings>
                  <compilerArgs combine.children="append">
                    <arg>-Xlint:all,-processing,-classfile</arg>
                    <arg>-Werror</arg>
                    <!-- JOML names an incubating module as optional. Hiding it avoids a warning that has no switch,
                         at the price that each pom lists its visible.modules. -->
                    <arg>--limit-modules=java.se,jdk.compiler,jdk.unsupported</arg>
                    <arg>--add-modules=${visible.modules}</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -Xep:OperatorPrecedence:OFF -Xep:EnumOrdinal:OFF -Xep:ImmutableEnumChecker:OFF ${errorprone.extra}</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.12.10</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.5.0</version>
            <configuration>
              <java>
                <includes>
                  <include>src/**/*.java</include>
                  <include>gallery/**/*.java</include>
                  <include>example/src/**/*.java</include>
                </includes>
                <palantirJavaFormat>
                  <version>2.89.0</version>
                </palantirJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <configuration>
              <configLocation>${maven.multiModuleProjectDirectory}/.config/checkstyle.xml</configLocation>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <consoleOutput>true</consoleOutput>
            </configuration>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
