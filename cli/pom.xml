<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.serialised</groupId>
    <artifactId>serialised-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>serialised-cli</artifactId>
  <name>Serialised inspector</name>
  <description>Inspects a serialised file without the classes that wrote it.</description>

  <dependencies>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-jackson</artifactId>
      <exclusions>
        <!-- The inspector has no ObjectMapper. -->
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>jackson-databind</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-log</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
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
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/serialised.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/services/com.fasterxml.jackson.databind.Module</exclude>
                  </excludes>
                </filter>
              </filters>
              <!-- At the top of META-INF, Jackson's licence would pass for that of the whole jar. -->
              <relocations>
                <relocation>
                  <rawString>true</rawString>
                  <pattern>^META-INF/([^/]*(LICENSE|NOTICE))$</pattern>
                  <shadedPattern>META-INF/third-party/jackson-core/$1</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.serialised.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
