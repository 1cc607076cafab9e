package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.cli.Run;

/** Files as planners have them go in, and plans that they can edit and hand on come out. */
@Timeout(120)
class PlannersFilesTest {
  private static final Path CASES = Path.of("src/test/resources/org/wolfepack/cli/solve");
  private static final List<Object> DAY =
      List.of("../instances/day-stops.csv", "--fleet", "../instances/day-fleet.csv", "--speed", 30);

  @TempDir Path folder;

  /** Each value is the optimum by brute force. */
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "files.csv", numLinesToSkip = 1)
  void givesItsValueOrItsWarning(String name, String arguments, double value, String expect) {
    Stream<Object> given =
        Stream.of(arguments.split(" "))
            .map(word -> word.contains(".") ? CASES.resolve(word) : word);
    JsonNode json =
        Run.of(Stream.concat(Stream.of("solve", "--json", "--quiet"), given).toArray()).json();

    assertThat(json.get("status").asText()).as(name).isEqualTo("optimal");
    assertThat(json.get("cost").asDouble()).isCloseTo(value, within(6e-5));
    assertThat(json.get("warnings").isEmpty())
        .as("%s", json.get("warnings"))
        .isEqualTo(!expect.equals("warning"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx", "plan.sol"})
  void aPlanIsReadBackAtItsCostAndServesAsAStart(String name) {
    Path plan = folder.resolve(name);
    double cost = day("solve", "--out", plan, "--json").json().get("cost").asDouble();

    JsonNode verdict = day("verify", plan, "--json").json();
    assertThat(verdict.get("faults")).isEmpty();
    assertThat(verdict.get("cost").asDouble()).isCloseTo(cost, within(1e-9));
    JsonNode resumed = day("solve", "--initial", plan, "--time-limit", 0, "--json").json();
    assertThat(resumed.get("cost").asDouble()).isCloseTo(cost, within(1e-9));
  }

  @Test
  void anEditedPlanIsToldWhatItBreaks() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("today.csv"),
            """
        Route;Stop;Vehicle
        A;Librería Plaza;large van
        A;Panadería Sur;
        B;Hotel Mirador;large van
        C;Café Centro;large van
        C;Kiosk;
        """);

    Run run = day("verify", plan);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out())
        .contains(
            "reaches customer \"Panadería Sur\" at 11:",
            "but it is due by 09:00",
            "needs the skill chilled",
            "3 routes of type \"large van\", but the fleet has 2",
            "line 6 names \"Kiosk\", which is not a stop",
            "\"Mercado Norte\") is not visited");
  }

  @Test
  void routesHaveTheirVehiclesAndTimes() throws IOException {
    Path stops =
        Files.writeString(
            folder.resolve("stops.csv"),
            """
        name,x,y,demand,ready,due,service
        Depot,0,0,,7:00 am,,
        Ana,0,5,1,08:00,08:30,10
        Bo,0,10,1,9:00,9:00,0:05
        """);
    Path table = folder.resolve("routes.csv");
    Path report = folder.resolve("report.html");

    JsonNode route =
        Run.of(
                "solve",
                stops,
                "--capacity",
                2,
                "--speed",
                30,
                "--open",
                "--fixed-cost",
                7,
                "--json",
                "--out",
                table,
                "--report",
                report)
            .json()
            .get("routes")
            .get(0);

    assertThat(route)
        .hasToString(
            "{\"route\":1,\"stops\":[\"Ana\",\"Bo\"],\"load\":2,\"cost\":17,\"vehicle\":\"1\",\"start\":\"Depot\",\"end\":null,\"distance\":10,\"onBoard\":[1,0],"
                + "\"departure\":500,\"duration\":45,\"times\":[510.0,540.0],\"arrivals\":[510.0,530.0]}");
    assertThat(Files.readAllLines(table))
        .containsExactly(
            "route,order,stop,load,distance,vehicle,from,departure,arrival,wait,start,on board",
            "1,1,Ana,1,5,1,Depot,08:20,08:30,0,08:30,1",
            "1,2,Bo,2,10,1,Ana,08:40,08:50,10,09:00,0");
    assertThat(report)
        .content()
        .contains("Timeline", "Bo (09:00, waits 10)", "Window from 08:00 to 08:30");
  }

  @Test
  void geoJsonHasLongitudeFirst() throws IOException {
    Path map = folder.resolve("plan.geojson");
    int routes = day("solve", "--out", map, "--json").json().get("routes").size();

    JsonNode features = new ObjectMapper().readTree(map.toFile()).get("features");

    assertThat(features.get(0).at("/geometry/coordinates")).hasToString("[-73.132,7.104]");
    assertThat(features.valueStream().map(feature -> feature.at("/geometry/type").asText()))
        .filteredOn("LineString"::equals)
        .hasSize(routes);
    assertThat(features).hasSize(13 + routes);
  }

  @Test
  void anUnreachableStopIsNamed() throws IOException {
    Path stops =
        Files.writeString(
            folder.resolve("stops.csv"), "name,x,y,demand,due\nDepot,0,0,0,\nFar,0,50,1,20\n");

    Run run = Run.of("solve", stops, "--capacity", 2);

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out())
        .contains(
            "no vehicle can serve customer \"Far\" in time. As the times were read, a vehicle leaves \"Depot\" at 0, drives for 50 and arrives at 50, must start between 0 and 20");
  }

  @Test
  void theThesisRefusesWindowsByName() {
    Path file = folder.resolve("windows.vrp");
    Run.of("generate", "--customers", 8, "--windows", "--out", file);

    assertThat(Run.of("solve", file, "--method", "two-index").err())
        .contains("the thesis's models have no time windows");
  }

  @Test
  void benchChecksGeneratedInstancesWithEveryFeature() {
    Path file = folder.resolve("mixed.vrp");
    Run.of("generate", "--customers", 15, "--windows", "--types", 2, "--depots", 2, "--out", file);

    assertThat(Run.of("bench", file, "--csv", folder.resolve("bench.csv")).out())
        .contains("optimal", "Proved 1 of 1");
  }

  @Test
  void helpPutsTheEverydayOptionsFirst() {
    assertThat(Run.of("solve", "--help").out())
        .containsSubsequence(
            "Everyday:",
            "--fleet",
            "--out",
            "Threads and machines:",
            "--listen",
            "Experiments:",
            "--without");
  }

  private static Run day(String command, Object... more) {
    return Run.of(
        Stream.of(List.<Object>of(command), DAY, List.of(more)).flatMap(List::stream).toArray());
  }
}
