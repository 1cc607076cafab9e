package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.cli.Run;

/**
 * Small days with optional stops, pickups, paid time, kept routes and VROOM's JSON. Optima are by
 * brute force.
 */
class WholeDayCasesTest {
  private static final Path FOLDER = Path.of("src/test/resources/whole-day");

  @TempDir Path scratch;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/whole-day/cases.csv", numLinesToSkip = 1)
  void aDayHasItsOptimumAndACertificateOrIsRefused(
      String name, String arguments, String refusal, Double optimum, String unserved) {
    Path proof = scratch.resolve(name + ".cert");
    Run run = run("solve " + arguments + " --json --threads 1 --certificate", proof);
    if (refusal != null) {
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains(refusal);
      return;
    }
    assertThat(run.json().get("status").asText()).as(run.err()).isEqualTo("optimal");
    assertThat(run.json().get("cost").asDouble()).isCloseTo(optimum, within(0.01));
    assertThat(String.join(" ", run.json().get("unserved").findValuesAsText("id")))
        .isEqualTo(Objects.toString(unserved, ""));
    Run check = run("check " + arguments + " --json --threads 1", proof);
    assertThat(check.json().get("status").asText()).as(check.toString()).isEqualTo("optimal");
    assertThat(check.exit()).isZero();
  }

  @Test
  void eachStopThatIsLeftOutHasItsOwnReason() throws IOException {
    Path stops =
        Files.writeString(
            scratch.resolve("stops.csv"),
            """
        name,x,y,demand,due,penalty,skills
        Depot,0,0,,,,
        Must,3,0,8,,,
        Cold,3,0,1,,50,cold
        Heavy,3,0,11,,50,
        Early,3,0,1,2,50,
        Bulky,3,0,5,,50,
        Cheap,3,4,1,,2,
        """);
    Path fleet = Files.writeString(scratch.resolve("fleet.csv"), "type,count,capacity\nvan,1,10\n");
    assertThat(
            Run.of("solve", stops, "--fleet", fleet, "--json")
                .json()
                .get("unserved")
                .findValuesAsText("reason"))
        .containsExactly(
            "no vehicle is allowed to serve it",
            "no vehicle can carry it",
            "no vehicle can reach it in time",
            "there was no room: it fits into no route, and no spare vehicle can take it",
            "its penalty was cheaper: 2, where adding it to this plan costs 6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx", "plan.json", "plan.sol"})
  void aPlanThatServesNobodyCanBeReadAgain(String name) {
    Path plan = scratch.resolve(name);
    run("solve penalty-all.csv --capacity 12 --out", plan);
    assertThat(run("verify penalty-all.csv --capacity 12", plan).out())
        .contains("valid, 0 routes, cost 12");
  }

  @Test
  void aDayThatDoesNotFitNamesTheWayOut() {
    assertThat(run("solve priority-zero.csv --capacity 10 --max-vehicles 1").out())
        .contains("infeasible", "--serve-most");
  }

  @Test
  void aResultInEitherLayoutVerifiesAtItsCost() {
    for (String layout : List.of("wolfepack", "vroom")) {
      Path result = scratch.resolve(layout + ".json");
      Run run = run("solve vroom-costs.json --json --out-format " + layout + " --out", result);
      assertThat(result).hasContent(run.out());
      assertThat(run.json().has("summary")).isEqualTo(layout.equals("vroom"));
      assertThat(run("verify vroom-costs.json --json", result).json().get("cost").asDouble())
          .isCloseTo(11695, within(0.01));
    }
    assertThat(run("solve backhaul.csv --capacity 15 --out-format vroom").err())
        .contains("needs an instance in VROOM's JSON");
  }

  private static Run run(String words, Path... last) {
    Stream<Object> typed =
        Stream.of(words.split(" "))
            .map(word -> word.matches(".*\\.(csv|json)") ? FOLDER.resolve(word) : word);
    return Run.of(Stream.concat(typed, Stream.of(last)).toArray());
  }
}
