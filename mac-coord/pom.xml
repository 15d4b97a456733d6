<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cobeam</groupId>
    <artifactId>cobeam-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>mac-coord</artifactId>
  <description>Queues, schedulers, HARQ, coordination schemes, the message codec and the backhaul.</description>

  <dependencies>
    <dependency>
      <groupId>org.cobeam</groupId>
      <artifactId>phy-miso</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cobeam</groupId>
      <artifactId>phy-miso</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cobeam</groupId>
      <artifactId>sim-config</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
