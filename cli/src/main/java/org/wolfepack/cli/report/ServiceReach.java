package org.wolfepack.cli.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.ServiceLevel;

/**
 * What a plan that serves the most achieves before its cost counts, and how much of that is proved.
 */
public final class ServiceReach {
  private ServiceReach() {}

  /** By heading; empty for a solve that has only a cost. */
  public static Map<String, String> inWords(SolveResult result) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (SolveResult.Achieved level : result.levels()) {
      if (level.name().equals(ServiceLevel.COST.key()) || level.bound() == 0) continue;
      String proved =
          level.value() < level.bound()
              ? "at most " + Figures.plain(level.bound()) + " are possible"
              : "the most possible";
      lines.put(
          level.name().equals(ServiceLevel.STOPS.key()) ? "Stops served" : "Priorities",
          Figures.plain(level.value()) + " (" + proved + ")");
    }
    return lines;
  }
}
