<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.serialised</groupId>
    <artifactId>serialised-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>serialised-integration</artifactId>
  <name>Serialised integration tests</name>
  <description>Builds real consumers against the installed artifacts.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <consumers.repository>${project.build.directory}/repository</consumers.repository>
  </properties>

  <!-- Ours are only to be built first and installed. The tests call none of them. -->
  <dependencies>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-jackson</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-log</artifactId>
    </dependency>
    <dependency>
      <groupId>com.guardsquare</groupId>
      <artifactId>proguard-base</artifactId>
      <version>7.8.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- What an earlier build installed must not stand in for what this one fails to. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <id>drop-installed-artifacts</id>
            <phase>initialize</phase>
            <goals>
              <goal>clean</goal>
            </goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset>
                  <directory>${consumers.repository}/dev/serialised</directory>
                </fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
            </goals>
            <configuration>
              <localRepositoryPath>${consumers.repository}</localRepositoryPath>
              <extraArtifacts>
                <extraArtifact>dev.serialised:serialised-runtime:${project.version}:jar:sources</extraArtifact>
                <extraArtifact>dev.serialised:serialised-runtime:${project.version}:jar:javadoc</extraArtifact>
                <extraArtifact>dev.serialised:serialised-processor:${project.version}:jar:sources</extraArtifact>
                <extraArtifact>dev.serialised:serialised-processor:${project.version}:jar:javadoc</extraArtifact>
                <extraArtifact>dev.serialised:serialised-jackson:${project.version}:jar:sources</extraArtifact>
                <extraArtifact>dev.serialised:serialised-jackson:${project.version}:jar:javadoc</extraArtifact>
                <extraArtifact>dev.serialised:serialised-log:${project.version}:jar:sources</extraArtifact>
                <extraArtifact>dev.serialised:serialised-log:${project.version}:jar:javadoc</extraArtifact>
              </extraArtifacts>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.6</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <useModulePath>false</useModulePath>
              <systemPropertyVariables>
                <consumers.repository>${consumers.repository}</consumers.repository>
                <consumers.version>${project.version}</consumers.version>
                <consumers.mavenHome>${maven.home}</consumers.mavenHome>
                <consumers.outerRepository>${settings.localRepository}</consumers.outerRepository>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
