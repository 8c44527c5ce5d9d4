<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets these builds take plugins from the developer's own repository before any remote one. -->
<settings>
  <pluginGroups>
    <pluginGroup>dev.reliabilitygate</pluginGroup>
  </pluginGroups>
  <profiles>
    <profile>
      <id>developer</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <pluginRepositories>
        <pluginRepository>
          <id>developer-repository</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
          <snapshots>
            <enabled>false</enabled>
          </snapshots>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
</settings>
