<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.serialised</groupId>
    <artifactId>serialised-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>serialised-benchmarks</artifactId>
  <name>Serialised benchmarks</name>
  <description>Measures Serialised beside FlatBuffers, protobuf, Kryo and Fory.</description>

  <properties>
    <maven.compiler.release>25</maven.compiler.release>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <jmh.version>1.37</jmh.version>
    <protobuf.version>4.36.2</protobuf.version>
    <compact.output>${project.build.directory}/generated-sources/compact</compact.output>
    <flatc.output>${project.build.directory}/generated-sources/flatbuffers</flatc.output>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-log</artifactId>
    </dependency>
    <!-- In the jar, for the command that times it. On the class path, so that a change to it recompiles the types. -->
    <dependency>
      <groupId>dev.serialised</groupId>
      <artifactId>serialised-processor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.flatbuffers</groupId>
      <artifactId>flatbuffers-java</artifactId>
      <version>25.2.10</version>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>${protobuf.version}</version>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <version>5.7.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.fory</groupId>
      <artifactId>fory-core</artifactId>
      <version>1.6.0</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>run flatc, which Debian has in flatbuffers-compiler</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <apply executable="flatc" failonerror="true" parallel="true">
                  <arg value="--java"/>
                  <arg value="--gen-mutable"/>
                  <arg value="-o"/>
                  <arg value="${flatc.output}"/>
                  <fileset dir="${project.basedir}/src/main/flatbuffers" includes="*.fbs"/>
                </apply>
                <!-- The generated code demands a runtime of exactly flatc's version, but works with the newest. -->
                <replaceregexp match="Constants\.FLATBUFFERS_\w+\(\);" replace="">
                  <fileset dir="${flatc.output}" includes="**/*.java"/>
                </replaceregexp>
              </target>
            </configuration>
          </execution>
          <!-- The gates time these copies. JMH does not see them, since they lose its annotation. -->
          <execution>
            <id>copy the workloads, with the compact layout as their default</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${compact.output}"/>
                <copy todir="${compact.output}/dev/serialised/benchmarks/compact" encoding="UTF-8" preservelastmodified="true">
                  <fileset dir="${project.basedir}/src/main/java/dev/serialised/benchmarks"
                           includes="Exercise.java array/* data/* document/* lookup/* message/* syntax/* tree/*"/>
                  <filterchain>
                    <replaceregex pattern="benchmarks\.(array|data|document|lookup|message|syntax|tree)\b" replace="benchmarks.compact.\1" flags="g"/>
                    <replaceregex pattern="^package dev.serialised.benchmarks;" replace="package dev.serialised.benchmarks.compact; import dev.serialised.benchmarks.*;"/>
                    <replaceregex pattern="^@NullMarked" replace="@NullMarked @dev.serialised.Serialised.Defaults(compact = true)"/>
                    <replaceregex pattern="@Benchmark$" replace=""/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${flatc.output}</source>
                <source>${compact.output}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>io.github.ascopes</groupId>
        <artifactId>protobuf-maven-plugin</artifactId>
        <version>3.10.3</version>
        <configuration>
          <protocVersion>${protobuf.version}</protocVersion>
          <ignoreProjectDependencies>true</ignoreProjectDependencies>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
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
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
        <executions>
          <!-- JMH would write an empty list of benchmarks for the tests, which hides the real one. -->
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>@{argLine} --add-opens=java.base/java.lang.invoke=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow</argLine>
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
              <outputFile>${project.build.directory}/benchmarks.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.serialised.benchmarks.command.Main</mainClass>
                  <manifestEntries>
                    <!-- Fory has classes of its own for Java 25. -->
                    <Multi-Release>true</Multi-Release>
                    <Implementation-Version>${project.version}</Implementation-Version>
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
