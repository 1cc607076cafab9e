package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.io.plan.WrittenRoute;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.vroom.VroomResult;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;

class VroomTest extends InFolder {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String MATRIX = "'matrices':{'car':{'durations':[[0,5,7],[5,0,3],[7,3,0]]}}";
  private static final int PLACES = 5;
  private static final int JOBS = 4;

  private LoadedInstance load(String json) {
    return samples.load(json.replace('\'', '"'), ReadOptions.DEFAULTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      quoteCharacter = '`',
      textBlock =
          """
      'breaks':[{'id':1}]       > 'service':1                               > vehicle 1 asks for breaks
      'capacity':[4]            > 'delivery':[1,2]                          > the delivery of job 9 has 2 values
      'timewindow':[0,9]        > 'service':1                               > the key "timewindow", which VROOM does not know
      'costs':{'per_min':1}     > 'service':1                               > the key "per_min"
      'costs':{'per_km':1}      > 'service':1                               > needs distances for the profile "car"
      'profile':'bike'          > 'service':1                               > needs matrices for the profile "bike"
      'end_index':3             > 'service':1                               > has the index 3, but the matrix has 3 rows
      'end_index':0             > 'time_windows':[[0,1],[5,9]]              > job 9 has 2 time_windows
      'end_index':0             > 'time_windows':[0,9]                      > job 9 has 2 time_windows
      'end_index':0             > 'time_windows':[[9,5]]                    > ends at 5, before it starts at 9
      'end_index':0             > 'service':1.5                             > must be a whole number
      'end_index':0             > 'service':'60'                            > must be a number
      'end_index':0             > 'priority':101                            > from 0 to 100
      'end_index':0             > 'service':1,'service':2                   > Duplicate field
      'end_index':0             > 'service':1},{'id':9,'location_index':2   > job 9 is repeated
      'end_index':0 > 'setup':4,'time_windows':[[0,9]]},{'id':8,'location_index':1 > a setup at a location that it shares
      """)
  void whatCannotBeStatedExactlyIsRefusedByName(String vehicle, String job, String cause) {
    String json =
        "{'vehicles':[{'id':1,'start_index':0,%s}],\n'jobs':[{'id':9,'location_index':1,%s}],\n%s}"
            .formatted(vehicle, job, MATRIX);
    assertThatThrownBy(() -> load(json))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageMatching("(?s).*sample:[12]: .*");
  }

  @Test
  void withoutMatricesASpeedGivesGreatCircles() {
    String json =
        "{'vehicles':[{'id':1,'start':[0,0]}],'jobs':[{'id':2,'location':[0,1],'description':'Ana'}]}";
    assertThatThrownBy(() -> load(json)).hasMessageContaining("--speed");
    LoadedInstance loaded = samples.typed(json.replace('\'', '"'), "--speed 60");
    assertThat(loaded.instance().model().distance(0, 1)).isEqualTo(111_195);
    assertThat(loaded.instance().routeCost(Route.of(1))).isEqualTo(6672);
    assertThat(loaded.details().place(1)).contains("1,0");
  }

  @Test
  void aVehiclesStepsAreAPlanToStartFrom() {
    String json =
        "{'vehicles':[{'id':1.0,'end_index':0,'steps':[{'type':'job','id':%s},{'type':'end'}]}],'jobs':[{'id':7,'location_index':1},{'id':8,'location_index':2}],%s}";
    assertThat(load(json.formatted(8, MATRIX)).routes())
        .containsExactly(new WrittenRoute("1", "1", Route.of(2), List.of()));
    assertThatThrownBy(() -> load(json.formatted(9, MATRIX)).routes())
        .hasMessageContaining("nor one of the jobs");
  }

  @Test
  void aResultHasVroomsFieldsAndCanBeReadAgain() throws IOException {
    LoadedInstance loaded =
        load(
            """
        {'vehicles':[{'id':1,'start_index':0,'end_index':0,'capacity':[4],'time_window':[100,900]}],
         'jobs':[{'id':7,'location_index':1,'setup':2,'service':10,'delivery':[3],'priority':5,'time_windows':[[200,210]]},
                 {'id':8,'location_index':2,'pickup':[2],'time_windows':[[300,400]]},
                 {'id':9,'location_index':2,'delivery':[5],'description':'piano'}],%s}"""
                .formatted(MATRIX));
    Instance instance = loaded.instance();
    String text =
        VroomResult.text(
            loaded.vroom(),
            DayPlan.of(instance, loaded.details(), Solution.of(instance, List.of(Route.of(1, 2)))));
    String totals =
        "'cost':15,'setup':2,'service':10,'duration':15,'waiting_time':75,'priority':5,'delivery':[3],'pickup':[2],'violations':[]";
    String expected =
        """
        {'code':0,'summary':{'routes':1,'unassigned':1,%1$s},
         'unassigned':[{'id':9,'type':'job','description':'piano','location_index':2}],
         'routes':[{'vehicle':1,%1$s,'steps':[
          {'type':'start','location_index':0,'arrival':205,'duration':0,'setup':0,'service':0,'waiting_time':0,'load':[3],'violations':[]},
          {'type':'job','id':7,'job':7,'location_index':1,'arrival':210,'duration':5,'setup':2,'service':10,'waiting_time':0,'load':[0],'violations':[]},
          {'type':'job','id':8,'job':8,'location_index':2,'arrival':225,'duration':8,'setup':0,'service':0,'waiting_time':75,'load':[2],'violations':[]},
          {'type':'end','location_index':0,'arrival':307,'duration':15,'setup':0,'service':0,'waiting_time':0,'load':[2],'violations':[]}]}]}
        """
            .formatted(totals);
    assertThat(JSON.readTree(text)).isEqualTo(JSON.readTree(expected.replace('\'', '"')));
    assertThat(SolutionFile.readFeasible(samples.save("result.json", text), instance).routes())
        .containsExactly(Route.of(1, 2));
  }

  @Test
  void theModelAllowsAndPricesEveryRouteAsVroomsRulesDo() {
    Random random = new Random(1);
    int feasible = 0;
    for (int round = 0; round < 400; round++) {
      ObjectNode input = randomInput(random);
      Instance instance;
      try {
        instance = load(input.toString()).instance();
      } catch (InputException refused) {
        assertThat(refused).hasMessageContaining("Wolfepack does not model");
        continue;
      }
      for (int trial = 0; trial < 20; trial++) {
        int[] stops = random.ints(1, JOBS + 1).distinct().limit(1 + random.nextInt(JOBS)).toArray();
        int vehicle = random.nextInt(2);
        Route route = new Route(instance.model().vehicles().get(vehicle).type(), stops);
        double cost = costByVroomsRules(input, input.get("vehicles").get(vehicle), stops);
        assertThat(instance.fits(route)).as(route + " in " + input).isEqualTo(!Double.isNaN(cost));
        if (Double.isNaN(cost)) continue;
        assertThat(instance.routeCost(route))
            .as(route + " in " + input)
            .isCloseTo(cost, within(1e-6));
        feasible++;
      }
    }
    assertThat(feasible).isGreaterThan(1000);
  }

  private static ObjectNode randomInput(Random random) {
    ObjectNode input = JSON.createObjectNode();
    ObjectNode car = input.putObject("matrices").putObject("car");
    boolean hasCosts = random.nextInt(4) == 0;
    for (String key :
        hasCosts ? List.of("durations", "distances", "costs") : List.of("durations", "distances")) {
      ArrayNode rows = car.putArray(key);
      for (int from = 0; from < PLACES; from++) {
        ArrayNode row = rows.addArray();
        for (int to = 0; to < PLACES; to++) row.add(from == to ? 0 : 1 + random.nextInt(30));
      }
    }
    input.withObject("matrices").set("bike", car.deepCopy().set("durations", car.get("distances")));
    for (int id = 0; id < 2; id++) {
      ObjectNode vehicle =
          input.withArray("vehicles").addObject().put("id", id).put("type", "t" + id);
      vehicle
          .put("speed_factor", new double[] {1, 1, 0.8, 2}[random.nextInt(4)])
          .put("profile", random.nextBoolean() ? "car" : "bike");
      int ends = 1 + random.nextInt(3);
      if (ends != 1) vehicle.put("start_index", random.nextInt(PLACES));
      if (ends != 2) vehicle.put("end_index", random.nextInt(PLACES));
      random.ints(3, 4, 9).forEach(vehicle.putArray("capacity")::add);
      if (random.nextBoolean())
        vehicle.putArray("time_window").add(random.nextInt(20)).add(90 + random.nextInt(90));
      for (String limit : List.of("max_travel_time", "max_distance")) {
        if (random.nextInt(6) == 0) vehicle.put(limit, 30 + random.nextInt(40));
      }
      if (random.nextInt(4) == 0) vehicle.put("max_tasks", 2);
      ObjectNode costs = vehicle.putObject("costs").put("fixed", random.nextInt(50));
      for (String rate :
          hasCosts ? List.of("per_task_hour") : List.of("per_hour", "per_km", "per_task_hour")) {
        if (random.nextInt(4) == 0) costs.put(rate, random.nextInt(5000));
      }
    }
    for (int id = 1; id <= JOBS; id++) {
      ObjectNode job =
          input
              .withArray("jobs")
              .addObject()
              .put("id", id)
              .put("location_index", random.nextInt(PLACES));
      job.put("service", random.nextInt(10)).put("setup", random.nextInt(4) == 0 ? 15 : 0);
      for (String load : List.of("delivery", "pickup"))
        random.ints(3, 0, 4).forEach(job.putArray(load)::add);
      for (String key : List.of("service_per_type", "setup_per_type")) {
        if (random.nextInt(12) == 0) job.putObject(key).put("t1", random.nextInt(25));
      }
      int opens = random.nextInt(50);
      if (random.nextInt(3) == 0)
        job.putArray("time_windows").addArray().add(opens).add(opens + random.nextInt(50));
    }
    return input;
  }

  /** Drives a route step by step. NaN if it breaks a rule. */
  private static double costByVroomsRules(JsonNode input, JsonNode vehicle, int[] stops) {
    List<JsonNode> jobs =
        IntStream.of(stops).mapToObj(stop -> input.get("jobs").get(stop - 1)).toList();
    JsonNode car = input.at("/matrices/" + vehicle.get("profile").asText());
    double pace = Math.rint(100 / vehicle.get("speed_factor").asDouble()) / 100;
    double now = vehicle.at("/time_window/0").asDouble();
    double driving = 0;
    double metres = 0;
    double listed = 0;
    double working = 0;
    int here = vehicle.path("start_index").asInt(-1);
    for (int at = 0; at <= jobs.size(); at++) {
      int next =
          (at < jobs.size() ? jobs.get(at).get("location_index") : vehicle.path("end_index"))
              .asInt(-1);
      double drive = pace * car.path("durations").path(here).path(next).asDouble();
      driving += drive;
      now += drive;
      metres += car.path("distances").path(here).path(next).asDouble();
      listed += car.path("costs").path(here).path(next).asDouble();
      if (at == jobs.size()) break;
      JsonNode job = jobs.get(at);
      now = Math.max(now, job.at("/time_windows/0/0").asDouble());
      if (now > job.at("/time_windows/0/1").asDouble(1e9)) return Double.NaN;
      ToDoubleFunction<String> time =
          key ->
              job.path(key + "_per_type")
                  .path(vehicle.get("type").asText())
                  .asDouble(job.get(key).asDouble());
      double task =
          time.applyAsDouble("service") + (here == next ? 0 : time.applyAsDouble("setup"));
      now += task;
      working += task;
      here = next;
    }
    boolean allowed =
        holds(vehicle, jobs)
            && now <= vehicle.at("/time_window/1").asDouble(1e9)
            && driving <= vehicle.path("max_travel_time").asDouble(1e9)
            && metres <= vehicle.path("max_distance").asDouble(1e9)
            && jobs.size() <= vehicle.path("max_tasks").asInt(JOBS);
    JsonNode rates = vehicle.get("costs");
    double travel =
        car.has("costs")
            ? listed
            : driving * rates.path("per_hour").asDouble(3600) / 3600
                + metres * rates.path("per_km").asDouble() / 1000;
    return allowed
        ? rates.get("fixed").asDouble()
            + travel
            + working * rates.path("per_task_hour").asDouble() / 3600
        : Double.NaN;
  }

  private static boolean holds(JsonNode vehicle, List<JsonNode> jobs) {
    for (int dimension = 0; dimension < 3; dimension++) {
      for (int served = 0; served <= jobs.size(); served++) {
        int load = 0;
        for (int at = 0; at < jobs.size(); at++)
          load += jobs.get(at).get(at < served ? "pickup" : "delivery").get(dimension).asInt();
        if (load > vehicle.get("capacity").get(dimension).asInt()) return false;
      }
    }
    return true;
  }
}
