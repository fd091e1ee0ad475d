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

  <artifactId>ddrs-runtime</artifactId>
  <description>What every generated normaliser needs: reading, printing, numbers and limits.</description>

  <build>
    <resources>
      <!-- The generator copies these sources into the code that it writes. -->
      <resource>
        <directory>src/main/java/org/ddrs/runtime</directory>
        <targetPath>META-INF/ddrs-runtime</targetPath>
        <excludes>
          <exclude>package-info.java</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
