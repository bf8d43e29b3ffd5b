<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.crossmul</groupId>
    <artifactId>crossmul-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>crossmul-acceptance</artifactId>
  <name>Crossmul acceptance tests</name>
  <description>The built jars, used as a plugin author uses them.</description>

  <properties>
    <module.name>org.crossmul.acceptance</module.name>
    <example.source>${project.basedir}/../engines/example</example.source>
    <maven.build.timestamp.format>yyyyMMdd-HHmmss-SSS</maven.build.timestamp.format>
    <example.copy>${java.io.tmpdir}/crossmul-example-${maven.build.timestamp}</example.copy>
    <example.repository>${project.build.directory}/repository</example.repository>
    <maven.install.skip>true</maven.install.skip>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <!-- These two are installed for the example to build against. -->
    <dependency>
      <groupId>org.crossmul</groupId>
      <artifactId>crossmul-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.crossmul</groupId>
      <artifactId>crossmul-testkit</artifactId>
    </dependency>
    <!-- Built first, and kept off the class path: the tests run its jar. -->
    <dependency>
      <groupId>org.crossmul</groupId>
      <artifactId>crossmul-harness</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <!-- The example's pom stands alone, so its code is compiled here too, to be linted. -->
    <sourceDirectory>${example.source}/src/main/java</sourceDirectory>

    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${example.source}/src/test/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The example's test runs in the example's own build. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
          <localRepositoryPath>${example.repository}</localRepositoryPath>
          <projectsDirectory>${example.source}</projectsDirectory>
          <pomIncludes>
            <pomInclude>pom.xml</pomInclude>
          </pomIncludes>
          <cloneProjectsTo>${example.copy}</cloneProjectsTo>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <mavenOpts>-XX:TieredStopAtLevel=1</mavenOpts>
          <goals>
            <goal>package</goal>
          </goals>
        </configuration>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <example.copy>${example.copy}</example.copy>
            <example.repository>${example.repository}</example.repository>
            <crossmul.version>${project.version}</crossmul.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>remove-example-copy</id>
            <phase>post-integration-test</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${example.copy}</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The invoker installs a dependency's attachments only when they are named. -->
    <profile>
      <id>sources-and-javadoc</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <configuration>
              <extraArtifacts>
                <extraArtifact>org.crossmul:crossmul-spi:${project.version}:jar:sources</extraArtifact>
                <extraArtifact>org.crossmul:crossmul-spi:${project.version}:jar:javadoc</extraArtifact>
                <extraArtifact>org.crossmul:crossmul-testkit:${project.version}:jar:sources</extraArtifact>
                <extraArtifact>org.crossmul:crossmul-testkit:${project.version}:jar:javadoc</extraArtifact>
              </extraArtifacts>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
