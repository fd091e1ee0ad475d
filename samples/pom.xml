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

  <artifactId>ddrs-samples</artifactId>
  <packaging>pom</packaging>
  <description>The systems of Bergstra and Ponse, one jar a view, and further samples.</description>

  <!-- Each execution of ddrs-maven-plugin in these modules names its phase. Otherwise Maven loads the
       plugin to look the phase up, and "mvn clean" fails in a checkout where it is not yet built. -->
  <modules>
    <module>testkit</module>
    <module>ring</module>
    <module>unary</module>
    <module>binary</module>
    <module>decimal</module>
    <module>variations</module>
    <module>symbolic</module>
    <module>rationals</module>
    <module>calculator</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <configuration>
            <systemPropertyVariables>
              <view.jar>${project.build.directory}/${project.build.finalName}.jar</view.jar>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
