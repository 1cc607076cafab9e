package org.wolfepack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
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

  @Test
  void anInfiniteTollOnACapacityOfZeroProvesNothing() throws IOException {
    Path stops =
        Files.writeString(
            folder.resolve("stops.csv"), "name,x,y\nDepot,0,0\nA,10,0\nB,10,5\nC,0,7\nD,-6,3\n");
    Path fleet =
        Files.writeString(
            folder.resolve("fleet.csv"), "type,count,max stops,max distance\nvan,3,2,30\n");
    Path proof = folder.resolve("proof");
    String forged =
        """
        wolfepack-certificate 2
        problem 0447206432e57dc34f851a559cbdec20f1d0452573ad16a083d8dfa83f7f6418-1-3
        claim infeasible
        solution 0
        order 0
        addresses 0
        guided 1 1 1 10 0 3 0 1 1000 1 1 0 2 1 0
        close 0 -100
        1 1 1 1 0 0
        walks 0 0 0 0 0 3 1 0 2 0
        end
        """;
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(proof))) {
      out.write(forged.getBytes(StandardCharsets.UTF_8));
    }
    Run check = Run.of("check", stops, proof, "--fleet", fleet);
    assertThat(check.exit()).isEqualTo(3);
    assertThat(check.out()).contains("its bound is too low");
  }
}
