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

  <artifactId>ddrs-variations</artifactId>
  <description>Subtraction in unary view, table 14 in other radices, and balanced ternary.</description>

  <dependencies>
    <!-- For the specs that are extended. The jar does not need it. -->
    <dependency>
      <groupId>org.ddrs</groupId>
      <artifactId>ddrs-unary</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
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
          <packageName>org.ddrs.views.variations</packageName>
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
              <packageName>org.ddrs.rules.variations</packageName>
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
