package org.wolfepack.cli.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The runs of a grid, made comparable. Setups are compared only on the draws that all of them have
 * run. An unsolved run counts with the time at which it stopped, and a failed or wrong one with the
 * longest time of any run and the worst gap throughout.
 */
public final class Experiment {
  /**
   * What holds for all runs.
   *
   * @param planned how many runs the grid has, made or not
   */
  public record Circumstances(String build, String options, boolean simulated, int planned) {}

  final Circumstances circumstances;
  final List<Setup> setups;

  /** Every run that was made, as it was measured. */
  final List<Measurement> made;

  private final List<Measurement> compared = new ArrayList<>();

  public Experiment(Circumstances circumstances, List<Setup> setups, List<Measurement> made) {
    this.circumstances = circumstances;
    this.setups = setups;
    this.made = made;
    Map<Measurement.Draw, Long> runs =
        made.stream().collect(Collectors.groupingBy(Measurement::draw, Collectors.counting()));
    double longest =
        made.stream()
            .filter(Measurement::isSound)
            .mapToDouble(Measurement::seconds)
            .max()
            .orElse(0);
    Map<List<Object>, Double> references = references(made);
    Integrals worst = new Integrals(longest, Double.NaN, longest, longest);
    for (Measurement run : made) {
      if (runs.getOrDefault(run.draw(), 0L) != setups.size()) continue;
      Integrals own = run.integrals().against(references.getOrDefault(problemOf(run), Double.NaN));
      compared.add(run.isSound() ? run.with(run.seconds(), own) : run.with(longest, worst));
    }
  }

  /** For each problem, the least cost that any run knows of, or else the highest bound. */
  private static Map<List<Object>, Double> references(List<Measurement> runs) {
    Map<List<Object>, Double> bounds = new HashMap<>();
    Map<List<Object>, Double> costs = new HashMap<>();
    for (Measurement run : runs) {
      double reference = run.integrals().reference();
      if (Double.isNaN(reference)) continue;
      if (Double.isFinite(run.attained().cost()) || reference > run.attained().lowerBound())
        costs.merge(problemOf(run), reference, Math::min);
      else bounds.merge(problemOf(run), reference, Math::max);
    }
    bounds.putAll(costs);
    return bounds;
  }

  private static List<Object> problemOf(Measurement run) {
    return List.of(run.draw().instance(), run.problem());
  }

  Sample all() {
    return new Sample(compared);
  }

  Sample of(Setup setup) {
    return all().where(run -> run.setup().equals(setup));
  }

  /** What its times are called. */
  String seconds() {
    return circumstances.simulated ? "simulated seconds" : "seconds";
  }
}
