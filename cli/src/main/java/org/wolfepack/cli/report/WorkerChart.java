package org.wolfepack.cli.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.plot.Markup;
import org.wolfepack.coordinator.request.SolveResult;
import org.wolfepack.coordinator.request.SolveResult.Timeline;
import org.wolfepack.coordinator.request.SolveResult.WorkerSummary;

/** A lane for each process, filled to the share of its threads that were computing. */
record WorkerChart(SolveResult result) {
  private static final double GAP = 6;
  private static final int LONGEST_NAME = 22;

  void draw(Markup page) {
    List<WorkerSummary> workers = result.workers();
    if (workers.isEmpty()) {
      page.note("No worker took part.");
      return;
    }
    double lane = workers.size() <= 8 ? 38 : 20;
    TimeChart time = new TimeChart(result.searchTime().seconds());
    time.open(page, "How busy each worker was over time", TimeChart.TOP + lane * workers.size());
    for (int at = 0; at < workers.size(); at++) {
      drawLane(page, time, workers.get(at), TimeChart.TOP + lane * at, lane - GAP);
    }
    page.close().note("A full lane means that all of the worker's threads were computing.");
    drawTable(page);
    page.element(
        "p",
        "The threads' time was %s. Speculative work is work that no node waited for."
            .formatted(
                listed(
                    result.workerTime().shares(), share -> Numbers.fixed(100 * share, 0) + "%")));
    page.element(
        "p",
        "In seconds it was %s. Needed work is what one machine would also do to reach this bound."
            .formatted(
                listed(result.machineTime().byName(), seconds -> Numbers.fixed(seconds, 1))));
  }

  private static String listed(Map<String, Double> byName, DoubleFunction<String> figure) {
    return byName.entrySet().stream()
        .map(entry -> figure.apply(entry.getValue()) + " " + entry.getKey())
        .collect(Collectors.joining(", "));
  }

  private static void drawLane(
      Markup page, TimeChart time, WorkerSummary worker, double top, double height) {
    String name = worker.name();
    // The end of an address, with its port, is what tells workers apart.
    String label =
        name.length() > LONGEST_NAME
            ? "…" + name.substring(name.length() - LONGEST_NAME + 1)
            : name;
    page.label(label, TimeChart.LEFT - 8, top + height / 2 + 4).anchor("end");
    page.rect(TimeChart.LEFT, top, TimeChart.RIGHT - TimeChart.LEFT, height).as("lane");
    Timeline timeline = worker.timeline();
    String floor = Markup.pixels(top + height);
    StringBuilder area = new StringBuilder("M" + Markup.pixels(TimeChart.LEFT) + "," + floor);
    for (int step = 0; step < timeline.busy().length; step++) {
      double share = Math.max(0, Math.min(1, timeline.busy()[step]));
      area.append('V').append(Markup.pixels(top + height * (1 - share)));
      area.append('H').append(Markup.pixels(time.x((step + 1) * timeline.stepSeconds())));
    }
    page.path(area.append('V').append(floor).append('Z')).as("busy");
  }

  private void drawTable(Markup page) {
    Table table =
        new Table(page, "workers", "Worker", "#Threads", "#Busy (s)", "#Utilisation", "Tasks");
    for (WorkerSummary worker : result.workers()) {
      String tasks =
          new TreeMap<>(worker.tasks())
              .entrySet().stream()
                  .map(task -> task.getKey() + " " + task.getValue())
                  .collect(Collectors.joining(", "));
      double share = worker.busySeconds() / (worker.threads() * result.searchTime().seconds());
      table.cells(
          worker.name(),
          String.valueOf(worker.threads()),
          Numbers.fixed(worker.busySeconds(), 2),
          Double.isFinite(share) ? Numbers.fixed(100 * share, 0) + "%" : "-",
          tasks);
    }
    table.close();
  }
}
