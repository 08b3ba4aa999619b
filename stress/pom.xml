<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.unihash</groupId>
    <artifactId>unihash-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>unihash-stress</artifactId>
  <description>Lincheck and jcstress on the concurrent maps. Not published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <jcstress.version>0.16</jcstress.version>
    <!-- jcstress's processor does not claim every annotation, and Kotlin's jars name others that are absent. -->
    <lint.off>,-processing,-path,-classfile</lint.off>
    <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-test-sources/.*</errorprone>
    <!-- The short form. The profile long raises these. -->
    <lincheck.scenarios>4</lincheck.scenarios>
    <lincheck.interleavings>150</lincheck.interleavings>
    <jcstress.options>-f 1 -iters 3 -time 500 -sc false -jvmArgs -Xmx512m</jcstress.options>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.unihash</groupId>
      <artifactId>unihash-collections</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.lincheck</groupId>
      <artifactId>lincheck</artifactId>
      <version>3.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jcstress</groupId>
      <artifactId>jcstress-core</artifactId>
      <version>${jcstress.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jcstress</groupId>
              <artifactId>jcstress-core</artifactId>
              <version>${jcstress.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <lincheck.scenarios>${lincheck.scenarios}</lincheck.scenarios>
            <lincheck.interleavings>${lincheck.interleavings}</lincheck.interleavings>
            <jcstress.options>${jcstress.options}</jcstress.options>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>long</id>
      <properties>
        <lincheck.scenarios>500</lincheck.scenarios>
        <lincheck.interleavings>2000</lincheck.interleavings>
        <jcstress.options>-m default</jcstress.options>
      </properties>
    </profile>
  </profiles>
</project>
