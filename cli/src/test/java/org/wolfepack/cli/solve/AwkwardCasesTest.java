package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.cli.Run;

/** Small instances with huge legs, shared addresses, a binding duration or long routes. */
@Timeout(120)
class AwkwardCasesTest {
  private static final Path CASES = Path.of("src/test/resources/org/wolfepack/cli/solve");

  @ParameterizedTest
  @CsvSource({
    "bigleg-small, --threads 1, 0.00603691",
    "bigleg-small, --threads 1 --without heuristic --upper-bound 1, 0.00603691",
    "bigleg-small, --threads 1 --upper-bound 0.006037, 0.00603691",
    "bigm, --threads 1, 2147483867.555",
    "flats24, --threads 2, 299",
    "duration-20, --threads 2, 4988",
    "villages-60, --rounding none, 2696.98810787",
    "one-van-60, --rounding none, 6379.90599060"
  })
  void provesTheOptimum(String name, String options, double optimum, @TempDir Path folder) {
    Stream<Object> command = Stream.of("solve", CASES.resolve(name + ".vrp"), "--json");
    JsonNode json =
        Run.of(Stream.concat(command, Stream.of(options.split(" ", -1))).toArray()).json();

    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(json.get("cost").asDouble())
        .isCloseTo(optimum, within(Math.min(0.001, 1e-10 * optimum)));
    assertThat(json.get("lowerBound").asDouble())
        .isBetween(optimum * (1 - 2e-7), json.get("cost").asDouble());

    List<Object> shared = new ArrayList<>(List.of(CASES.resolve(name + ".vrp"), "--json"));
    Path proof = folder.resolve("proof");
    Run.of(
        Stream.of(
                Stream.of("solve", "--certificate", proof),
                shared.stream(),
                Stream.of(options.split(" ", -1)))
            .flatMap(words -> words)
            .toArray());
    if (options.contains("--rounding")) shared.add("--rounding=none");
    JsonNode checked =
        Run.of(
                Stream.of(Stream.of("check"), shared.stream(), Stream.of(proof))
                    .flatMap(words -> words)
                    .toArray())
            .json();
    assertThat(checked.get("faults")).isEmpty();
    assertThat(checked.get("status").asText()).isEqualTo("optimal");
    assertThat(checked.get("lowerBound").asDouble()).isCloseTo(optimum, within(2e-7 * optimum));
  }
}
