<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <version>1</version>
  <artifactId>psu</artifactId>
  <packaging>pom</packaging>
</project>
