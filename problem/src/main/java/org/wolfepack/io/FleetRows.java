package org.wolfepack.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wolfepack.io.draft.Draft;
import org.wolfepack.io.draft.LoadUnits;
import org.wolfepack.io.draft.VehicleRow;
import org.wolfepack.io.options.ReadOptions;
import org.wolfepack.io.options.VehicleOptions;
import org.wolfepack.io.text.NumberStyle;
import org.wolfepack.io.text.Token;
import org.wolfepack.io.time.TimeCell;
import org.wolfepack.io.time.TimeScale;
import org.wolfepack.problem.Figures;
import org.wolfepack.problem.VehicleType;

/** Puts the vehicles of the files and those of the options together. */
record FleetRows(Draft draft, ReadOptions options, boolean fromTable) {
  List<VehicleRow> rows() {
    List<VehicleRow> rows = new ArrayList<>(draft.vehicles);
    for (int depot : rows.isEmpty() ? draft.depots : List.<Integer>of()) {
      VehicleRow row = new VehicleRow(draft.place, String.valueOf(rows.size() + 1), depot);
      row.capacity = draft.capacity;
      rows.add(row);
    }
    convertLimits(rows);
    Map<List<Object>, Integer> namesakes = new HashMap<>();
    for (VehicleRow row : rows) {
      applyOptions(row);
      int nth = namesakes.merge(List.of(row.name, row.start, row.end), 1, Integer::sum);
      // A plan must say which row drives a route.
      if (fromTable && nth > 1) row.name += " (" + nth + ")";
      if (!fromTable && row.capacity == null && draft.needsCapacity)
        throw draft.refuse("the file gives no vehicle capacity. Add --capacity.");
    }
    refuseUnlimitedPickups(rows);
    return rows;
  }

  /** Pickups count against the capacity, so a volume alone would let a vehicle take any amount. */
  private void refuseUnlimitedPickups(List<VehicleRow> rows) {
    Token pickups = draft.pickupHeading;
    if (pickups == null || draft.pickupVolumeHeading != null) return;
    if (rows.stream().allMatch(row -> row.capacity == null)
        && rows.stream().anyMatch(row -> row.volume != null))
      throw pickups.refuse(
          "the vehicles have only a volume, so nothing would limit the pickups in %s. If they are volumes, add --column pickup-volume=HEADER; if not, give a capacity.",
          pickups);
  }

  /** Call once the times have been converted. */
  void applyDepotTimes(List<VehicleRow> rows) {
    for (VehicleRow row : rows) {
      if (options.vehicles().maxDuration() == null)
        row.maxDuration = Math.min(row.maxDuration, draft.maxDuration);
      checkShift(row);
      double loading = draft.service[row.start];
      if (loading == 0) continue;
      row.hours.ready = draft.opening(row) + loading;
      row.maxDuration = Math.max(0, row.maxDuration - loading);
      // Every route of this row loads for as long, so the pay for that is a fixed cost.
      row.fixedCost += TimeScale.MINUTES.to(TimeScale.HOURS, row.hourlyCost * loading);
    }
    for (int depot : draft.depots) {
      if (draft.service[depot] == 0) continue;
      boolean paid = rows.stream().anyMatch(row -> row.start == depot && row.hourlyCost > 0);
      draft.remarks.add(
          "Loading: %s at %s before each departure, within the shift and the longest duration"
                  .formatted(Figures.plain(draft.service[depot]), draft.id(depot))
              + (paid ? ", and paid by the hour" : ""));
      draft.service[depot] = 0;
    }
  }

  private Token option(Object value) {
    return draft.place.with(value.toString());
  }

  /** Options override an instance file, but only fill the blanks of the user's own table. */
  private void applyOptions(VehicleRow row) {
    VehicleOptions given = options.vehicles();
    if (options.capacity() != null)
      row.capacity = take(row, "--capacity", row.capacity != null, option(options.capacity()));
    if (given.volume() != null)
      row.volume = take(row, "--volume", row.volume != null, option(given.volume()));
    if (given.fixedCost() != null)
      row.fixedCost = take(row, "--fixed-cost", row.fixedCost > 0, given.fixedCost());
    Double hourly = options.day().hourlyCost();
    if (hourly != null) row.hourlyCost = take(row, "--hourly-cost", row.hourlyCost > 0, hourly);
    if (row.hourlyCost > 0 && given.speed() == null && draft.timesUnit == null)
      throw row.place.refuse(
          "an hourly cost needs travel times in a known unit. Add %s.",
          draft.times == null ? "--speed or --times" : "--unit times=s, min or h");
    if (given.maxDistance() != null && draft.costsAreTimes)
      throw draft.refuse(
          "--max-distance needs distances, but there are only travel times. Give --matrix too.");
    if (given.maxDistance() != null)
      row.maxDistance =
          take(row, "--max-distance", Double.isFinite(row.maxDistance), given.maxDistance());
    boolean endsElsewhere = row.end != row.start && row.end != VehicleType.OPEN;
    if (given.open()) row.end = take(row, "--open", endsElsewhere, VehicleType.OPEN);
    if (given.maxDuration() == null) return;
    String name = "--max-duration";
    draft.timetable.addLongestRoute(
        new TimeCell(NumberStyle.alone(option(given.maxDuration())), draft.place, name),
        length -> row.maxDuration = take(row, name, Double.isFinite(row.maxDuration), length));
  }

  private <T> T take(VehicleRow row, String option, boolean isSet, T value) {
    if (fromTable && isSet)
      throw row.place.refuse(
          "this row and " + option + " set the same thing. Leave out one of them.");
    return value;
  }

  private void checkShift(VehicleRow row) {
    int[] depots = IntStream.of(row.start, row.end).filter(at -> at != VehicleType.OPEN).toArray();
    IntStream over = IntStream.of(depots).filter(at -> draft.hours[at].due < draft.opening(row));
    IntStream late = IntStream.of(depots).filter(at -> draft.hours[at].ready > row.hours.due);
    OptionalInt closed = IntStream.concat(over, late).findFirst();
    if (closed.isEmpty()) return;
    // One vehicle that cannot go out is no contradiction, as others may do the work.
    draft.warnings.add(
        "Vehicle %s is never used: depot %s is closed during its shift. Check the times of both."
            .formatted(Figures.id(row.name), draft.id(closed.getAsInt())));
  }

  /** Puts limits in tonnes, say, into the kilograms of the loads. */
  private void convertLimits(List<VehicleRow> rows) {
    LoadUnits.requireAlike(
        draft.capacityHeading, draft.demandHeading, draft.pickupHeading, "pickup");
    LoadUnits.requireAlike(
        draft.roomHeading, draft.volumeHeading, draft.pickupVolumeHeading, "pickup-volume");
    int capacity = LoadUnits.powerBetween(draft.capacityHeading, draft.demandHeading, "demand");
    int volume = LoadUnits.powerBetween(draft.roomHeading, draft.volumeHeading, "volume");
    for (VehicleRow row : rows) {
      row.capacity = shifted(row.capacity, capacity, row.its("capacity"));
      row.volume = shifted(row.volume, volume, row.its("volume"));
    }
  }

  private static @Nullable Token shifted(@Nullable Token limit, int power, String what) {
    return limit == null ? null : LoadUnits.shifted(limit, power, what);
  }
}
