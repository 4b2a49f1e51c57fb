<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.harbinger</groupId>
    <artifactId>harbinger-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>harbinger-cli</artifactId>
  <description>The command line</description>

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
      <artifactId>harbinger-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-engine-cpu</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-engine-vector</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-statistics</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-filters</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    
    <dependency>
      <groupId>org.harbinger</groupId>
      <artifactId>harbinger-models</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <properties>
    <argLine>--add-modules jdk.incubator.vector</argLine>
  </properties>

  <build>
    <finalName>harbinger</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.harbinger.cli.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
