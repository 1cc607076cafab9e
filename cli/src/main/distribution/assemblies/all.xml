<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>all</id>
  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
  </componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>com.google.ortools:ortools-*-*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
