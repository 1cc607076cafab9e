<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wolfepack</groupId>
    <artifactId>wolfepack</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>wolfepack-pricing-worker</artifactId>
  <description>The worker actor, which runs tasks on compute threads</description>

  <dependencies>
    <dependency>
      <groupId>org.wolfepack</groupId>
      <artifactId>wolfepack-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
