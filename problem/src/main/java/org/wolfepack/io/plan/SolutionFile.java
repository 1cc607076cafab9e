package org.wolfepack.io.plan;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.ColumnChoices;
import org.wolfepack.io.columns.PlanColumn;
import org.wolfepack.io.draft.ColumnReport;
import org.wolfepack.io.tables.SheetRole;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.TextFile;
import org.wolfepack.io.workbook.WorkbookFile;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.Route;
import org.wolfepack.problem.Solution;
import org.wolfepack.problem.Verifier;

/**
 * A solution as a file gives it, not yet checked.
 *
 * @param routes the non-empty routes
 * @param faults what is wrong with it but cannot show in the routes, such as an unknown stop
 */
public record SolutionFile(
    List<Route> routes, @Nullable BigDecimal statedCost, List<String> faults) {
  /**
   * Reads a numbered solution, or a table of routes in a CSV file or a workbook.
   *
   * @throws InputException if the file is none of those
   */
  public static SolutionFile read(Path file, Instance instance) {
    if (SheetRole.isWorkbook(file)) {
      try (WorkbookFile book = new WorkbookFile(file);
          TextFile text = book.open(SheetRole.ROUTES.require(book, ColumnChoices.none()))) {
        return new PlanReader(text, instance.model()).read();
      }
    }
    try (TextFile text = TextFile.open(file)) {
      return PlanColumn.head(text)
          ? new PlanReader(text, instance.model()).read()
          : new NumberedRoutes(instance.model()).read(text);
    }
  }

  /** Every reason why it is not a solution. */
  public List<String> faultsAgainst(Instance instance) {
    return Stream.concat(faults.stream(), Verifier.faults(instance, routes).stream()).toList();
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
    return Solution.of(instance, read.routes);
  }

  /** Writes atomically: a table of stops if the name ends in .csv, else CVRPLIB's format. */
  public static void write(Path file, Instance instance, Solution solution, ColumnReport columns) {
    AtomicFiles.write(
        file,
        hasExtension(file, ".csv")
            ? table(instance, solution, columns)
            : numbered(instance, solution));
  }

  /** A CSV table with a row for each stop. */
  public static String table(Instance instance, Solution solution, ColumnReport columns) {
    return RouteTable.format(instance, solution, columns);
  }

  /** CVRPLIB's format. */
  public static String numbered(Instance instance, Solution solution) {
    return new NumberedRoutes(instance.model()).format(solution);
  }

  public static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
