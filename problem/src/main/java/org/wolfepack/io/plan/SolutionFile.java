package org.wolfepack.io.plan;

import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.PlanColumn;
import org.wolfepack.io.draft.InputDetails;
import org.wolfepack.io.tables.SheetRole;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.workbook.WorkbookFile;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Itinerary;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Vehicle;
import org.wolfepack.problem.Verifier;

/**
 * A solution as a file gives it, not yet checked.
 *
 * @param written its routes, with any that have only unknown stops
 * @param byPosition whether it gives stops by their positions, rather than by their ids
 * @param faults what is wrong with it but cannot show in the routes, such as an unknown stop
 */
public record SolutionFile(
    List<WrittenRoute> written,
    boolean byPosition,
    @Nullable BigDecimal statedCost,
    List<String> faults) {
  /** The routes that have a stop of the instance. */
  public List<Route> routes() {
    return written.stream()
        .map(WrittenRoute::route)
        .filter(route -> route.stops().length > 0)
        .toList();
  }

  /** The positions of those routes. */
  private int[] driven() {
    return IntStream.range(0, written.size())
        .filter(at -> written.get(at).route().stops().length > 0)
        .toArray();
  }

  /** The plan with the file's own route numbers and vehicles. Its routes must all have a cost. */
  public DayPlan plan(Instance instance, InputDetails details) {
    int[] numbers = WrittenRoute.numbers(written);
    List<Vehicle> vehicles = new VehiclePool(instance.model()).take(written);
    List<Itinerary> routes = new ArrayList<>();
    for (int at : driven())
      routes.add(Itinerary.of(instance, numbers[at], written.get(at).route(), vehicles.get(at)));
    routes.sort(Comparator.comparingInt(Itinerary::number));
    double cost = Solution.of(instance, routes()).cost();
    return new DayPlan(
        instance,
        details,
        routes,
        Unserved.of(instance, routes(), details.servesMost()),
        cost,
        null);
  }

  /**
   * Reads a numbered solution, a result's JSON, or a table of routes in a CSV file or a workbook.
   *
   * @throws InputException if the file is none of those
   */
  public static SolutionFile read(Path file, Instance instance) {
    return read(file, instance, false);
  }

  /** The same for a plan from before the orders or the fleet changed. */
  public static SolutionFile readOutdated(Path file, Instance instance) {
    return read(file, instance, true);
  }

  private static SolutionFile read(Path file, Instance instance, boolean outdated) {
    if (SheetRole.isWorkbook(file)) {
      try (WorkbookFile book = new WorkbookFile(file);
          TextFile text = book.open(SheetRole.ROUTES.require(book, ColumnChoices.none()))) {
        return readTable(text, instance, outdated);
      }
    }
    try (TextFile text = TextFile.open(file)) {
      Reader json = text.asJson();
      if (json != null) return readTable(JsonRoutes.asTable(file, json), instance, outdated);
      return PlanColumn.head(text)
          ? readTable(text, instance, outdated)
          : new NumberedRoutes(instance.model()).read(text);
    }
  }

  /** A plan that serves nobody is only a header. */
  private static SolutionFile readTable(TextFile text, Instance instance, boolean outdated) {
    if (instance.hasOptionalStops() && text.peek(2).size() == 1 && PlanColumn.head(text))
      return new SolutionFile(List.of(), false, null, List.of());
    return new PlanReader(text, instance.model(), outdated).read();
  }

  /** Every reason why it is not a solution. */
  public List<String> faultsAgainst(Instance instance) {
    int[] numbers = WrittenRoute.numbers(written);
    int[] driven = driven();
    List<String> broken =
        Verifier.faults(instance, routes(), at -> String.valueOf(numbers[driven[at]]));
    return Stream.concat(faults.stream(), broken.stream()).toList();
  }

  /**
   * Reads a solution that must be feasible, and recomputes its cost.
   *
   * @throws InputException with every reason if it is not
   */
  public static Solution readFeasible(Path file, Instance instance) {
    SolutionFile read = read(file, instance);
    List<String> faults = read.faultsAgainst(instance);
    if (!faults.isEmpty())
      throw new InputException(
          file, "not a solution of " + instance.name() + ": " + String.join("; ", faults) + ".");
    return Solution.of(instance, read.routes());
  }

  /** A CSV table with a row for each stop. */
  public static String table(DayPlan plan) {
    return RouteTable.format(plan);
  }

  /** CVRPLIB's format. */
  public static String numbered(DayPlan plan) {
    return new NumberedRoutes(plan.model()).format(plan.solution());
  }

  public static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** A cost with decimals may be rounded or cut at its last digit; a whole one must be exact. */
  public static boolean agrees(BigDecimal stated, double cost) {
    // Solvers print more decimals than they carry: CVRPLIB's CMT5 is off in the tenth digit.
    double noise = (stated.scale() > 4 ? 1e-8 : 1e-13) * cost;
    double excess = cost - stated.doubleValue();
    double digit = stated.scale() > 0 ? stated.ulp().doubleValue() : 0;
    return Math.abs(excess) <= digit / 2 + noise || (excess > 0 && excess < digit - noise);
  }
}
