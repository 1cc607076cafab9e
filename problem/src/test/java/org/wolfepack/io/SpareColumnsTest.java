package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Vehicle;

/** A column is used, carried into the plan, or refused. */
class SpareColumnsTest extends InFolder {
  private static final String FLEET = "--fleet type,count,capacity/Van 1,2,9/Van 2,2,8";
  private static final String ORDERS =
      "name,x,y,demand,status/Depot,0,0,0,/Ana,3,4,1,Pending/Bo,0,4,2,Delivered/Cy,3,0,3,pending";

  /** Four customers, with one more column whose cells are separated by bars. */
  private static String stopsWith(String heading, String cells) {
    return "name,x,y,demand,%s/Depot,0,0,0,/Ana,1,0,1,%s/Bo,2,0,1,%s/Cy,3,0,1,%s/Di,4,0,1,%s"
        .formatted(Stream.concat(Stream.of(heading), Stream.of(cells.split("\\|", -1))).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      Phone              > 5550101|5550102||+44 20 7946 0958
      customer_phone_no  > 1|2|3|4
      Postcode           > 10115|10115|10117|10117
      City               > Leeds|Leeds|York|York
      Order ID 2         > 701|702|703|704
      Delivery notes     > before 10:00|ring twice||
      gate               > Ask for the porter at night|Use the side door please||
      keyholder          > Ann Lee|Raj Patel|Mo Khan|Eve Roy
      delivery date      > 2027-03-19|2027-03-19|2027-03-19|2027-03-19
      due date           > 2027-03-19|2027-03-19|2027-03-19|2027-03-19
      active             > yes|yes|yes|yes
      status             > Pending|Pending|Pending|Pending
      priority           > high|high|high|high
      pickup             > 0|0|0|0
      segment            > retail|retail|retail|retail
      state              > CA|CA|NV|NV
      """)
  void aColumnThatDescribesOrCannotBindIsCarried(String heading, String cells) {
    ColumnReport columns = samples.typed(stopsWith(heading, cells), FLEET).columns();
    assertThat(columns.roles()).containsEntry(heading, "carried").containsEntry("x", "x");
    assertThat(columns.ofStop("Ana", ColumnReport.Carried::label).values())
        .containsExactly(cells.split("\\|", -1)[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      empties        > 1|2|3|4                           > numbers
      setup          > 20|20|20|20                       > numbers
      extra          > 12 kg|3 kg|7 kg|9 kg              > numbers
      value          > €40|€10|€25|€5                    > numbers
      late penalty   > 0|0|0|0                           > holds numbers
      ETA            > 08:00|||                          > --column due=ETA
      when           > before 10am|after lunch break||   > times
      day            > Mon|Tue|Wed|Thu                   > --only day=Mon
      planned for    > 19 Mar 2027|20 Mar 2027||         > dates
      tail lift      > yes|yes|yes|yes                   > yes or no
      active         > no|no|no|no                       > yes or no
      active         > 0|1|1|1                           > --only active=1
      goes with      > Van 1|Van 1|Van 1|Van 1           > names from the fleet
      after          > Bo|Cy|Di|Ana                      > names from the fleet or the stops
      zone           > north|south|north|east            > --only zone=north
      flag           > ||CANCELLED|                      > words
      status         > Delivered|Delivered|Delivered|Delivered > words
      status         > Done|New|Lost|Held                > --only status=New
      state          > delivered|pending|pending|pending > --only state=pending
      type           > bakery|florist|collection|chemist > pickups
      pickup address > 1 High Street|2 Low Road West|3 Mill Lane|4 Old Park Way > pairs of pickup and delivery
      """)
  void anyOtherIsRefusedUntilItIsIgnored(String heading, String cells, String cause) {
    String stops = stopsWith(heading, cells);
    assertThatThrownBy(() -> samples.typed(stops, FLEET))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sample:1: ", '"' + heading + "\" holds", cause, "--ignore");
    for (String answer : List.of(heading, "rest"))
      assertThat(samples.typed(stops, FLEET, "--ignore " + answer).columns().roles())
          .containsEntry(heading, "ignored");
  }

  @Test
  void numbersUnderARandomHeadingNeverGiveAPlanWithoutIgnore() {
    Random random = new Random(1);
    String[] stems =
        "max min extra cost limit slack crew dock floor temp height wait level".split(" ", -1);
    for (int trial = 0; trial < 300; trial++) {
      String letters =
          random
              .ints(5 + random.nextInt(5), 'a', 'z' + 1)
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      String heading =
          random.nextBoolean() ? letters : stems[random.nextInt(stems.length)] + "_" + letters;
      int most = List.of(1, 2, 10, 5000).get(random.nextInt(4));
      String decimals = random.nextBoolean() ? "" : ".5";
      List<String> cells = random.ints(4, 0, most).mapToObj(cell -> cell + decimals).toList();
      boolean inFleet = random.nextBoolean();
      String stops =
          inFleet ? stopsWith("notes", "|||") : stopsWith(heading, String.join("|", cells));
      String fleet =
          inFleet
              ? "--fleet type,capacity,%s/a,9,%s/b,8,%s"
                  .formatted(heading, cells.get(0), cells.get(1))
              : FLEET;
      assertThatThrownBy(() -> samples.typed(stops, fleet), "%s %s", heading, cells)
          .hasMessageEndingWith("--ignore " + heading);
      assertThat(samples.typed(stops, fleet, "--ignore " + heading).instance().customers())
          .isEqualTo(4);
    }
  }

  @Test
  void oneMessageListsTheColumnsOfBothTables() {
    assertThatThrownBy(
            () ->
                samples.typed(
                    stopsWith("floor no", "1|2|3|4"),
                    "--fleet type,capacity,crew,speed/van,9,2,40"))
        .hasMessageContainingAll("sample:1: ", "f:1: 2 columns", "--speed")
        .hasMessageEndingWith("--ignore \"floor no\" --ignore crew --ignore speed");
  }

  @Test
  void anIgnoredColumnLosesItsRoleButTypesStillMarkDepots() {
    LoadedInstance loaded =
        samples.typed(
            "name,type,x,y,due/Ana,shop,1,0,5/Works,depot,0,0,/Bo,cafe,2,0,5",
            "--ignore due",
            "--ignore type");
    assertThat(loaded.instance().ids()).containsExactly("Works", "Ana", "Bo");
    assertThat(loaded.instance().model().namesVehicles()).isFalse();
  }

  @Test
  void aFilterKeepsTheDepotAndEachValueThatIsAskedFor() {
    assertThat(samples.typed(ORDERS, FLEET, "--only status=Pending").instance().ids())
        .containsExactly("Depot", "Ana", "Cy");
    assertThat(
            samples
                .typed(ORDERS, FLEET, "--only status=Pending", "--only Status=delivered")
                .instance()
                .customers())
        .isEqualTo(3);
  }

  @Test
  void aFilterAppliesToTheTableThatHasItsValue() {
    Instance instance =
        samples
            .typed(
                ORDERS,
                "--fleet id,capacity,status/A,9,Workshop/B,8,Available",
                "--only status=Pending",
                "--only status=Available")
            .instance();
    assertThat(instance.customers()).isEqualTo(2);
    assertThat(instance.model().vehicles()).extracting(Vehicle::name).containsExactly("B");
  }

  @Test
  void aDepotThatIsListedForEachDayIsKeptOnce() {
    String stops =
        "name,x,y,date/Depot,0,0,2027-03-19/Ana,1,0,2027-03-19/Depot,0,0,2027-03-20/Bo,2,0,2027-03-20 00:00";
    assertThat(samples.typed(stops, "--only date=2027-03-20").instance().ids())
        .containsExactly("Depot", "Bo");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,1,2,3/4,0,5,6/7,8,0,9/10,11,12,0",
        "0,1,3/4,0,6/10,11,0",
        "{\"distances\":[[0,1,2,3],[4,0,5,6],[7,8,0,9],[10,11,12,0]]}",
        ",Cy,Bo,Ana,Depot/Cy,0,12,11,10/Bo,9,0,8,7/Ana,6,5,0,4/Depot,3,2,1,0"
      })
  void aMatrixMayCoverTheRowsThatAFilterDrops(String matrix) {
    assertThat(
            samples
                .typed(ORDERS, "--capacity 9", "--only status=Pending", "--matrix " + matrix)
                .instance()
                .costs())
        .containsExactly(0, 1, 3, 4, 0, 6, 10, 11, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      --ignore stats       > --ignore names "stats", but the columns are
      --only stats=Pending > --only names "stats", but the columns are
      --only status=Open   > --only asks for "Open", but the column "status" has only
      """)
  void aMisspeltAnswerIsRefused(String option, String message) {
    assertThatThrownBy(() -> samples.typed(ORDERS, FLEET, option)).hasMessageContaining(message);
  }

  @Test
  void aMatrixWithoutLabelsIsNotMatchedToSortedRowsOnAGuess() {
    String stops = ",name/1,Depot/0,Ana";
    assertThatThrownBy(() -> samples.typed(stops, "--matrix 0,1/2,0"))
        .hasMessageContaining("--ignore \"column 1\"");
    assertThat(samples.typed(stops, "--matrix 0,1/2,0", "--ignore column 1").instance().costs())
        .containsExactly(0, 1, 2, 0);
  }
}
