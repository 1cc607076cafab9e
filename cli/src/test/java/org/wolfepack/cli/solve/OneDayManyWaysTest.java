package org.wolfepack.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wolfepack.cli.Run;
import org.wolfepack.io.draft.Metric;

/** A random day has one optimum, in whichever units and layouts it is written. */
class OneDayManyWaysTest {
  private static final int SITES = 7;
  private static final int DAY = 1440;
  private static final LocalDateTime MIDNIGHT = LocalDate.of(2027, 3, 9).atStartOfDay();

  /** Moves a day that starts at 07:00 to one that starts at 21:00. */
  private static final int TO_NIGHT = 14 * 60;

  @TempDir Path folder;

  private final double[][] places = new double[SITES][];
  private final int[][] metres = new int[SITES][SITES];

  /** Times are multiples of three minutes, which are short decimals in hours too. */
  private final int[][] minutes = new int[SITES][SITES];

  private final int[][] windows = new int[SITES][];
  private final int[] demands = new int[SITES];
  private final int[] services = new int[SITES];

  /** A file's text, and the options that it needs. */
  private record Layout(String text, String options) {}

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyLayoutGivesTheSameOptimum(int seed) throws IOException {
    Random random = new Random(seed);
    invent(random);
    List<List<Layout>> tables = List.of(stops(), fleets(), distances(), times());
    List<Layout> plainest = tables.stream().map(layouts -> layouts.get(0)).toList();
    double optimum = solve(plainest, "");
    assertThat(solve(plainest, "--ignore ready --ignore due"))
        .as("windows must matter")
        .isLessThan(optimum - 0.01);

    int most = tables.stream().mapToInt(List::size).max().orElseThrow();
    int[] shifts = random.ints(tables.size(), 0, most).toArray();
    for (int turn = 0; turn < most; turn++) {
      List<Layout> chosen = new ArrayList<>();
      for (List<Layout> layouts : tables)
        chosen.add(layouts.get((turn + shifts[chosen.size()]) % layouts.size()));
      assertThat(solve(chosen, "")).as("%s", chosen).isCloseTo(optimum, within(1e-6));
    }
  }

  private void invent(Random random) {
    for (int site = 0; site < SITES; site++) {
      places[site] =
          new double[] {46 + random.nextInt(200) / 1000.0, 7 + random.nextInt(200) / 1000.0};
      int ready = 480 + 30 * random.nextInt(6);
      windows[site] = site == 0 ? new int[] {420, 1020} : new int[] {ready, ready + 30};
      demands[site] = site == 0 ? 0 : 100 + 50 * random.nextInt(5);
      services[site] = site == 0 ? 0 : 6 + 3 * random.nextInt(6);
    }
    for (int from = 0; from < SITES; from++) {
      for (int to = 0; to < SITES; to++) {
        double straight = Metric.GREAT_CIRCLE.between(places[from], places[to]);
        metres[from][to] = (int) (straight * (1200 + random.nextInt(200)));
        minutes[from][to] = 3 * (int) Math.ceil(metres[from][to] / 2000.0);
      }
    }
  }

  private List<Layout> stops() {
    String plain = "ready,due,service";
    IntFunction<Object> same = time -> time;
    IntFunction<Object> seconds = time -> 60 * time;
    IntFunction<Object> hours = time -> time / 60.0;
    IntFunction<Object> epoch = time -> MIDNIGHT.plusMinutes(time).toEpochSecond(ZoneOffset.UTC);
    return List.of(
        stops(plain, ",", OneDayManyWaysTest::clock, same, ""),
        stops("time window,service", "-", OneDayManyWaysTest::clock, time -> time + " min", ""),
        stops(plain, ",", formatted("h:mm a", 0), OneDayManyWaysTest::clock, ""),
        stops(plain, ",", same, same, ""),
        stops(plain, ",", seconds, seconds, "--unit stops=s"),
        stops(plain, ",", hours, hours, "--unit stops=h"),
        stops(plain, ",", formatted("Hmm", 0), same, "--unit stops=hhmm"),
        stops("tw_start_s,tw_end_s,service_min", ",", seconds, same, ""),
        stops("ready (h),due (h),service (s)", ",", hours, seconds, ""),
        stops(plain, ",", epoch, seconds, ""),
        stops(plain, ",", time -> epoch.apply(time) + "000", time -> "PT" + time + "M", ""),
        stops(plain, ",", formatted("uuuu-MM-dd'T'HH:mm:ss'Z'", 0), same, ""),
        stops("window,service", "/", formatted("uuuu-MM-dd'T'HH:mm'-05:00'", TO_NIGHT), same, ""),
        stops(plain, ",", formatted("dd/MM/uuuu HH:mm", TO_NIGHT), same, ""),
        stops(plain, ",", time -> clock((time + TO_NIGHT) % DAY), same, ""),
        stops(plain, ",", time -> clock(time + TO_NIGHT), same, ""));
  }

  private Layout stops(
      String headings,
      String parting,
      IntFunction<Object> moment,
      IntFunction<Object> length,
      String options) {
    String rows =
        join(
            "\n",
            site ->
                "%s,%s,%s,%s,%s%s%s,%s"
                    .formatted(
                        name(site),
                        places[site][0],
                        places[site][1],
                        demands[site],
                        moment.apply(windows[site][0]),
                        parting,
                        moment.apply(windows[site][1]),
                        length.apply(services[site])));
    return new Layout("name,lat,lon,weight (kg)," + headings + "\n" + rows, options);
  }

  private static List<Layout> fleets() {
    return Stream.of(
            "type,count,capacity,fixed cost,cost per km,max duration,max km/big,1,900,30,0.8,4h,80/small,4,500,20,0.5,4:00,80",
            "type,count,capacity (t),fixed cost,cost per m,max hours,range (m)/big,1,0.9,30,0.0008,4,80000/small,4,0.5,20,0.0005,4,80000",
            "plate,type,payload kg,fixed cost,cost per mile,max duration (s),range/A,big,900,30,1.2874752,14400,80 km"
                + Stream.of("B", "C", "D", "E")
                    .map(plate -> "/" + plate + ",small,500,20,0.804672,14400,80 km")
                    .collect(Collectors.joining()))
        .map(text -> new Layout(text.replace('/', '\n'), ""))
        .toList();
  }

  private List<Layout> distances() {
    IntFunction<Object> kilometres = length -> length / 1000.0;
    return List.of(
        new Layout(square("km", metres, kilometres), ""),
        new Layout(square("", metres, length -> length), "--unit matrix=m"),
        new Layout(list("distance_m", metres, length -> length), ""),
        new Layout(list("Total_Miles", metres, length -> length / 1609.344), ""),
        new Layout(json("\"code\":\"Ok\",\"distances\"", metres, length -> length), ""),
        new Layout(
            json("\"metadata\":{\"query\":{\"units\":\"km\"}},\"distances\"", metres, kilometres),
            ""));
  }

  private List<Layout> times() {
    return List.of(
        new Layout(square("", minutes, time -> time), ""),
        new Layout(square("", minutes, time -> 60 * time), "--unit times=s"),
        new Layout(square("", minutes, time -> time / 60.0), "--unit times=h"),
        new Layout(square("", minutes, OneDayManyWaysTest::clock), ""),
        new Layout(square("seconds", minutes, time -> 60 * time), ""),
        new Layout(list("DURATION_H", minutes, time -> time / 60.0), ""),
        new Layout(json("\"durations\"", minutes, time -> 60 * time), ""));
  }

  private static String square(String corner, int[][] legs, IntFunction<Object> cell) {
    return corner
        + ","
        + join(",", OneDayManyWaysTest::name)
        + "\n"
        + join("\n", from -> name(from) + "," + row(legs[from], cell));
  }

  private static String list(String heading, int[][] legs, IntFunction<Object> cell) {
    return "from,to,"
        + heading
        + "\n"
        + join(
            "\n",
            from ->
                join("\n", to -> name(from) + "," + name(to) + "," + cell.apply(legs[from][to])));
  }

  private static String json(String start, int[][] legs, IntFunction<Object> cell) {
    return "{" + start + ":[" + join(",", from -> "[" + row(legs[from], cell) + "]") + "]}";
  }

  private static String row(int[] legs, IntFunction<Object> cell) {
    return join(",", to -> cell.apply(legs[to]).toString());
  }

  private static String join(String separator, IntFunction<String> ofSite) {
    return IntStream.range(0, SITES).mapToObj(ofSite).collect(Collectors.joining(separator));
  }

  private static String name(int site) {
    return site == 0 ? "Depot" : "Shop " + site;
  }

  private static Object clock(int time) {
    return String.format(Locale.ROOT, "%02d:%02d", time / 60, time % 60);
  }

  private static IntFunction<Object> formatted(String pattern, int shift) {
    return time ->
        MIDNIGHT.plusMinutes(time + shift).format(DateTimeFormatter.ofPattern(pattern, Locale.US));
  }

  /** The layouts are those of the stops, the fleet, the distances and the times. */
  private double solve(List<Layout> layouts, String more) throws IOException {
    List<String> flags = List.of("--json", "--fleet", "--matrix", "--times");
    List<Object> arguments = new ArrayList<>(List.of("solve", "--threads", 1));
    for (int at = 0; at < flags.size(); at++) {
      arguments.add(flags.get(at));
      arguments.add(Files.writeString(folder.resolve("table" + at), layouts.get(at).text()));
      Stream.of((layouts.get(at).options() + " " + (at == 0 ? more : "")).split(" "))
          .filter(word -> !word.isEmpty())
          .forEach(arguments::add);
    }
    Run run = Run.of(arguments.toArray());
    assertThat(run.exit()).as("%s %s", run, layouts).isZero();
    assertThat(run.json().get("status").asText()).isEqualTo("optimal");
    return run.json().get("cost").asDouble();
  }
}
