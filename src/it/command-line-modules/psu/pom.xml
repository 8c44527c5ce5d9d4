<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>command-line-modules</artifactId>
    <version>1</version>
  </parent>
  <artifactId>psu</artifactId>
  <packaging>pom</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.reliabilitygate</groupId>
        <artifactId>reliability-maven-plugin</artifactId>
        <configuration>
          <directory>design</directory>
          <includes>**/*.gate.yaml</includes>
          <excludes>old/**</excludes>
          <outputDirectory>target/gate</outputDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
