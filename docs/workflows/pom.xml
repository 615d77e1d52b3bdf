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

  <artifactId>winnow-workflows</artifactId>
  <packaging>pom</packaging>
  <description>Packs each template into a .knwf file, which is a zip of its folder.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- Ant would keep a zip that only has files too many. -->
                <delete>
                  <fileset dir="${project.basedir}" includes="target/*.knwf"/>
                </delete>
                <zip destfile="${project.build.directory}/denoising.knwf" basedir="${project.basedir}"
                  includes="denoising/**"/>
                <zip destfile="${project.build.directory}/despiking.knwf" basedir="${project.basedir}"
                  includes="despiking/**"/>
                <zip destfile="${project.build.directory}/peak-fitting.knwf" basedir="${project.basedir}"
                  includes="peak-fitting/**"/>
                <zip destfile="${project.build.directory}/event-noise.knwf" basedir="${project.basedir}"
                  includes="event-noise/**"/>
                <zip destfile="${project.build.directory}/light-scattering.knwf" basedir="${project.basedir}"
                  includes="light-scattering/**"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
