<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.etmfd</groupId>
    <artifactId>etmfd-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>etmfd-studies</artifactId>
  <description>Error bars, scheme comparisons, dispersion analysis and the paper's experiments.</description>

  <dependencies>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-core</artifactId>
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
      <artifactId>etmfd-runs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-spatial-mfd</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-time-etd</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-time-leapfrog</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-media</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-devices</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
