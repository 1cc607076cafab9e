<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>macos-x86-64</id>
  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
  </componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>com.google.ortools:ortools-darwin-x86-64</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
