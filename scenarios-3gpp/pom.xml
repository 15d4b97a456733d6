<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cobeam</groupId>
    <artifactId>cobeam-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>scenarios-3gpp</artifactId>
  <description>Layouts, propagation, traffic, presets, the scenario file and its wiring.</description>

  <dependencies>
    <dependency>
      <groupId>org.cobeam</groupId>
      <artifactId>mac-coord</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cobeam</groupId>
      <artifactId>sim-config</artifactId>
    </dependency>
  </dependencies>
</project>
