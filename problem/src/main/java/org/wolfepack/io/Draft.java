package org.wolfepack.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.problem.Coordinates;
import org.wolfepack.problem.Demands;
import org.wolfepack.problem.DurationLimit;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;

/** What a reader found, by site in file order. The user's options then make it an instance. */
final class Draft {
  private final Path file;
  private final String name;
  private final List<String> ids;
  private final List<Token> demands;

  final List<String> remarks = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  /** Other names by which a distance matrix may call the sites; empty if there are none. */
  List<String> aliases = List.of();

  int depot;
  String depotSource = "";
  Fleet fleet = Fleet.free("the file sets no limit");
  @Nullable Token capacity;
  @Nullable Distances distances;
  @Nullable Coordinates coordinates;
  @Nullable DurationLimit durationLimit;

  Draft(Path file, String name, List<String> ids, List<Token> demands) {
    this.file = file;
    this.name = name;
    this.ids = ids;
    this.demands = demands;
  }

  List<String> ids() {
    return ids;
  }

  /** Call once {@code text} has been read to its end. */
  void noteEncoding(TextFile text) {
    if (text.guessedCodePage()) {
      remarks.add("Encoding: " + text.path().getFileName() + " is not UTF-8; read as Windows-1252");
    }
  }

  /** Sets the drawing positions; geographic points are projected so that north is up. */
  void drawAt(double[][] points, Metric metric) {
    double[] first = Arrays.stream(points).mapToDouble(point -> point[0]).toArray();
    double[] second = Arrays.stream(points).mapToDouble(point -> point[1]).toArray();
    if (!metric.isGeographic()) {
      coordinates = new Coordinates(first, second);
      return;
    }
    double[] north = Arrays.stream(first).map(metric::radians).toArray();
    double shrink = Math.cos(Arrays.stream(north).average().orElse(0));
    double meridian = metric.radians(second[0]);
    double[] east =
        Arrays.stream(second)
            .map(lon -> shrink * Math.IEEEremainder(metric.radians(lon) - meridian, 2 * Math.PI))
            .toArray();
    coordinates = new Coordinates(east, north);
  }

  LoadedInstance finish(ReadOptions options) {
    if (distances == null) {
      throw new InputException(
          file, "there are no distances. Add x and y or lat and lon columns, or give --matrix.");
    }
    int[] order =
        IntStream.concat(
                IntStream.of(depot), IntStream.range(0, ids.size()).filter(s -> s != depot))
            .toArray();
    Demands exact = exactDemands(order, options.capacity());
    Distances used = distances.rounded(options.rounding());
    Instance instance =
        new Instance(
            name,
            Arrays.stream(order).mapToObj(ids::get).toList(),
            used.costs(order),
            exact,
            options.fleet() == null ? fleet : options.fleet(),
            durationLimit == null
                ? null
                : new DurationLimit(durationLimit.max(), pick(durationLimit.serviceTimes(), order)),
            coordinates == null
                ? null
                : new Coordinates(pick(coordinates.x(), order), pick(coordinates.y(), order)));
    return new LoadedInstance(instance, notes(instance, used), List.copyOf(warnings));
  }

  private List<String> notes(Instance instance, Distances used) {
    List<String> notes = new ArrayList<>();
    notes.add("Fleet: " + instance.fleet().rule() + " (" + instance.fleet().source() + ")");
    notes.add(
        "Distances: %s, %s%s"
            .formatted(
                used.origin(), used.roundsTo(), instance.isSymmetric() ? "" : ", asymmetric"));
    if (instance.forbiddenLegs() > 0) {
      notes.add(
          "Forbidden legs: %s of %s"
              .formatted(instance.forbiddenLegs(), instance.size() * instance.customers()));
    }
    notes.add("Depot: " + ids.get(depot) + " (" + depotSource + ")");
    if (durationLimit != null) {
      notes.add("Duration: travel plus service at most " + Figures.plain(durationLimit.max()));
    }
    notes.addAll(remarks);
    return List.copyOf(notes);
  }

  private static double[] pick(double[] bySite, int[] order) {
    return Arrays.stream(order).mapToDouble(site -> bySite[site]).toArray();
  }

  private Demands exactDemands(int[] order, @Nullable BigDecimal override) {
    List<Amount> amounts = new ArrayList<>();
    for (int site : order) {
      amounts.add(Amount.of(demands.get(site), "the demand of " + Figures.id(ids.get(site))));
    }
    if (amounts.get(0).value().signum() != 0) {
      throw demands
          .get(depot)
          .refuse(
              "the depot, %s (%s), has demand %s. Set that to 0, or name the right depot."
                  .formatted(Figures.id(ids.get(depot)), depotSource, demands.get(depot).text()));
    }
    return Amount.inWholeUnits(amounts, vehicleCapacity(override));
  }

  private Amount vehicleCapacity(@Nullable BigDecimal override) {
    Token token = override == null ? capacity : new Token(file, 0, override.toString());
    if (token == null) {
      throw new InputException(file, "the file gives no vehicle capacity. Add --capacity.");
    }
    Amount amount = Amount.of(token, override == null ? "the capacity" : "--capacity");
    if (amount.value().signum() == 0) throw token.refuse(amount.what() + " must be above 0.");
    return amount;
  }
}
