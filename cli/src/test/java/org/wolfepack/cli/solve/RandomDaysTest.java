package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wolfepack.cli.Run;

/**
 * Whatever a day combines, the plan of its second solve holds the kept route and verifies at its
 * cost.
 */
class RandomDaysTest {
  private static final String FLEET =
      """
      id,start,end,capacity,fixed cost,hourly cost,max stops
      A,Depot North,,12,5,,4
      B,Depot North,,12,5,,4
      C,Depot South,open,9,0,10,
      D,Depot South,Depot North,15,9,,
      """;
  private static final List<String> FORMS = List.of("plan.csv", "plan.xlsx", "plan.json");

  @TempDir Path folder;

  @Test
  void aDayThatIsPlannedAgainVerifies() throws IOException {
    Random random = new Random(1);
    Path fleet = Files.writeString(folder.resolve("fleet.csv"), FLEET);
    int replanned = 0;
    for (int round = 0; round < Integer.getInteger("wolfepack.rounds", 1) * 9; round++) {
      List<String> orders =
          IntStream.range(0, 9).mapToObj(number -> order(number, random)).toList();
      List<Object> day = new ArrayList<>(List.of("--fleet", fleet, "--speed", 60, "--json"));
      if (round % 2 == 0) day.add("--serve-most");
      Path plan = folder.resolve(FORMS.get(round % FORMS.size()));
      JsonNode first =
          run(day, "solve", stops(orders.subList(0, 7)), "--threads", 1, "--out", plan)
              .at("/routes/0");
      if (first.isMissingNode()) continue;

      Path later = stops(orders.subList(1, 9));
      JsonNode result =
          run(
              day,
              "solve",
              later,
              "--threads",
              1,
              "--initial",
              plan,
              "--keep",
              1,
              "--now",
              "08:30",
              "--out",
              plan);
      if (result.get("status").asText().equals("infeasible")) continue;
      replanned++;
      assertThat(result.get("status").asText()).isEqualTo("optimal");
      assertThat(result.findValuesAsText("reason"))
          .noneMatch(reason -> reason.contains("could be added"));
      List<String> held =
          first
              .get("stops")
              .valueStream()
              .map(JsonNode::asText)
              .filter(id -> !id.equals("S0"))
              .toList();
      if (!held.isEmpty()) {
        assertThat(result.at("/routes/0/stops").valueStream().map(JsonNode::asText))
            .isEqualTo(held);
        assertThat(result.at("/routes/0/vehicle")).isEqualTo(first.get("vehicle"));
      }
      assertThat(result.findValuesAsText("vehicle")).doesNotHaveDuplicates();
      JsonNode verdict = run(day, "verify", later, plan);
      assertThat(verdict.get("faults")).isEmpty();
      assertThat(verdict.get("cost").asDouble())
          .isCloseTo(result.get("cost").asDouble(), within(1e-6));
    }
    assertThat(replanned).isGreaterThan(4);
  }

  private static String order(int number, Random random) {
    int opens = 8 + random.nextInt(4);
    return "S%s,%s,%s,%s,%s,%s:00,%s:00,5,%s,%s,%s"
        .formatted(
            number,
            random.nextInt(30),
            random.nextInt(30),
            1 + random.nextInt(6),
            2 * random.nextInt(3),
            opens,
            opens + 1 + random.nextInt(3),
            random.nextBoolean() ? "" : String.valueOf(random.nextInt(40)),
            random.nextInt(3),
            random.nextInt(6) == 0 ? "B/C" : "");
  }

  private Path stops(List<String> orders) throws IOException {
    String depots =
        "name,x,y,demand,pickup,ready,due,service,penalty,priority,vehicle\nDepot North,15,25,,,07:00,18:00\nDepot South,15,5,,,07:00,18:00\n";
    return Files.writeString(folder.resolve("stops.csv"), depots + String.join("\n", orders));
  }

  private static JsonNode run(List<Object> day, Object... command) {
    Run run = Run.of(Stream.concat(Stream.of(command), day.stream()).toArray());
    assertThat(run.exit()).as(run.toString()).isIn(0, 3);
    return run.json();
  }
}
