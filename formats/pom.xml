<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.spandrel</groupId>
    <artifactId>spandrel</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>spandrel-formats</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.spandrel</groupId>
      <artifactId>spandrel-contracts</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>2.10</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
  </dependencies>
</project>
