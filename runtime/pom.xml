<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.serialised</groupId>
    <artifactId>serialised-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>serialised-runtime</artifactId>
  <name>Serialised runtime</name>
  <description>Pointers, buffers and schemas: what generated code needs at run time.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The names of local variables would be an eighth of the jar, and every new JVM would parse them. -->
          <debuglevel>source,lines</debuglevel>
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

  <profiles>
    <!-- The "exports" lint objects to @Nullable in the API unless JSpecify is required transitively, and
         that would make modular consumers supply it. So this lint, which also catches internal types in
         the API, runs on a copy of the sources that does require JSpecify transitively. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Xlint:-exports</arg>
              </compilerArgs>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>drop-stale-generated-code</id>
                <phase>none</phase>
              </execution>
              <execution>
                <id>check-exports</id>
                <phase>process-classes</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <property name="copy" location="${project.build.directory}/check-exports"/>
                    <delete dir="${copy}"/>
                    <copy todir="${copy}">
                      <fileset dir="${project.build.sourceDirectory}"/>
                    </copy>
                    <replace file="${copy}/module-info.java" token="requires static org.jspecify"
                             value="requires static transitive org.jspecify"/>
                    <javac srcdir="${copy}" destdir="${copy}" modulepath="${org.jspecify:jspecify:jar}"
                           release="${maven.compiler.release}" encoding="UTF-8" includeantruntime="false"
                           fork="true" taskname="exports">
                      <compilerarg line="-Xlint:exports -Werror"/>
                    </javac>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
