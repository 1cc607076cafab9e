package org.wolfepack.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.options.DayOptions;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.plan.DayPlan;
import org.wolfepack.io.plan.SolutionFile;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Solution;

/** Small clean files, and a folder in which to save and read them. */
record Samples(Path folder) {
  static final ReadOptions CAPACITY_10 = ReadOptions.DEFAULTS.withCapacity(BigDecimal.TEN);

  /** The corners of a 3 by 4 rectangle, so that every distance is 3, 4 or 5. */
  static final String VRP =
      """
      NAME : Peñón
      TYPE : CVRP
      DIMENSION : 4
      EDGE_WEIGHT_TYPE : EUC_2D
      CAPACITY : 10
      NODE_COORD_SECTION
      1 0.5 0
      2 3.5 0
      3 3.5 4
      4 0.5 4
      DEMAND_SECTION
      1 0
      2 2.5
      3 4
      4 6
      DEPOT_SECTION
      1
      -1
      EOF
      """;

  static final String CSV =
      """
      name,x,y,demand
      Depot,0.5,0,0
      Panadería Sur,3.5,0,2.5
      Café’s,3.5,4,4
      Market,0.5,4,6
      """;

  static final double[] RECTANGLE = {0, 3, 5, 4, 3, 0, 4, 5, 5, 4, 0, 3, 4, 5, 3, 0};

  static final String MATRIX =
      """
      ,Depot,Panadería Sur,Café’s,Market
      Depot,0,1.5,2,3
      Panadería Sur,4,0,5,6
      Café’s,7,8,0,9
      Market,10,11,12,0
      """;

  static final double[] ROADS = {0, 1.5, 2, 3, 4, 0, 5, 6, 7, 8, 0, 9, 10, 11, 12, 0};

  static final String SOLUTION = "Route #1: 1 2\nRoute #2: 3\nCost 20.5\n";

  Path save(String name, byte[] content) {
    try {
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path save(String name, String content) {
    return save(name, content.getBytes(UTF_8));
  }

  /** A table of stops if the name ends in .csv, else CVRPLIB's format. */
  Path savePlan(String name, Instance instance, Solution solution) {
    DayPlan plan = DayPlan.of(instance, InputDetails.NONE, solution);
    return save(
        name,
        SolutionFile.hasExtension(Path.of(name), ".csv")
            ? SolutionFile.table(plan)
            : SolutionFile.numbered(plan));
  }

  LoadedInstance load(String content, ReadOptions options) {
    return InstanceReader.read(save("sample", content), options);
  }

  /** Reads stops with options as typed. A file's option takes its text, with / between lines. */
  LoadedInstance typed(String stops, String... words) {
    ReadOptions options = ReadOptions.DEFAULTS;
    for (String word : words) {
      String[] parts = word.split(" ", 2);
      options = with(options, parts[0], parts[1]);
    }
    return load(lines(stops), options);
  }

  private ReadOptions with(ReadOptions options, String name, String value) {
    VehicleOptions vehicles = options.vehicles();
    String[] pair = value.split("=", 2);
    return switch (name) {
      case "--capacity" -> options.withCapacity(new BigDecimal(value));
      case "--matrix" -> options.withMatrix(save("m", lines(value)));
      case "--fleet" -> options.with(vehicles.withFiles(save("f", lines(value)), vehicles.times()));
      case "--times" -> options.with(vehicles.withFiles(vehicles.fleet(), save("t", lines(value))));
      case "--speed" ->
          options.with(
              new VehicleOptions(
                  vehicles.fleet(),
                  vehicles.times(),
                  Double.valueOf(value),
                  null,
                  null,
                  null,
                  null,
                  false));
      case "--hourly-cost" ->
          options.with(new DayOptions(Double.valueOf(value), null, false, false));
      case "--buffer" -> options.with(new DayOptions(null, value, false, false));
      case "--serve" -> options.with(new DayOptions(null, null, false, value.equals("most")));
      case "--ignore" -> options.with(options.table().ignoring(value));
      case "--only" -> options.with(options.table().keepingOnly(pair[0], pair[1]));
      case "--unit" -> options.with(options.table().withUnit(pair[0], pair[1]));
      case "--column" -> options.with(options.table().withColumn(pair[0], pair[1]));
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** A doubled slash stands for a slash. */
  private static String lines(String text) {
    return text.replace('/', '\n').replace("\n\n", "/");
  }

  Instance vrp(String content) {
    return load(content, ReadOptions.DEFAULTS).instance();
  }

  Instance csv(String content) {
    return load(content, CAPACITY_10).instance();
  }

  Instance withMatrix(String instance, Path matrix) {
    return load(instance, CAPACITY_10.withMatrix(matrix)).instance();
  }
}
