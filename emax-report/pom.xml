<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.emax</groupId>
    <artifactId>emax-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>emax-report</artifactId>
  <description>The self-contained HTML report.</description>

  <properties>
    <module.name>org.emax.report</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-lp-scip</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-lp-highs</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-problems-network</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-problems-clustering</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
