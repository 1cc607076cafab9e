package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.Solution;

/** Stops, fleets and matrices as planners and their tools write them. */
class PlannersTablesTest extends InFolder {
  private static final String STOPS = "name,demand\nDepot,0\nAna,1\nBo,1\n";
  private static final double[] COSTS = {0, 5, 9, 6, 0, 4, 8, 3, 0};
  private static final ReadOptions AT_30 =
      Samples.CAPACITY_10.with(new VehicleOptions(null, null, 30.0, null, null, null, null, false));

  private LoadedInstance withMatrix(String stops, String matrix) {
    return samples.load(
        stops.replace('/', '\n'),
        Samples.CAPACITY_10.withMatrix(samples.save("m", matrix.replace('/', '\n'))));
  }

  private LoadedInstance withFleet(String stops, String fleet) {
    return samples.load(
        stops.replace('/', '\n'),
        ReadOptions.DEFAULTS.with(
            VehicleOptions.NONE.withFiles(samples.save("f", fleet.replace('/', '\n')), null)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      8:30 > 510
      08:30:00 > 510
      8:30 am > 510
      8:30PM > 1230
      12:15 a.m. > 15
      12 pm > 720
      8h30 > 510
      8.30 Uhr > 510
      25:30 > 1530
      2026-03-05 08:30:30 > 510.5
      510 > 510
      """)
  void aTimeHasManySpellings(String cell, double minutes) {
    RoutingModel model =
        samples
            .load("name,x,y,demand,Latest arrival\nDepot,0,0,0,\nAna,1,1,1," + cell, AT_30)
            .instance()
            .model();
    assertThat(model.sites().get(1).due()).isEqualTo(minutes);
  }

  @Test
  void aWindowMayBeOneCellAndAHeadingMayNameAUnit() {
    RoutingModel model =
        samples
            .load(
                "name,x,y,demand,Time window,Service (s)\nDepot,0,0,0,,\nAna,3,4,1,8:00 - 9:15,90",
                AT_30)
            .instance()
            .model();
    assertThat(model.sites().get(1)).isEqualTo(new Site("Ana", 1, 0, 480, 555, 1.5, Set.of()));
    assertThat(model.time(0, 1)).isEqualTo(10);
  }

  @Test
  void columnsThatNothingLimitsHaveNoEffect() {
    LoadedInstance loaded =
        samples.load(
            "name,x,y,demand,volume,skills,service\nDepot,0,0,0,0,,\nAna,1,1,1,9,crane,express",
            Samples.CAPACITY_10);
    assertThat(loaded.instance().model().namesVehicles()).isFalse();
    assertThat(loaded.notes())
        .contains(
            "Volumes: no effect, as no vehicle limits them",
            "Skills: no effect, as all vehicles are alike");
  }

  @Test
  void vehiclesThatDifferOnlyInNameAreOneTypeAndKeepTheirNames() {
    Instance instance =
        withFleet(
                "name,x,y,weight,volume/Depot,0,0,,/Ana,1,0,1,2/Bo,0,1,1,2",
                "type,count,capacity,volume/red,1,5,3/blue,1,5,3")
            .instance();
    assertThat(instance.typeCount()).isEqualTo(1);
    assertThat(instance.fits(Route.of(1, 2))).isFalse();
    assertThat(Itinerary.of(instance, Solution.of(instance, List.of(Route.of(1), Route.of(2)))))
        .extracting(route -> route.vehicle().name())
        .containsExactly("red", "blue");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      type,start/van,Ana                  > f:2: "Ana" is not a depot; the stops have "North", "South"
      type,capacity/van,5                 > f:2: the start of vehicle "van" is missing
      type,start,ready,due/van,North,9,5  > f:2: the shift of vehicle "van" ends at 5, before it starts at 9
      type,start,count/van,North,1.5      > f:2: the count of vehicle "van" must be a whole number
      type,start,max tolls/van,North,3    > f:1: a column has no role, and could be a constraint: "max tolls"
      type,start,break/van,North,30       > "break" holds numbers ("30") and asks for breaks
      id,start/van,North/van,South        > f:3: "van" is repeated
      type,start,capacity (l)/van,North,2 > f:1: "capacity (l)" and "demand (kg)" are in different units
      """)
  void aFaultyFleetIsRefusedByLineAndCause(String fleet, String message) {
    String stops = "name,x,y,demand (kg),depot/North,0,0,,x/Ana,1,0,1,/South,0,1,,x";
    assertThatThrownBy(() -> withFleet(stops, fleet))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      type,count,capacity/van,1,3  > the orders have a total demand of 4, but the vehicles carry 3 together
      type,capacity,skills/van,1,crane > needs 2, more than any vehicle that may serve it carries
      type,max distance,skills/van,1,crane > is too far
      type,capacity/van,9 > needs a vehicle with the skill crane
      """)
  void aSimpleObstacleIsNamed(String fleet, String reason) {
    String skill = fleet.contains("count") ? "" : "Crane";
    Instance instance =
        withFleet("name,x,y,demand,skills/Depot,0,0,,/Ana,1,0,2," + skill + "/Bo,0,1,2,", fleet)
            .instance();
    assertThat(Obstacles.find(instance).get(0)).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      Ana,1,1,0/Hub,0,0,0/Bo,2,2,1                  > Hub
      Ana,1,1,2/School,0,0,/Bo,2,2,1                > School
      Depot North,1,1,0/Ana,0,0,2/Depot South,2,2,0 > Depot North,Depot South
      """)
  void depotsAreFoundWhereOnlyOneReadingIsLikely(String rows, String depots) {
    RoutingModel model = samples.csv("name,x,y,demand\n" + rows.replace('/', '\n')).model();
    assertThat(IntStream.of(model.depots()).mapToObj(model::id))
        .containsExactly(depots.split(",", -1));
  }

  @Test
  void columnsOnVehiclesAreUsedOrRefused() {
    String table =
        "name,x,y,pallets,vehicle_capacity_pallets,vehicle_count\nDepot,0,0,0,12,2\nAna,1,1,3,,\n";
    Instance instance = samples.load(table, ReadOptions.DEFAULTS).instance();
    assertThat(instance.capacity()).isEqualTo(12);
    assertThat(instance.fleet().rule()).isEqualTo("at most 2");
    assertThatThrownBy(() -> samples.csv(table.replace("vehicle_count", "truck size")))
        .hasMessageContaining("\"truck size\" holds numbers");
  }

  @Test
  void binaryNoiseIsDroppedAndOwnedUpTo() {
    LoadedInstance loaded =
        samples.load(
            "x,y,demand\n0,0,0\n1,1,0.30000000000000004\n2,2,2.6999999999999997",
            Samples.CAPACITY_10);
    assertThat(loaded.instance().demands().amounts()).containsExactly(0, 3, 27);
    assertThat(loaded.notes()).anyMatch(note -> note.contains("read 0.30000000000000004 as 0.3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      ,name,demand/2,Depot,0/0,Ana,1/1,Bo,1 > ,0,1,2/0,0,4,6/1,3,0,8/2,5,9,0
      ,demand/0,0/2,1/3,1 > ,0,1,2,3/0,0,7,5,9/1,7,0,7,7/2,6,7,0,4/3,8,7,3,0
      id,demand/0700,0/701,1/702,1 > ,702.0,700.0,701.0/702.0,0,8,3/700.0,9,0,5/701.0,4,6,0
      name,demand/d,0/a,1/b,1 > b,a,d,/9,5,0,d/4,0,6,a/0,3,8,b
      name,demand/d,0/a,1/b,1 > d,a,b,notes/0,5,9,toll/6,0,4,/8,3,0,
      name,demand/d,0/a,1/b,1 > b,a,d/9,5,0/4,0,6/0,3,8
      name,demand/d,0/a,1/b,1 > InputID,TargetID,Distance/d,a,5/a,d,6/d,b,9/b,d,8/a,b,4/b,a,3
      name,demand/d,0/a,1/b,1 > origin_id,destination_id,entry_cost,network_cost,total_cost/d,a,1,4,5/a,d,1,5,6/d,b,1,8,9/b,d,1,7,8/a,b,1,3,4/b,a,1,2,3
      id,demand/3,0/2,1/1,1 > Name,OriginID,DestinationID,Total_Kilometers/3 - 2,1,5,5/2 - 3,2,4,6/3 - 1,1,6,9/1 - 3,3,4,8/2 - 1,2,6,4/1 - 2,3,5,3
      name,demand/d,0/a,1/b,1 > {"durations":[[1]],"distances":[[0,5,9],[6,0,4],[8,3,0]],"metadata":{"query":{"units":"m"}}}
      """)
  void aMatrixIsMatchedByTheUsersOwnLabels(String stops, String matrix) {
    assertThat(withMatrix(stops, matrix).instance().costs()).containsExactly(COSTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      name,demand/d,0/a,1/b,1 > 9,5,0/4,0,6/0,3,8 > their zeros are not on the diagonal
      demand/0/1 > ,1,2,3/1,0,1,1/2,1,0,1/3,1,1,0 > the 2 stops have no ids
      name,demand/d,0/a,1 > from,to,Total_Miles,Total_Kilometers/d,a,1,2 > Choose with --column distance=HEADER
      name,demand/d,0/a,1 > {"code":"TooBig","message":"Too many table coordinates"} > answered with an error: "Too many table coordinates"
      name,demand/d,0/a,1 > {"durations":[[0,1],[1,0]]} > annotations=distance
      name,demand/d,0/a,1 > {"distances":[[0,1,1],[1,0,1]]} > has 3 columns, but there are 2 stops
      name,lat,lon,demand/d,50,8,0/a,51,8,1 > {"distances":[[0,1],[2,0]],"sources":[{"location":[8,51]},{"location":[8,50]}]} > its location 1 is at "a"
      """)
  void aMatrixThatCannotBeMatchedIsRefused(String stops, String matrix, String cause) {
    assertThatThrownBy(() -> withMatrix(stops, matrix))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void ordersOfOneNameShareItsPlaceInTheMatrix() {
    Instance instance =
        withMatrix("name,demand/Depot,0/Ana,1/Ana,2", ",Ana,Depot/Ana,0,6/Depot,5,0").instance();
    assertThat(instance.ids()).containsExactly("Depot", "Ana", "Ana (2)");
    assertThat(instance.costs()).containsExactly(0, 5, 5, 6, 0, 0, 6, 0, 0);
  }

  @Test
  void aServicesDurationsBecomeMinutes() {
    Path reply =
        samples.save(
            "reply.json",
            "{\"distances\":[[0,5,9],[6,0,4],[8,3,0]],\"durations\":[[0,90,null],[60,0,60],[60,60,0]]}");
    RoutingModel model =
        samples
            .load(
                STOPS,
                Samples.CAPACITY_10
                    .withMatrix(reply)
                    .with(VehicleOptions.NONE.withFiles(null, reply)))
            .instance()
            .model();
    assertThat(model.time(0, 1)).isEqualTo(1.5);
    assertThat(model.allows(0, 2)).isFalse();
  }

  @Test
  void deepJsonIsRefused() {
    for (String start : List.of("", "{\"distances\":", "{\"other\":", "{\"sources\":"))
      assertThatThrownBy(() -> withMatrix(STOPS, start + "[".repeat(1_000_000)))
          .hasMessageContaining("nested");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      lat,lon > 48.11,11.51/48.12,11.52/48.13,11.55/48.10,11.49/11.53,48.12 > Stop 5 is far from all other stops
      x,y > 4811,1151/4812,1152/0,0/4810,1149/0,0 > Stops 3, 5 are at 0,0
      """)
  void suspectCoordinatesGetAWarning(String axes, String points, String warning) {
    assertThat(
            samples.load(axes + "\n" + points.replace('/', '\n'), ReadOptions.DEFAULTS).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void aMatrixOfZerosGetsAWarningAndOneAddressDoesNot() {
    assertThat(withMatrix(STOPS, "0,0,0/0,0,0/0,0,0").warnings())
        .singleElement()
        .asString()
        .startsWith("Every distance is 0");
    assertThat(withMatrix(STOPS, "0,5,5/6,0,0/6,0,0").warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      name,x,y,window/Depot,0,0,/Ana,1,1,1:00-3:00 pm               > before or after noon
      x,y/11.511,48.111/11.522,48.122/11.553,48.133                 > --column lon=x --column lat=y
      lat,lon/48.11,11.51/48.12,11.52/0,0                           > 3 is at 0,0
      name,x,y,demand/Depot,0,0,0/Hub,1,1,0/Ana,2,2,1               > another depot or a stop to visit
      name,x,y,ready,due/Depot,0,0,,/Ana,1,1,08:00,1200             > a time of day or a number of minutes
      name,x,y,vehicles/Depot A,0,0,2/Depot B,5,5,2/Ana,1,1,        > for each depot or for all
      name,x,y/Office,0,0/Home Depot 12,5,5/Home Depot 14,1,1       > both are named like one
      name;geometry/Depot;[2.35, 48.85]/Ana;[2.36, 48.86]           > latitude first or last
      """)
  void twoReadingsAreBothNamed(String stops, String message) {
    ReadOptions timed = ReadOptions.DEFAULTS.with(AT_30.vehicles());
    assertThatThrownBy(() -> samples.load(stops.replace('/', '\n'), timed))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      type,count,pallets/van,2,5          > "pallets" holds numbers
      type,capacity,Rate (per h)/van,2,5  > not in a unit of distance
      type,capacity/van,2/Total,2         > f:3: this row looks like the total
      type,capacity/van,2/ask Bo first    > f:3: "ask Bo first" could be a remark
      type,capacity,rate/van,2,inf        > not a finite number
      """)
  void aLimitOfTheFleetIsNeverDroppedOrTakenInAnotherUnit(String fleet, String message) {
    assertThatThrownBy(() -> withFleet("name,lat,lon,demand/Depot,48,2,0/Ana,48.1,2,1", fleet))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Open from,Open until",
        "Delivery start,Delivery end",
        "Available from,Available to",
        "Arrive after,Arrive by"
      })
  void aWindowHasManyHeadings(String headings) {
    RoutingModel model =
        samples
            .load("name,x,y,demand," + headings + "\nDepot,0,0,0,,\nAna,1,1,1,8:00,9:00", AT_30)
            .instance()
            .model();
    assertThat(model.sites().get(1))
        .extracting(Site::ready, Site::due)
        .containsExactly(480.0, 540.0);
  }

  @Test
  void theSiteIsTheKeyEvenWhereTheIdsFitTheMatrixToo() {
    Instance instance =
        withMatrix(
                "id,site,demand/1,1,0/2,3,4/3,4,5",
                ",1,2,3,4/1,0,1,5,9/2,1,0,1,1/3,6,1,0,4/4,8,1,3,0")
            .instance();
    assertThat(instance.costs()).containsExactly(COSTS);
  }

  @Test
  void aRepeatedNameKeepsARowOfItsOwn() {
    Instance instance =
        withMatrix(
                "name,demand/Depot,0/Al,1/Al,1",
                ",Depot,Al,Al (2)/Depot,0,5,9/Al,6,0,4/Al (2),8,3,0")
            .instance();
    assertThat(instance.costs()).containsExactly(COSTS);
  }

  @Test
  void aRowThatCouldBeASpareDepotIsNotServedOnAGuess() {
    assertThatThrownBy(
            () -> withFleet("name,x,y,demand/D1,0,0,0/D2,1,0,0/Ana,0,1,1", "capacity,start/5,D1"))
        .hasMessageContaining("\"D2\" orders nothing, and could be another depot");
  }

  @Test
  void aFleetMayHaveTwoCapacitiesAndSkillsInBrackets() {
    Instance instance =
        withFleet(
                "name;x;y;weight;volume;skills/Depot;0;0;;;[]/Ana;1;0;1;2;['cold']/Bo;0;1;1;2;[]",
                "Capacity (kg),Capacity (m3),skills/5,3,cold")
            .instance();
    assertThat(
            List.of(
                instance.fits(Route.of(1)),
                instance.fits(Route.of(2)),
                instance.fits(Route.of(1, 2))))
        .containsExactly(true, true, false);
  }

  @Test
  void travelTimesMayBeOnTheClockAndAreNeverInAnotherUnitThanTheWindows() {
    Function<String, ReadOptions> times =
        text ->
            Samples.CAPACITY_10.with(VehicleOptions.NONE.withFiles(null, samples.save("t", text)));
    String stops = "name,x,y,demand,due_s\nDepot,0,0,0,\nAna,1,1,1,600";
    assertThat(
            samples
                .load(
                    stops.replace("due_s", "due"),
                    times.apply(",Depot,Ana\nDepot,0,0:12\nAna,1:05,0"))
                .instance()
                .model()
                .time(1, 0))
        .isEqualTo(65);
    RoutingModel converted =
        samples.load(stops, times.apply("from,to,duration_s\nDepot,Ana,90")).instance().model();
    assertThat(converted.time(0, 1)).isEqualTo(1.5);
    assertThat(converted.sites().get(1).due()).isEqualTo(10);
  }
}
