package org.wolfepack.cli.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.plot.Markup;
import org.wolfepack.cli.report.HtmlPage;
import org.wolfepack.cli.report.Table;
import org.wolfepack.problem.Figures;

/** An experiment as one HTML page. */
public final class ExperimentReport {
  private static final String AT_LEAST = "≥ ";

  private final Experiment experiment;
  private final Markup page = HtmlPage.begin("Experiment");

  private ExperimentReport(Experiment experiment) {
    this.experiment = experiment;
  }

  public static String html(Experiment experiment) {
    ExperimentReport report = new ExperimentReport(experiment);
    report.writeHeading();
    if (experiment.all().size() > 0) report.writeComparison();
    report.writeRuns("Unsolved runs", "unsolved", run -> !run.proved());
    report.writeRuns(
        "Proved runs with a note",
        "noted",
        run -> run.proved() && !run.attained().note().isEmpty());
    report.writeOptions();
    return report.page.finish();
  }

  private void writeHeading() {
    Sample made = new Sample(experiment.made);
    page.element("h1", "Experiment");
    page.element(
        "p",
        "%s: %s, %s and %s. %d ended with a proof."
            .formatted(
                Figures.count(made.size(), "run"),
                Figures.count(made.by(run -> run.draw().instance()).size(), "instance"),
                Figures.count(made.by(run -> run.draw().seed()).size(), "seed"),
                Figures.count(experiment.setups.size(), "setup"),
                made.proved()));
    if (experiment.circumstances.simulated())
      page.element(
          "p", "All machines and times are simulated: the real search ran in counted time.");
    int unsound = made.where(run -> !run.isSound()).size();
    if (unsound > 0)
      warn(
          Figures.count(unsound, "run")
              + " failed or made a wrong claim. Each counts as unsolved, with the longest time of any run.");
    int planned = experiment.circumstances.planned();
    if (experiment.all().size() < planned)
      warn(
          "The grid has %d runs. Tables and charts compare the %d whose instance and seed every setup has run."
              .formatted(planned, experiment.all().size()));
  }

  private void warn(String sentence) {
    page.element("p", sentence).as("warning");
  }

  private void writeComparison() {
    page.element("h2", "Setups");
    Table table =
        new Table(
            page,
            "setups",
            Stream.concat(Standings.HEADINGS.stream(), Stream.of("")).toArray(String[]::new));
    for (List<String> row : Standings.rows(experiment, AT_LEAST)) {
      row.forEach(table::cells);
      table.cells("");
    }
    table.close();
    page.note(
        Standings.method(experiment)
            + " An unsolved run counts with the time at which it stopped, so a mean with ≥ is too low. The ratio is to the first setup's mean. The range over seeds is from the best seed's mean to the worst's; a difference within it may be chance. An integral is the mean area under the gap between the best cost, or the bound, and the best cost known; less is better.");
    SpeedUps speedUps = new SpeedUps(experiment);
    if (speedUps.isMeasured()) speedUps.draw(page.element("h2", "Speed-up"));
    if (experiment.setups.size() > 1)
      new PerformanceProfile(experiment).draw(page.element("h2", "Performance profile"));
    writeInstances();
  }

  private void writeInstances() {
    page.element("h2", "Instances");
    List<String> headings = new ArrayList<>(List.of("Instance"));
    experiment.setups.forEach(setup -> headings.add("#" + setup.label()));
    headings.add("");
    Table table = new Table(page, "instances", headings.toArray(String[]::new));
    experiment
        .all()
        .by(run -> run.draw().instance())
        .forEach(
            (name, runs) -> {
              table.cells(name);
              for (Setup setup : experiment.setups)
                table.cell(() -> writeCell(runs.where(run -> run.setup().equals(setup))));
              table.cells("");
            });
    table.close();
    page.note(
        "The mean "
            + experiment.seconds()
            + " of each instance, and below it the range over seeds.");
  }

  private void writeCell(Sample sample) {
    page.text(sample.secondsText(AT_LEAST)).element("div", sample.spread()).as("note");
    if (!sample.isSolved())
      page.element("div", sample.size() - sample.proved() + " unsolved").as("note upper");
  }

  private void writeRuns(String heading, String id, Predicate<Measurement> wanted) {
    List<Measurement> runs = experiment.made.stream().filter(wanted).toList();
    if (runs.isEmpty()) return;
    page.element("h2", heading);
    Table table =
        new Table(
            page,
            id,
            "Instance",
            "Setup",
            "#Seed",
            "Verdict",
            "#Cost",
            "#Lower bound",
            experiment.circumstances.simulated() ? "#Simulated seconds" : "#Seconds",
            "Note");
    for (Measurement run : runs) {
      Measurement.Attained attained = run.attained();
      table.cells(
          run.draw().instance(),
          run.setup().label(),
          Long.toString(run.draw().seed()),
          attained.verdict(),
          Numbers.cost(attained.cost()),
          Numbers.cost(attained.lowerBound()),
          Numbers.fixed(run.seconds(), 2),
          attained.note());
    }
    table.close();
  }

  private void writeOptions() {
    page.element("h2", "How it was run");
    Experiment.Circumstances all = experiment.circumstances;
    Table table = new Table(page, "options", "Of", "Build or options");
    table.cells(
        "Wolfepack",
        all.build().isEmpty() ? "not recorded; times are those of whole processes" : all.build());
    table.cells("every run", all.options());
    experiment.setups.stream()
        .filter(setup -> !setup.variant().isEmpty())
        .map(setup -> List.of(setup.variant(), setup.options()))
        .distinct()
        .forEach(row -> row.forEach(table::cells));
    table.close();
  }
}
