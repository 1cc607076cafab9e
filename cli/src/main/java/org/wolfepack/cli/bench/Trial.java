package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.InstanceOptions;
import org.wolfepack.io.InstanceReader;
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
    List<String> notes) {

  String name() {
    return InstanceFile.name(file);
  }

  /** The options that say what the problem is. */
  List<String> problem() {
    return reading == null ? List.of() : reading.arguments();
  }

  String optionsText() {
    return String.join(" ", options);
  }

  /** Re-checks what the solve claimed. */
  ResultRow judge(SolveProcesses.ProcessEnd ending) {
    ResultRow row =
        new ResultRow(Map.of(ResultRow.NAME, name(), ResultRow.OPTIONS, optionsText()))
            .with(ResultRow.SECONDS, Numbers.fixed(ending.seconds(), 3))
            .with(ResultRow.KNOWN, optimum.value())
            .with(ResultRow.BASELINE, Math.rint(baseline * 1e4) / 1e4);
    JsonNode result = ending.result();
    if (result == null) return row.judged(ClaimVerdict.FAILED, ending.failure());
    Instance instance =
        reading == null ? null : InstanceReader.read(file, reading.readOptions()).instance();
    SolverClaim claim = SolverClaim.of(result, instance);
    double gap = 100 * (claim.cost() - optimum.value()) / optimum.value();
    row = row.withFigures(result).with(ResultRow.GAP_TO_KNOWN, Math.rint(gap * 1e4) / 1e4);
    List<String> objections = new Referee(instance, optimum, upperBound).objections(claim);
    if (!objections.isEmpty()) return row.judged(ClaimVerdict.WRONG, String.join("; ", objections));
    ClaimVerdict verdict = claim.isProof() ? ClaimVerdict.PROVED : ClaimVerdict.OPEN;
    return row.judged(verdict, String.join("; ", notes));
  }
}
