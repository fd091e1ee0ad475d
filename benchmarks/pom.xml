<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ddrs</groupId>
    <artifactId>ddrs-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>ddrs-benchmarks</artifactId>
  <description>Measures generated code with JMH, and beside other engines. Not published.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <unpublished>true</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ddrs</groupId>
      <artifactId>ddrs-generator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ddrs</groupId>
      <artifactId>ddrs-ring</artifactId>
      <version>${project.version}</version>
    </dependency>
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
      <artifactId>ddrs-symbolic</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ddrs</groupId>
      <artifactId>ddrs-rationals</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The paper set is timed by pure rewriting. The samples' builds run the proofs. -->
        <groupId>org.ddrs</groupId>
        <artifactId>ddrs-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <sourceDirectory>../samples</sourceDirectory>
          <includes>
            <include>binary/src/main/ddrs/Int*.ddrs</include>
            <include>decimal/src/main/ddrs/Int*.ddrs</include>
            <include>ring/src/main/ddrs/D2.ddrs</include>
            <include>unary/src/main/ddrs/Int2.ddrs</include>
            <include>unary/src/main/ddrs/IntUt.ddrs</include>
          </includes>
          <packageName>org.ddrs.benchmarks.rules</packageName>
          <proofs>off</proofs>
          <rules>true</rules>
        </configuration>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs combine.children="append">
                <!-- It objects to each annotation that JMH's processor leaves alone. -->
                <arg>-Xlint:-processing</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/benchmarks.jar</outputFile>
          <transformers>
            <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
              <mainClass>org.ddrs.benchmarks.Main</mainClass>
            </transformer>
          </transformers>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
