package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.VehicleType;

/** Fleets as people list them. */
class FleetListTest extends InFolder {
  private static final String STOPS =
      "name,lat,lon,weight (kg)/Depot,48,2,0/Ana,48.1,2,1/Bo,48.2,2,1";

  private List<VehicleType> types(String fleet, String... options) {
    String[] all =
        Stream.concat(Stream.of("--fleet " + fleet), Stream.of(options)).toArray(String[]::new);
    return samples.typed(STOPS, all).instance().model().types();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      vehicle_id,capacity/V1,5/V2,6                  > 1 V1, 1 V2
      Plate,type,capacity/AB1,van,5/AB2,van,6        > 1 AB1, 1 AB2
      driver,capacity/Ann,5/Raj,6                    > 1 Ann, 1 Raj
      name,type,capacity/Betty,van,5/Bob,van,6       > 1 Betty, 1 Bob
      type,capacity/van,5/van,5/truck,6              > 2 van, 1 truck
      type,capacity/van,5/truck,6                    > any van, any truck
      type,model,capacity/van,Transit,5              > any van
      id,start_lat,start_lon/V1,48.0,2               > 1 V1
      type,count,capacity/van,2,5/van,1,6            > 2 van, 1 van (2)
      id,count,capacity/A,3,5/B,,6                   > 3 A, 1 B
      type,count,available,capacity/van,2,yes,5      > 2 van
      """)
  void aRowIsOneVehicleOrAType(String fleet, String expected) {
    assertThat(types(fleet))
        .extracting(
            type ->
                (type.count() == VehicleType.UNLIMITED ? "any" : type.count()) + " " + type.name())
        .containsExactly(expected.split(", ", -1));
  }

  @Test
  void aBareNameIsRefusedWithBothAnswers() {
    String fleet = "name,capacity/Betty,5";
    assertThatThrownBy(() -> types(fleet))
        .hasMessageContainingAll("--column vehicle-id=name", "--column type=name");
    assertThat(types(fleet, "--column vehicle-id=name").get(0).count()).isEqualTo(1);
    assertThat(types(fleet, "--column type=name").get(0).count()).isEqualTo(VehicleType.UNLIMITED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      vehicle,capacity/Van 1,5/Van 2,6       > one vehicle, or a type
      capacity/5/6                           > one vehicle, or a type
      number,capacity/1,5/2,6                > "number" holds numbers
      type,fixed cost/van,n//a               > "n/a", which is not a number
      type,cost per km/van,-                 > "-", which is not a number
      type,capacity/van,N//A                 > unknown or no limit
      id,start_lat,start_lon/V1,48.5,2       > "start_lat" holds numbers
      id,fuel_cost/V1,8.5                    > --column distance-cost=fuel_cost
      type,fixed cost/van,$4/truck,€5        > "€5", which is not a number
      type,capacity/van,900 kg/truck,2 t     > "2 t", which is not a number
      type,fixed cost per hour/van,20        > has no role
      type,fixed cost (monthly)/van,900      > has no role
      type,max hours (driving)/van,4         > has no role
      type,fuel per km/van,0.1               > has no role
      type,end/van,none                      > Write open
      type,end,round trip/van,open,yes       > does not agree
      type,capacity (pallets)/van,5          > different units
      type,volume/van,5                      > nothing would limit "weight (kg)"
      type,rate (per 100 km)/van,5           > not in a unit of distance
      id,capacity,route type/A,5,one way     > "route type" holds words
      """)
  void aFleetThatCouldBeMisreadIsRefused(String fleet, String message) {
    assertThatThrownBy(() -> types(fleet))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "return_to_depot,FALSE,true",
    "Round trip,1,false",
    "return,no,true",
    "open,yes,true",
    "end,last stop,true"
  })
  void aVehicleMayNotReturn(String heading, String cell, boolean open) {
    assertThat(types("type," + heading + "/van," + cell).get(0).isOpen()).isEqualTo(open);
  }

  @Test
  void ratesRangesAndCapacitiesAreConvertedExactly() {
    VehicleType type =
        types(
                "type,cost per km,range (mi),capacity (t)/van,0.07,10,1.1",
                "--matrix m,Depot,Ana,Bo/Depot,0,1,2/Ana,1,0,1/Bo,2,1,0")
            .get(0);
    assertThat(type)
        .extracting(VehicleType::distanceCost, VehicleType::maxDistance, VehicleType::capacity)
        .containsExactly(0.00007, 16093.44, 1100L);
    assertThat(types("type,max distance/van,2500 m").get(0).maxDistance()).isEqualTo(2.5);
  }

  @Test
  void cellsMayRepeatACurrencyOrAUnit() {
    VehicleType type =
        types(
                "type;fixed cost;rate;capacity/van;1.200,50 €;0,5 €//km;2 t",
                "--matrix 0,1,2/1,0,1/2,1,0",
                "--unit matrix=m")
            .get(0);
    assertThat(type)
        .extracting(VehicleType::fixedCost, VehicleType::distanceCost, VehicleType::capacity)
        .containsExactly(1200.5, 0.0005, 2000L);
  }

  @Test
  void aRatePerKilometreIsChargedOnPlainDistancesOnlyIfTheyCanBeKilometres() {
    String fleet = "type,cost per km/van,0.5";
    assertThat(types(fleet, "--matrix 0,14,28/14,0,14/28,14,0").get(0).distanceCost())
        .isEqualTo(0.5);
    String metres = "--matrix 0,14000,28000/14000,0,14000/28000,14000,0";
    assertThatThrownBy(() -> types(fleet, metres)).hasMessageContaining("--unit matrix=m");
    assertThat(types(fleet, metres, "--unit matrix=m").get(0).distanceCost()).isEqualTo(0.0005);
  }

  @Test
  void oneListOfSkillsMakesEveryCellAList() {
    RoutingModel model =
        samples
            .typed(
                "name,x,y,skills/Depot,0,0,/Ana,1,0,Tail  lift",
                "--fleet type,skills/van,\"tail lift; cold\"")
            .instance()
            .model();
    assertThat(model.sites().get(1).skills()).containsExactly("tail lift");
    assertThat(model.types().get(0).skills()).containsExactlyInAnyOrder("tail lift", "cold");
  }
}
