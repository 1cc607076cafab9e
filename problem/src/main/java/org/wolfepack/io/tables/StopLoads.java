package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.Quantities;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.LoadUnits;
import org.wolfepack.io.draft.Unsupported;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.Stamp;

/** What the stops of a table receive, and what they hand over. */
record StopLoads(NamedTable table) {
  private static final Pattern COLLECTION =
      Pattern.compile("pick ?ups?|collect(ions?)?|returns?|back ?haul|abholung|recogida");
  private static final String PAIRING =
      "(shipment|pair|request|order|job|booking|ref|reference)( \\w+)?";

  /** Whether a cell such as "collection" makes its stop a pickup. */
  static boolean isPickup(Token cell) {
    return COLLECTION.matcher(Headings.words(cell.text())).matches();
  }

  /**
   * Under the heading of an amount, there may be times, or marks that say which rows are pickups.
   */
  void chooseColumns() {
    table.ruleOut(
        StopColumn.PICKUP,
        column ->
            column.all(cell -> cell.isNothing() || YesNo.isEither(cell))
                || column.any(Stamp::isClock));
  }

  /** For each row its demand or, if it only hands something over, its pickup. */
  List<Token> amounts(List<Token> demands) {
    List<Token> pickups = Quantities.of(table, StopColumn.PICKUP).numbers();
    return IntStream.range(0, table.size())
        .mapToObj(
            row ->
                isZero(demands.get(row)) && !isZero(pickups.get(row))
                    ? pickups.get(row)
                    : demands.get(row))
        .toList();
  }

  private static boolean isZero(Token cell) {
    return cell.isNothing() || (cell.isNumber() && cell.decimal("").signum() == 0);
  }

  /**
   * Call once the draft has its demands and volumes. {@code typed} are the rows of a pickup's type.
   */
  void readPickups(Draft draft, List<Integer> typed, boolean limitsVolume) {
    if (typed.isEmpty() && !table.has(StopColumn.PICKUP, StopColumn.PICKUP_VOLUME)) return;
    refusePairs(typed, draft);
    Quantities pickups = Quantities.of(table, StopColumn.PICKUP);
    if (draft.demandHeading == null && table.has(StopColumn.PICKUP))
      draft.demandHeading = pickups.unit();
    draft.pickups = inUnitOf(draft.demandHeading, pickups, "pickup");
    moveToPickups(draft.demands, draft.pickups, typed, draft);
    if (limitsVolume) {
      Quantities volumes = Quantities.of(table, StopColumn.PICKUP_VOLUME);
      if (draft.volumeHeading == null && table.has(StopColumn.PICKUP_VOLUME))
        draft.volumeHeading = volumes.unit();
      draft.pickupVolumes = inUnitOf(draft.volumeHeading, volumes, "pickup-volume");
      draft.volumes =
          new ArrayList<>(
              draft.volumes.isEmpty()
                  ? Collections.nCopies(table.size(), draft.place)
                  : draft.volumes);
      moveToPickups(draft.volumes, draft.pickupVolumes, typed, draft);
    }
    draft.remarks.add("Pickups: carried to the end of the route");
  }

  private static List<Token> inUnitOf(@Nullable Token unit, Quantities amounts, String role) {
    int power = LoadUnits.powerBetween(amounts.unit(), unit, role);
    return amounts.numbers().stream()
        .map(cell -> cell.isNothing() ? cell : LoadUnits.shifted(cell, power, "a " + role))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static void moveToPickups(
      List<Token> delivered, List<Token> collected, List<Integer> typed, Draft draft) {
    for (int row : typed) {
      Token amount = delivered.get(row);
      if (isZero(amount)) continue;
      if (!isZero(collected.get(row)))
        throw amount.refuse(
            "%s is a collection, and has both a demand and a pickup. Keep one, or make it a delivery.",
            draft.id(row));
      collected.set(row, amount);
      delivered.set(row, amount.with("0"));
    }
    for (int row = 0; row < delivered.size(); row++) {
      if (delivered.get(row).isNothing() && !collected.get(row).isNothing())
        delivered.set(row, delivered.get(row).with("0"));
    }
  }

  /** A load that is taken to another stop is a different problem from one that is taken home. */
  private void refusePairs(List<Integer> typed, Draft draft) {
    for (TableColumn column : table.columns) {
      if (typed.isEmpty() || column.ignored || !column.words.matches(PAIRING)) continue;
      List<String> keys = column.texts();
      IntPredicate hasPartner =
          row ->
              !keys.get(row).isEmpty()
                  && !table
                      .rowsWhere(
                          other ->
                              keys.get(other).equals(keys.get(row))
                                  && draft
                                      .demands
                                      .get(other)
                                      .text()
                                      .equals(draft.demands.get(row).text())
                                  && !typed.contains(other))
                      .isEmpty();
      if (typed.stream().mapToInt(row -> row).allMatch(hasPartner))
        throw table.refuse(
            "%s If the pickups go to the depot instead, add --ignore %s",
            Unsupported.asksFor("the column " + column.heading, "pairs of pickup and delivery"),
            Token.typed(column.label));
    }
  }
}
