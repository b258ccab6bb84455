<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.manifestlint</groupId>
    <artifactId>manifest-lint-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>manifest-lint-features</artifactId>
  <description>What is built on a check: fixes, formatting, migration, audits, impact and editor queries.</description>

  <dependencies>
    <dependency>
      <groupId>dev.manifestlint</groupId>
      <artifactId>manifest-lint-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.manifestlint</groupId>
      <artifactId>manifest-lint-rules</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.manifestlint</groupId>
      <artifactId>manifest-lint-rules</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
  </dependencies>
</project>
