<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.manifestlint</groupId>
    <artifactId>manifest-lint-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>manifest-lint-reporters</artifactId>
  <description>Turns findings into text, SARIF and other reports.</description>

  <dependencies>
    <dependency>
      <groupId>dev.manifestlint</groupId>
      <artifactId>manifest-lint-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.manifestlint</groupId>
      <artifactId>manifest-lint-features</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>de.jcup.sarif.java</groupId>
      <artifactId>sarif-2.1.0</artifactId>
      <version>1.1.0</version>
    </dependency>
    <dependency>
      <groupId>com.samskivert</groupId>
      <artifactId>jmustache</artifactId>
      <version>1.16</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>
</project>
