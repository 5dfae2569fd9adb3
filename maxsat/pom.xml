<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>shunt</groupId>
    <artifactId>shunt-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>shunt-maxsat</artifactId>
  <description>MSU3, LSU and OLL on a live SAT solver</description>

  <dependencies>
    <dependency>
      <groupId>shunt</groupId>
      <artifactId>shunt-sat</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
