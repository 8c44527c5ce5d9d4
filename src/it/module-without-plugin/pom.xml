<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>module-without-plugin</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <modules>
    <module>psu</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.reliabilitygate</groupId>
        <artifactId>reliability-maven-plugin</artifactId>
        <version>@project.version@</version>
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
