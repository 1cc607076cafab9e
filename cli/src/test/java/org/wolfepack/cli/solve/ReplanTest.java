package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.cli.Run;

/** A day that is planned again after its orders have changed. */
class ReplanTest {
  private static final String STOPS =
      """
      name,x,y,demand,ready,due
      Depot,0,0,,07:00,18:00
      Ash,4,7,4,,
      Beech,11,4,3,,
      Clover,8,-7,5,,
      Daisy,-6,-9,4,,
      Erica,-11,2,2,,
      Gorse,38,31,2,,12:00
      """;
  private static final String FLEET = "id,capacity\nAl,12\nBo,12\nCy,12\n";
  private static final String MORNING =
      "route,vehicle,stop\n4,Cy,Ash\n4,Cy,Hazel\n4,Cy,Daisy\n2,Bo,Beech\n2,Bo,Clover\n7,Al,Erica\n";

  @TempDir Path folder;

  private Run run(String command, String stops, String morning, Object... options)
      throws IOException {
    List<Object> words =
        new ArrayList<>(List.of(command, Files.writeString(folder.resolve("stops.csv"), stops)));
    Collections.addAll(words, options);
    Collections.addAll(
        words,
        "--fleet",
        Files.writeString(folder.resolve("fleet.csv"), FLEET),
        "--speed",
        30,
        "--json");
    if (morning != null)
      Collections.addAll(
          words, "--initial", Files.writeString(folder.resolve("morning.csv"), morning));
    return Run.of(words.toArray());
  }

  @Test
  void aKeptRouteHoldsItsNumberVehicleAndStopsAndTheOthersWaitUntilNow() throws IOException {
    Path plan = folder.resolve("plan.xlsx");
    JsonNode result =
        run("solve", STOPS, MORNING, "--keep", "Cy", "--now", "09:30", "--out", plan).json();

    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("lowerBound").asDouble())
        .isCloseTo(result.get("cost").asDouble(), within(1e-4));
    for (JsonNode route : result.get("routes")) {
      boolean kept = route.get("route").asInt() == 4;
      assertThat(route.get("vehicle").asText().equals("Cy")).isEqualTo(kept);
      assertThat(route.get("departure").asDouble() < 570).isEqualTo(kept);
      if (kept) assertThat(route.get("stops").toString()).isEqualTo("[\"Ash\",\"Daisy\"]");
    }
    assertThat(result.get("changes").toString())
        .contains(
            "\"kept\":[4]",
            "\"cancelled\":[\"Hazel\"]",
            "{\"id\":\"Gorse\",\"from\":null,\"to\":2}");
    JsonNode verdict = run("verify", STOPS, null, plan).json();
    assertThat(verdict.get("valid").asBoolean()).isTrue();
    assertThat(verdict.get("cost").asDouble())
        .isCloseTo(result.get("cost").asDouble(), within(1e-9));
    assertThat(verdict.findValuesAsText("vehicle")).isEqualTo(result.findValuesAsText("vehicle"));
  }

  @Test
  void theCertificateIsForTheRestOfTheDay() throws IOException {
    Path proof = folder.resolve("rest.cert");
    run("solve", STOPS, MORNING, "--keep", "4,7", "--certificate", proof);
    assertThat(run("check", STOPS, MORNING, proof, "--keep", "4,7").exit()).isZero();
    assertThat(run("check", STOPS, null, proof).exit()).isNotZero();
  }

  @Test
  void withNothingKeptARepairedStartGivesTheSameOptimumAsNone() throws IOException {
    String overloaded =
        "route,vehicle,stop\n1,Al,Ash\n1,Al,Beech\n1,Al,Clover\n1,Al,Daisy\n2,Gone,Ash\n";
    assertThat(run("solve", STOPS, overloaded).json().get("cost").asDouble())
        .isCloseTo(run("solve", STOPS, null).json().get("cost").asDouble(), within(1e-9));
  }

  @Test
  void whenAllVehiclesHaveLeftOnlyADayWithNoNewOrderIsFeasible() throws IOException {
    assertThat(run("solve", STOPS, MORNING, "--keep", "2,4,7").exit()).isEqualTo(3);
    JsonNode result =
        run("solve", STOPS.replaceFirst("Gorse.*\n", ""), MORNING, "--keep", "2,4,7").json();
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("routes").findValuesAsText("route")).containsExactly("2", "4", "7");
  }

  @Test
  void theUpperBoundIsOnTheWholeDay() throws IOException {
    double cost = run("solve", STOPS, MORNING, "--keep", 4).json().get("cost").asDouble();
    assertThat(run("solve", STOPS, MORNING, "--keep", 4, "--upper-bound", cost + 0.01).exit())
        .isZero();
    assertThat(run("solve", STOPS, MORNING, "--keep", 4, "--upper-bound", cost - 0.01).exit())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      1,Al,Ash/1,Al,Clover/1,Al,Daisy > --keep=1    > route 1 cannot be kept, as it carries 13
      1,Al,Ash/2,Bo,Ash               > --keep=1,2  > repeats the stop "Ash"
      1,Al,Ash                        > --keep=3    > but the routes are "1"
      1,Al,Ash                        > --now=930   > such as 09:30
      1,Al,Oak/1,Al,Elm               > --seed=1    > not a solution of stops
      """)
  void whatCannotBeMeantIsRefused(String rows, String option, String cause) throws IOException {
    Run run = run("solve", STOPS, "route,vehicle,stop\n" + rows.replace('/', '\n'), option);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void numberedStopsAreNotKeptWithoutACostToCheckThemBy() throws IOException {
    Path plan = Files.writeString(folder.resolve("morning.sol"), "Route #1: 1\n");
    Run run = run("solve", STOPS, null, "--initial", plan, "--keep", 1);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("morning.sol", "states no cost");
    assertThat(run("solve", STOPS, null, "--initial", plan).exit()).isZero();
  }

  @Test
  void verifyDrawsAFaultyPlanWithItsFaults() throws IOException {
    Path own = Files.writeString(folder.resolve("own.csv"), MORNING);
    Path report = folder.resolve("own.html");
    Path table = folder.resolve("timed.csv");
    assertThat(run("verify", STOPS, null, own, "--report", report, "--out", table).exit())
        .isEqualTo(3);
    assertThat(report)
        .content()
        .contains(
            "cannot be driven as it stands", "Hazel", "Left out", "although it could be added");
    Files.writeString(own, MORNING + "4,Cy,Clover\n");
    assertThat(run("verify", STOPS, null, own).out())
        .contains("route 4 carries 13", "by routes 4 and 2");
    assertThat(table).content().contains("4,1,Ash,4,8.0623,Cy,Depot,07:00");
  }
}
