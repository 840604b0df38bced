<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>release</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>fieldready</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/fieldready.jar</source>
    </file>
    <file>
      <source>${project.build.directory}/fieldready.oxt</source>
      <outputDirectory>addin</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>fieldready.cmd</include>
        <include>addin/fieldready-functions.xlsx</include>
        <include>docs/**</include>
        <include>examples/**</include>
        <include>templates/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
