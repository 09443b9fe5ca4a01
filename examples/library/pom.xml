<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>plasma-cavity</artifactId>
  <version>1.0</version>
  <description>A program that uses etmfd as a library.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <etmfd.version>1.1.0</etmfd.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-core</artifactId>
      <version>${etmfd.version}</version>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-spatial-mfd</artifactId>
      <version>${etmfd.version}</version>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-time-etd</artifactId>
      <version>${etmfd.version}</version>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-media</artifactId>
      <version>${etmfd.version}</version>
    </dependency>
    <dependency>
      <groupId>org.etmfd</groupId>
      <artifactId>etmfd-devices</artifactId>
      <version>${etmfd.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <!-- Without this the solver falls back on its slower scalar kernels. -->
            <argument>--add-modules=jdk.incubator.vector</argument>
            <argument>-classpath</argument>
            <classpath/>
            <argument>org.example.PlasmaCavity</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
