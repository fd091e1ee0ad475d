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

  <artifactId>ddrs-symbolic</artifactId>
  <description>Simplifiers, polynomials, regular expressions, symbolic differentiation, a lambda calculus, negation normal form, and sorted lists.</description>

  <properties>
    <index.proofs>require</index.proofs>
  </properties>
  <dependencies>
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
        <groupId>org.ddrs</groupId>
        <artifactId>ddrs-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <packageName>org.ddrs.samples.symbolic</packageName>
        </configuration>
        <executions>
          <execution>
            <id>proved</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <proofs>require</proofs>
              <excludes>
                <exclude>Index.ddrs</exclude>
                <exclude>Lam.ddrs</exclude>
                <exclude>Polynomial.ddrs</exclude>
                <exclude>Regex.ddrs</exclude>
                <exclude>Where.ddrs</exclude>
              </excludes>
            </configuration>
          </execution>
          <execution>
            <id>index</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <proofs>${index.proofs}</proofs>
              <includes>
                <include>Index.ddrs</include>
              </includes>
            </configuration>
          </execution>
          <execution>
            <!-- The first assumes termination, which "require" refuses. -->
            <id>default-checks</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <includes>
                <include>Lam.ddrs</include>
                <include>Polynomial.ddrs</include>
                <include>Regex.ddrs</include>
                <include>Where.ddrs</include>
              </includes>
            </configuration>
          </execution>
          <execution>
            <id>tests</id>
            <phase>test</phase>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <!-- The first call of ./ddrs builds this module too, and should not wait for these proofs. -->
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
      <properties>
        <index.proofs>off</index.proofs>
      </properties>
    </profile>
  </profiles>
</project>
