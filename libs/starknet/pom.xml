<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.keystead</groupId>
    <artifactId>keystead</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>keystead-starknet</artifactId>
  <description>Starknet's hashes, signatures and typed data, and its node client</description>

  <dependencies>
    <!-- For Keccak, the readers of callers' values, and the JSON-RPC transport. -->
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-evm</artifactId>
    </dependency>
    <dependency>
      <groupId>com.swmansion.starknet</groupId>
      <artifactId>starknet</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-testbed</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
