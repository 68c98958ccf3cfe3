<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.emax</groupId>
    <artifactId>emax-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>emax-cli</artifactId>
  <description>The emax command.</description>

  <properties>
    <module.name>org.emax.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-report</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-lp-scip</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-lp-highs</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-problems-network</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.emax</groupId>
      <artifactId>emax-problems-clustering</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Gathers the jars that ./emax runs. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher.lib</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <includeScope>runtime</includeScope>
                  <outputDirectory>${launcher.lib}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${launcher.lib}</outputDirectory>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
