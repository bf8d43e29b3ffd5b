<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.crossmul</groupId>
    <artifactId>crossmul-peers</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>crossmul-netlib</artifactId>
  <name>Crossmul netlib plugin</name>
  <description>dgemm and sgemm from the pure-Java Vector implementation of dev.ludovic.netlib.</description>

  <properties>
    <module.name>org.crossmul.peers.netlib</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.crossmul</groupId>
      <artifactId>crossmul-peer-support</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.ludovic.netlib</groupId>
      <artifactId>blas</artifactId>
      <version>3.2.0</version>
      <exclusions>
        <!-- Only the translated Fortran implementation needs it. -->
        <exclusion>
          <groupId>net.sourceforge.f2j</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <filters combine.children="append">
            <!-- Without its JNI bridge, netlib cannot turn to a native BLAS. -->
            <filter>
              <artifact>dev.ludovic.netlib:blas</artifact>
              <excludes>
                <exclude>resources/native/**</exclude>
              </excludes>
            </filter>
          </filters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
