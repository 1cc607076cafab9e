package org.wolfepack.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wolfepack.cli.experiment.Integrals;
import org.wolfepack.coordinator.request.Tunables;
import org.wolfepack.io.plan.RouteTable;
import org.wolfepack.search.Event;
import org.wolfepack.search.Phase;
import org.wolfepack.settings.Settings;

/** One run as it stands in the CSV, so that a resumed row and a fresh one are alike. */
record ResultRow(Map<String, String> cells) {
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

  static final String CHECK_SECONDS = "check_seconds";
  static final String CERTIFICATE_BYTES = "certificate_bytes";

  static final String SEED = "seed";
  static final String VARIANT = "variant";
  static final String MACHINES = "machines";
  static final String SEARCH_SECONDS = "search_seconds";
  static final String PRIMAL_INTEGRAL = "primal_integral";
  static final String DUAL_INTEGRAL = "dual_integral";
  static final String REFERENCE = "integral_reference";
  static final String CLOCK = "clock";
  static final String BUILD = "build";
  static final String SHARED_OPTIONS = "shared_options";
  static final String VARIANT_OPTIONS = "variant_options";

  /** In the column {@link #CLOCK}. */
  static final String SIMULATED = "simulated";

  private static final Pattern SEED_OPTION = Pattern.compile(" ?--seed=(\\S+)");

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

  /** A peer's run shares the row, with these columns under a prefix. */
  private static final List<String> PEER_COLUMNS =
      List.of(VERDICT, STATUS, COST, LOWER_BOUND, SECONDS, PEAK_MEMORY, NOTE);

  private static final String PEER = "peer";
  private static final String PEER_PREFIX = "peer_";

  static List<String> columns() {
    List<String> columns = new ArrayList<>(FIXED_COLUMNS);
    for (Phase phase : Phase.values())
      columns.addAll(List.of(phase.key() + "_seconds", phase.key() + "_calls"));
    // Scripts may take columns by position, so later events go after the peer's.
    EnumSet<Event> first = EnumSet.range(Event.CAPACITY_CUT, Event.POOL_BRANCH);
    for (Event event : first) columns.add(count(event));
    columns.add(PEER);
    for (String column : PEER_COLUMNS) columns.add(PEER_PREFIX + column);
    for (Event event : EnumSet.complementOf(first)) columns.add(count(event));
    columns.addAll(List.of(CHECK_SECONDS, CERTIFICATE_BYTES));
    columns.addAll(
        List.of(
            SEED,
            VARIANT,
            MACHINES,
            SEARCH_SECONDS,
            PRIMAL_INTEGRAL,
            DUAL_INTEGRAL,
            REFERENCE,
            CLOCK,
            BUILD,
            SHARED_OPTIONS,
            VARIANT_OPTIONS));
    return columns;
  }

  static boolean isText(String column) {
    return List.of(
            NAME,
            VERDICT,
            STATUS,
            OPTIONS,
            NOTE,
            PEER,
            VARIANT,
            CLOCK,
            BUILD,
            SHARED_OPTIONS,
            VARIANT_OPTIONS)
        .contains(column.replace(PEER_PREFIX, ""));
  }

  private static String count(Event event) {
    return event.key().replace('-', '_') + "_count";
  }

  ResultRow with(String column, String text) {
    Map<String, String> changed = new HashMap<>(cells);
    changed.put(column, text);
    return new ResultRow(changed);
  }

  /** A value that is not finite leaves the cell empty. */
  ResultRow with(String column, double value) {
    return Double.isFinite(value) ? with(column, Tunables.plain(value)) : this;
  }

  ResultRow with(Integrals integrals) {
    return with(PRIMAL_INTEGRAL, Math.rint(integrals.primal() * 1e6) / 1e6)
        .with(DUAL_INTEGRAL, Math.rint(integrals.dual() * 1e6) / 1e6)
        .with(REFERENCE, integrals.reference());
  }

  ResultRow judged(ClaimVerdict verdict, String note) {
    return with(VERDICT, verdict.key()).with(NOTE, note);
  }

  /** With what a solve's JSON says of its result and its effort. */
  ResultRow withFigures(JsonNode result) {
    Map<String, String> pointers =
        new HashMap<>(Map.of(COST, "/cost", LOWER_BOUND, "/lowerBound", ROOT_BOUND, "/rootBound"));
    pointers.putAll(
        Map.of(NODES, "/nodes", PEAK_MEMORY, "/peakMemoryMiB", SEARCH_SECONDS, "/searchSeconds"));
    for (Phase phase : Phase.values()) {
      for (String figure : List.of("seconds", "calls"))
        pointers.put(phase.key() + "_" + figure, "/phases/" + phase.key() + "/" + figure);
    }
    for (Event event : Event.values()) pointers.put(count(event), "/events/" + event.key());
    ResultRow row = with(STATUS, result.path("status").asText());
    for (Map.Entry<String, String> pointer : pointers.entrySet())
      row = row.with(pointer.getKey(), result.at(pointer.getValue()).asDouble(Double.NaN));
    // The same time, but not rounded to the millisecond.
    return row.with(SEARCH_SECONDS, result.path("simulatedSeconds").asDouble(Double.NaN));
  }

  ResultRow withPeer(String name, ResultRow run) {
    ResultRow both = with(PEER, name);
    for (String column : PEER_COLUMNS) both = both.with(PEER_PREFIX + column, run.text(column));
    return both;
  }

  /** The peer's run as a row of its own, under the peer's name. */
  Optional<ResultRow> peer() {
    if (text(PEER).isEmpty()) return Optional.empty();
    Map<String, String> own = new HashMap<>(Map.of(NAME, "  " + text(PEER)));
    for (String column : PEER_COLUMNS) own.put(column, text(PEER_PREFIX + column));
    return Optional.of(new ResultRow(own));
  }

  String text(String column) {
    return cells.getOrDefault(column, "");
  }

  /** NaN if the cell is empty. */
  double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  boolean is(ClaimVerdict verdict) {
    return text(VERDICT).equals(verdict.key());
  }

  /** Tells the runs of one table apart, whether the row is fresh or was read back. */
  List<String> key() {
    return List.of(RouteTable.asText(text(NAME)), text(VARIANT), text(MACHINES), seed());
  }

  /** The first release had no column for it. */
  String seed() {
    if (!text(SEED).isEmpty()) return text(SEED);
    Matcher given = SEED_OPTION.matcher(text(OPTIONS));
    return given.find() ? given.group(1) : Long.toString(Settings.DEFAULTS.seed());
  }

  /**
   * A column of text without the guard against formulas, and without the seed, which is in the key.
   */
  String typed(String column) {
    return SEED_OPTION.matcher(text(column).replaceFirst("^'", "")).replaceAll("").strip();
  }

  /** The instance, and in a grid the run's place there. */
  String label(boolean inGrid) {
    if (!inGrid) return text(NAME);
    String machines = text(MACHINES).isEmpty() ? "" : "on " + text(MACHINES);
    return Stream.of(text(NAME), text(VARIANT), machines, "seed " + seed())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }

  boolean isSimulated() {
    return text(CLOCK).equals(SIMULATED);
  }

  /** Whether it has a result that nothing contradicts. */
  boolean isSound() {
    return is(ClaimVerdict.PROVED) || is(ClaimVerdict.OPEN);
  }
}
