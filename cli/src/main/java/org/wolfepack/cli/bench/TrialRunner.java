package org.wolfepack.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wolfepack.cli.console.ThisProcess;
import org.wolfepack.cli.peer.CpSatPeer;

/** Runs trials, and puts each row in the table as it ends. */
final class TrialRunner {
  static final String CP_SAT = "cp-sat";

  /**
   * What is done beside each solve.
   *
   * @param inGrid whether an instance has several runs, whose logs need names of their own
   */
  record Extras(boolean certify, boolean withPeer, @Nullable Path logs, boolean inGrid) {}

  private final SolveProcesses here = new SolveProcesses(ThisProcess.command());
  private final SolveProcesses peer =
      new SolveProcesses(ThisProcess.command(CpSatPeer.class.getName()));
  private final SolveRunner ours;
  private final ResultsFile results;
  private final Conditions conditions;
  private final Extras extras;

  TrialRunner(
      @Nullable ServerSolves there, ResultsFile results, Conditions conditions, Extras extras) {
    ours = there == null ? here : there;
    this.results = results;
    this.conditions = conditions;
    this.extras = extras;
  }

  /** The row of an earlier run, if the trial needs no new solve. */
  Optional<ResultRow> kept(Trial trial) {
    return results.finished(trial).filter(row -> !extras.certify || CertifiedRun.wasChecked(row));
  }

  /**
   * The rows in the order in which they ended. Those that {@link #stop} cut short are missing. A
   * row that a later one refutes is told again.
   */
  List<ResultRow> runAll(List<Trial> trials, int jobs, Consumer<ResultRow> onRow)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<Optional<ResultRow>> ending = new ExecutorCompletionService<>(pool);
      for (Trial trial : trials) {
        var unused = ending.submit(() -> run(trial));
      }
      List<ResultRow> rows = new ArrayList<>();
      for (int ended = 0; ended < trials.size(); ended++)
        ending.take().get().ifPresent(onRow.andThen(rows::add));
      for (ResultRow wrong : CrossCheck.refuted(trials, rows)) {
        rows.replaceAll(row -> row.key().equals(wrong.key()) ? wrong : row);
        results.add(wrong);
        onRow.accept(wrong);
      }
      return rows;
    } finally {
      stop();
      pool.shutdownNow();
    }
  }

  void stop() {
    ours.stop();
    here.stop();
    peer.stop();
  }

  private Optional<ResultRow> run(Trial trial) throws IOException, InterruptedException {
    Optional<ResultRow> row = kept(trial);
    if (row.isEmpty()) {
      row = solve(trial).map(conditions::stamp);
      row.ifPresent(results::add);
    }
    if (!extras.withPeer || row.isEmpty()) return row;
    ResultRow solved = row.get();
    if (solved.peer().filter(theirs -> !theirs.is(ClaimVerdict.FAILED)).isPresent()) return row;
    row =
        peer.run(
                trial.file(),
                trial.options(),
                log(trial, "." + CP_SAT),
                trial.point().realTimeLimit())
            .map(ending -> solved.withPeer(CP_SAT, trial.judge(ending)));
    row.ifPresent(results::add);
    return row;
  }

  private Optional<ResultRow> solve(Trial trial) throws IOException, InterruptedException {
    if (extras.certify) return new CertifiedRun(trial, ours, here, conditions).run(log(trial, ""));
    return ours.run(trial.file(), trial.options(), log(trial, ""), trial.point().realTimeLimit())
        .map(conditions::screen)
        .map(trial::judge);
  }

  private @Nullable Path log(Trial trial, String suffix) {
    if (extras.logs == null) return null;
    String name = extras.inGrid ? trial.heading().label(true).replace(' ', '_') : trial.name();
    return extras.logs.resolve(name + suffix + ".log");
  }
}
