package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.Site;
import org.wolfepack.problem.TimeCosts;
import org.wolfepack.problem.VehicleType;

/** Pickups, optional stops, tied vehicles and paid time, as tables give them. */
class WholeDayColumnsTest extends InFolder {
  private RoutingModel model(String stops, String... options) {
    return samples.typed(stops, options).instance().model();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x,y,demand,pickup/Depot,0,0,,/Ana,3,0,4,/Bo,3,4,,2.5",
        "name,x,y,delivery,returns/Base,0,0,0,0/Ana,3,0,4,0/Bo,3,4,0,2.5",
        "name,x,y,demand (kg),collection (g)/Depot,0,0,,/Ana,3,0,4,-/Bo,3,4,0,2500",
        "name,type,x,y,demand/Depot,depot,0,0,/Ana,delivery,3,0,4/Bo,Collection,3,4,2.5",
        "name;x;y;demand;pickup/Depot;0;0;;/Ana;3;0;4;/Bo;3;4;;2,5"
      })
  void aPickupIsReadInEveryForm(String stops) {
    assertThat(model(stops, "--capacity 10").sites())
        .map(site -> site.demand() + " " + site.pickup(0))
        .containsExactly("0 0", "40 0", "0 25");
  }

  @Test
  void aCollectionsVolumeIsCollectedToo() {
    Site bo =
        model(
                "name,type,x,y,demand,volume/Depot,depot,0,0,,/Bo,pickup,3,4,2,7",
                "--fleet type,capacity,volume/van,9,9")
            .sites()
            .get(1);
    assertThat(bo.pickups()).containsExactly(2L, 7L);
    assertThat(bo.delivers()).isFalse();
  }

  @Test
  void aBlankPenaltyMeansThatTheStopMustBeServed() {
    assertThat(
            model(
                    "name,x,y,demand,penalty/Depot,0,0,,/Ana,3,0,4,/Bo,3,4,2,€7.5/Cy,0,4,2,€0",
                    "--capacity 10")
                .sites()
                .subList(1, 4))
        .map(Site::penalty)
        .containsExactly(Site.COMPULSORY, 7.5, 0.0);
  }

  @Test
  void servingTheMostMakesEveryStopOptional() {
    LoadedInstance loaded =
        samples.typed(
            "name,x,y,demand,priority/Depot,0,0,,/Ana,3,0,4,3/Bo,3,4,2,",
            "--capacity 10",
            "--serve most");
    assertThat(loaded.details().servesMost()).isTrue();
    assertThat(loaded.instance().model().sites().subList(1, 3))
        .map(site -> site.priority() + " " + site.penalty())
        .containsExactly("3 0.0", "0 0.0");
  }

  @Test
  void aStopIsTiedByAVehiclesIdOrItsType() {
    RoutingModel model =
        model(
            "name,x,y,demand,vehicle/Depot,0,0,,/Ana,3,0,4,v2/Bo,3,4,2,small/Cy,0,4,2,\"V1, V3\"/Di,1,1,1,",
            "--fleet id,type,capacity/V1,small,9/V2,small,9/V3,big,9");
    assertThat(model.sites().subList(1, 5))
        .map(Site::vehicles)
        .containsExactly(Set.of("V2"), Set.of("V1", "V2"), Set.of("V1", "V3"), Set.of());
  }

  @Test
  void aFleetPaysByTheHourAndLimitsStopsAndDriving() {
    VehicleType van =
        model(
                "name,x,y/Depot,0,0/Ana,3,0",
                "--speed 30",
                "--fleet type,hourly rate,max stops,max driving (h)/van,$30,12,4.5")
            .types()
            .get(0);
    assertThat(van.timeCosts()).isEqualTo(TimeCosts.throughout(0.5));
    assertThat(van.maxStops()).isEqualTo(12);
    assertThat(van.maxDriving()).isEqualTo(270);
  }

  @Test
  void aBufferShortensWindowsButNeverClosesOneBeforeItOpens() {
    LoadedInstance loaded =
        samples.typed(
            "name,x,y,ready,due/Depot,0,0,07:00,18:00/Ana,3,0,08:00,09:00/Bo,3,4,10:00,10:05",
            "--speed 30",
            "--buffer 10min");
    List<Site> sites = loaded.instance().model().sites();
    assertThat(sites).map(Site::due).containsExactly(1080.0, 530.0, 600.0);
    assertThat(sites).map(loaded.details()::due).containsExactly(1080.0, 540.0, 605.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      demand,pickup/,/4,1/2,0                          > --capacity 9 > give it the type collection
      demand,pickup/,/4,-2/2,3                         > --capacity 9 > the pickup of "Ana" is negative
      demand,pickup/,/,/2,3                            > --capacity 9 > the demand of "Ana" is missing
      demand,pickup,type/,,depot/4,2,pickup/2,3,       > --capacity 9 > both a demand and a pickup
      demand,type,shipment id/,depot,/4,pickup,A/4,,A  > --capacity 9 > pairs of pickup and delivery
      demand,penalty/,/4,-/2,3                         > --capacity 9 > nothing if it must be served
      demand,vehicle/,/4,Van 1/2,Van 2                 > --capacity 9 > in a table for --fleet
      demand,vehicle/,/4,Van 3/2,  > --fleet type,capacity/Van 1,9 > is "Van 3", but the fleet has "van 1"
      priority//High/Low                               > --serve most > write whole numbers from 0
      service//5/5                                     > --hourly-cost 20 > Add --speed or --times
      """)
  void whatCouldBeMisreadIsRefused(String columns, String option, String cause) {
    String[] rows = columns.split("/", -1);
    String stops = "name,x,y,%s/Depot,0,0,%s/Ana,3,0,%s/Bo,3,4,%s".formatted((Object[]) rows);
    assertThatThrownBy(() -> samples.typed(stops, option))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
