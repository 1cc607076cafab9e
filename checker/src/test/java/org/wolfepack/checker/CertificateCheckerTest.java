package org.wolfepack.checker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Fingerprint;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Site;

/**
 * Certificates written by hand, stored ones, which must never be written afresh, and damaged files.
 */
@Timeout(60)
class CertificateCheckerTest {
  private static final Path STORED = Path.of("src/test/resources/version-1");
  private static final String HEAD = "claim above-bound 0 0 solution 0 addresses 0 ";

  private final Instance thesis = read(Path.of("../instances/P-n19-k2.vrp"));

  @TempDir Path folder;

  private static Instance read(Path file) {
    return InstanceReader.read(file, ReadOptions.DEFAULTS).instance();
  }

  /** Customers of demand 1 on a line, at 3, 4, 5 and so on. */
  private static Instance line(int customers, long capacity, @Nullable Double duration) {
    int size = customers + 1;
    IntUnaryOperator place = vertex -> vertex == 0 ? 0 : 2 + vertex;
    double[] costs =
        IntStream.range(0, size * size)
            .mapToDouble(
                arc -> Math.abs(place.applyAsInt(arc / size) - place.applyAsInt(arc % size)))
            .toArray();
    long[] demands = LongStream.range(0, size).map(vertex -> Math.min(1, vertex)).toArray();
    return Instance.cvrp(
        "line",
        IntStream.range(0, size).mapToObj(Integer::toString).toList(),
        costs,
        new Demands(demands, capacity, 0),
        Fleet.free("test"),
        duration == null ? null : new DurationLimit(duration, new double[size]),
        null);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private CheckResult check(Instance instance, byte[] bytes)
      throws IOException, InterruptedException {
    return CertificateChecker.check(
        instance, Files.write(folder.resolve("proof"), bytes), 2, share -> {});
  }

  private CheckResult check(Instance instance, String body)
      throws IOException, InterruptedException {
    return check(
        instance,
        gzip(
            "wolfepack-certificate "
                + (body.contains("order") ? 2 : 1)
                + " problem "
                + Fingerprint.withFleet(instance)
                + " "
                + body
                + " end"));
  }

  @Test
  void theManualsExampleHoldsOnlyIfTheCustomersNeedTwoVehicles() throws Exception {
    String manual = Files.readString(Path.of("../docs/certificates.md"));
    int start = manual.indexOf("problem DIGEST") + "problem DIGEST".length();
    String body = manual.substring(start, manual.indexOf("\nend", start));
    assertThat(check(line(2, 1, null), body).sentence(line(2, 1, null)))
        .isEqualTo(
            "Proved for line (2 customers, capacity 1, fleet free): a solution of 2 routes costs 14, and none costs less.");
    assertThat(check(line(2, 2, null), body).faults())
        .containsExactly("the step \"close\" on line 6 fails: its bound is too low");
  }

  @ParameterizedTest
  @CsvSource({"columns, 212", "edges, 212", "rich, 11168"})
  void aStoredCertificateHolds(String name, double optimum) throws Exception {
    CheckResult result =
        check(
            name.equals("rich") ? read(STORED.resolve("rich.vrp")) : thesis,
            Files.readAllBytes(STORED.resolve(name + ".cert")));
    assertThat(result.faults()).isEmpty();
    assertThat(result.status()).isEqualTo("optimal");
    assertThat(result.solution().cost()).isEqualTo(optimum).isEqualTo(result.lowerBound());
  }

  /**
   * Two depots, windows, and types with limits on duration and distance, from a list of all routes.
   */
  @ParameterizedTest
  @CsvSource({"shifts, 5994.5", "dear, 407710", "dearest, 4000007710"})
  void aStoredCertificateOfAFleetHolds(String name, double optimum) throws Exception {
    CheckResult result =
        check(
            read(STORED.resolve(name + ".vrp")),
            Files.readAllBytes(STORED.resolve(name + ".cert")));
    assertThat(result.faults()).isEmpty();
    assertThat(result.status()).isEqualTo("optimal");
    assertThat(result.solution().cost()).isEqualTo(optimum).isEqualTo(result.lowerBound());
  }

  /** With clock times, volumes, skills, open routes and unrounded distances. */
  @Test
  void aStoredCertificateOfAPlannersTablesHolds() throws Exception {
    VehicleOptions vehicles =
        new VehicleOptions(
            STORED.resolve("tables-fleet.csv"), null, 30.0, null, null, null, null, false);
    Instance day =
        InstanceReader.read(STORED.resolve("tables-stops.csv"), ReadOptions.DEFAULTS.with(vehicles))
            .instance();
    CheckResult result = check(day, Files.readAllBytes(STORED.resolve("tables.cert")));
    assertThat(result.faults()).isEmpty();
    assertThat(result.status()).isEqualTo("optimal");
    assertThat(result.solution().cost()).isBetween(230.94759, 230.94760);
  }

  /** Each row is priced in a step that closes anyway, so only its side decides. */
  @ParameterizedTest
  @CsvSource({
    "1 2 entries 1e, true",
    "1 3 entries 1e, false",
    "1 1 entries 0, false",
    "-1 5 entries 1e, false",
    "1 5 comb 4 e 12 24 48, true",
    "1 6 comb 4 e 12 24 48, false",
    "1 4 comb 3 e 12 24, false",
    "1 5 comb 4 e 12 14 48, false",
    "1 5 comb 4 e 2 24 48, false",
    "1 5 comb 4 e 7c 24 48, true",
    "-1 2 path 4 1 2 3 4, true",
    "-1 1 path 4 1 2 3 4, false",
    "-1 1 path 3 1 2 3, false",
    "-1 2 path 4 1 2 1 2, false",
    "1 1 arc 1 2, false",
    "-1 0 arrivals 1 0, false",
    "1 1 dear 1 0, false",
    "1 0 free-shares 0, true",
    "1 1 free-shares 0, false",
    "-1 0 free-shares 0, false",
    "1 0 free-deliveries 0, true",
    "1 1 free-stops, false",
    "-1 5 free-pickups 0, false"
  })
  void aRowHoldsOnlyAsFarAsItsRuleShows(String row, boolean holds) throws Exception {
    CheckResult result =
        check(line(6, 3, null), HEAD + "close 1 -10 500 500 500 500 500 500 0 1 " + row + " arcs");
    assertThat(result.isValid()).as(result.faults().toString()).isEqualTo(holds);
  }

  @ParameterizedTest
  @CsvSource({"6.9, true", "8, false"})
  void aForestNeedsARealLackOfTime(double limit, boolean holds) throws Exception {
    CheckResult result =
        check(line(2, 2, limit), HEAD + "close 1 -10 500 500 0 1 1 2 forest 2 0 0 entries 6 arcs");
    assertThat(result.isValid()).as(result.faults().toString()).isEqualTo(holds);
  }

  /**
   * The cut remembers nothing, yet a route of two customers pays its price of 3. That is within the
   * gap from 14 on, and the last step holds only without such routes.
   */
  @ParameterizedTest
  @CsvSource({"13, true", "14, false", "16, false"})
  void anEnumerationChargesCutsWithFullMemoryAndNoMore(int bound, boolean holds) throws Exception {
    CheckResult result =
        check(
            line(3, 2, null),
            "claim above-bound "
                + bound
                + " 0 solution 0 addresses 0"
                + " enumerate 1 0 4 4 6 0 1 -3 1 rank1 2 e 1 1 1 0 0  0 0 0 0 1 0 0  0"
                + " close 1 0 6 8 10 0 0 pool");
    assertThat(result.faults())
        .isEqualTo(
            holds
                ? List.of()
                : List.of("the step \"close\" on line 1 fails: its bound is too low"));
  }

  @Test
  void anExhaustiveStepFindsTheSolutionThatIsLeft() throws Exception {
    assertThat(
            check(line(3, 2, null), "claim above-bound 15 0 solution 0 addresses 0 exhaust")
                .faults())
        .isEmpty();
    assertThat(
            check(line(3, 2, null), "claim above-bound 16 0 solution 0 addresses 0 exhaust")
                .faults())
        .singleElement()
        .asString()
        .contains("is left");
  }

  @Test
  void aTotalOfDecimalsIsNotAboveItself() throws Exception {
    Instance two = line(2, 1, null);
    double[] costs = {0, 0.05, 0.1, 0.05, 0, 1, 0.1, 1, 0};
    Instance decimal =
        Instance.cvrp("decimal", two.ids(), costs, two.demands(), two.fleet(), null, null);
    assertThat(
            check(
                    decimal,
                    "claim above-bound "
                        + (long) Math.scalb(0.3, 54)
                        + " -54 solution 0 addresses 0 exhaust")
                .isValid())
        .isFalse();
  }

  @Test
  void addressesMustBeShared() throws Exception {
    assertThat(
            check(line(2, 2, null), "claim bound 0 0 solution 0 addresses 3 0 1 1 exhaust")
                .faults())
        .containsExactly("it gives one address to vertices that differ");
  }

  @Test
  void everyCutOrFlippedFileIsRefused() throws Exception {
    byte[] whole = Files.readAllBytes(STORED.resolve("edges.cert"));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 2 == 0 ? random.nextInt(whole.length) : whole.length);
      // The first ten bytes are gzip's own, and some of them mean nothing.
      if (trial % 2 == 1)
        damaged[random.nextInt(10, whole.length - 9)] ^= (byte) (1 << random.nextInt(8));
      assertThatThrownBy(() -> check(thesis, damaged))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void otherFilesAreRefusedByName() {
    assertThatThrownBy(() -> check(thesis, gzip("Route #1: 1 2 3")))
        .hasMessageEndingWith("proof: it is not a certificate.");
    assertThatThrownBy(() -> check(thesis, gzip("wolfepack-certificate 3")))
        .hasMessageContaining("has version 3");
    assertThatThrownBy(() -> check(thesis, gzip(" ".repeat(50_000_000))))
        .hasMessageContaining("expands too far");
    assertThatThrownBy(() -> check(thesis, "claim optimal\nsolution 1 2000000000 0 1 x"))
        .hasMessageContaining("proof:2: the certificate is damaged");
    assertThatThrownBy(
            () -> CertificateChecker.check(thesis, folder.resolve("none"), 1, share -> {}))
        .hasMessageContaining("no such file");
  }

  private static Instance withOptionalFirst(Instance plain) {
    return Instance.of(
        "optional",
        plain.model().withPenalties(site -> site.id().equals("1") ? 7 : Site.COMPULSORY),
        plain.fleet());
  }

  /** Routes that leave a stop out are no closed walk through every vertex. */
  @Test
  void aCombNeedsEveryStopToBeServed() throws Exception {
    Instance optional = withOptionalFirst(line(6, 3, null));
    String prices = HEAD + "close 1 -10 500 500 500 500 500 500 0 ";
    assertThat(check(optional, prices + "0 arcs").faults()).isEmpty();
    assertThat(check(optional, prices + "1 1 5 comb 4 e 12 24 48 arcs").faults())
        .singleElement()
        .asString()
        .contains("a row is stronger");
  }

  /** The optimum is 16. */
  @ParameterizedTest
  @CsvSource({
    "11, 0 0 0 0 0 trips,",
    "12, 0 0 0 0 0 trips, its bound is too low",
    "12, 2 2 2 0 0 trips, a negative reduced cost",
    "15, 0 0 0 0 0 forests 3 4 5,",
    "16, 0 0 0 0 0 forests 3 4 5, its bound is too low",
    "16, 0 0 0 0 0 forests 30 40 50, its bound is too low",
    "16, 9 9 9 1 9 9 9 0 forests 3 4 5, its bound is too low",
    "13, 4 4 6 0 0 q-routes 2 1 1 1,",
    "14, 4 4 6 0 0 q-routes 2 1 1 1, its bound is too low",
    "16, 6 8 10 0 0 q-routes 2 1 1 1, its bound is too low",
    "16, 6 8 10 0 0 q-routes 1 1 1 1, a route can weigh more",
    "16, 6 8 10 0 0 q-routes 2 0 0 3, a route can weigh more",
    "16, 6 8 10 0 0 q-routes 0 0 0 0, its bound is too low",
    "16, 6 8 10 0 0 q-routes 1 0 0 1, its bound is too low",
    "13, 4 4 6 0 1 -1 1 rank1 2 e 1 1 1 0 0 q-routes 2 1 1 1, a row is not on arcs"
  })
  void aBoundWithoutAnLpHoldsOnlyAsFarAsItsRuleShows(int bound, String step, @Nullable String fault)
      throws Exception {
    List<String> faults =
        check(
                line(3, 2, null),
                "claim above-bound "
                    + bound
                    + " 0 solution 0 order 0 addresses 0 close 1 0 "
                    + step)
            .faults();
    if (fault == null) assertThat(faults).isEmpty();
    else assertThat(faults).singleElement().asString().contains(fault);
  }

  @Test
  void aForestNeedsEveryStopToBeServedAndNoNegativePotential() throws Exception {
    String step = HEAD + "close 1 0 0 0 0 0 0 forests 3 4 ";
    assertThat(check(withOptionalFirst(line(3, 2, null)), step + 5).faults())
        .singleElement()
        .asString()
        .contains("every customer is served");
    assertThatThrownBy(() -> check(line(3, 2, null), step + -5))
        .hasMessageContaining("a potential is negative");
  }
}
