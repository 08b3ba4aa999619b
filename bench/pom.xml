<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.unihash</groupId>
    <artifactId>unihash-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>unihash-bench</artifactId>
  <description>Benchmarks and the demo. Not published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.unihash</groupId>
      <artifactId>unihash-collections</artifactId>
    </dependency>
    <dependency>
      <groupId>io.unihash</groupId>
      <artifactId>unihash-perfect</artifactId>
    </dependency>
  </dependencies>
</project>
