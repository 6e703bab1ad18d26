<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.spandrel</groupId>
    <artifactId>spandrel</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>spandrel-cli</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.spandrel</groupId>
      <artifactId>spandrel-engines</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.spandrel</groupId>
      <artifactId>spandrel-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
