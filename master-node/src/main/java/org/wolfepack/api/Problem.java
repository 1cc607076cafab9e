package org.wolfepack.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.problem.Fleet;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ServiceLevel;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Warnings;

/** A vehicle routing problem. Immutable. */
public final class Problem {
  static final String FLEET_SOURCE = "set by the program";

  final Instance instance;

  /** From reading its files. */
  final List<String> warnings;

  private final ColumnReport columns;

  /** If so, every stop of the instance is optional. */
  final boolean servesMost;

  Problem(Instance instance, List<String> warnings, ColumnReport columns, boolean servesMost) {
    this.servesMost = servesMost;
    this.columns = columns;
    this.instance = instance;
    this.warnings = warnings;
  }

  /**
   * Reads a benchmark's file by its own rules for fleet, capacity and rounding.
   *
   * @throws InvalidFileException if the file is unreadable, faulty, or has a constraint that
   *     Wolfepack does not model
   */
  public static Problem read(Path file) {
    return reader().read(file);
  }

  /** Starts reading a file with options, which a CSV table of stops needs. */
  public static ProblemReader reader() {
    return new ProblemReader();
  }

  /** Starts building a problem in code. Its fleet is free. */
  public static ProblemBuilder builder() {
    return new ProblemBuilder();
  }

  /** This problem with exactly {@code count} non-empty routes, at least 1. */
  public Problem withVehicles(int count) {
    return withFleet(Fleet.exactly(Require.positive("vehicles", count), FLEET_SOURCE));
  }

  /** This problem with at most {@code count} routes, at least 1. */
  public Problem withMaxVehicles(int count) {
    return withFleet(Fleet.atMost(Require.positive("vehicles", count), FLEET_SOURCE));
  }

  /** This problem with any number of routes. */
  public Problem withFreeFleet() {
    return withFleet(Fleet.free(FLEET_SOURCE));
  }

  /**
   * This problem where any stop may be left out. A solve then serves the greatest sum of
   * priorities, then the most stops, and only then at least cost.
   */
  public Problem servingMost() {
    return new Problem(ServiceLevel.day(instance), warnings, columns, true);
  }

  /** The name in its file, or the one given to its builder. */
  public String name() {
    return instance.name();
  }

  /** The id of the depot, or of the first if there are several. */
  public String depot() {
    return instance.ids().get(0);
  }

  /** The customers' ids, in input order. */
  public List<String> customers() {
    return instance.ids().subList(1, instance.size());
  }

  /** The fleet rule in words: "exactly 8", "at most 8" or "free". The optimum depends on it. */
  public String fleetRule() {
    return instance.fleet().rule();
  }

  /** How many legs may not be driven, counting each direction. */
  public int forbiddenLegs() {
    return instance.model().forbiddenLegs();
  }

  /** By heading, what became of each column of its tables: a role, "carried" or "ignored". */
  public Map<String, String> columns() {
    return columns.roles();
  }

  /** By heading, a stop's cells in the columns that only describe it, such as its phone. */
  public Map<String, String> carried(String stop) {
    return Collections.unmodifiableMap(columns.ofStop(stop, ColumnReport.Carried::label));
  }

  List<String> warningsWith(@Nullable Solution solution) {
    return Stream.concat(warnings.stream(), Warnings.about(instance, solution).stream()).toList();
  }

  private Problem withFleet(Fleet fleet) {
    return new Problem(instance.withFleet(fleet), warnings, columns, servesMost);
  }
}
