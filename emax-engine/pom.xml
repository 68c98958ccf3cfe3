<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.emax</groupId>
    <artifactId>emax-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>emax-engine</artifactId>
  <description>From a problem to a checked plan and a lower bound.</description>

  <properties>
    <module.name>org.emax.engine</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
  </dependencies>
</project>
