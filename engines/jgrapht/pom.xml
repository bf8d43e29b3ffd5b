<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.crossmul</groupId>
    <artifactId>crossmul-peers</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>crossmul-jgrapht</artifactId>
  <name>Crossmul JGraphT plugin</name>
  <description>Transitive closure and distances from JGraphT.</description>

  <properties>
    <module.name>org.crossmul.peers.jgrapht</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.crossmul</groupId>
      <artifactId>crossmul-peer-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.3</version>
      <exclusions>
        <!-- Only a centrality measure needs it. -->
        <exclusion>
          <groupId>org.apfloat</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
