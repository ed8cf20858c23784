<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.keystead</groupId>
    <artifactId>keystead</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>keystead-evm</artifactId>
  <description>Ethereum's encodings and signatures, and its node client</description>

  <dependencies>
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-contracts</artifactId>
    </dependency>
    <dependency>
      <groupId>io.smallrye.reactive</groupId>
      <artifactId>smallrye-mutiny-vertx-web-client</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-jdk18on</artifactId>
    </dependency>
    <dependency>
      <groupId>com.esaulpaugh</groupId>
      <artifactId>headlong</artifactId>
      <version>13.3.1</version>
    </dependency>
    <dependency>
      <groupId>fr.acinq.secp256k1</groupId>
      <artifactId>secp256k1-kmp-jvm</artifactId>
      <version>0.22.0</version>
    </dependency>
    <dependency>
      <groupId>fr.acinq.secp256k1</groupId>
      <artifactId>secp256k1-kmp-jni-jvm</artifactId>
      <version>0.22.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <!-- BIP-39 and BIP-32, on the same libsecp256k1. -->
      <groupId>fr.acinq.bitcoin</groupId>
      <artifactId>bitcoin-kmp-jvm</artifactId>
      <version>0.29.0</version>
    </dependency>
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-testbed</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
