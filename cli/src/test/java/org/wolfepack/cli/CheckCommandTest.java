package org.wolfepack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void saysWhatIsProvedAndExitsByTheVerdict() throws IOException {
    Path proof = folder.resolve("proof");
    assertThat(Run.of("solve", Run.P16, "--certificate", proof).exit()).isZero();
    assertThat(Run.of("check", Run.P16, proof).out())
        .isEqualToIgnoringNewLines(
            "Proved for P-n16-k8 (15 customers, capacity 35, fleet exactly 8): a solution of 8 routes costs 450, and none costs less.");
    JsonNode json = Run.of("check", Run.P16, proof, "--json", "--threads=1").json();
    assertThat(json.toString())
        .contains(
            "\"valid\":true,\"status\":\"optimal\",\"cost\":450,\"lowerBound\":450,\"seconds\":",
            "\"faults\":[]");

    Run foreign = Run.of("check", Run.P16, proof, "--rounding=none", "--json");
    assertThat(foreign.exit()).isEqualTo(3);
    assertThat(foreign.json().get("faults").get(0).asText()).contains("another instance");

    Files.write(proof, Arrays.copyOf(Files.readAllBytes(proof), 60));
    Run cut = Run.of("check", Run.P16, proof);
    assertThat(cut.exit()).isEqualTo(2);
    assertThat(cut.err()).contains(proof + ": the certificate is damaged");
  }

  @Test
  void realCostsAreProvedToWithinATolerance() {
    Path proof = folder.resolve("proof");
    Run.of("solve", Run.P16, "--rounding=none", "--certificate", proof);
    assertThat(Run.of("check", Run.P16, proof, "--rounding=none").out())
        .contains("costs 451.3351, and none is cheaper by more than 0.0000");
  }

  @Test
  void anUpperBoundIsHeldAgainstTheOneThatWasProved() {
    Path proof = folder.resolve("proof");
    assertThat(Run.of("solve", Run.P16, "--upper-bound=449", "--certificate", proof).exit())
        .isEqualTo(3);
    assertThat(Run.of("check", Run.P16, proof, "--upper-bound=449").out())
        .contains("every solution costs more than 449.");
    assertThat(Run.of("check", Run.P16, proof, "--upper-bound=450").exit()).isEqualTo(3);
  }

  @Test
  void onlyTheMainMethodCertifies() {
    assertThat(
            Run.of("solve", Run.P16, "--method=two-index", "--certificate", folder.resolve("proof"))
                .err())
        .contains("--certificate needs --method bcp");
  }
}
