<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.serialised</groupId>
    <artifactId>serialised-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>serialised-log</artifactId>
  <name>Serialised log</name>
  <description>A file of values that is appended to, and survives a crash.</description>

  <dependencies>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-processor</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.serialised</groupId>
              <artifactId>serialised-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
