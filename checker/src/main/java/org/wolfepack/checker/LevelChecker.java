package org.wolfepack.checker;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.text.InputException;
import org.wolfepack.problem.Coverage;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;
import org.wolfepack.problem.ServiceLevel;
import org.wolfepack.problem.Solution;

/**
 * Checks the certificate of serving the most: a ZIP archive with one for each {@link ServiceLevel}.
 * Each level's problem is made here, from the day and from the verified plan of the level before.
 */
public final class LevelChecker {
  private LevelChecker() {}

  /** As {@link CertificateChecker#check}, for a day on which every stop is optional. */
  public static CheckResult check(Instance day, Path file, int threads, DoubleConsumer progress)
      throws InterruptedException {
    try (FileSystem archive = FileSystems.newFileSystem(file)) {
      return check(day, archive, threads, progress);
    } catch (NoSuchFileException e) {
      throw new InputException(file, "there is no such file.");
    } catch (IOException | ProviderNotFoundException e) {
      throw new InputException(
          file, "it is damaged, or is not the certificate of a solve that serves the most.");
    } catch (InputException e) {
      throw new InputException(file, "its part " + e.getMessage());
    }
  }

  private static CheckResult check(
      Instance day, FileSystem archive, int threads, DoubleConsumer progress)
      throws InterruptedException {
    List<ServiceLevel> levels = ServiceLevel.searchedFor(day);
    Map<ServiceLevel, CheckResult> proved = new EnumMap<>(ServiceLevel.class);
    Solution plan = null;
    for (ServiceLevel level : levels) {
      Path part = archive.getPath(level.key());
      // A solve that was interrupted has not begun the later levels.
      if (plan != null && Files.notExists(part)) break;
      Instance problem =
          level.of(
              day, plan == null ? Coverage.NONE : Coverage.servedBy(day.model(), plan.routes()));
      CheckResult result =
          CertificateChecker.check(
              problem,
              part,
              threads,
              share -> progress.accept((levels.indexOf(level) + share) / levels.size()));
      if (!result.isValid())
        return CheckResult.refuted(
            result.status(), "at the level of " + level.key() + ", " + result.faults().get(0));
      proved.put(level, result);
      if (result.solution() == null) return withoutPlan(day, level, proved, plan);
      plan = Solution.of(day, result.solution().routes());
    }
    return withPlan(day, proved, Objects.requireNonNull(plan));
  }

  /** Only the first level speaks of all plans, and only the last of costs. */
  private static CheckResult withoutPlan(
      Instance day,
      ServiceLevel level,
      Map<ServiceLevel, CheckResult> proved,
      @Nullable Solution earlier) {
    CheckResult result = Objects.requireNonNull(proved.get(level));
    if (earlier == null)
      return result.status().equals("infeasible")
          ? result
          : new CheckResult("unknown", null, 0, 0, List.of());
    if (level != ServiceLevel.COST)
      return CheckResult.refuted(result.status(), "the level of " + level.key() + " has no plan");
    return new CheckResult(
        servesMost(day, proved, earlier) ? result.status() : "unknown",
        null,
        result.lowerBound(),
        0,
        List.of(),
        scope(day, proved, earlier));
  }

  private static CheckResult withPlan(
      Instance day, Map<ServiceLevel, CheckResult> proved, Solution plan) {
    CheckResult costs =
        proved.getOrDefault(ServiceLevel.COST, new CheckResult("feasible", plan, 0, 0, List.of()));

    return new CheckResult(
        servesMost(day, proved, plan) ? costs.status() : "feasible",
        plan,
        costs.lowerBound(),
        costs.tolerance(),
        List.of(),
        scope(day, proved, plan));
  }

  private static boolean servesMost(
      Instance day, Map<ServiceLevel, CheckResult> proved, Solution plan) {
    return Stream.of(ServiceLevel.PRIORITY, ServiceLevel.STOPS)
        .allMatch(level -> level.value(day, plan.routes()) >= bound(day, proved, level));
  }

  private static double bound(
      Instance day, Map<ServiceLevel, CheckResult> proved, ServiceLevel level) {
    CheckResult result = proved.get(level);
    return level.bound(day, result == null ? 0 : result.lowerBound());
  }

  private static String scope(Instance day, Map<ServiceLevel, CheckResult> proved, Solution plan) {
    StringJoiner served = new StringJoiner(" and ", "among plans that serve ", ", ");
    for (ServiceLevel level : List.of(ServiceLevel.PRIORITY, ServiceLevel.STOPS)) {
      long value = (long) level.value(day, plan.routes());
      long most = (long) bound(day, proved, level);
      if (level == ServiceLevel.PRIORITY && most == 0) continue;
      String amount =
          level == ServiceLevel.STOPS ? Figures.count(value, "stop") : "priorities of " + value;
      served.add(
          amount
              + (value < most ? " (at most " + most + " are possible)" : " (the most possible)"));
    }
    return served.toString();
  }
}
