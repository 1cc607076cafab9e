package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.replan.Replan;
import org.wolfepack.io.replan.ReplanOptions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.VehicleType;

/** Tables that could be taken for another problem: each is read rightly, or refused. */
class MisleadingTablesTest extends InFolder {
  private static final List<String> PLACES =
      List.of("name,x,y", "Depot,0,0", "Ana,3,0", "Bo,3,4", "Cy,0,4", "Di,1,1");

  /** The rows are the header, the depot and up to four stops. A doubled slash is a slash. */
  private LoadedInstance load(String columns, String options) {
    String[] rows = columns.split("(?<!/)/(?!/)", -1);
    String stops =
        IntStream.range(0, rows.length)
            .mapToObj(at -> PLACES.get(at) + "," + rows[at])
            .collect(Collectors.joining("/"));
    return samples.typed(stops, options.split(" (?=--)"));
  }

  private void assertRefused(String columns, String options, String cause) {
    assertThatThrownBy(() -> load(columns, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause)
        .hasMessageMatching("(?s).*:\\d+: .*");
  }

  private Site firstStop(String columns, String options) {
    return load(columns, options).instance().model().sites().get(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      volume,returns/,/2,8                          > --fleet id,volume/v,10                  > pickup-volume=
      volume,pickup weight/,/2,8                    > --fleet id,volume/v,10                  > nothing would limit the pickups
      weight,volume,returns/,,/5,2,8                > --fleet id,volume/v,10                  > nothing would limit the pickups
      volume,returns/,/2,8                          > --fleet id,capacity,volume/v,900,10     > capacity or their volume
      demand (l),volume,returns (l)/,,/5,2,8        > --fleet id,capacity,volume/v,900,10     > capacity or their volume
      demand,returns (m3)/,/5,8                     > --fleet id,capacity (kg)/v,900          > different units
      demand (kg),returns (bags)/,/5,8              > --capacity 900                          > is a count
      demand,returns (kg)/,/5,8                     > --fleet id,capacity (t)/v,9             > could be in the unit of
      demand,volume,pickup volume (l)/,,/5,2,8      > --fleet id,capacity,volume (m3)/v,9,10  > could be in the unit of
      """)
  void pickupsInADoubtfulMeasureAreRefused(String columns, String options, String cause) {
    assertRefused(columns, options, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      demand,volume,returns (m3)/,,/5,2,8                > --fleet id,capacity,volume/v,900,10 > 0 8
      demand,volume,returns/,,/5,2,8 m3                  > --fleet id,capacity,volume/v,900,10 > 0 8
      demand,volume (pallets),returns (pallets)/,,/5,2,8 > --fleet id,capacity,volume (pallets)/v,900,10 > 0 8
      demand,volume,returns (kg),returns (m3)/,,,/5,2,7,8 > --fleet id,capacity,volume/v,900,10 > 7 8
      demand,volume,returns/,,/5,2,8                     > --fleet id,capacity,volume/v,900,10 > 8 0
      volume,returns (m3)/,/2,8                          > --fleet id,volume/v,10              > 0 8
      volume,returns/,/2,8     > --fleet id,volume/v,10 --column pickup-volume=returns         > 0 8
      volume,returns (m3)/,/2,8                          > --capacity 10                       > 8 0
      demand,volume,returns (m3)/,,/5,2,8                > --capacity 10                       > 0 0
      demand (trays),returns (trays)/,/5,8               > --capacity 10                       > 8 0
      """)
  void aPickupCountsInItsOwnMeasure(String columns, String options, String pickups) {
    Site ana = firstStop(columns, options);
    assertThat(ana.pickup(0) + " " + ana.pickup(1)).isEqualTo(pickups);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      Penalty (per minute late) > penalty
      Penalty (€//min)          > penalty
      Penalty [%]               > penalty
      Returns (last week)       > pickup
      Pickup (floor)            > pickup
      Service (per pallet)      > service
      Due (soft)                > due
      Volume (returned)         > volume
      """)
  void aStopsHeadingThatSaysMoreNeedsTheUsersWord(String heading, String role) {
    String columns = "demand," + heading + "/,/4,20/2,30";
    assertRefused(columns, "--capacity 99", "may mean something other than the " + role);
    String typed = heading.replace("//", "/");
    assertThat(
            load(columns, "--capacity 99 --column " + role + "=" + typed)
                .details()
                .columns()
                .roles())
        .containsEntry(typed, role);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hourly rate (overtime)",
        "Max stops (per hour)",
        "Max driving (without a break)",
        "Fixed cost (per stop)",
        "Capacity (per compartment)",
        "Cost per km (empty)",
        "Max distance (per week)"
      })
  void soDoesAVehicles(String heading) {
    assertRefused(
        "service/0/5", "--speed 30 --fleet id," + heading + "/v,30", "may mean something other");
  }

  @Test
  void andSoDoOtherRoles() {
    assertRefused("Weight (per unit)/0/4", "--capacity 9", "other than the demand");
    assertRefused("Quantity (collected)/0/4", "--capacity 9", "other than the demand");
    assertRefused(
        "demand,Vehicle (not allowed)/,/4,v",
        "--fleet id,capacity/v,9/w,9",
        "other than the vehicle");
    assertRefused(
        "demand,Priority (1 = highest)/,/4,1/4,2",
        "--capacity 9 --serve most",
        "the largest is the most urgent");
    assertThat(load("demand,Priority (1 = highest)/,/4,1/4,2", "--capacity 9").notes())
        .contains("Priorities: no effect without --serve-most");
  }

  @Test
  void aUnitOrACurrencyInBracketsChangesNothing() {
    RoutingModel model =
        load(
                "Demand (kg per stop),Returns (kg),Penalty (€ if not served),Priority (1-5),Vehicle(s)/,,,,/4,3,7,2,w",
                "--speed 30 --serve most --fleet id,capacity,Hourly rate (EUR//h),Max stops (per day),Max driving (hours//day)/v,9,30,5,2/w,9,30,5,2")
            .instance()
            .model();
    Site ana = model.sites().get(1);
    assertThat(List.of(ana.demand(), ana.pickup(0), ana.penalty(), ana.priority(), ana.vehicles()))
        .isEqualTo(List.of(4L, 3L, 7.0, 2, Set.of("w")));
    VehicleType van = model.types().get(0);
    assertThat(List.of(van.timeCosts().driving(), van.maxStops(), van.maxDriving()))
        .isEqualTo(List.of(0.5, 5, 120.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shipment id,pickup,delivery/,,/S1,5,/S1,,5",
        "Tracking number,type,weight/,depot,/JD01,pickup,5/JD01,delivery,5",
        "shipment id,type,weight/,depot,/S1,pickup,5/S1,delivery,5/S3,pickup,1",
        "PO,type,weight/,depot,/S1,pickup,5/s1,delivery,4/S3,delivery,1",
        "order,pickup,delivery/,,/S1-P,5,/S1-D,,5/S2-D,,3",
        "ticket,pickup,delivery/,,/P7,5,/D7,,5/D8,,3",
        "ticket,pickup,delivery/,,/D7,5,/D7,,5/D8,,3",
        "waybill,pickup,delivery/,,/W,8,/W,,5/W,,3",
        "Notes,pickup,delivery/,,/K-17,5,/K-17,,5.0/ring,2,/,,3",
        "Description,pickup,delivery/,,/piano,5,/piano,,5/sofa,2,/sofa,,2"
      })
  void aLoadThatGoesToAnotherStopIsRefused(String columns) {
    assertRefused(columns, "--capacity 10", "sample:3: the column");
    assertRefused(columns, "--capacity 10", "The pickup at \"Ana\" and the delivery to \"Bo\"");
    assertThat(firstStop(columns, "--capacity 10 --ignore " + columns.split(",", 2)[0]).collects())
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order id,pickup,delivery/S0,,/S1,5,/S2,,5",
        "notes,pickup,delivery/,,/P1,5,/D1,,4/D2,,5",
        "postcode,pickup,delivery/,,/LS1,5,/LS1,,5/LS2,,3",
        "notes,pickup,delivery/,,/ring twice,5,/ring twice,,5/,,3",
        "order date,pickup,delivery/,,/2027-03-09,5,/2027-03-09,,5",
        "invoice,pickup,delivery/,,/TBC,5,/TBC,,4/TBC,,3",
        "Description,pickup,delivery/,,/Collection,5,/Delivery,,4"
      })
  void aValueThatStopsShareByChanceIsNoPair(String columns) {
    assertThat(firstStop(columns, "--capacity 10").pickup(0)).isEqualTo(5);
  }

  @Test
  void anExchangeAtOnePlaceIsNoPair() {
    String stops = "name,x,y,invoice,pickup,delivery/Depot,0,0,,,/Ana,3,0,A7,5,/Ana,3,0,A7,,5";
    assertThat(samples.typed(stops, "--capacity 10").instance().model().hasPickups()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Description", "Notes", "Comment"})
  void aCollectionIsNotDeliveredWhateverItsHeading(String heading) {
    String columns = "demand," + heading + "/,/6,Collection/6,Delivery";
    assertRefused(columns, "--capacity 10", "--column type=" + heading);
    assertThat(firstStop(columns, "--capacity 10 --column type=" + heading).pickup(0)).isEqualTo(6);
  }

  @Test
  void theHeadingSaysWhetherALabelIsAnIdOrAType() {
    String fleet = "--fleet id,type,capacity/1,2,10/2,1,10/3,1,10";
    assertThat(firstStop("demand,vehicle type/,/2,1", fleet).vehicles()).containsOnly("2", "3");
    assertThat(firstStop("demand,Vehicle (type)/,/2,2", fleet).vehicles()).containsOnly("1");
    assertThat(firstStop("demand,vehicle id/,/2,1", fleet).vehicles()).containsOnly("1");
    assertThat(firstStop("demand,vehicle/,/2,3", fleet).vehicles()).containsOnly("3");
    assertRefused("demand,vehicle/,/2,1", fleet, "the id and the type of different vehicles");
    assertRefused("demand,vehicle type/,/2,3", fleet, "the vehicle type of \"Ana\" is \"3\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"service/60/10", "service (h)/1/0:10", "service (s)/3600/600"})
  void anHourlyCostPaysForLoading(String columns) {
    // An hour of loading, 6 minutes each way and 10 at the stop, at 1 a minute; and 6 of distance.
    Instance instance = load(columns, "--speed 30 --hourly-cost 60").instance();
    assertThat(instance.routeCost(new Route(0, new int[] {1}))).isCloseTo(88, within(1e-9));
  }

  @Test
  void aPriorityTooLargeToProveAnythingAboutIsRefused() {
    assertThat(firstStop("priority/0/1000000", "--serve most").priority())
        .isEqualTo(Site.MOST_PRIORITY);
    assertRefused("priority/0/1000001", "--serve most", "beyond the limit of 1000000");
  }

  @Test
  void theRunSaysHowManyStopsMayBeLeftOut() {
    assertThat(load("demand,penalty/,0/4,0/2,5/2,", "--capacity 9").notes())
        .anyMatch(note -> note.startsWith("Penalties: 2 of 3 stops may be left out (1 for free"));
  }

  @Test
  void aNumberedRouteIsKeptOnlyWhileItsStopsHaveTheirPositions() {
    String morning = "name,x,y,demand,penalty/Depot,0,0,,/Ana,3,0,5,/Bo,3,4,5,/Cy,0,40,5,7";
    Path plan = samples.save("am.sol", "Route #1: 1 2\nCost 19\n");
    Function<String, Replan> replan =
        stops ->
            new Replan(
                samples.typed(stops, "--capacity 10").instance(),
                InputDetails.NONE,
                new ReplanOptions(plan, List.of(), List.of("1"), null),
                plan);
    assertThat(replan.apply(morning).keptCost()).isEqualTo(12);
    assertThat(replan.apply(morning + "/Di,1,1,5,30").keptCost()).isEqualTo(12);
    assertThatThrownBy(() -> replan.apply(morning.replace("/Ana", "/Al,-9,-9,5,/Ana")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("could keep the wrong ones");
  }
}
