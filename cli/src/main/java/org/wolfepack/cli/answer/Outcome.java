package org.wolfepack.cli.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.coordinator.request.Provenance;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.io.text.JsonObject;

/**
 * A solve's result in the user's terms.
 *
 * @param seconds since the process started, or since the solve left a queue
 * @param warnings the reader's, then those about the solution
 */
public record Outcome(
    String name,
    SolveResult result,
    ProblemAnswer answer,
    double seconds,
    List<String> warnings,
    Provenance provenance) {
  public JsonObject json() {
    return ResultJson.of(this, answer);
  }

  /** Null if the result has no such file, as with no solution. */
  public byte @Nullable [] file(PlanFile kind) {
    if (kind == PlanFile.JSON) return (json().text() + System.lineSeparator()).getBytes(UTF_8);
    if (kind != PlanFile.SUMMARY)
      return answer.files().contains(kind) ? answer.render(kind, this) : null;
    StringWriter text = new StringWriter();
    new Summary(this).print(new PrintWriter(text));
    return text.toString().getBytes(UTF_8);
  }

  public Set<PlanFile> files() {
    Set<PlanFile> files = EnumSet.of(PlanFile.JSON, PlanFile.SUMMARY);
    files.addAll(answer.files());
    return files;
  }

  public int exitCode() {
    if (result.ending() == SolveResult.Ending.FAILURE) return ExitCode.FAILURE;
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> ExitCode.OK;
      case INFEASIBLE, ABOVE_BOUND -> ExitCode.REFUTED;
      default -> ExitCode.UNDECIDED;
    };
  }
}
