<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.wolfepack</groupId>
    <artifactId>wolfepack</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>wolfepack-example-colouring</artifactId>
  <description>An example of a plug-in: graph colouring</description>

  <properties>
    <argLine>@../../cli/src/main/distribution/jvm.options -XX:+UseParallelGC</argLine>
  </properties>

  <dependencies>
    <!-- What is provided comes from the program that loads the jar. -->
    <dependency>
      <groupId>org.wolfepack</groupId>
      <artifactId>wolfepack-kernel</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.wolfepack</groupId>
      <artifactId>wolfepack-master-node</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>colouring</finalName>
  </build>
</project>
