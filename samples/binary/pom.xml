<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ddrs</groupId>
    <artifactId>ddrs-samples</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>ddrs-binary</artifactId>
  <description>Naturals and integers in binary view.</description>

  <dependencies>
    <dependency>
      <groupId>org.ddrs</groupId>
      <artifactId>ddrs-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.ddrs</groupId>
        <artifactId>ddrs-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <packageName>org.ddrs.views.binary</packageName>
          <proofs>require</proofs>
        </configuration>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
          <execution>
            <!-- The same specs by pure rewriting, for the tests to compare with. -->
            <id>rules</id>
            <phase>generate-test-sources</phase>
            <goals>
              <goal>test-generate</goal>
            </goals>
            <configuration>
              <sourceDirectory>src/main/ddrs</sourceDirectory>
              <packageName>org.ddrs.rules.binary</packageName>
              <proofs>off</proofs>
              <rules>true</rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
