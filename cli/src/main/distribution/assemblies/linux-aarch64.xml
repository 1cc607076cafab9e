<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linux-aarch64</id>
  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
  </componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>com.google.ortools:ortools-linux-aarch64</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
