package org.wolfepack.cli.web;

import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wolfepack.coordinator.machines.MachineState;
import org.wolfepack.coordinator.request.SolveProgress;

/** A board's figures in Prometheus's text format. */
final class Metrics {
  static final String MEDIA_TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final StringBuilder text = new StringBuilder();

  private Metrics() {}

  static String of(Board board) {
    Metrics metrics = new Metrics();
    metrics.addSolves(board.solves().stream().map(WatchedSolve::brief).toList());
    List<MachineState> machines = board.machines();
    metrics.gauge("workers", "Workers that have joined.", Map.of("", machines.size() - 1));
    metrics.gauge(
        "threads",
        "Computing threads on all machines.",
        Map.of("", machines.stream().mapToInt(MachineState::threads).sum()));
    metrics.gauge(
        "heap_bytes",
        "The coordinator's heap in use.",
        Map.of("", ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()));
    metrics.gauge(
        "jvm_threads",
        "The coordinator's live threads.",
        Map.of("", ManagementFactory.getThreadMXBean().getThreadCount()));
    return metrics.text.toString();
  }

  private void addSolves(List<Brief> solves) {
    Map<String, Long> byState = new LinkedHashMap<>();
    for (String state : List.of(Brief.QUEUED, Brief.RUNNING, Brief.ENDED))
      byState.put(
          "{state=\"" + state + "\"}",
          solves.stream().filter(solve -> solve.state().equals(state)).count());
    gauge("solves", "Solves, by state.", byState);
    List<Brief> running =
        solves.stream().filter(solve -> solve.state().equals(Brief.RUNNING)).toList();
    ofEach(running, "lower_bound", "lower bound", SolveProgress::lowerBound);
    ofEach(running, "cost", "best cost", SolveProgress::cost);
    ofEach(running, "nodes", "solved nodes", SolveProgress::nodes);
    ofEach(running, "open_nodes", "open nodes", SolveProgress::openNodes);
    ofEach(running, "seconds", "time", SolveProgress::seconds);
  }

  private void ofEach(
      List<Brief> solves, String name, String meaning, ToDoubleFunction<SolveProgress> figure) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Brief solve : solves) {
      String instance =
          solve.instance().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
      double value = figure.applyAsDouble(solve.progress());
      // Prometheus keeps the label "instance" for the address that it scrapes.
      if (Double.isFinite(value))
        values.put("{id=\"" + solve.id() + "\",name=\"" + instance + "\"}", value);
    }
    gauge("solve_" + name, "A running solve's " + meaning + ".", values);
  }

  private void gauge(String name, String help, Map<String, ? extends Number> byLabels) {
    String full = "wolfepack_" + name;
    text.append("# HELP " + full + " " + help + "\n# TYPE " + full + " gauge\n");
    byLabels.forEach((labels, value) -> text.append(full + labels + " " + value + "\n"));
  }
}
