<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.keystead</groupId>
    <artifactId>keystead</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>keystead-signing-service</artifactId>
  <description>Wallets, keys, signatures and transactions</description>

  <dependencies>
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-platform</artifactId>
    </dependency>
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-contracts</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.crypto.tink</groupId>
      <artifactId>tink</artifactId>
      <version>1.24.0</version>
    </dependency>
    <!-- Tink's generated classes refuse the older runtime that Quarkus would choose. -->
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
      <version>4.33.6</version>
    </dependency>
    <!-- RFC 8785, for the requests that owner keys sign. -->
    <dependency>
      <groupId>io.github.erdtman</groupId>
      <artifactId>java-json-canonicalization</artifactId>
      <version>1.1</version>
    </dependency>
    <!-- The version that Quarkus is tested with. Later ones would bring in a second Jackson. -->
    <dependency>
      <groupId>com.webauthn4j</groupId>
      <artifactId>webauthn4j-core</artifactId>
      <version>0.30.3.RELEASE</version>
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
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SOFTHSM2_CONF>${project.build.directory}/softhsm2.conf</SOFTHSM2_CONF>
          </environmentVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
