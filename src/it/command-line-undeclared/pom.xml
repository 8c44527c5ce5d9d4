<?xml version="1.0" encoding="UTF-8"?>
<!-- No POM of this build declares the plugin. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>command-line-undeclared</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>psu</module>
    <module>firmware</module>
  </modules>
</project>
