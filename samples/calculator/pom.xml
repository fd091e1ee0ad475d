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

  <artifactId>ddrs-calculator</artifactId>
  <description>An application that needs only the jars of the views and of the rationals.</description>

  <properties>
    <unpublished>true</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ddrs</groupId>
      <artifactId>ddrs-unary</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ddrs</groupId>
      <artifactId>ddrs-binary</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ddrs</groupId>
      <artifactId>ddrs-decimal</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ddrs</groupId>
      <artifactId>ddrs-rationals</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Annotations for the type checks, which the jar does not need. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/calculator.jar</outputFile>
          <transformers>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
              <mainClass>org.ddrs.calculator.Calculator</mainClass>
            </transformer>
          </transformers>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
