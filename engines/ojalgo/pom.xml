<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.crossmul</groupId>
    <artifactId>crossmul-peers</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>crossmul-ojalgo</artifactId>
  <name>Crossmul ojAlgo plugin</name>
  <description>Multiplication and LU from ojAlgo.</description>

  <properties>
    <module.name>org.crossmul.peers.ojalgo</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.crossmul</groupId>
      <artifactId>crossmul-peer-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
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
