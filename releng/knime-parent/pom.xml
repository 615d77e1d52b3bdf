<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.winnow</groupId>
    <artifactId>winnow</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>knime-parent</artifactId>
  <packaging>pom</packaging>
  <description>Tycho settings of the bundle, the feature and the update site.</description>

  <dependencies>
    <dependency>
      <groupId>org.winnow</groupId>
      <artifactId>knime-signatures</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${winnow.root}/releng/targets/${winnow.target}.target</file>
          </target>
          <pomDependencies>${winnow.pomDependencies}</pomDependencies>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Maven Central alone. Either profile below switches this one off. -->
      <id>signatures</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <winnow.target>central</winnow.target>
        <winnow.pomDependencies>consider</winnow.pomDependencies>
        <winnow.targetCompilePhase>none</winnow.targetCompilePhase>
      </properties>
    </profile>
    <profile>
      <!-- KNIME's update site: -Dknime.site=5.4 or -Dknime.site=5.8. -->
      <id>knime-site</id>
      <activation>
        <property>
          <name>knime.site</name>
        </property>
      </activation>
      <properties>
        <winnow.target>knime-${knime.site}</winnow.target>
        <winnow.pomDependencies>ignore</winnow.pomDependencies>
        <winnow.targetCompilePhase>generate-resources</winnow.targetCompilePhase>
      </properties>
    </profile>
    <profile>
      <!-- An installed KNIME: -Dknime.home=FOLDER, the folder that holds "plugins". -->
      <id>knime-home</id>
      <activation>
        <property>
          <name>knime.home</name>
        </property>
      </activation>
      <properties>
        <winnow.target>knime-home</winnow.target>
        <winnow.pomDependencies>ignore</winnow.pomDependencies>
        <winnow.targetCompilePhase>generate-resources</winnow.targetCompilePhase>
      </properties>
    </profile>
  </profiles>
</project>
