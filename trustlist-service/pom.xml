<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.keystead</groupId>
    <artifactId>keystead</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>keystead-trustlist-service</artifactId>
  <description>Lists, filters and verdicts</description>

  <dependencies>
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-testbed</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-junit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
