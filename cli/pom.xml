<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.etmfd</groupId>
    <artifactId>etmfd-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>etmfd-cli</artifactId>
  <description>The etmfd command.</description>

  <dependencies>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-spatial-mfd</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-time-etd</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-time-leapfrog</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-media</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-devices</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-fit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-runs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-studies</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
  </dependencies>
</project>
