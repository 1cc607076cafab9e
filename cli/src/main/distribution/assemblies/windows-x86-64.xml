<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86-64</id>
  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
  </componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>com.google.ortools:ortools-win32-x86-64</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
