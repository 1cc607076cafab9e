package org.wolfepack.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordedSolveTest {
  @Test
  void aSolveWritesItsTraceEventsTreeAndMaster(@TempDir Path folder) throws InterruptedException {
    Options options =
        Options.defaults()
            .withSimulation(2, 1)
            .withSeed(5)
            .without("edge-formulation")
            .withTrace(folder.resolve("trace"))
            .withEvents(folder.resolve("events"))
            .withTree(folder.resolve("tree"))
            .withMaster(folder.resolve("master"));

    Result result = Solve.run(Problem.read(Path.of("../instances/P-n19-k2.vrp")), options);

    assertThat(result.failure()).isEmpty();
    assertThat(folder.resolve("trace"))
        .content()
        .contains("\"seed\":5", "--without=edge-formulation");
    assertThat(folder.resolve("events")).content().contains("\"status\":\"optimal\"");
    assertThat(folder.resolve("tree")).content().startsWith("digraph");
    assertThat(folder.resolve("master")).content().endsWith("ENDATA\n");
  }
}
