<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>cubesat</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.reliabilitygate</groupId>
        <artifactId>reliability-maven-plugin</artifactId>
        <version>0.1.0-SNAPSHOT</version>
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
</project>
