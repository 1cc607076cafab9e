package org.wolfepack.cli.bench;

import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.wolfepack.cli.console.Numbers;
import org.wolfepack.cli.experiment.Means;

/** The table and the summary that {@code bench} prints. */
record Scoreboard(PrintWriter out, int longestName, boolean inGrid, boolean simulated) {
  /** A column between the name and the note. A negative width puts its cells on the left. */
  private record Score(String heading, int width, Function<ResultRow, String> cell) {}

  private List<Score> scores() {
    String time = timeColumn();
    return List.of(
        new Score("verdict", -7, row -> row.text(ResultRow.VERDICT)),
        new Score("status", -11, row -> row.text(ResultRow.STATUS)),
        new Score("cost", 10, row -> Numbers.cost(row.number(ResultRow.COST))),
        new Score("bound", 10, row -> Numbers.cost(row.number(ResultRow.LOWER_BOUND))),
        new Score("known", 10, row -> Numbers.cost(row.number(ResultRow.KNOWN))),
        new Score("nodes", 7, row -> Numbers.fixed(row.number(ResultRow.NODES), 0)),
        new Score(
            simulated ? "simulated" : "seconds",
            simulated ? 9 : 8,
            row -> Numbers.fixed(row.number(time), 2)),
        new Score("baseline", 8, row -> Numbers.fixed(row.number(ResultRow.BASELINE), 2)),
        new Score("MiB", 6, row -> Numbers.fixed(row.number(ResultRow.PEAK_MEMORY), 0)));
  }

  /** How long a simulation really took says nothing of the search. */
  private String timeColumn() {
    return simulated ? ResultRow.SEARCH_SECONDS : ResultRow.SECONDS;
  }

  void printHeader() {
    print("instance", Score::heading, "");
  }

  void printRow(ResultRow row) {
    print(row.label(inGrid), row);
    row.peer().ifPresent(peer -> print(peer.text(ResultRow.NAME), peer));
  }

  private void print(String name, ResultRow row) {
    print(name, score -> score.cell.apply(row), row.text(ResultRow.NOTE));
  }

  void printSummary(List<ResultRow> rows) {
    out.println();
    printCounts("Proved", rows);
    List<ResultRow> proved = select(rows, ClaimVerdict.PROVED);
    List<ResultRow> sound = select(rows, ResultRow::isSound);
    // A mean over different variants would say nothing.
    if (!inGrid) printMeanSeconds("proved", proved);
    if (!inGrid && sound.size() > proved.size()) printMeanSeconds("proved or open", sound);
    printBaseline(select(sound, row -> row.number(ResultRow.BASELINE) > 0));
    printGap(select(sound, row -> !row.text(ResultRow.KNOWN).isEmpty()));
    rows.stream()
        .mapToDouble(row -> row.number(ResultRow.PEAK_MEMORY))
        .filter(Double::isFinite)
        .max()
        .ifPresent(
            peak -> out.println("Most resident memory: " + Numbers.fixed(peak, 0) + " MiB."));
    printPeer(select(rows, row -> row.peer().isPresent()));
    printNames("Wrong", select(rows, ClaimVerdict.WRONG));
    printNames("Failed", select(rows, ClaimVerdict.FAILED));
  }

  private void printCounts(String opening, List<ResultRow> rows) {
    out.printf(
        "%s %d of %d; %d open, %d wrong, %d failed.%n",
        opening,
        select(rows, ClaimVerdict.PROVED).size(),
        rows.size(),
        select(rows, ClaimVerdict.OPEN).size(),
        select(rows, ClaimVerdict.WRONG).size(),
        select(rows, ClaimVerdict.FAILED).size());
  }

  private void printMeanSeconds(String which, List<ResultRow> rows) {
    if (rows.isEmpty()) return;
    out.printf(
        "Geometric mean %s of the %d %s: %s s.%n",
        simulated ? "simulated time" : "time", rows.size(), which, meanSeconds(rows));
  }

  private void printBaseline(List<ResultRow> rows) {
    if (rows.isEmpty()) return;
    double ours = geometricMean(rows, timeColumn());
    double theirs = geometricMean(rows, ResultRow.BASELINE);
    int open = select(rows, ClaimVerdict.OPEN).size();
    out.printf(
        "Against the baseline on %d: %s s to %s s, a ratio of %s%s%s.%n",
        rows.size(),
        Numbers.fixed(ours, 2),
        Numbers.fixed(theirs, 2),
        open > 0 ? "at least " : "",
        Numbers.fixed(ours / theirs, 2),
        open > 0 ? " (" + open + " stopped before a proof)" : "");
  }

  private void printPeer(List<ResultRow> rows) {
    if (rows.isEmpty()) return;
    printCounts("The peer proved", peers(rows));
    List<ResultRow> both =
        select(
            select(rows, ClaimVerdict.PROVED),
            row -> row.peer().orElseThrow().is(ClaimVerdict.PROVED));
    if (both.isEmpty()) return;
    out.printf(
        "Geometric mean time of the %d that both proved: %s s, and %s s for the peer.%n",
        both.size(), meanSeconds(both), meanSeconds(peers(both)));
  }

  private static List<ResultRow> peers(List<ResultRow> rows) {
    return rows.stream().flatMap(row -> row.peer().stream()).toList();
  }

  private void printGap(List<ResultRow> known) {
    List<ResultRow> solved = select(known, row -> !row.text(ResultRow.GAP_TO_KNOWN).isEmpty());
    if (solved.isEmpty()) return;
    int unsolved = known.size() - solved.size();
    out.printf(
        "Mean gap to the known value on %d: %s%%%s.%n",
        solved.size(),
        Numbers.fixed(mean(solved, row -> row.number(ResultRow.GAP_TO_KNOWN)), 3),
        unsolved > 0 ? " (" + unsolved + " more without a solution)" : "");
  }

  private void printNames(String heading, List<ResultRow> rows) {
    List<String> names = rows.stream().map(row -> row.label(inGrid)).toList();
    if (!names.isEmpty()) out.println(heading + ": " + String.join(", ", names) + ".");
  }

  private void print(String name, Function<Score, String> cell, String note) {
    StringJoiner cells = new StringJoiner(" ");
    for (Score score : scores())
      cells.add(String.format("%" + score.width + "s", cell.apply(score)));
    String layout = "%-" + Math.max("instance".length(), longestName) + "s  %s  %s";
    out.println(layout.formatted(name, cells, note).stripTrailing());
  }

  private String meanSeconds(List<ResultRow> rows) {
    return Numbers.fixed(geometricMean(rows, timeColumn()), 2);
  }

  private static double geometricMean(List<ResultRow> rows, String column) {
    return Means.shifted(rows.stream().mapToDouble(row -> row.number(column)), 0);
  }

  private static double mean(List<ResultRow> rows, ToDoubleFunction<ResultRow> value) {
    return rows.stream().mapToDouble(value).average().orElseThrow();
  }

  private static List<ResultRow> select(List<ResultRow> rows, ClaimVerdict verdict) {
    return select(rows, row -> row.is(verdict));
  }

  private static List<ResultRow> select(List<ResultRow> rows, Predicate<ResultRow> wanted) {
    return rows.stream().filter(wanted).toList();
  }
}
