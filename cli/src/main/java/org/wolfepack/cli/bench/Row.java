package org.wolfepack.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;

/** One run as it stands in the CSV, so that a resumed row and a fresh one are alike. */
record Row(Map<String, String> cells) {
  static final String NAME = "name";
  static final String VERDICT = "verdict";
  static final String STATUS = "status";
  static final String COST = "cost";
  static final String LOWER_BOUND = "lower_bound";
  static final String ROOT_BOUND = "root_bound";
  static final String KNOWN = "known";
  static final String GAP_TO_KNOWN = "gap_to_known_percent";
  static final String NODES = "nodes";
  static final String SECONDS = "seconds";
  static final String BASELINE = "baseline_seconds";
  static final String PEAK_MEMORY = "peak_memory_mib";
  static final String OPTIONS = "options";
  static final String NOTE = "note";

  static final List<String> FIXED_COLUMNS =
      List.of(
          NAME,
          VERDICT,
          STATUS,
          COST,
          LOWER_BOUND,
          ROOT_BOUND,
          KNOWN,
          GAP_TO_KNOWN,
          NODES,
          SECONDS,
          BASELINE,
          PEAK_MEMORY,
          OPTIONS,
          NOTE);

  static List<String> columns() {
    List<String> columns = new ArrayList<>(FIXED_COLUMNS);
    for (Phase phase : Phase.values()) columns.addAll(List.of(seconds(phase), calls(phase)));
    for (Event event : Event.values()) columns.add(count(event));
    return columns;
  }

  static boolean isText(String column) {
    return List.of(NAME, VERDICT, STATUS, OPTIONS, NOTE).contains(column);
  }

  static String seconds(Phase phase) {
    return phase.key() + "_seconds";
  }

  static String calls(Phase phase) {
    return phase.key() + "_calls";
  }

  static String count(Event event) {
    return event.key().replace('-', '_') + "_count";
  }

  String text(String column) {
    return cells.getOrDefault(column, "");
  }

  /** NaN if the cell is empty. */
  double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  boolean is(Verdict verdict) {
    return text(VERDICT).equals(verdict.key());
  }
}
