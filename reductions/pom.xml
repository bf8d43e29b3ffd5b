<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.crossmul</groupId>
    <artifactId>crossmul-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>crossmul-reductions</artifactId>
  <name>Crossmul reductions</name>
  <description>Linear algebra, graph and exact algorithms built on any engine.</description>

  <properties>
    <module.name>org.crossmul.reductions</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.crossmul</groupId>
      <artifactId>crossmul-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.crossmul</groupId>
      <artifactId>crossmul-builtin</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
