package org.wolfepack.coordinator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.node.BranchCutAndPrice;

/**
 * Stored checkpoints, which must never be written afresh. They hold no solution and the heuristic
 * is off, so the optimum has to come from their nodes. One keeps those in a file of their own.
 */
@Timeout(120)
class VersionTwoCheckpointsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/org/wolfepack/coordinator");

  @ParameterizedTest
  @ValueSource(strings = {"cuts", "pool"})
  void resumes(String sample, @TempDir Path folder) throws Exception {
    Path stored = SAMPLES.resolve("version-2").resolve(sample);
    for (String name : stored.toFile().list())
      Files.copy(stored.resolve(name), folder.resolve(name));

    SolveResult result =
        Problems.request(
                InstanceReader.read(SAMPLES.resolve("version-1/plain.vrp"), ReadOptions.DEFAULTS)
                    .instance())
            .method(new BranchCutAndPrice(null))
            .upperBound(7570)
            .checkpoint(folder)
            .solve();

    assertThat(result.resumed()).isTrue();
    assertThat(result.nodes()).isGreaterThan(1);
    assertThat(result.status()).isEqualTo(SolveResult.Status.OPTIMAL);
    assertThat(result.solution().cost()).isEqualTo(7533).isEqualTo(result.lowerBound());
  }
}
