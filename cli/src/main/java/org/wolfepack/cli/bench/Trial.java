package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.experiment.Integrals;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.InstanceOptions;
import org.wolfepack.coordinator.request.SolveResult.Bounds;
import org.wolfepack.io.InstanceReader;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.Instance;

/**
 * One run that {@code bench} is to make. It holds no instance, since thousands may be waiting.
 *
 * @param reading how its routing instance is read; null if the problem is a plug-in's
 * @param options of {@code solve}, {@code reading} and {@code upperBound} included
 * @param baseline in seconds; NaN if there is none
 * @param notes what the user should know of how it is run and judged
 */
record Trial(
    Path file,
    @Nullable InstanceOptions reading,
    List<String> options,
    Optimum optimum,
    double upperBound,
    double baseline,
    List<String> notes,
    GridPoint point) {

  String name() {
    return InstanceFile.name(file);
  }

  /** The options that say what the problem is. */
  List<String> problem() {
    return reading == null ? List.of() : reading.arguments();
  }

  Trial at(GridPoint other, List<String> otherOptions) {
    return new Trial(file, reading, otherOptions, optimum, upperBound, baseline, notes, other);
  }

  /** Its row, before it has run. */
  ResultRow heading() {
    return new ResultRow(
        Map.of(
            ResultRow.NAME, name(),
            ResultRow.OPTIONS, String.join(" ", options),
            ResultRow.SEED, Long.toString(point.seed()),
            ResultRow.VARIANT, point.variant().name(),
            ResultRow.MACHINES, point.machinesText(),
            ResultRow.CLOCK, point.simulated() ? ResultRow.SIMULATED : "real",
            ResultRow.VARIANT_OPTIONS, Conditions.textOf(point.variant().own())));
  }

  /** Re-checks what the solve claimed. */
  ResultRow judge(SolveProcesses.ProcessEnd ending) {
    ResultRow row =
        heading()
            .with(ResultRow.SECONDS, Numbers.fixed(ending.seconds(), 3))
            .with(ResultRow.KNOWN, optimum.value())
            .with(ResultRow.BASELINE, rounded(baseline));
    JsonNode result = ending.result();
    if (result == null) return row.judged(ClaimVerdict.FAILED, ending.failure());
    Instance instance =
        reading == null ? null : InstanceReader.read(file, reading.readOptions()).instance();
    SolverClaim claim = SolverClaim.of(result, instance);
    double gap = 100 * (claim.cost() - optimum.value()) / optimum.value();
    row =
        row.withFigures(result)
            .with(ResultRow.GAP_TO_KNOWN, rounded(gap))
            .with(integrals(result, claim));
    List<String> objections = new Referee(instance, optimum, upperBound).objections(claim);
    if (!objections.isEmpty()) return row.judged(ClaimVerdict.WRONG, String.join("; ", objections));
    ClaimVerdict verdict = claim.isProof() ? ClaimVerdict.PROVED : ClaimVerdict.OPEN;
    List<String> remarks = new ArrayList<>(notes);
    int present = result.path("workers").size();
    if (!point.simulated() && present < point.machines())
      remarks.add("only " + Figures.count(present, "machine") + " took part");
    return row.judged(verdict, String.join("; ", remarks));
  }

  /** Against the best cost that this run knows of, or its last bound if it knows none. */
  private Integrals integrals(JsonNode result, SolverClaim claim) {
    if (claim.isProof() && !claim.hasSolution()) return Integrals.NONE;
    double known =
        Double.isFinite(optimum.high()) && !claim.isProof() ? optimum.value() : Double.NaN;
    double reference =
        DoubleStream.of(known, claim.cost())
            .filter(Double::isFinite)
            .min()
            .orElse(claim.lowerBound());
    List<Bounds> history = new ArrayList<>();
    for (JsonNode then : result.path("history")) {
      double bound = then.path(1).asDouble(Double.NaN);
      history.add(new Bounds(then.path(0).asDouble(), bound, then.path(2).asDouble(Double.NaN)));
    }
    return Integrals.of(history, result.path("searchSeconds").asDouble(Double.NaN), reference);
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e4) / 1e4;
  }
}
