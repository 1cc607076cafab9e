package org.wolfepack.cli.bench;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.wolfepack.cli.console.Numbers;

/** The table and the summary that {@code bench} prints. */
final class Scoreboard {
  private final PrintWriter out;
  private final String layout;

  Scoreboard(PrintWriter out, int longestName) {
    this.out = out;
    layout =
        "%-"
            + Math.max("instance".length(), longestName)
            + "s  %-7s %-11s %10s %10s %10s %7s %8s %8s %6s  %s";
  }

  void printHeader() {
    print(
        "instance",
        "verdict",
        "status",
        "cost",
        "bound",
        "known",
        "nodes",
        "seconds",
        "baseline",
        "MiB",
        "");
  }

  void printRow(Row row) {
    print(
        row.text(Row.NAME),
        row.text(Row.VERDICT),
        row.text(Row.STATUS),
        Numbers.cost(row.number(Row.COST)),
        Numbers.cost(row.number(Row.LOWER_BOUND)),
        Numbers.cost(row.number(Row.KNOWN)),
        Numbers.fixed(row.number(Row.NODES), 0),
        Numbers.fixed(row.number(Row.SECONDS), 2),
        Numbers.fixed(row.number(Row.BASELINE), 2),
        Numbers.fixed(row.number(Row.PEAK_MEMORY), 0),
        row.text(Row.NOTE));
    row.peer().ifPresent(this::printRow);
  }

  void printSummary(List<Row> rows) {
    out.println();
    out.printf(
        "Proved %d of %d; %d open, %d wrong, %d failed.%n",
        count(rows, Verdict.PROVED),
        rows.size(),
        count(rows, Verdict.OPEN),
        count(rows, Verdict.WRONG),
        count(rows, Verdict.FAILED));
    List<Row> proved = select(rows, row -> row.is(Verdict.PROVED));
    List<Row> sound = select(rows, row -> row.is(Verdict.PROVED) || row.is(Verdict.OPEN));
    printMeanSeconds("proved", proved);
    if (sound.size() > proved.size()) printMeanSeconds("proved or open", sound);
    printBaseline(select(sound, row -> row.number(Row.BASELINE) > 0));
    printGap(select(sound, row -> !row.text(Row.KNOWN).isEmpty()));
    rows.stream()
        .mapToDouble(row -> row.number(Row.PEAK_MEMORY))
        .filter(Double::isFinite)
        .max()
        .ifPresent(
            peak -> out.println("Most resident memory: " + Numbers.fixed(peak, 0) + " MiB."));
    printPeer(select(rows, row -> row.peer().isPresent()));
    printNames("Wrong", select(rows, row -> row.is(Verdict.WRONG)));
    printNames("Failed", select(rows, row -> row.is(Verdict.FAILED)));
  }

  private void printMeanSeconds(String which, List<Row> rows) {
    if (rows.isEmpty()) return;
    out.printf(
        "Geometric mean time of the %d %s: %s s.%n",
        rows.size(), which, Numbers.fixed(geometricMean(rows, Row.SECONDS), 2));
  }

  private void printBaseline(List<Row> rows) {
    if (rows.isEmpty()) return;
    double ours = geometricMean(rows, Row.SECONDS);
    double theirs = geometricMean(rows, Row.BASELINE);
    long open = count(rows, Verdict.OPEN);
    out.printf(
        "Against the baseline on %d: %s s to %s s, a ratio of %s%s%s.%n",
        rows.size(),
        Numbers.fixed(ours, 2),
        Numbers.fixed(theirs, 2),
        open > 0 ? "at least " : "",
        Numbers.fixed(ours / theirs, 2),
        open > 0 ? " (" + open + " stopped before a proof)" : "");
  }

  private void printPeer(List<Row> rows) {
    if (rows.isEmpty()) return;
    List<Row> theirs = peers(rows);
    out.printf(
        "The peer proved %d of %d; %d open, %d wrong, %d failed.%n",
        count(theirs, Verdict.PROVED),
        theirs.size(),
        count(theirs, Verdict.OPEN),
        count(theirs, Verdict.WRONG),
        count(theirs, Verdict.FAILED));
    List<Row> both =
        select(rows, row -> row.is(Verdict.PROVED) && row.peer().orElseThrow().is(Verdict.PROVED));
    if (both.isEmpty()) return;
    out.printf(
        "Geometric mean time of the %d that both proved: %s s, and %s s for the peer.%n",
        both.size(),
        Numbers.fixed(geometricMean(both, Row.SECONDS), 2),
        Numbers.fixed(geometricMean(peers(both), Row.SECONDS), 2));
  }

  private static List<Row> peers(List<Row> rows) {
    return rows.stream().flatMap(row -> row.peer().stream()).toList();
  }

  private void printGap(List<Row> known) {
    List<Row> solved = select(known, row -> !row.text(Row.GAP_TO_KNOWN).isEmpty());
    if (solved.isEmpty()) return;
    int unsolved = known.size() - solved.size();
    out.printf(
        "Mean gap to the known value on %d: %s%%%s.%n",
        solved.size(),
        Numbers.fixed(mean(solved, row -> row.number(Row.GAP_TO_KNOWN)), 3),
        unsolved > 0 ? " (" + unsolved + " more without a solution)" : "");
  }

  private void printNames(String heading, List<Row> rows) {
    if (rows.isEmpty()) return;
    out.println(
        rows.stream()
            .map(row -> row.text(Row.NAME))
            .collect(Collectors.joining(", ", heading + ": ", ".")));
  }

  private void print(String... cells) {
    out.println(layout.formatted((Object[]) cells).stripTrailing());
  }

  private static double geometricMean(List<Row> rows, String column) {
    return Math.exp(mean(rows, row -> Math.log(row.number(column))));
  }

  private static double mean(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).average().orElseThrow();
  }

  private static long count(List<Row> rows, Verdict verdict) {
    return select(rows, row -> row.is(verdict)).size();
  }

  private static List<Row> select(List<Row> rows, Predicate<Row> wanted) {
    return rows.stream().filter(wanted).toList();
  }
}
