<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.crossmul</groupId>
    <artifactId>crossmul-peers</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>crossmul-peer-support</artifactId>
  <name>Crossmul peer support</name>
  <description>What the adapters of peer libraries share.</description>

  <properties>
    <module.name>org.crossmul.peers.support</module.name>
  </properties>
</project>
