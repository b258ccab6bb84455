<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.manifestlint</groupId>
    <artifactId>manifest-lint-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>manifest-lint-rules</artifactId>
  <description>The rules, written in DRL and compiled at build time.</description>

  <dependencies>
    <dependency>
      <groupId>dev.manifestlint</groupId>
      <artifactId>manifest-lint-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The features' tests use the same scratch projects and fixtures. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Maven resolves it even in a build without tests. -->
              <skip>false</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>compile-drl</id>
            <phase>compile</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-XX:+UseSerialGC</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>dev.manifestlint.build.RuleBuild</argument>
                <argument>${project.basedir}/src/main/drl</argument>
                <argument>${project.build.outputDirectory}</argument>
                <argument>${project.build.directory}/drl-stamps</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
