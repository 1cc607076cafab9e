package org.wolfepack.cli.thesis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wolfepack.cli.bench.SolveProcesses;
import org.wolfepack.cli.console.ExitCode;
import org.wolfepack.cli.console.Subcommand;
import org.wolfepack.cli.console.ThisProcess;
import org.wolfepack.cli.console.UsageException;
import org.wolfepack.cli.options.Converters;
import org.wolfepack.cli.options.InstanceFile;
import org.wolfepack.cli.options.LimitOptions;
import org.wolfepack.cli.options.ListenOptions;
import org.wolfepack.cli.options.MethodOptions;
import org.wolfepack.cli.options.OutputFiles;
import org.wolfepack.cli.options.ThreadsOption;
import org.wolfepack.cli.options.TuningOptions;
import org.wolfepack.io.text.AtomicFiles;
import org.wolfepack.problem.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The thesis's experiment: every method at every subset size. */
@Command(
    name = "sweep",
    description = {
      "Solve one instance by the thesis's methods at each subset size, each in a process of its own.",
      "The limits hold for each solve. Exits 1 if a solve fails, and 4 if it is interrupted."
    },
    footer = {
      "  wolfepack sweep instances/P-n19-k2.vrp --rounding none",
      "  wolfepack sweep instances/P-n16-k8.vrp --subsets 2,3,4 --methods two-index,plan-dw"
    })
public final class SweepCommand extends Subcommand {
  private static final String LINE = "%10s  %-13s  %-11s %12s %12s %12s %12s %9s %7s %8s %15s%n";

  @Mixin InstanceFile input = new InstanceFile();

  @Option(
      names = "--subsets",
      paramLabel = "S",
      split = ",",
      converter = Converters.Positive.class,
      description = "The subset sizes; default 2 up to the number of customers.")
  List<Integer> subsets = new ArrayList<>();

  @Option(
      names = "--methods",
      paramLabel = "M",
      split = ",",
      description = "Any of two-index, plan-dw and stochastic-dw; default all three.")
  List<String> methods = new ArrayList<>();

  @Option(names = "--csv", paramLabel = "FILE.csv", description = "The table; default sweep.csv.")
  Path csv = Path.of("sweep.csv");

  @Option(
      names = "--plot",
      paramLabel = "FILE.svg",
      description = "Time and bound against size; default sweep.svg.")
  Path plot = Path.of("sweep.svg");

  @Mixin LimitOptions limits = new LimitOptions();
  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin TuningOptions tuning = new TuningOptions();
  @Mixin ListenOptions listen = new ListenOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Instance instance = checkedInstance();
    SolveProcesses processes = new SolveProcesses(ThisProcess.command());
    console().onInterrupt().accept(processes::stop);
    List<SweepRow> rows = new ArrayList<>();
    console().out().printf(LINE, SweepRow.HEADINGS.toArray());
    for (int size : sizes(instance)) {
      for (String method : methods.isEmpty() ? MethodOptions.THESIS : methods) {
        Optional<SolveProcesses.ProcessEnd> ending =
            processes.run(input.file(), options(size, method), null, limits.time());
        if (ending.isEmpty()) return ExitCode.UNDECIDED;
        SolveProcesses.ProcessEnd end = ending.get();
        if (!end.failure().isEmpty())
          console().err().printf("wolfepack: %s at size %d: %s%n", method, size, end.failure());
        JsonNode result = Objects.requireNonNullElse(end.result(), MissingNode.getInstance());
        SweepRow row = new SweepRow(size, method, instance.customers(), result, end.seconds());
        console().out().printf(LINE, row.cells().toArray()).flush();
        rows.add(row);
        write(instance, rows);
      }
    }
    return rows.stream().anyMatch(row -> row.status().equals(SweepRow.FAILED))
        ? ExitCode.FAILURE
        : ExitCode.OK;
  }

  // Each of these mistakes would otherwise fail every solve in turn.
  private Instance checkedInstance() {
    for (String method : methods) {
      if (!MethodOptions.THESIS.contains(method)) {
        throw new UsageException(
            "--methods: \"%s\" is none of %s."
                .formatted(method, String.join(", ", MethodOptions.THESIS)));
      }
    }
    tuning.settings();
    if (listen.cluster(false) == null && threads.count() == 0) {
      throw new UsageException("--threads 0 needs --listen HOST:PORT.");
    }
    List<Path> inputs =
        Stream.of(input.files(), tuning.files(), listen.files()).flatMap(List::stream).toList();
    OutputFiles.check(List.of(csv, plot), inputs);
    Instance instance = input.read().instance();
    MethodOptions.checkThesisScope(input.file(), instance);
    return instance;
  }

  private List<Integer> sizes(Instance instance) {
    if (!subsets.isEmpty()) return subsets.stream().distinct().sorted().toList();
    return IntStream.rangeClosed(2, Math.max(2, instance.customers())).boxed().toList();
  }

  private List<String> options(int size, String method) {

    List<String> options = new ArrayList<>(List.of("--method=" + method, "--max-subset=" + size));
    for (String mixin : List.of("input", "limits", "threads", "tuning", "listen")) {
      options.addAll(typed(mixin));
    }
    return options;
  }

  /** Both files are whole after every solve, so an interrupted sweep keeps what it has. */
  private void write(Instance instance, List<SweepRow> rows) {
    AtomicFiles.write(
        csv,
        Stream.concat(Stream.of(SweepRow.HEADINGS), rows.stream().map(SweepRow::cells))
            .map(cells -> String.join(",", cells) + "\n")
            .collect(Collectors.joining()));
    AtomicFiles.write(plot, new SweepChart(rows).document(instance.name()));
  }
}
