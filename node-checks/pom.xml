<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.keystead</groupId>
    <artifactId>keystead</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>keystead-node-checks</artifactId>
  <packaging>pom</packaging>
  <description>ESLint and tsc, over the whole repository. No module depends on this one, so none waits for them.</description>

  <dependencies>
    <!-- Its build installs the two tools. -->
    <dependency>
      <groupId>io.keystead</groupId>
      <artifactId>keystead-contracts</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>lint-node-code</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <workingDirectory>${project.basedir}/..</workingDirectory>
                  <executable>npm</executable>
                  <commandlineArgs>run --silent lint</commandlineArgs>
                </configuration>
              </execution>
              <execution>
                <id>test-sdk</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <workingDirectory>${project.basedir}/..</workingDirectory>
                  <executable>npm</executable>
                  <commandlineArgs>run --silent test-sdk</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
