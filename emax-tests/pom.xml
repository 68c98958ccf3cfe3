<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.emax</groupId>
    <artifactId>emax-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>emax-tests</artifactId>
  <description>Tests that span modules.</description>

  <properties>
    <module.name>org.emax.tests</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-bench</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-testkit</artifactId>
      <scope>test</scope>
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
    <!-- Built before these tests, which load it as a plugin, but kept off their class path. -->
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>set-cover</artifactId>
      <version>1.0</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
