package org.wolfepack.io.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.columns.NamedTable;
import org.wolfepack.io.columns.Quantities;
import org.wolfepack.io.columns.StopColumn;
import org.wolfepack.io.columns.TableColumn;
import org.wolfepack.io.columns.YesNo;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.LoadUnits;
import org.wolfepack.io.text.Headings;
import org.wolfepack.io.text.InputException;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.Stamp;

/** What the stops of a table receive, and what they hand over. */
record StopLoads(NamedTable table) {
  private static final Pattern COLLECTION =
      Pattern.compile("pick ?ups?|collect(ions?)?|returns?|back ?haul|abholung|recogida");

  /** Whether a cell such as "collection" makes its stop a pickup. */
  static boolean isPickup(Token cell) {
    return COLLECTION.matcher(Headings.words(cell.text())).matches();
  }

  /**
   * Under the heading of an amount, there may be times, or marks that say which rows are pickups.
   */
  void chooseColumns(boolean limitsVolume) {
    table.ruleOut(
        StopColumn.PICKUP,
        column ->
            column.all(cell -> cell.isNothing() || YesNo.isEither(cell))
                || column.any(Stamp::isClock));
    if (limitsVolume
        || !table.candidates(StopColumn.DEMAND).containsAll(table.candidates(StopColumn.VOLUME)))
      sortByUnit();
  }

  /** Where loads have two measures, "returns (m3)" is a volume and "returns (kg)" is not. */
  private void sortByUnit() {
    if (table.isChosen(StopColumn.PICKUP)) return;
    for (TableColumn column : table.candidates(StopColumn.PICKUP)) {
      String kind = LoadUnits.kindOf(Quantities.unitOf(column));
      if (!kind.equals(LoadUnits.VOLUME) && (kind.isEmpty() || !measures(StopColumn.VOLUME, kind)))
        continue;
      if (!measures(StopColumn.DEMAND, kind)) column.words = "pickup volume";
      else if (table.has(StopColumn.VOLUME)) throw eitherMeasure(column);
    }
  }

  private boolean measures(StopColumn role, String kind) {
    return table.candidates(role).stream()
        .anyMatch(column -> LoadUnits.kindOf(Quantities.unitOf(column)).equals(kind));
  }

  private InputException eitherMeasure(TableColumn column) {
    return table.refuse(
        "%s could count against the vehicles' capacity or their volume. Choose with --column %s or --column %s",
        column.heading,
        Token.typed("pickup=" + column.label),
        Token.typed("pickup-volume=" + column.label));
  }

  /** For each row its demand or, if it only hands something over, its pickup. */
  List<Token> amounts(List<Token> demands) {
    List<Token> pickups = Quantities.of(table, StopColumn.PICKUP).numbers();
    List<Token> amounts = new ArrayList<>(demands);
    for (int row : table.rowsWhere(at -> isZero(demands.get(at)) && !isZero(pickups.get(at))))
      amounts.set(row, pickups.get(row));
    return amounts;
  }

  static boolean isZero(Token cell) {
    return cell.isNothing() || (cell.isNumber() && cell.decimal("").signum() == 0);
  }

  /**
   * Call once the draft has its demands and volumes. {@code typed} are the rows of a pickup's type.
   */
  void readPickups(Draft draft, List<Integer> typed, boolean limitsVolume) {
    if (typed.isEmpty() && !table.has(StopColumn.PICKUP, StopColumn.PICKUP_VOLUME)) return;
    Quantities pickups = Quantities.of(table, StopColumn.PICKUP);
    draft.pickupHeading = unitIfAny(pickups);
    if (limitsVolume && draft.pickupHeading != null && isBesideVolumesAlone(pickups))
      throw eitherMeasure(table.candidates(StopColumn.PICKUP).get(0));
    if (draft.demandHeading == null && table.has(StopColumn.PICKUP))
      draft.demandHeading = pickups.unit();
    draft.pickups = inUnitOf(draft.demandHeading, pickups, "pickup");
    moveToPickups(draft.demands, draft.pickups, typed, draft);
    if (limitsVolume) {
      Quantities volumes = Quantities.of(table, StopColumn.PICKUP_VOLUME);
      draft.pickupVolumeHeading = unitIfAny(volumes);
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
    new PickupPairs(table, draft, typed).refuse();
    boolean takeNoRoom = limitsVolume && draft.pickupVolumes.stream().allMatch(StopLoads::isZero);
    draft.remarks.add(
        "Pickups: carried to the end of the route"
            + (takeNoRoom ? "; they have no volume, as no column gives one" : ""));
  }

  private static @Nullable Token unitIfAny(Quantities amounts) {
    return amounts.numbers().stream().allMatch(StopLoads::isZero) ? null : amounts.unit();
  }

  /** Pickups that name no unit are in that of the deliveries, which here are only volumes. */
  private boolean isBesideVolumesAlone(Quantities pickups) {
    return LoadUnits.kindOf(pickups.unit()).isEmpty()
        && table.has(StopColumn.VOLUME)
        && !table.isChosen(StopColumn.PICKUP)
        && !table.isFilled(StopColumn.DEMAND, StopColumn.PICKUP_VOLUME);
  }

  /** Whether a row has been read as handing something over. */
  static boolean collects(Draft draft, int row) {
    return Stream.of(draft.pickups, draft.pickupVolumes)
        .anyMatch(cells -> !cells.isEmpty() && !isZero(cells.get(row)));
  }

  private static List<Token> inUnitOf(@Nullable Token unit, Quantities amounts, String role) {
    if (unit != null && LoadUnits.countsWhatIsMeasured(amounts.unit(), unit))
      throw amounts
          .unit()
          .refuse(
              "%s is a count, but %s is not. Convert one, and correct its heading.",
              amounts.unit(), unit);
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
}
