package org.wolfepack.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Notation;
import org.wolfepack.problem.Obstacles;
import org.wolfepack.problem.RoutingModel;
import org.wolfepack.problem.VehicleType;

/** Days as people write them, and the units of their times and distances. */
class DaysAndUnitsTest extends InFolder {
  private static final String SPEED = "--speed 30";
  private static final String TWO = "name,lat,lon,ready,due/Depot,48,2,08:00,18:00/Ana,48.1,2,,";

  /** A depot and two stops, 11 km apart, with these cells under these headings. */
  private static String stops(String headings, String rows) {
    return ("name,lat,lon," + headings + "/Depot,48,2,%s/Ana,48.1,2,%s/Bo,48.2,2,%s")
        .formatted((Object[]) rows.split(" ?\\| ?", -1));
  }

  private RoutingModel model(String stops, String... options) {
    return samples.typed(stops, options).instance().model();
  }

  private static String windows(RoutingModel model) {
    return model.sites().stream()
        .map(
            site ->
                Notation.onClock(site.ready())
                    + "-"
                    + (Double.isFinite(site.due()) ? Notation.onClock(site.due()) : ""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      21:00,07:00 | 23:30,00:30 | 01:00,02:00 > 21:00-31:00 23:30-24:30 25:00-26:00
      21:00,07:00 | ,02:00      | 00:00,23:59 > 21:00-31:00 00:00-26:00 00:00-
      21:00,      | 22:00,23:00 | 01:00,02:00 > 21:00- 22:00-23:00 25:00-26:00
      04:00,16:00 | 22:00,06:00 | , > 04:00-16:00 00:00-06:00 00:00-
      21:00,07:00 | 2027-03-09 23:00,2027-03-10 01:00 | , > 21:00-31:00 23:00-25:00 00:00-
      08:00,00:00 | 22:00,00:00 | ,           > 08:00-24:00 22:00-24:00 00:00-
      00:00,24:00 | 22:00,23:00 | 01:00,02:00 > 00:00-24:00 22:00-23:00 01:00-02:00
      ,           | 04:00,12:00 | 14:00,20:00 > 00:00- 04:00-12:00 14:00-20:00
      31.03.2027 21:00,01.04.2027 07:00 | 01.04.2027 01:00, | , > 21:00-31:00 25:00- 00:00-
      3//1//2027 21:00,3//2//2027 07:00 | , | ,                 > 21:00-31:00 00:00- 00:00-
      2027-03-09T08:00+01:00, | ,2027-03-09T09:00:00.000Z | ,2027-03-09T05:00:00-05:00 > 08:00- 00:00-10:00 00:00-11:00
      2027-03-09T08:00+0100,  | 09:00,10:00 | ,                 > 08:00- 09:00-10:00 00:00-
      1773126000000,1773162000000 | 0,1773140400000 | ,         > 07:00-17:00 00:00-11:00 00:00-
      """)
  void timesAreLaidOnOneLine(String rows, String expected) {
    assertThat(windows(model(stops("ready,due", rows), SPEED))).isEqualTo(expected);
  }

  @Test
  void aNightShiftMovesTheSmallHoursToTheNextDay() {
    RoutingModel model =
        model(
            stops("window", " | 22:30-23:00 | 01:00 to 02:00"),
            SPEED,
            "--fleet type,start,end/van,22:00,06:00");
    assertThat(windows(model)).isEqualTo("00:00- 22:30-23:00 25:00-26:00");
    assertThat(model.types().get(0).due()).isEqualTo(30 * 60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      ready,due    > , | 9:00,5:00 | ,                          > in the afternoon like 17:00
      ready,due    > 21:00,07:00 | 06:00,22:00 | ,              > both when work starts
      ready,due    > 04:00,23:00 | 22:00,06:00 | ,              > both when work starts
      ready,due    > 0,2359 | 900,1200 | 1500,1800              > --unit stops=hhmm
      due (hrs)    > 1800 | 900 | 1230                          > that many hours
      ready,due    > , | 23:00,01:00 | 01:30,02:00              > Give the depot its hours
      ready,due    > 08:00,18:00 | 2027-03-09T09:00Z, | ,       > with no zone
      ready,due    > 08:00,18:00 | 2027-03-09 09:00,2027-03-10 10:00 | , > with no date
      ready,due    > , | ,2027-03-09 10:00 | 2027-03-10 09:00,  > on another day
      ready,due    > 0,86400 | 30600,34200 | ,                  > --unit stops=s
      ready,due    > 0,1 | 0.35,0.4 | ,                         > as hours
      ready,due    > 0,15 | , | 0,40                            > no stop can be reached
      due,service  > 18:00, | ,600 | ,900                       > "service (s)"
      due,service  > 18:00, | ,0.25 | ,0.5                      > "service (h)"
      due,service  > 18:00, | ,15:00 | ,                        > that many hours
      due,service  > 1773162000, | 1773140400,20 | ,30          > "service (min)"
      """)
  void aDayWithTwoReadingsIsRefused(String headings, String rows, String message) {
    assertThatThrownBy(() -> model(stops(headings, rows), SPEED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLargeNumberForNoLimitIsNoReasonToDoubtMinutes() {
    assertThat(windows(model(stops("ready,due", "0,99999 | 480,99999 | 0,1000000"), SPEED)))
        .startsWith("00:00-1666:39 08:00-");
  }

  @ParameterizedTest
  @CsvSource({
    "90",
    "1:30",
    "1h 30min",
    "1h30",
    "PT1H30M",
    "0 days 01:30:00",
    "1.5 hours",
    "5400 s"
  })
  void aLengthHasManySpellings(String cell) {
    assertThat(model(stops("service", " | " + cell + " | "), SPEED).sites().get(1).service())
        .isEqualTo(90);
  }

  @Test
  void numbersThatAllShareAUnitAreLeftInIt() {
    for (String headings : List.of("ready,due", "ready_s,due_s")) {
      RoutingModel model =
          model(
              stops(headings, "0,36000 | 3600,7200 | ,"),
              "--times 0,900,1800/900,0,900/1800,900,0");
      assertThat(List.of(model.time(0, 1), model.sites().get(1).due()))
          .containsExactly(900.0, 7200.0);
    }
  }

  @Test
  void plainNumbersInTwoUnitsAreFoundOutByTheCoordinates() {
    assertThatThrownBy(
            () ->
                model(
                    stops("ready,due", "0,36000 | 3600,7200 | ,"),
                    "--times 0,15,30/15,0,15/30,15,0"))
        .hasMessageContaining("--unit stops=s");
    assertThatThrownBy(
            () ->
                model(
                    stops("ready,due", "420,1020 | 600,660 | ,"),
                    "--times 0,900,1800/900,0,900/1800,900,0"))
        .hasMessageContainingAll("--unit times=s", "--unit stops=min");
  }

  @Test
  void withNoCoordinatesSecondsBesideMinutesAreStillFoundOut() {
    assertThatThrownBy(() -> model("id,ready/0,25200/1,39600", "--times 0,15/15,0"))
        .hasMessageContaining("--unit stops=s");
  }

  @Test
  void aLimitInHoursDoesNotMakeTheTravelTimesHours() {
    RoutingModel model =
        model(
            "name,x,y/Depot,0,0/Ana,5,5", "--times 0,15/15,0", "--fleet type,max hours//day/van,8");
    assertThat(List.of(model.time(0, 1), model.types().get(0).maxDuration()))
        .containsExactly(15.0, 480.0);
  }

  @Test
  void loadingTakesItsTimeFromTheShift() {
    RoutingModel model =
        model(
            stops("ready,service", "07:00,30 | , | ,"),
            SPEED,
            "--fleet type,ready,max duration/early,06:00,4h/late,09:00,");
    assertThat(model.types()).extracting(VehicleType::ready).containsExactly(450.0, 570.0);
    assertThat(model.types().get(0).maxDuration()).isEqualTo(210);
    assertThat(model.sites().get(0).service()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      {"code":"Ok","distances":[[-0.3,15000],[15000,-12]]}                          > 30
      {"distances":[[0,15000],[15000,0]],"metadata":{"service":"matrix"}}           > 30
      {"distances":[[0,15],[15,0]],"metadata":{"query":{"units":"km"},"service":"matrix"}} > 30
      {"distances":[[0,10],[10,0]],"metadata":{"query":{"units":"mi"}}}             > 20
      from,to,distance/Depot,Ana,15000 m                                            > 30
      from,to,distance_m/Depot,Ana,15000                                            > 30
      0,15/15,0                                                                     > 30
      """)
  void aSpeedIsInKilometresOrMilesAnHour(String matrix, double minutes) {
    assertThat(model(TWO, "--matrix " + matrix, SPEED).time(0, 1)).isEqualTo(minutes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
      --speed 30000    > --ignore rest               > at most 300
      --speed 30       > --matrix 0,15000/15000,0    > --unit matrix=m
      --unit times=s   > --speed 30                  > there are no travel times
      --unit matrix=mi > --speed 30                  > known to be kilometres
      --ignore rest    > --times from,to,distance (m)/Depot,Ana,900 > holds no travel times
      --unit times=h   > --times from,to,seconds/Depot,Ana,900 > say that they are seconds
      --speed 30       > --matrix {"code":"Ok","distances":[[0,9],[9,0]],"fallback_speed_cells":[[1,0]]} > no road from "Ana" to "Depot"
      --speed 30       > --matrix {"code":"Ok","distances":[[0,-86.8],[9,0]]} > not a number from 0
      --speed 30       > --matrix {"distances":[[0,9],[9,0]],"sources":[{"location":[48,2]},{"location":[48.1,2]}]} > longitude first
      """)
  void aUnitOrAReplyThatCannotBeRightIsRefused(String one, String other, String message) {
    assertThatThrownBy(() -> model(TWO, one, other))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void kilometresAreNotTakenForMinutes() {
    assertThatThrownBy(() -> model(stops("due", "600 | 480 | ")))
        .hasMessageContaining("Add --speed or --times");
  }

  @Test
  void withNoDistancesARouteCostsItsMinutesAndHasNoRange() {
    String stops = "id,name/1,Depot/2,Ana";
    String times = "--times from,to,seconds/Depot,Ana,90";
    assertThat(model(stops, times).distance(0, 1)).isEqualTo(1.5);
    assertThatThrownBy(() -> model(stops, times, "--fleet type,cost per km/van,2"))
        .hasMessageContaining("needs distances");
  }

  @Test
  void aStopOutOfReachIsShownWithTheTimesAsRead() {
    Instance instance =
        samples.typed(stops("ready,due", "08:00,18:00 | , | 08:00,08:30"), SPEED).instance();
    assertThat(Obstacles.find(instance))
        .singleElement()
        .asString()
        .contains(
            "leaves \"Depot\" at 08:00", "drives for 44.478 minutes", "between 08:00 and 08:30")
        .doesNotContainIgnoringCase("widen");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
    service > | "1,200 s" | 15 min
    window  > | "28,800-36,000" | 30000-40000
    """)
  void aThousandsMarkIsNotTakenForDecimalsBesideAUnitOrInAWindow(String heading, String rows) {
    assertThatThrownBy(() -> model(stops(heading, rows), SPEED, "--unit stops=s"))
        .hasMessageContaining("or a number with three decimals");
  }

  @Test
  void aColumnShowsItsDecimalMarkWithOrWithoutUnits() {
    RoutingModel model =
        model(
            "name;lat;lon;demand/Depot;48;2;0/Ana;48,1;2;1,250/Bo;48,2;2;2,5 kg",
            "--fleet type;capacity;max distance/van;9;1.250 km/bike;9;40,5 km");
    assertThat(model.notation().load(model.sites().get(1).demand())).isEqualTo("1.25");
    assertThat(model.types()).extracting(VehicleType::maxDistance).containsExactly(1250.0, 40.5);
  }

  @Test
  void aTravelTimeWithAUnitMayNotHideAThousandsMark() {
    assertThatThrownBy(
            () ->
                model(
                    "name,x,y/Depot,0,0/Ana,3,4",
                    "--times ,Depot,Ana/Depot,0,\"1,200 s\"/Ana,900 s,0"))
        .hasMessageContaining("or a number with three decimals");
  }
}
