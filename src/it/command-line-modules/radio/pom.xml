<?xml version="1.0" encoding="UTF-8"?>
<!-- Two executions, each with a configuration of its own. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>command-line-modules</artifactId>
    <version>1</version>
  </parent>
  <artifactId>radio</artifactId>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.reliabilitygate</groupId>
        <artifactId>reliability-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <configuration>
              <directory>receiver</directory>
            </configuration>
          </execution>
          <execution>
            <id>transmitter</id>
            <goals>
              <goal>check</goal>
            </goals>
            <configuration>
              <directory>transmitter</directory>
              <outputDirectory>target/transmitter</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
