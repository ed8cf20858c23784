<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.keystead</groupId>
    <artifactId>keystead</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>keystead-indexer-service</artifactId>
  <description>Balances, token metadata, history and the MCP server</description>

  <dependencies>
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkiverse.mcp</groupId>
      <artifactId>quarkus-mcp-server-http</artifactId>
    </dependency>
    <!-- Unicode's table of letters that look alike. -->
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>77.1</version>
    </dependency>
    <!-- The Postgres driver's COPY classes carry these annotations, and javac warns without them. -->
    <dependency>
      <groupId>org.checkerframework</groupId>
      <artifactId>checker-qual</artifactId>
      <version>3.43.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-contracts</artifactId>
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
