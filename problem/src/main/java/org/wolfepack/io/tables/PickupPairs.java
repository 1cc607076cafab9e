package org.wolfepack.io.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.Positions;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.Stamp;

/**
 * Looks for loads that go from one stop to another, which is a different problem from one in which
 * they go to the depot. The sign is a key that a pickup shares with a delivery elsewhere.
 *
 * @param typed the rows of a pickup's type
 */
record PickupPairs(NamedTable table, Draft draft, List<Integer> typed) {
  /** Headings under which equal values mean one load. */
  private static final Pattern OF_A_LOAD =
      Pattern.compile(
          "(\\w+ )?(shipment|consignment|pair|request|order|job|booking|ref|reference|referenz|referencia|tracking|waybill|awb|bol"
              + "|invoice|po|barcode|sendung|auftrag|pedido|envio)( ?(id|no|nr|num|number|nummer|code|key|ref|reference|name|#))?");

  /** Headings under which neighbours have equal values. */
  private static final String OF_AN_AREA =
      "city|town|village|suburb|district|borough|county|province|state|region|zone|area|country|street|road|house|floor"
          + "|post ?code|postal|zip( ?code)?|pin ?code|plz|ort|stadt|cep|ciudad|barrio|ville";

  /** What tells the two ends of one load apart, as in S1-P and S1-D, or P7 and D7. */
  private static final Pattern END_MARK =
      Pattern.compile(
          "^(%1$s)([ _./-]+|(?=\\d))|([ _./-]+|(?<=\\d))(%1$s)$"
              .formatted("pick[ -]?up|collection|delivery|drop([ -]?off)?|del|pu|do|p|d"));

  /** Call once the draft has its pickups. */
  void refuse() {
    List<Integer> customers = table.rowsWhere(row -> !draft.depots.contains(row));
    Set<Integer> pickups = new HashSet<>(typed);
    customers.stream().filter(this::onlyCollects).forEach(pickups::add);
    for (TableColumn column : table.columns) {
      if (!mayHoldKeys(column)) continue;
      List<Token> keys = column.cells();
      List<KeyGroup> linked = linked(keys, customers, pickups);
      List<KeyGroup> pairs =
          OF_A_LOAD.matcher(column.words).matches()
              ? linked.stream()
                  .filter(
                      group ->
                          group.size() < customers.size() || group.size() == 2 || isBalanced(group))
                  .toList()
              : unlikelyByChance(linked, customers.size(), pickups.size());
      if (pairs.isEmpty()) continue;
      KeyGroup pair = pairs.get(0);
      throw pair.key.refuse(
          "%s The pickup at %s and the delivery to %s share the key %s. If the pickups go to the depot instead, add --ignore %s",
          Unsupported.asksFor(
              "the column " + Token.quote(column.label), "pairs of pickup and delivery"),
          draft.id(pair.pickups.get(0)),
          draft.id(pair.deliveries.get(0)),
          pair.key,
          Token.typed(column.label));
    }
  }

  /** The rows that have one value in some column. */
  private record KeyGroup(Token key, List<Integer> pickups, List<Integer> deliveries) {
    int size() {
      return pickups.size() + deliveries.size();
    }

    Stream<Integer> rows() {
      return Stream.concat(pickups.stream(), deliveries.stream());
    }
  }

  private boolean onlyCollects(int row) {
    return StopLoads.collects(draft, row)
        && StopLoads.isZero(draft.demands.get(row))
        && (draft.volumes.isEmpty() || StopLoads.isZero(draft.volumes.get(row)));
  }

  private boolean mayHoldKeys(TableColumn column) {
    return !column.ignored
        && (column.role == null || column.role == StopColumn.ID || column.role == StopColumn.NAME)
        && !Headings.mention(column.words, OF_AN_AREA);
  }

  /** The groups that have a pickup, and a delivery at another place. */
  private List<KeyGroup> linked(List<Token> keys, List<Integer> customers, Set<Integer> pickups) {
    Map<String, KeyGroup> groups = new LinkedHashMap<>();
    for (int row : customers) {
      Token key = keys.get(row);
      if (key.isNothing()) continue;
      KeyGroup group =
          groups.computeIfAbsent(
              END_MARK.matcher(key.text().toLowerCase(Locale.ROOT)).replaceFirst(""),
              added -> new KeyGroup(key, new ArrayList<>(), new ArrayList<>()));
      (pickups.contains(row) ? group.pickups : group.deliveries).add(row);
    }
    IntFunction<Object> placeOf = places();
    return groups.values().stream()
        .filter(group -> !group.pickups.isEmpty() && !group.deliveries.isEmpty())
        .filter(group -> group.rows().map(placeOf::apply).distinct().count() > 1)
        .toList();
  }

  /** By row, something that is equal for rows at one place. */
  private IntFunction<Object> places() {
    Positions positions = draft.positions;
    if (positions != null) return row -> List.of(positions.x()[row], positions.y()[row]);
    List<Token> labels =
        Stream.of(StopColumn.SITE, StopColumn.ID, StopColumn.NAME)
            .flatMap(role -> table.candidates(role).stream())
            .findFirst()
            .map(TableColumn::cells)
            .orElse(List.of());
    return row -> labels.isEmpty() || labels.get(row).isNothing() ? row : labels.get(row).text();
  }

  /**
   * Under any other heading, two stops may share a note. It takes loads that match, and either a
   * value like a code or a partner for every pickup.
   */
  private List<KeyGroup> unlikelyByChance(List<KeyGroup> linked, int customers, int pickups) {
    List<KeyGroup> matching =
        linked.stream()
            .filter(group -> group.size() < customers)
            .filter(group -> Math.min(group.pickups.size(), group.deliveries.size()) == 1)
            .filter(this::isBalanced)
            .toList();
    if (matching.size() > 1
        && matching.stream().mapToInt(group -> group.pickups.size()).sum() == pickups)
      return matching;
    return matching.stream()
        .filter(
            group ->
                group.key.text().matches("[\\w#/.-]*\\d[\\w#/.-]*") && !Stamp.isDate(group.key))
        .toList();
  }

  private boolean isBalanced(KeyGroup group) {
    boolean weighed = total(draft.pickups, group.pickups).signum() != 0;
    BigDecimal collected = total(weighed ? draft.pickups : draft.pickupVolumes, group.pickups);
    return collected.compareTo(
            total(
                weighed || draft.volumes.isEmpty() ? draft.demands : draft.volumes,
                group.deliveries))
        == 0;
  }

  private static BigDecimal total(List<Token> amounts, List<Integer> rows) {
    if (amounts.isEmpty()) return BigDecimal.ZERO;
    return rows.stream()
        .map(amounts::get)
        .filter(Token::isNumber)
        .map(cell -> cell.decimal("a load"))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
