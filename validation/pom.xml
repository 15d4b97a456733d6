<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cobeam</groupId>
    <artifactId>cobeam-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>validation</artifactId>
  <description>The paper's claims, closed forms, 3GPP calibration and benchmarks.</description>

  <dependencies>
    <dependency>
      <groupId>org.cobeam</groupId>
      <artifactId>campaign</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The paper's figures are examples too. Packaging them lets `cobeam validate` run outside the checkout. -->
      <resource>
        <directory>../examples/paper</directory>
        <includes>
          <include>*.yaml</include>
        </includes>
        <targetPath>org/cobeam/validation/internal/paper</targetPath>
      </resource>
    </resources>
  </build>
</project>
