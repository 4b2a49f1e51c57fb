<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harbinger</groupId>
    <artifactId>harbinger-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>harbinger-benchmarks</artifactId>
  <description>JMH kernels and the side-by-side runner</description>

  <dependencies>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-engine-cpu</artifactId>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-engine-vector</artifactId>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-statistics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-filters</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
