<?xml version="1.0" encoding="UTF-8"?>
<!-- The plugin as one module of Gephi's gephi-plugins repository. nbm/portal/lay-out fills in the words between at signs. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gephi</groupId>
    <artifactId>gephi-plugin-parent</artifactId>
    <version>0.10.0</version>
    <relativePath/>
  </parent>
  <groupId>org.dim3</groupId>
  <artifactId>dim3</artifactId>
  <version>@VERSION@</version>
  <packaging>nbm</packaging>
  <name>DIM3</name>

  <properties>
    <maven.compiler.release>11</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    @PROPERTIES@
  </properties>

  <dependencies>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-simple</artifactId><version>@commons-rng-simple@</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-rng-sampling</artifactId><version>@commons-rng-sampling@</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>@jspecify@</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>@commons-math3@</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>@commons-csv@</version><scope>provided</scope></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>@gson@</version><scope>provided</scope></dependency>
    <!-- The libraries inside Gephi's modules, for the compiler only. -->
    <dependency><groupId>org.gephi</groupId><artifactId>gephi-toolkit</artifactId><version>${gephi.version}</version><classifier>all</classifier><scope>provided</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    @MODULES@
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.netbeans.utilities</groupId>
        <artifactId>nbm-maven-plugin</artifactId>
        <configuration>
          <codeNameBase>org.dim3</codeNameBase>
          <author>The DIM3 authors</author>
          <homePageUrl>@HOME@</homePageUrl>
          <sourceCodeUrl>@HOME@</sourceCodeUrl>
          <licenseName>Apache-2.0</licenseName>
          <licenseFile>LICENSE</licenseFile>
          <requiresRestart>true</requiresRestart>
          <publicPackages>
            <publicPackage>org.dim3.core</publicPackage>
            <publicPackage>org.dim3.gephi</publicPackage>
          </publicPackages>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
